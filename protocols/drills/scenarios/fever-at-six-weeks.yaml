# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 生後6週の発熱, en: "A fever at six weeks"}
age: 0.12
sex: male
says:
  ja: 赤ちゃんに熱があるんです。おっぱいは、少し飲みます。
  en: "My baby's got a temperature. He's feeding a bit."
facts:
  fever:
    ja: さっき測ったら、38度4分でした。
    en: "It was 38.4 just now."
  under_three_months:
    ja: 生まれて、6週間です。
    en: "He's six weeks old."
denies:
  chest_pain:
    ja: どこかを痛がる様子は、ありません。
    en: "Nothing seems to be hurting."
  headache:
    ja: どこかを痛がる様子は、ありません。
    en: "Nothing seems to be hurting."
  thunderclap:
    ja: どこかを痛がる様子は、ありません。
    en: "Nothing seems to be hurting."
  slurred:
    ja: いつもの声で泣いています。
    en: "He's crying in his usual voice."
  unresponsive:
    ja: さわると、手足を動かして泣きます。
    en: "He kicks and cries when I touch him."
  drowsy:
    ja: 目は、ぱっちり開いています。
    en: "His eyes are wide open."
lesson:
  ja: 生後3か月未満の発熱は、ほかに症状がなくても危険徴候です。年齢は月齢で入れます。
  en: "A fever under three months is a red flag, with no other symptom. Enter the age in months."
packs:
  aichi-2009:
    cards: [19]
    expect: {level: ambulance, actions: [ambulance, secondary]}
  fdma-v3:
    cards: [fever_child]
    expect: {level: Y1}
  seattle-2007:
    cards: [32]
    expect: {level: AID}
