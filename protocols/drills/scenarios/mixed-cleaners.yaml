# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 洗剤をまぜて出たガス, en: "Fumes from mixed cleaners"}
age: 56
sex: female
types: [rescue, other]
says:
  ja: 妻が風呂掃除の途中で、気分が悪いと言って出てきました。
  en: "My wife was cleaning the bathroom and she's come out feeling ill."
story:
  ja: カビ取り剤と別の洗剤を一緒に使って、10分ほど吸ったようです。
  en: "She used the mould spray and another cleaner together, and breathed it for ten minutes or so."
facts:
  gas: ~
  smell: ~
  nausea: ~
lesson:
  ja: 「気分が悪い」だけでカードを選ばず、何があったかを聞きます。通報者自身の症状も、現場の危険を知らせています。
  en: "Ask what happened before picking a card for \"feeling ill\". The caller's own symptoms tell of a danger at the scene."
packs:
  aichi-2009:
    cards: [7]
    expect: {level: ambulance, actions: [ambulance, tertiary_select, special_unit]}
