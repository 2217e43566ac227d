# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: はねられた歩行者, en: "A pedestrian hit by a car"}
age: 78
sex: female
types: [traffic]
says:
  ja: 横断歩道で、おばあさんが車にはねられました！
  en: "An old lady's been knocked down on the crossing!"
place:
  ja: 市役所前の交差点の、北側の横断歩道です。
  en: "The junction outside the city hall, the north crossing."
address:
  write: {ja: 市役所前交差点 北側の横断歩道, en: "City hall junction, north crossing"}
  parts:
    - [市役所, しやくしょ, city hall]
facts:
  hit_by_car: ~
  injured: ~
  passer_by: ~
  thrown:
    ja: 横断歩道から、車3台分くらい先に倒れています。
    en: "She's about three car lengths past the crossing."
  cannot_stand:
    ja: 道路に横になったまま、「痛い」と言っています。
    en: "She's lying in the road where she landed, saying it hurts."
lesson:
  ja: 話ができていても、飛ばされた距離などの受傷機転で結果が決まります。
  en: "She can talk, but the result comes from how she was hit."
packs:
  aichi-2009:
    cards: [4]
    expect: {level: pre_control, actions: [ambulance, pre_control, support, helicopter, tertiary]}
  fdma-v3:
    cards: [trauma]
    expect: {level: R2}
  seattle-2007:
    cards: [2]
    expect: {level: MED7}
