# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 夜間のぜんそく発作, en: "Asthma at night"}
age: 19
sex: female
says:
  ja: 娘のぜんそくがひどくて、吸入をしても治まりません。
  en: "My daughter's asthma is bad, and the inhaler isn't touching it."
facts:
  breathless:
    ja: 机に両手をついて、ゼーゼーと速い息をしています。
    en: "She's leaning on the desk with both hands, wheezing away very fast."
  few_words: ~
  pale: ~
  sweat: ~
  asthma: ~
  own_inhaler:
    ja: 本人の、発作のときの吸入があります。さっきも吸いました。
    en: "She has her own puffer for attacks. She's used it already."
lesson:
  ja: 苦しそうな呼吸と、しゃくり上げるような呼吸は別の所見です。起きていて話そうとしていることも、聞き取ります。
  en: "Laboured breathing and agonal gasps are different findings. Hear, too, that she is awake and trying to talk."
packs:
  aichi-2009:
    cards: [13]
    expect: {level: pre_control, actions: [ambulance, pre_control, support, helicopter]}
  fdma-v3:
    cards: [dyspnea]
    replies:
      dyspnea.inhaler:
        answer: used
        says:
          ja: さっきから、もう3回も吸っています。
          en: "She's had three goes of it already."
    expect: {level: R2}
  seattle-2007:
    cards: [12]
    replies:
      12.6:
        answer: yes
        says:
          ja: 横にしようとすると、嫌がって起き上がります。
          en: "Whenever I lay her down she fights to get back up."
    expect: {level: MED}
