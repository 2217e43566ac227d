# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 反応はないが呼吸している薬物過量, en: "An overdose, with no response but normal breathing"}
age: 24
sex: female
says:
  ja: 娘が薬をたくさん飲んだみたいで、起きないんです！
  en: "I think my daughter's taken a lot of pills, and she won't wake up!"
story:
  ja: 睡眠薬です。30錠くらい。いつ飲んだかは、わかりません。
  en: "Sleeping pills, about thirty. I don't know when."
facts:
  unresponsive: ~
  pills: ~
  swallowed:
    ja: 睡眠薬を、全部飲んだんだと思います。
    en: "I think she's swallowed all her sleeping pills."
  self_harm: ~
denies:
  not_breathing:
    ja: 息はしています。すうすうと、寝ているときと同じです。
    en: "She's breathing, soft and even, the way she does asleep."
lesson:
  ja: 反応がなくても、呼吸が普段どおりなら胸骨圧迫はしません。横向きに寝かせて、呼吸を見続けてもらいます。
  en: "No response with normal breathing is not an arrest. Have her rolled onto her side, and her breathing watched."
packs:
  aichi-2009:
    replies:
      2.2:
        answer: no
        says: {ja: 何も言いません。眠ったままです。, en: "Not a word. She just stays asleep."}
    expect: {level: pre_control}
  fdma-v3:
    cards: [poisoning]
    replies:
      poisoning.1:
        answer: no
        says: {ja: 何も言いません。眠ったままです。, en: "Not a word. She just stays asleep."}
    expect: {level: R2}
  seattle-2007:
    cards: [26]
    expect: {level: MED}
