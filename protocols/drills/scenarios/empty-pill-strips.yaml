# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 薬の大量服用, en: "An overdose"}
age: 28
sex: female
says:
  ja: 同居している妹が、薬をたくさん飲んだと言っています。
  en: "My sister says she's taken a lot of pills."
story:
  ja: 睡眠薬を40錠くらい、1時間ほど前だそうです。
  en: "About forty sleeping pills, she says, an hour or so ago."
facts:
  pills: ~
  swallowed: ~
lesson:
  ja: いま元気に話せていても、何を飲んだかで結果が決まります。
  en: "She is talking normally now, but the result comes from what she took."
packs:
  aichi-2009:
    cards: [7]
    expect: {level: ambulance, actions: [ambulance, tertiary]}
  fdma-v3:
    cards: [poisoning]
    expect: {level: Y1, scripts: [poisoning]}
  seattle-2007:
    cards: [26]
    replies:
      26.deliberate:
        answer: yes
        says:
          ja: 「もう嫌になった」と言っています。
          en: "She says she'd had enough of everything."
    expect: {level: MED}
