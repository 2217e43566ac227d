# yaml-language-server: $schema=../../schema/card.schema.json
id: 27
title: {ja: 倒れている人, en: Person down}
source: S:1501-1520
phrases:
  ja:
    倒れている人: たおれているひと
    倒れている: たおれている
    路上で寝る: ろじょうでねる
    行き倒れ: いきだおれ
    うずくまっている: うずくまっている
    横たわっている: よこたわっている
    動かない: うごかない
    酔っ払い: よっぱらい
  en: [person down, lying in the street, on the ground, slumped, not moving, sleeping in a doorway]
rows:
  - patient: 27.1
    source: S:1504
  - ask: 27.2
    source: S:1505
    label: {ja: 痛み・不快感, en: Pain or discomfort}
    say: {ja: どこかに痛みや不快感がありますか？, en: "Do they have pain or discomfort anywhere?"}
    answers:
      yes: {ja: 痛み・不快感あり, en: Pain or discomfort}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {go: index}
      no: next
  - ask: 27.3
    same_as: 14.3
    source: S:1506-1509
    then:
      yes: {level: MED}
      no: next
  - ask: 27.4
    source: S:1510
    label: {ja: けがの様子, en: Looks injured}
    say: {ja: けがをしているように見えますか？, en: "Do they look hurt in any way?"}
    answers:
      yes: {ja: けががありそう, en: Looks injured}
      no: {ja: けがはなさそう, en: No injury seen}
    normal: no
    then:
      yes: {sign: injured, go: index}
      no: next
  - ask: 27.5
    source: S:1511
    label: {ja: 無反応で寝ている, en: "Unresponsive, as if asleep"}
    say:
      ja: 反応はないものの、眠っているようで、呼吸は普段どおりですか？
      en: "Are they unresponsive, but breathing normally as if asleep?"
    parts:
      - say: {ja: 呼びかけると、反応がありますか？, en: "Do they respond when you call to them?"}
        yes: no
        no: next
      - say: {ja: 普段どおりの呼吸をしていますか？, en: "Are they breathing normally?"}
        yes: next
        no: no
      - say: {ja: 眠っているように見えますか？, en: "Do they look as if they are asleep?"}
        yes: yes
        no: no
    note:
      ja: 反応がなく、呼吸が普段どおりでなければ「急変」へ。
      en: "If there is no response and the breathing is not normal, use sudden collapse."
    answers:
      yes: {ja: 無反応・眠っているよう・呼吸正常, en: "Unresponsive, breathing normally"}
      no: {ja: 当てはまらない, en: Not that}
    normal: no
    then:
      yes: [{level: AID, sign: unresponsive}, {script: position, safeguard: first_aid}]
      no: next
    reading:
      ja: 最初の質問では、反応がなく呼吸が普段どおりならMEDである。そこでMEDになっていれば、この行で下がることはない。
      en: "The opening gives MED for no response with normal breathing. Once that is found, this line does not lower it."
  - ask: 27.6
    source: S:1512
    when: {not: {answer: {27.5: yes}}}
    label: {ja: 反応あり不法侵入, en: "Responsive, trespassing"}
    say:
      ja: その方は反応があり、無断で敷地に入っているのですか？
      en: "Are they responsive, and on the property without permission?"
    parts:
      - say: {ja: 呼びかけると、反応がありますか？, en: "Do they respond when you call to them?"}
        yes: next
        no: no
      - say: {ja: 無断で敷地に入っているのですか？, en: "Are they on the property without permission?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 反応あり・無断で侵入, en: "Responsive, trespassing"}
      no: {ja: 当てはまらない, en: Not that}
    normal: no
    worst: no
    then:
      yes: {level: SPD}
      no: next
default: {level: AID, source: S:1513}
