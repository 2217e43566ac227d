# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 「なんとなく変」の中の麻痺, en: "A weak arm behind \"not himself\""}
age: 82
sex: male
says:
  ja: 父の様子が、なんとなく変なんです。どこがとは言えないんですが。
  en: "My father's just not himself. I can't put my finger on it."
facts:
  weak_side:
    ja: そういえば、お箸を何度も落として、右足を引きずっています。
    en: "Come to think of it, he keeps dropping his chopsticks, and his right foot's dragging."
  just_began:
    ja: お昼を食べ始めた15分前までは、いつもどおりでした。
    en: "He was his usual self when we sat down to lunch, a quarter of an hour ago."
lesson:
  ja: 訴えがはっきりしないときのカードは、見落としやすい所見を順に尋ねます。最後の質問まで続けます。
  en: "The card for a vague complaint asks in turn for what is easily missed. Go on to its last question."
packs:
  aichi-2009:
    cards: [19]
    also: [8]
    expect: {level: pre_control, actions: [ambulance, pre_control, support, helicopter]}
  fdma-v3:
    cards: [unwell]
    also: [numbness]
    expect: {level: R2}
  seattle-2007:
    cards: [33]
    also: [32]
    replies:
      32.9:
        answer: yes
        says:
          ja: どこが悪いのか、本当にわからないんです。
          en: "I really can't tell what's wrong with him."
    expect: {level: AID}
