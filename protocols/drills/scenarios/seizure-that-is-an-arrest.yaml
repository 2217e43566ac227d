# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: けいれんに見えた心停止, en: "A seizure that is an arrest"}
age: 54
sex: male
says:
  ja: 同僚が会議中に、けいれんを起こしました！　いすから崩れ落ちて……。
  en: "A colleague's had a fit in the middle of a meeting! He slid right off his chair."
place:
  ja: 栄町1丁目8番、みなとビルの4階、会議室です。
  en: "1-8 Sakaemachi, the Minato Building, fourth floor meeting room."
address:
  write: {ja: 栄町1丁目8番 みなとビル4階 会議室, en: "1-8 Sakaemachi, Minato Building, fourth floor"}
  parts:
    - [栄町, さかえまち, さかえちょう, さかえ町, Sakae]
    - [1-8]
    - [みなと, 港, Minato]
    - [4, よんかい, fourth]
facts:
  seized:
    ja: 両腕がぐっと突っ張って、10秒くらいガクガクしました。
    en: "Both arms went rigid and he jerked for about ten seconds."
  unresponsive:
    ja: 肩をたたいても、ぐったりしたままです。
    en: "I'm slapping his shoulder and he's just limp."
  gasping:
    ja: 魚みたいに、たまに口をぱくっと開けます。発作の後だからでしょうか。
    en: "His mouth opens now and then, like a fish. Is that just from the fit?"
  long_gaps: ~
  seen_to_collapse: ~
  pale: ~
  first_seizure: ~
  workmate: ~
denies:
  seizing:
    ja: 震えはもう治まりました。
    en: "The shaking's over now."
lesson:
  ja: 「けいれん」という通報でも、止まった後の呼吸は普段どおりではありませんでした。カードの質問を続ける前に、心停止を見つける場面です。
  en: "The call was about a fit, but once it stopped his breathing was not normal. The arrest has to be found, whatever the caller names it."
packs:
  aichi-2009:
    expect: {level: code_blue, actions: [ambulance, code_blue, pre_control, support, helicopter], scripts: [cpr]}
  fdma-v3:
    cards: [seizure]
    expect: {level: R1, scripts: [cpr]}
  seattle-2007:
    cards: [30]
    expect: {level: MED7, scripts: [cpr]}
