## 本部独自の訓練シナリオです。1つのファイルに1つ書きます（docs/review.md）。
## expect は正しい結果で、check がプロトコルと照らし合わせます。
## 記入例は、行頭の「#」だけを消すと有効になります。
## A drill scenario of your own, one to a file (docs/review.md).
## "expect" is the right result, which check holds against the protocol.
## To use the example, delete only the "#" from each of its lines.

#title: {ja: ろれつが回らない, en: Slurred speech}
#age: 70
#sex: male
#says: {ja: 父の様子が変なんです。, en: Something is wrong with my father.}
#facts:
#  slurred: {ja: 酔ったような話し方です。, en: He sounds drunk.}
#  just_began: {ja: ついさっきからです。, en: It began just now.}
#packs:
#  aichi-2009:
#    cards: [8]
#    expect: {level: pre_control, actions: [ambulance, pre_control, support, helicopter]}
