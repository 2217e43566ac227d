# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 「めまい」と言われた脳卒中, en: "A stroke reported as dizziness"}
age: 74
sex: female
says:
  ja: 母が、めまいがすると言って座り込んでしまって。いつもの立ちくらみだとは思うんですが。
  en: "My mother's come over dizzy and had to sit down. It's probably just one of her turns."
facts:
  slurred:
    ja: そういえば、入れ歯が外れたみたいな、もごもごした話し方です。
    en: "Now you mention it, she's mumbling as if her teeth were out."
  weak_side:
    ja: 湯のみを渡したら、左手からするっと落としました。
    en: "I gave her a cup of tea and it slid straight out of her left hand."
  just_began:
    ja: 30分前に朝ごはんを食べたときは、普通でした。
    en: "She was fine at breakfast, half an hour ago."
  spinning: ~
  hypertension: ~
  cannot_stand: ~
lesson:
  ja: 話し方と手の異常は、尋ねて初めて出てきました。通報者が軽く見ていても、カードの質問は飛ばしません。
  en: "Her speech and her hand came out only when asked about. Ask the card's questions even when the caller makes light of it."
packs:
  aichi-2009:
    cards: [20]
    also: [8]
    expect: {level: pre_control, actions: [ambulance, pre_control, support, helicopter]}
  fdma-v3:
    cards: [dizziness]
    also: [numbness]
    expect: {level: R2}
  seattle-2007:
    cards: [33]
    also: [21]
    expect: {level: AID}
