# yaml-language-server: $schema=../../schema/card.schema.json
id: vomiting_child
number: "20"
title: {ja: 嘔気・嘔吐（小児）, en: "Vomiting, child"}
source: [F:1899-1998, F:3273-3345]
ages: ..15
otherwise: vomiting_adult
phrases:
  ja:
    嘔気: おうき
    嘔吐: おうと
    小児の嘔吐: しょうにのおうと
    子どもが吐いた: こどもがはいた
    赤ちゃんが吐いた: あかちゃんがはいた
    ミルクを吐く: みるくをはく
    吐いた: はいた
    吐き気: はきけ
    もどした: もどした
    何度も吐く: なんどもはく
    気持ち悪い: きもちわるい
  en:
    - child is vomiting
    - baby is vomiting
    - throwing up
    - being sick
    - can't keep milk down
    - projectile vomiting
    - nausea
rows:
  - ask: vomiting_child.1
    source: [F:1962-1963, F:3308-3310]
    label: {ja: 繰り返す嘔吐, en: Repeated vomiting}
    say: {ja: 何度も繰り返し吐いていますか？, en: "Is the child vomiting again and again?"}
    note:
      ja: 目安は6回以上。または、食べた物が出なくなってからも2〜3回以上。想定疾患：髄膜炎、腸閉塞
      en: As a guide, six times or more, or at least two or three times after no food is left in the vomit. Consider meningitis or bowel obstruction.
    answers:
      yes: {ja: 何度も吐いている, en: Again and again}
      no: {ja: 何度もではない, en: Not repeatedly}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: vomiting_child.2
    source: [F:1964-1965, F:3311-3313]
    label: {ja: 吐物に血・胆汁, en: Blood or bile}
    say:
      ja: 吐いたものの中に、血や、緑っぽい液（胆汁）は見えますか？
      en: Is there blood, or greenish fluid (bile), in the vomit?
    note: {ja: 想定疾患：消化性潰瘍, en: Consider peptic ulcer.}
    answers:
      yes: {ja: 血・緑の液が混じる, en: Blood or green fluid}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: vomiting_child.3
    source: [F:1966-1967, F:3314-3316]
    label: {ja: 38度以上の熱, en: Fever of 38 °C}
    say: {ja: 熱は38度以上ありますか？, en: "Is their temperature 38 °C or higher?"}
    note: {ja: 想定疾患：髄膜炎, en: Consider meningitis.}
    answers:
      yes: {ja: 38.0度以上, en: 38.0 °C or higher}
      no: {ja: 38.0度未満, en: Below 38.0 °C}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: vomiting_child.4
    source: [F:1968-1969, F:3317-3319]
    label: {ja: 半日尿が出ない, en: No urine for half a day}
    say: {ja: この半日の間に、おしっこは出ましたか？, en: "Has the child passed urine in the last 12 hours?"}
    note: {ja: 想定疾患：脱水, en: Consider dehydration.}
    answers:
      yes: {ja: 半日以上出ていない, en: None for half a day or more}
      no: {ja: 出ている, en: Has passed urine}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: vomiting_child.5
    source: [F:1970-1971, F:3320-3322]
    label: {ja: うとうと・ぐったり, en: Drowsy or limp}
    say:
      ja: 表情がなくうとうとしたり、元気がなくぐったりしたりしていますか？
      en: Is the child blank and drowsy, or listless and limp?
    note: {ja: 想定疾患：髄膜炎, en: Consider meningitis.}
    answers:
      yes: {ja: うとうと・ぐったり, en: Drowsy or limp}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: vomiting_child.6
    source: [F:1972-1973, F:3323-3325]
    reading: {ja: 「乳児」は1歳未満と読む。, en: An infant is read as a child under one.}
    when: {age: ..0}
    label: {ja: 噴き出す嘔吐, en: Projectile vomiting}
    say:
      ja: ミルクのあと、噴き出すように吐くことが3、4回以上ありましたか？
      en: After feeds, has the baby vomited forcefully three or four times, or more?
    note: {ja: 想定疾患：幽門狭窄, en: Consider pyloric stenosis.}
    answers:
      yes: {ja: 3〜4回以上あった, en: Three or four times or more}
      no: {ja: それほどはない, en: "Fewer, or never"}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: vomiting_child.7
    source: [F:1974-1975, F:3326-3328]
    label: {ja: 強い腹痛, en: Severe belly pain}
    say: {ja: お腹をひどく痛がっていますか？, en: "Do they have severe pain in the belly?"}
    note: {ja: 想定疾患：腸重積、腸炎, en: Consider intussusception or enteritis.}
    answers:
      yes: {ja: 強い腹痛あり, en: Severe belly pain}
      no: {ja: 強い腹痛なし, en: No severe belly pain}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: vomiting_child.8
    source: [F:1976-1977, F:3329-3331]
    label: {ja: 激しい頭痛, en: Severe headache}
    say: {ja: 頭をひどく痛がっていますか？, en: "Does the child have a severe headache?"}
    note: {ja: 想定疾患：髄膜炎, en: Consider meningitis.}
    answers:
      yes: {ja: 激しく痛がる, en: Severe headache}
      no: {ja: 激しい頭痛なし, en: No severe headache}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: vomiting_child.9
    source: [F:1978-1979, F:3332-3334]
    label: {ja: 血便, en: Blood in stool}
    say:
      ja: うんちに、血やイチゴゼリーのようなものは混じっていますか？
      en: Is there blood, or something like red jelly, in their stool?
    note: {ja: 想定疾患：腸重積, en: Consider intussusception.}
    answers:
      yes: {ja: 血・ゼリー状の便, en: Blood or red jelly}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: vomiting_child.10
    source: [F:1980-1981, F:3335-3337]
    label: {ja: お腹の張り, en: Swollen belly}
    say: {ja: お腹が、パンパンにふくれていますか？, en: "Is their belly swollen and tight?"}
    note: {ja: 想定疾患：腸閉塞, en: Consider bowel obstruction.}
    answers:
      yes: {ja: パンパンに張っている, en: Swollen and tight}
      no: {ja: そこまで張っていない, en: Not swollen tight}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: vomiting_child.11
    source: [F:1982-1983, F:3338-3340]
    label: {ja: 涙が出ない, en: Hardly any tears}
    say: {ja: 泣いたとき、涙は出ますか？, en: "When the child cries, are there tears?"}
    note: {ja: 想定疾患：脱水, en: Consider dehydration.}
    answers:
      yes: {ja: ほとんど出ない, en: Hardly any tears}
      no: {ja: 涙は出る, en: Has tears}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: vomiting_child.12
    source: [F:1984-1985, F:3341-3343]
    label: {ja: 腹部の強打, en: Blow to the belly}
    say: {ja: お腹を強くぶつけましたか？, en: "Has the child had a hard blow to the belly?"}
    note: {ja: 想定疾患：外傷, en: Consider injury.}
    answers:
      yes: {ja: 強く打った, en: Hard blow}
      no: {ja: 打っていない, en: No hard blow}
    normal: no
    then:
      yes: {level: Y1, sign: injured}
      no: next
      unknown: {level: R3}
default:
  - {level: Y2, when: {option: prose_defaults}, source: F:181}
  - {level: G, source: F:3345}
