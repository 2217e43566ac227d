# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 植込み型機器のある人の動悸, en: "Palpitations in a man with an implant"}
age: 70
sex: male
says:
  ja: 主人が、さっきから脈が速くて落ち着かないと言っています。
  en: "My husband says his pulse is racing and it won't settle."
facts:
  palpitations: ~
  implant: ~
  heart_history: ~
lesson:
  ja: 通報者は機器の名前を知らないことがあります。
  en: "A caller may not know what the device is called."
packs:
  aichi-2009:
    cards: [11]
    expect: {level: ambulance, actions: [ambulance, cardiology, implant_hospital]}
  fdma-v3:
    cards: [palpitations]
    replies:
      palpitations.1b:
        answer: no
        says:
          ja: 機械は入っていますが、ドンと来たことはないそうです。
          en: "He has the device, but he says it hasn't kicked."
    expect: {level: R2}
  seattle-2007:
    cards: [14]
    replies:
      14.6:
        answer: no
        says:
          ja: 機械は入っていますが、ドンと来たことはないそうです。
          en: "He has the device, but he says it hasn't kicked."
    expect: {level: MED}
