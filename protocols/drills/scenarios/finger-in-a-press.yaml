# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 工場での指の切断, en: "A finger lost at work"}
age: 44
sex: male
types: [rescue]
says:
  ja: 工場です。従業員が裁断機で手をやりました。
  en: "This is the factory. One of the men has caught his hand in the cutter."
place:
  ja: 港町3丁目の、第二工場です。正門から入ってください。
  en: "Plant 2 in Minatomachi 3-chome. Come in by the main gate."
address:
  write: {ja: 港町3丁目 第二工場 正門から, en: "Plant 2, Minatomachi 3-chome, main gate"}
  parts:
    - [港町, みなとまち, みなと町, みなとちょう, Minato]
    - [3]
    - [2, だいに, two]
facts:
  severed: ~
  workmate: ~
  injured:
    ja: 右手の指です。
    en: "It's a finger on his right hand."
denies:
  pinned:
    ja: 機械は止めて、手はもう抜けています。
    en: "The machine's off and his hand is free."
  unstoppable:
    ja: 布で巻いたら、にじむ程度になりました。
    en: "We've wrapped it, and it's only oozing now."
lesson:
  ja: 機械の事故でも、いま挟まれているかどうかは、別に確かめます。
  en: "In a machine accident, whether he is still caught is a separate question."
packs:
  aichi-2009:
    cards: [9]
    expect: {level: ambulance, actions: [ambulance, tertiary]}
  fdma-v3:
    cards: [trauma]
    expect: {level: R3, scripts: [amputation]}
