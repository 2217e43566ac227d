# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 頭痛持ちの、いつもと違う頭痛, en: "A headache unlike her usual ones"}
age: 52
sex: female
says:
  ja: 妻の頭痛がひどくて。もともと頭痛持ちではあるんですけど。
  en: "My wife's got a terrible headache. She does get them, mind you."
story:
  ja: 洗濯物を干していたら、急に頭を抱えてしゃがみ込みました。
  en: "She was hanging out the washing, and suddenly crouched down holding her head."
facts:
  just_began: ~
  migraine: ~
  thunderclap:
    ja: 何時何分と言えるくらい一瞬で、バットで殴られたみたいだったそうです。
    en: "She could tell you the very second. Like being hit with a bat, she says."
  headache: ~
  vomited: ~
  cause_unknown: ~
lesson:
  ja: 「頭痛持ち」という言葉の後ろに、突然始まったという所見がありました。
  en: "Behind \"she does get them\" was the finding: this one came on all at once."
packs:
  aichi-2009:
    cards: [15]
    expect: {level: ambulance, actions: [ambulance, tertiary, helicopter]}
  fdma-v3:
    cards: [headache]
    expect: {level: R2}
  seattle-2007:
    cards: [23]
    replies:
      23.6:
        answer: no
        says:
          ja: 片頭痛と言われたことはありません。肩こりからの頭痛です。
          en: "It's never been called migraine. It's usually from her stiff shoulders."
      23.4:
        answer: no
        says:
          ja: 頭が痛くて吐いただけで、ほかには何も。
          en: "It's her head, and it made her sick. Nothing else."
    expect: {level: MED}
