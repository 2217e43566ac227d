# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: バイクから離れて倒れている運転者, en: "A rider lying far from his motorcycle"}
age: 20
sex: male
types: [traffic]
says:
  ja: バイクと車の事故です。バイクの人は「大丈夫」と言っていますが。
  en: "A motorbike's been hit by a car. The rider says he's all right, though."
facts:
  thrown:
    ja: バイクは交差点の中で、本人はずっと先の植え込みです。
    en: "The bike's in the junction, and he's way along in the hedge."
  hit_by_car: ~
  cannot_stand: ~
  injured: ~
  passer_by: ~
lesson:
  ja: 本人の「大丈夫」ではなく、倒れている位置と、動けるかどうかを聞きます。
  en: "Go by where he is lying and whether he can move, not by his \"I'm all right\"."
packs:
  aichi-2009:
    cards: [6]
    expect: {level: pre_control, actions: [ambulance, pre_control, support, tertiary]}
  fdma-v3:
    cards: [trauma]
    expect: {level: R2}
  seattle-2007:
    cards: [5]
    replies:
      5.4:
        answer: yes
        says:
          ja: やっぱり診てほしい、と言い出しました。
          en: "Now he says he'd like someone to look at him after all."
    expect: {level: MED7}
