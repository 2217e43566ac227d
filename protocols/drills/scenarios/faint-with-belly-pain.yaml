# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 腹痛と失神感で通報された異所性妊娠, en: "An ectopic pregnancy, as belly pain with faintness"}
age: 27
sex: female
says:
  ja: 同居人が、お腹が痛いと言って横になっています。生理痛かもしれませんが。
  en: "My flatmate's lying down with stomach ache. It may just be her period."
facts:
  belly_pain: ~
  low_pain: ~
  faint:
    ja: トイレに立ったら目の前が真っ暗になって、しゃがみ込んだそうです。
    en: "She got up for the toilet, everything went black, and she had to crouch down."
unsure:
  pregnant:
    ja: 生理が遅れている、とは言っていました。
    en: "She did say she was late."
lesson:
  ja: 腹痛に失神感が加われば、体内の出血を疑います。本人が妊娠に気づいていないこともあります。
  en: "Belly pain with faintness suggests bleeding inside. She may not know that she is pregnant."
packs:
  aichi-2009:
    cards: [17]
    expect: {level: pre_control}
  fdma-v3:
    cards: [abdominal_pain]
    expect: {level: R2}
  seattle-2007:
    cards: [1]
    expect: {level: MED}
