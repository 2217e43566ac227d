# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 繰り返すけいれん, en: "Seizures that repeat"}
age: 24
sex: male
says:
  ja: 弟がまた発作を起こしました。いまは気がついて、座っています。
  en: "My brother's had another of his fits. He's come round and he's sitting up."
facts:
  seized: ~
  seized_again: ~
  epilepsy: ~
lesson:
  ja: 「いつもの発作」でも、短い間に繰り返したことは、尋ねて初めてわかりました。
  en: "It was \"one of his fits\", but that it had come twice was learnt only by asking."
packs:
  aichi-2009:
    cards: [12]
    expect: {level: ambulance, actions: [ambulance, tertiary, secondary]}
  fdma-v3:
    cards: [seizure]
    expect: {level: Y1}
  seattle-2007:
    cards: [30]
    expect: {level: MED}
