# yaml-language-server: $schema=../../schema/card.schema.json
id: 20
title: {ja: めまい・失神, en: "Dizziness, fainting"}
source: A:519
phrases:
  ja:
    めまい・失神: めまいしっしん
    めまい: めまい
    目まい: めまい
    失神: しっしん
    目が回る: めがまわる
    天井が回る: てんじょうがまわる
    ぐるぐる: ぐるぐる
    ふらふら: ふらふら
    ふらつく: ふらつく
    くらくら: くらくら
    ふわふわ: ふわふわ
    立ちくらみ: たちくらみ
    貧血: ひんけつ
    目の前が暗い: めのまえがくらい
    目の前が真っ暗: めのまえがまっくら
    気が遠く: きがとおく
    倒れそう: たおれそう
    メニエール: めにえーる
  en:
    - dizziness
    - dizzy
    - vertigo
    - room is spinning
    - light-headed
    - fainting
    - fainted
    - about to faint
    - unsteady
    - everything went black
rows:
  - patient: 20.1
    source: A:521

  - ask: 20.2
    source: A:522-523
    same_as: 11.2
    then:
      yes: {actions: [pre_control, helicopter, support]}
      no: next
    reading: {ja: 11.2と同じ質問で、一度だけ聞く。, en: "The same question as 11.2, asked once."}

  - ask: 20.3
    source: A:524
    label: {ja: 麻痺・会話の異常, en: Paralysis or speech}
    say:
      ja: 手足が動かしにくかったり、話し方がおかしかったりしますか？
      en: Is an arm or leg weak or paralysed, or is their speech strange?
    answers:
      yes: {ja: 麻痺か会話の異常, en: Limb or speech affected}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {go: 8}
      no: next
    reading:
      ja: 並べて書かれた二つは、どちらか一方で該当と読む。
      en: The two items are printed side by side with no conjunction. Either one is enough.

  - ask: 20.4
    source: A:525
    label: {ja: 顔色不良と冷汗, en: Poor colour and sweat}
    say: {ja: 顔色が悪くて、冷や汗もかいていますか？, en: "Is their colour poor, with a cold sweat as well?"}
    parts:
      - say: {ja: 顔色は悪いですか？, en: "Is their colour poor?"}
        yes: next
        no: no
      - say: {ja: 冷や汗をかいていますか？, en: "Are they in a cold sweat?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 顔色が悪く冷や汗, en: "Poor colour, and sweating"}
      no: {ja: 当てはまらない, en: Not both}
    normal: no
    then:
      yes: {actions: tertiary}
      no: next

default: {actions: ambulance, source: A:527}
