# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 意識が戻った後の通報, en: "A call after she has come round"}
age: 45
sex: female
says:
  ja: 妻が台所で気を失いました。もう気がついて、「呼ばなくていい」と言っていますが。
  en: "My wife blacked out in the kitchen. She's come round, and says not to bother you."
facts:
  passed_out: ~
  cause_unknown: ~
denies:
  unresponsive:
    ja: いまは、いすに座って返事をしています。
    en: "She's on a chair now, answering me."
lesson:
  ja: いま反応があることと、さっき意識を失ったことは、別々に記録します。
  en: "That she responds now and that she passed out are recorded separately."
packs:
  aichi-2009:
    cards: [10]
    expect: {level: ambulance, actions: [ambulance, tertiary]}
  fdma-v3:
    cards: [consciousness]
    expect: {level: Y2}
  seattle-2007:
    cards: [21]
    expect: {level: AID}
