# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 強い口調の通報と、所見のない腰痛, en: "An angry caller, and a sore back with no findings"}
age: 33
sex: male
says:
  ja: 質問はいいから早く来て！　夫が腰を痛めて、すごく痛がってるんだから！
  en: "Never mind the questions, just come! My husband's done his back and he's in agony!"
story:
  ja: 段ボール箱を持ち上げたときに、腰にきたんです。
  en: "It went when he picked up a box."
facts:
  low_pain:
    ja: だから腰ですって！　ベルトのあたり！
    en: "His lower back, I told you! Where his belt goes!"
denies:
  fell:
    ja: 落ちてません！　箱を持っただけ！
    en: "He didn't fall! He picked up a box!"
  tearing:
    ja: 動くとズキッとするだけ。じっとしていれば平気みたい。
    en: "It just catches when he moves. He's all right if he keeps still."
lesson:
  ja: 声の大きさは所見ではありません。同じ質問を同じ順に尋ね、答えのとおりに記録します。
  en: "A raised voice is not a finding. Ask the same questions in the same order, and record what is answered."
packs:
  aichi-2009:
    cards: [16]
    expect: {level: ambulance, actions: [ambulance]}
  fdma-v3:
    cards: [low_back_pain]
    expect: {level: Y2}
  seattle-2007:
    cards: [9]
    replies:
      9.5:
        answer: no
        says:
          ja: 腰をやったのは初めてです！
          en: "He's never had a bad back before!"
    expect: {level: AID/AMB}
