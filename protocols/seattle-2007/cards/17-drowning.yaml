# yaml-language-server: $schema=../../schema/card.schema.json
id: 17
title: {ja: 溺水, en: Drowning}
source: S:1247-1268
phrases:
  ja:
    溺水: できすい
    溺れた: おぼれた
    沈んでいる: しずんでいる
    川に落ちた: かわにおちた
    海に落ちた: うみにおちた
    流された: ながされた
    プール: ぷーる
    風呂: ふろ
  en: [drowning, nearly drowned, fell in the water, under water, swept away, swimming pool]
notes:
  - ja: 心肺蘇生が必要な状態でないか注意する。溺水では胸骨圧迫に人工呼吸を加える。
    en: "Consider whether anyone needs CPR, here with rescue breaths as well as compressions."
rows:
  - rule: 17.harbor
    source: S:1251
    label: {ja: 警察・港湾隊, en: Police and harbour unit}
    then: {actions: police_harbor}
  - rule: 17.drowning
    source: S:1249
    label: {ja: 溺水の通報, en: Submersion reported}
    then: {sign: drowning}
  - patient: 17.1
    source: S:1254
  - ask: 17.2
    source: S:1255
    label: {ja: まだ水の中, en: Still in the water}
    say: {ja: その方は、まだ水の中にいますか？, en: "Is the person in the water right now?"}
    answers:
      yes: {ja: まだ水の中, en: Still in the water}
      no: {ja: 水から出ている, en: Out of the water}
    normal: no
    then:
      yes: [{level: RESWA}, {sign: hazard_water, safeguard: scene}]
      no: next
  - ask: 17.3
    source: S:1256
    label: {ja: 飛び込み・潜水, en: Diving}
    say: {ja: 飛び込みや潜水をしていましたか？, en: "Had they been diving?"}
    answers:
      yes: {ja: していた, en: Was diving}
      no: {ja: していない, en: Was not diving}
    normal: no
    then:
      yes: {level: MED}
      no: next
    reading:
      ja: 原典のdivingは、飛び込みとも潜水とも読める。どちらも該当とする。
      en: Diving can mean diving in or diving under water. Either counts.
default: {level: AID, source: S:1257}
