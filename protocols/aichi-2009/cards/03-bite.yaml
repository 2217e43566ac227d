# yaml-language-server: $schema=../../schema/card.schema.json
id: 3
title: {ja: 咬傷, en: Bite}
source: A:353
phrases:
  ja:
    咬傷: こうしょう
    咬まれた: かまれた
    噛まれた: かまれた
    かみつかれた: かみつかれた
    犬に: いぬに
    猫に: ねこに
    蛇: へび
    毒蛇: どくへび
    マムシ: まむし
    ヤマカガシ: やまかがし
    ハブに: はぶに
    熊に: くまに
    イノシシ: いのしし
    猿に: さるに
    動物に襲われた: どうぶつにおそわれた
    ムカデ: むかで
    セアカゴケグモ: せあかごけぐも
  en:
    - bite
    - bitten
    - dog bite
    - cat bite
    - snake
    - viper
    - animal attack
    - mauled
    - bear
    - wild boar
    - spider bite
rows:
  - patient: 3.1
    source: A:354

  - ask: 3.2
    source: A:355
    free_text: true
    label: {ja: 部位と動物, en: Where and by what}
    say: {ja: 何にかまれましたか？, en: "What bit them?"}
    points:
      - {ja: 体のどこをかまれましたか？, en: "Which part of the body was bitten?"}

  - ask: 3.3
    source: A:356
    label: {ja: 頭頸部と呼吸困難, en: "Head or neck, breathless"}
    say:
      ja: 頭か首にけがをして、息が苦しくなっていますか？
      en: Are they hurt on the head or neck and struggling to breathe?
    parts:
      - say: {ja: 頭か首に、けがをしていますか？, en: "Is their head or neck injured?"}
        yes: next
        no: no
      - say: {ja: 息が苦しそうですか？, en: "Are they having trouble breathing?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 頭か首で息が苦しい, en: "Head or neck, and breathless"}
      no: {ja: 当てはまらない, en: Not both}
    normal: no
    then:
      yes: {actions: [pre_control, agencies, support], sign: injured}
      no: next

  - ask: 3.4
    source: A:357
    label: {ja: 止まらない出血, en: Still bleeding}
    say: {ja: 血はまだ出続けていますか？, en: "Is it still bleeding?"}
    answers:
      yes: {ja: 止まっていない, en: Still bleeding}
      no: {ja: 出ていない, en: Not bleeding now}
    normal: no
    then:
      yes:
        - {actions: tertiary}
        - {script: bleeding, safeguard: first_aid}
      no: next

  - ask: 3.5
    source: A:358
    label: {ja: 毒蛇, en: Venomous snake}
    say: {ja: かんだのは、マムシなどの毒ヘビですか？, en: "Was it a venomous snake, such as a viper?"}
    note:
      ja: ヘビだが毒の有無がわからないときは、「わからない」を選ぶ。
      en: For a snake that may or may not be venomous, record unknown.
    answers:
      yes: {ja: 毒ヘビ, en: Venomous snake}
      no: {ja: 毒ヘビではない, en: Not a venomous snake}
    normal: no
    then:
      yes: {actions: tertiary}
      no: next

default: {actions: ambulance, source: A:360}
