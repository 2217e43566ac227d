# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 畑でヘビにかまれた, en: "Bitten by a snake in a field"}
age: 63
sex: male
says:
  ja: 父が畑で、ヘビにかまれました。本人は平気だと言っています。
  en: "Dad's been bitten by a snake in the field. He says it's nothing."
story:
  ja: 草取りをしていて、右手の甲をかまれました。
  en: "He was weeding, and it got the back of his right hand."
facts:
  viper:
    ja: 茶色くて太短い、頭が三角のヘビです。父は「マムシだ」と。
    en: "Short, fat and brown, with a triangular head. Dad reckons it was a mamushi."
  injured:
    ja: 牙の跡が2つあって、腫れてきました。
    en: "There are two fang marks, and it's swelling."
lesson:
  ja: 通報者はヘビの名前を知らなくても、見た目は話せます。
  en: "A caller who cannot name the snake can still describe it."
packs:
  aichi-2009:
    cards: [3]
    expect: {level: ambulance, actions: [ambulance, tertiary]}
  fdma-v3:
    cards: [trauma]
    expect: {level: Y1}
  seattle-2007:
    cards: [10]
    expect: {level: MED}
