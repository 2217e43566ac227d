# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 「胃が痛い」と言われた心臓の症状, en: "Heart symptoms reported as indigestion"}
age: 67
sex: female
says:
  ja: 妻が胃のあたりが苦しいと言っています。胃薬を飲ませたんですが、効かなくて。
  en: "My wife has bad indigestion. I gave her something for it, but it's done nothing."
facts:
  high_pain:
    ja: みぞおちの、こぶし一つ上くらいを押さえています。
    en: "She's pressing about a fist higher than the pit of her stomach."
  chest_pain:
    ja: 胸の下から左の肩まで、重苦しいそうです。
    en: "She says it's a heavy feeling, from under the breastbone up to her left shoulder."
  belly_pain: ~
  sweat: ~
  nausea: ~
lesson:
  ja: 通報者は「胃」と言いましたが、押さえていたのは、みぞおちより上でした。場所と、一緒に出ている症状を確かめます。
  en: "The caller said stomach, but her hand was higher than that. Check where it is, and what comes with it."
packs:
  aichi-2009:
    cards: [17]
    also: [11]
    expect: {level: pre_control, actions: [ambulance, pre_control, support, helicopter]}
  fdma-v3:
    cards: [chest_pain]
    also: [abdominal_pain]
    expect: {level: R2}
  seattle-2007:
    cards: [1]
    expect: {level: MED}
