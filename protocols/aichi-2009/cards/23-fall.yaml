# yaml-language-server: $schema=../../schema/card.schema.json
id: 23
title: {ja: 転落, en: Fall from a height}
source: A:547
phrases:
  ja:
    転落: てんらく
    墜落: ついらく
    滑落: かつらく
    落下: らっか
    から落ちた: からおちた
    落ちた: おちた
    高い所から: たかいところから
    階段から: かいだんから
    屋根から: やねから
    はしご: はしご
    脚立: きゃたつ
    足場から: あしばから
    ベランダから: べらんだから
    窓から: まどから
    二階から: にかいから
    木から落ちた: きからおちた
    崖: がけ
    飛び降りた: とびおりた
    ベッドから落ちた: べっどからおちた
  en:
    - fall from a height
    - fell off
    - fell down the stairs
    - fell from a ladder
    - fell off the roof
    - balcony
    - scaffolding
    - out of a window
    - jumped
    - cliff
rows:
  - patient: 23.1
    source: A:548

  - rule: 23.injured
    source: A:547
    label: {ja: 転落による受傷, en: Hurt in a fall}
    then: {sign: injured}

  - ask: 23.2
    source: A:549
    label: {ja: 高所からの転落, en: High fall}
    say:
      ja: 6メートル以上か3階以上の高さから、落ちましたか？
      en: "Did they fall 6 metres or more, or from the third storey or higher?"
    note: {ja: 階数は、地上の階を1階として数える。, en: Count the ground floor as the first storey.}
    answers:
      yes: {ja: 6m以上か3階以上, en: "6 m, or third storey up"}
      no: {ja: それより低い, en: Lower than that}
    normal: no
    then:
      yes: {actions: [pre_control, helicopter, support]}
      no: next

  - ask: 23.3
    source: A:550
    label: {ja: 意識障害, en: Not fully alert}
    say:
      ja: ぼんやりしているなど、意識がはっきりしない様子ですか？
      en: Are they drowsy, confused or otherwise not fully alert?
    answers:
      yes: {ja: はっきりしない, en: Not fully alert}
      no: {ja: はっきりしている, en: Fully alert}
    normal: no
    then:
      yes: {actions: pre_control}
      no: next

default: {actions: ambulance, source: A:552}
