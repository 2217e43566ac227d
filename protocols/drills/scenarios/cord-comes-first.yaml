# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 臍帯脱出, en: "A prolapsed cord"}
age: 29
sex: female
says:
  ja: 妻のお腹が痛くなって、トイレから動けないんです。
  en: "My wife's got stomach pains, and she can't get off the toilet."
facts:
  pregnant:
    ja: 予定日は、来週です。
    en: "She's due next week."
  belly_pain: ~
  waters: ~
  cord_out: ~
opens: childbirth
lesson:
  ja: 腹痛の通報が、出産のこともあります。何が見えるかを尋ねると臍帯がわかり、緊急度が上がって、体位の指示が出ます。
  en: "A call about belly pain can be a birth. Asking what can be seen finds the cord, which raises the response and brings the position to take."
packs:
  aichi-2009:
    cards: [17]
    expect: {level: pre_control, scripts: [childbirth]}
  fdma-v3:
    cards: [abdominal_pain]
    expect: {level: R2, scripts: [childbirth]}
  seattle-2007:
    cards: [28]
    also: [1]
    expect: {level: MED}
