# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 足場からの転落, en: "A fall from a scaffold"}
age: 47
sex: male
types: [rescue]
says:
  ja: 建築現場で、職人が落ちました！
  en: "One of the lads has come off the scaffolding!"
story:
  ja: 足場で足を滑らせて、下のコンクリートに落ちました。
  en: "He slipped on the boards and landed on the concrete."
facts:
  fell:
    ja: 足場から、真っ逆さまです。
    en: "Straight off the scaffold, head first."
  fell_far: ~
  drowsy: ~
  injured: ~
  cannot_stand: ~
  workmate: ~
lesson:
  ja: 高さは、メートルではなく階数で伝えられることがあります。
  en: "Height may come as storeys, not metres."
packs:
  aichi-2009:
    cards: [23]
    expect: {level: pre_control, actions: [ambulance, pre_control, support, helicopter]}
  fdma-v3:
    cards: [trauma]
    expect: {level: R2}
  seattle-2007:
    cards: [22]
    expect: {level: MED7}
