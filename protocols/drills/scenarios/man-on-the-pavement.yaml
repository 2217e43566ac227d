# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 路上にうずくまる見知らぬ人, en: "A stranger down on the pavement"}
sex: male
says:
  ja: 知らない男の人が、歩道でうずくまっています。酔っぱらいかもしれません。
  en: "There's a man slumped on the pavement. He might just be drunk."
place:
  ja: 駅前通りの、コンビニの前です。
  en: "Station Road, outside the convenience store."
address:
  write: {ja: 駅前通り コンビニの前, en: "Station Road, outside the convenience store"}
  parts:
    - [駅前通, えきまえどおり, 駅前どおり, Station Road, Station Rd]
    - [コンビニ, convenience, conbini, konbini]
facts:
  chest_pain:
    ja: 聞いてみます……胸が締めつけられる、と言っています。
    en: "I'll ask him... He says there's a tight band round his chest."
  heart_history:
    ja: 心臓の薬を飲んでいるそうです。前に心筋梗塞をやった、と。
    en: "He says he's on heart pills. He had a coronary once."
  sweat: ~
  passer_by: ~
  cannot_stand: ~
lesson:
  ja: 原因がわからない通報は、痛みの場所がわかった時点で、そのカードに移ります。年齢がわからなくても進められます。
  en: "A call with no known cause moves to another card once the pain is placed. It can go on without an age."
packs:
  aichi-2009:
    cards: [18, 11]
    also: [11]
    expect: {level: pre_control, actions: [ambulance, pre_control, support, helicopter]}
  fdma-v3:
    cards: [chest_pain]
    expect: {level: R2}
  seattle-2007:
    cards: [27, 14]
    also: [14]
    replies:
      27.6:
        answer: no
        says:
          ja: 普通の歩道です。
          en: "It's a public pavement."
    expect: {level: MED}
