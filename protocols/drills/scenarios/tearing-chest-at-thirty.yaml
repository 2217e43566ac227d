# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 30歳の大動脈解離, en: "Aortic dissection at 30"}
age: 30
sex: male
says:
  ja: 彼が急に胸が痛いと言って、うずくまっています。まだ若いし、持病もないんですけど。
  en: "My boyfriend's suddenly doubled up with chest pain. He's young, though, and never ill."
facts:
  chest_pain: ~
  just_began: ~
  tearing:
    ja: びりっと裂けた感じがして、痛い所が下へ動いていくそうです。
    en: "He felt something rip, and the pain's travelling downwards."
lesson:
  ja: 若くて持病がなくても、突然の裂ける痛みや移動する痛みは危険徴候です。カードの質問のあとに確かめます。
  en: "Sudden tearing or moving pain is a red flag, even in someone young and well. Check for it after the card's questions."
packs:
  aichi-2009:
    cards: [11]
    expect: {level: pre_control}
  fdma-v3:
    cards: [chest_pain]
    expect: {level: R2}
  seattle-2007:
    cards: [14]
    expect: {level: MED}
