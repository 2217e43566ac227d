# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 駅での心停止とAED, en: "An arrest at a station, with an AED"}
age: 58
sex: male
says:
  ja: 駅のホームで、男の人がいきなり倒れました！
  en: "A man's just dropped like a stone on the station platform!"
place:
  ja: 中央駅の2番ホーム、階段のそばです。
  en: "Central Station, platform 2, by the stairs."
address:
  write: {ja: 中央駅2番ホーム 階段のそば, en: "Central Station, platform 2, by the stairs"}
  parts:
    - [中央駅, ちゅうおうえき, Central, Chuo]
    - [2, にばん, two]
facts:
  unresponsive: ~
  not_breathing: ~
  long_gaps: ~
  seen_to_collapse: ~
  passer_by: ~
  trained: ~
  aed_near: ~
lesson:
  ja: 講習を受けた人には、説明を省いてすぐ押してもらえます。AEDが届いたら、その手順に進みます。
  en: "Someone who has been trained can start at once, without the explanation. When the AED arrives, go on to its steps."
packs:
  aichi-2009:
    expect: {level: code_blue, actions: [ambulance, code_blue, pre_control, support, helicopter], scripts: [cpr]}
  fdma-v3:
    expect: {level: R1, scripts: [cpr]}
  seattle-2007:
    expect: {level: MED7, scripts: [cpr]}
