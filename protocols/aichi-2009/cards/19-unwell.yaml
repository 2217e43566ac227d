# yaml-language-server: $schema=../../schema/card.schema.json
id: 19
title: {ja: 具合が悪い, en: Feeling unwell}
source: A:507
phrases:
  ja:
    具合が悪い: ぐあいがわるい
    気持ちが悪い: きもちがわるい
    気持ち悪い: きもちわるい
    気分が悪い: きぶんがわるい
    体調が悪い: たいちょうがわるい
    調子が悪い: ちょうしがわるい
    様子がおかしい: ようすがおかしい
    だるい: だるい
    しんどい: しんどい
    ぐったり: ぐったり
    元気がない: げんきがない
    吐き気: はきけ
    吐いている: はいている
    嘔吐: おうと
    熱がある: ねつがある
    高熱: こうねつ
    発熱: はつねつ
    寒気: さむけ
    食べられない: たべられない
    熱中症: ねっちゅうしょう
    脱水: だっすい
    血圧が高い: けつあつがたかい
    顔色が悪い: かおいろがわるい
  en:
    - feeling unwell
    - feeling sick
    - not well
    - ill
    - weak
    - nausea
    - vomiting
    - fever
    - chills
    - not eating
    - heat stroke
    - dehydrated
rows:
  - patient: 19.1
    source: A:509

  - ask: 19.2
    source: A:510
    label: {ja: 痛み・不快感, en: Pain or discomfort}
    say: {ja: どこかに痛みや不快感はありますか？, en: "Do they have pain or discomfort anywhere?"}
    answers:
      yes: {ja: 痛み・不快感あり, en: Pain or discomfort}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {go: index}
      no: next
    reading:
      ja: 「症状別プロトコールへ」は、索引に戻って別のカードを選ぶことと読む。
      en: The line leads back to the index, where the card that fits is picked.

  - ask: 19.3
    source: A:511-512
    same_as: 11.2
    then:
      yes: {actions: [pre_control, helicopter, support]}
      no: next
    reading: {ja: 11.2と同じ質問で、一度だけ聞く。, en: "The same question as 11.2, asked once."}

  - ask: 19.4
    source: A:513
    label: {ja: 出血, en: Bleeding}
    say: {ja: どこかから血が出ていますか？, en: "Are they bleeding from anywhere?"}
    answers:
      yes: {ja: 出血がある, en: Bleeding}
      no: {ja: 出血はない, en: Not bleeding}
    normal: no
    then:
      yes: {go: 14}
      no: next

  - ask: 19.5
    source: A:514
    label: {ja: 意識消失, en: Lost consciousness}
    say: {ja: 気を失うことはありましたか？, en: "Have they lost consciousness at all?"}
    answers:
      yes: {ja: 気を失った, en: Lost consciousness}
      no: {ja: 失っていない, en: Stayed conscious}
    normal: no
    then:
      yes: {go: 10}
      no: next

  - ask: 19.6
    source: A:515
    label: {ja: 手足・会話の異常, en: Limbs or speech}
    say:
      ja: 手足が動かなくなったり、話し方がおかしくなったりしましたか？
      en: Has an arm or leg stopped working, or has their speech become strange?
    answers:
      yes: {ja: 手足か会話に異常, en: Limb or speech affected}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {go: 8}
      no: next
    reading:
      ja: 並べて書かれた二つは、どちらか一方で該当と読む。
      en: The two items are printed side by side with no conjunction. Either one is enough.

default: {actions: ambulance, source: A:517}
