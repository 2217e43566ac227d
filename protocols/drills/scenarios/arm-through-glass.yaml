# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: ガラスで切った腕, en: "An arm through a glass door"}
age: 35
sex: male
says:
  ja: 夫がガラス戸に手を突っ込んでしまって、床が血だらけです！
  en: "My husband's put his arm through the glass door, there's blood all over the floor!"
story:
  ja: つまずいて、ガラスで右腕の内側を切りました。
  en: "He tripped, and the glass cut the inside of his right arm."
facts:
  unstoppable: ~
  bleeding: ~
  injured:
    ja: 腕が10センチくらい、ぱっくり開いています。
    en: "His arm's gaping open, about ten centimetres."
lesson:
  ja: 出動を指令した後も、通話は止血の口頭指導へ続きます。
  en: "After the dispatch, the call goes on into the bleeding script."
packs:
  aichi-2009:
    cards: [14]
    expect: {level: ambulance, actions: [ambulance, tertiary], scripts: [bleeding]}
  fdma-v3:
    cards: [trauma]
    expect: {level: Y1, scripts: [bleeding]}
  seattle-2007:
    cards: [11]
    expect: {level: MED, scripts: [bleeding]}
