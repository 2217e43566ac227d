# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 胸痛の通話中に急変, en: "Chest pain, and collapse in mid-call"}
age: 62
sex: male
says:
  ja: 夫が庭仕事の途中で、胸が重いと言ってうずくまっています。
  en: "My husband stopped in the middle of the gardening. He says his chest feels heavy."
facts:
  chest_pain:
    ja: 胸に石を乗せられたみたいで、あごまで響くそうです。
    en: "He says it's like a slab on his chest, and it goes up into his jaw."
  sweat: ~
  heart_history: ~
collapse:
  says:
    ja: あなた？　あなた！　どうしたの、白目をむいて……倒れました！
    en: "Ken? Ken! What's wrong? His eyes have rolled back, he's gone over!"
  facts:
    unresponsive:
      ja: たたいても、何も言いません！
      en: "I'm hitting him and he's not saying anything!"
    not_breathing: ~
    long_gaps: ~
    seen_to_collapse: ~
lesson:
  ja: 通話の途中で様子が変わったら、いまの質問をやめて「急変」を押し、反応と呼吸を確かめ直します。
  en: "When the patient changes in mid-call, leave the question, tap sudden collapse, and check response and breathing again."
packs:
  aichi-2009:
    cards: [11]
    expect: {level: code_blue, actions: [ambulance, code_blue, pre_control, support, helicopter], scripts: [cpr]}
  fdma-v3:
    cards: [chest_pain]
    expect: {level: R1, scripts: [cpr]}
  seattle-2007:
    cards: [14]
    expect: {level: MED7, scripts: [cpr]}
