# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 吐血, en: "Vomiting blood"}
age: 59
sex: male
says:
  ja: 夫がトイレで吐いたんですが、それが血みたいなんです。
  en: "My husband's been sick in the toilet, and I think it's blood."
story:
  ja: 夕飯の後、急に口から吐きました。けがはしていません。
  en: "It came up suddenly after dinner. He hasn't hurt himself."
facts:
  vomited_blood:
    ja: 便器が一面、絵の具みたいな赤です。コップ2杯はあります。
    en: "The whole bowl's red as paint. Two glassfuls at least."
  vomited: ~
lesson:
  ja: 色と量は、通報者の言葉から聞き取ります。
  en: "The colour and the amount are there in the caller's words."
packs:
  aichi-2009:
    cards: [14]
    expect: {level: ambulance, actions: [ambulance, tertiary]}
  fdma-v3:
    cards: [hematemesis]
    expect: {level: Y1}
  seattle-2007:
    cards: [11]
    expect: {level: MED}
