# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: ケーキの後のアレルギー反応, en: "An allergic reaction after cake"}
age: 8
sex: male
says:
  ja: 息子がお友だちの家のケーキを食べてから、顔が真っ赤で、せきが止まらないんです。
  en: "My son had some cake at a friend's, and now he's bright red and can't stop coughing."
facts:
  breathless:
    ja: ヒューヒューいって、肩が上がったり下がったりしています。
    en: "He's whistling, and his shoulders are going up and down."
  swollen: ~
  rash: ~
  injector: ~
  reacted_before: ~
lesson:
  ja: 処方された自己注射薬があるかどうかは、尋ねないと出てきません。
  en: "That he has his own injector comes out only if it is asked."
packs:
  aichi-2009:
    cards: [1]
    expect: {level: pre_control, actions: [ambulance, pre_control, support, tertiary, secondary], scripts: [adrenaline]}
  fdma-v3:
    cards: [dyspnea]
    expect: {level: R2}
  seattle-2007:
    cards: [7]
    replies:
      7.5:
        answer: no
        says:
          ja: ぶつぶつもありますが、のども苦しそうなんです。
          en: "He has the rash, but his throat seems tight as well."
    expect: {level: MED}
