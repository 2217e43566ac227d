# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 「ぎっくり腰」と言われた背部痛, en: "Back pain put down to a strain"}
age: 69
sex: male
says:
  ja: 主人が背中をやってしまったみたいで。ぎっくり腰でしょうか、すごく痛がっています。
  en: "I think my husband's put his back out. He's in agony with it."
facts:
  back_pain: ~
  just_began: ~
  hypertension: ~
  tearing:
    ja: テレビを見ていたら急に、背中をバリバリッと引き裂かれたみたいだ、と。
    en: "He was only watching television. He says it's as if his back is being ripped open."
lesson:
  ja: 通報者の見立てではなく、痛みの場所と性質の質問で結果が決まりました。
  en: "The result came from where the pain was and what it was like, not from the caller's own diagnosis."
packs:
  aichi-2009:
    cards: [16]
    expect: {level: pre_control, actions: [ambulance, pre_control, support, helicopter]}
  fdma-v3:
    cards: [back_pain]
    expect: {level: R2}
  seattle-2007:
    cards: [9]
    replies:
      9.5:
        answer: no
        says:
          ja: こんなのは、今日が初めてだそうです。
          en: "He says he has never had anything like it until today."
    expect: {level: MED}
