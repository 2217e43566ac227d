# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 抗血栓薬を飲んでいる人の頭部打撲, en: "A head injury on blood thinners"}
age: 84
sex: female
says:
  ja: 母が玄関の段差から落ちました。本人は、大丈夫だと言っているんですが。
  en: "Mum's fallen off the front step. She says she's fine."
story:
  ja: つまずいて、おでこを打ちました。こぶができています。
  en: "She tripped and knocked her forehead. There's a lump."
facts:
  hit_head: ~
  blood_thinner: ~
  fell:
    ja: 玄関の、一段だけです。
    en: "It was just the one step, at the front door."
lesson:
  ja: 血をサラサラにする薬を飲んでいると、軽く頭を打っただけでも、遅れて頭の中に出血することがあります。
  en: "On a blood thinner, even a light knock can bleed inside the skull later."
packs:
  aichi-2009:
    cards: [23]
    expect: {level: ambulance, actions: [ambulance, secondary]}
  fdma-v3:
    cards: [trauma]
    expect: {level: Y1}
  seattle-2007:
    cards: [22]
    also: [24]
    replies:
      22.7:
        answer: no
        says: {ja: おでこに、こぶができています。, en: "She's got a lump on her forehead."}
    expect: {level: AID}
