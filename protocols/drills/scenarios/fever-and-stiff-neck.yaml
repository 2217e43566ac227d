# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 発熱として通報された髄膜炎, en: "Meningitis, reported as a fever"}
age: 19
sex: male
says:
  ja: 息子が昨日から熱を出して、寝込んでいます。インフルエンザだと思うんですが。
  en: "My son's been in bed with a temperature since yesterday. I expect it's flu."
facts:
  fever: ~
  listless: ~
  stiff_neck: ~
  purple_spots: ~
lesson:
  ja: 発熱に、首のかたさや押しても消えない発疹が加われば危険徴候です。尋ねないと、通報者からは出てきません。
  en: "A fever with a stiff neck, or a rash that stays when pressed, is a red flag. The caller will not mention it unless asked."
packs:
  aichi-2009:
    cards: [19]
    expect: {level: pre_control}
  fdma-v3:
    cards: [fever_adult]
    expect: {level: R2}
  seattle-2007:
    cards: [32]
    expect: {level: MED}
