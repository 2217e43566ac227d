# yaml-language-server: $schema=../../schema/card.schema.json
id: 32
title: {ja: 体調不良, en: "Sick, cause unknown"}
source: S:1692-1716
phrases:
  ja:
    体調不良: たいちょうふりょう
    具合が悪い: ぐあいがわるい
    気分が悪い: きぶんがわるい
    だるい: だるい
    熱がある: ねつがある
    高熱: こうねつ
    風邪: かぜ
    吐き気: はきけ
    力が入らない: ちからがはいらない
  en: [sick, unwell, feeling ill, weak, high fever, flu, vomiting]
rows:
  - patient: 32.1
    source: S:1695
  - ask: 32.2
    source: S:1696
    label: {ja: 痛み・不快感, en: Pain or discomfort}
    say: {ja: どこかに痛みや不快感がありますか？, en: "Do they have pain or discomfort anywhere?"}
    answers:
      yes: {ja: 痛み・不快感あり, en: Pain or discomfort}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {go: index}
      no: next
  - ask: 32.3
    same_as: 14.3
    source: S:1697-1698
    then:
      yes: {level: MED}
      no: next
  - ask: 32.4
    source: S:1699
    label: {ja: 出血, en: Bleeding}
    say: {ja: どこかから血が出ていますか？, en: "Are they bleeding from anywhere?"}
    answers:
      yes: {ja: 出血がある, en: Bleeding}
      no: {ja: 出血はない, en: No bleeding}
    normal: no
    then:
      yes: {go: index}
      no: next
  - ask: 32.5
    source: S:1700
    label: {ja: 意識の低下, en: Reduced alertness}
    say:
      ja: 意識がぼんやりしたり、反応が鈍かったりしますか？
      en: "Are they drowsy, or less responsive than they should be?"
    answers:
      yes: {ja: 意識が低下している, en: Less alert}
      no: {ja: はっきりしている, en: Fully alert}
    normal: no
    then:
      yes: {go: 35}
      no: next
  - ask: 32.6
    source: S:1701
    label: {ja: 全身の脱力, en: General weakness}
    say: {ja: 全身に力が入らない感じがありますか？, en: "Do they feel weak all over?"}
    note: {ja: せきや熱があるかも聞く。, en: Ask too about cough or fever.}
    answers:
      yes: {ja: 全身の脱力がある, en: Weak all over}
      no: {ja: 脱力はない, en: Not weak}
    normal: no
    then:
      yes: {level: AID}
      no: next
  - ask: 32.7
    source: S:1702
    label: {ja: 高熱, en: High fever}
    say: {ja: 高い熱がありますか？, en: "Are they running a high temperature?"}
    note: {ja: せきや熱があるかも聞く。, en: Ask too about cough or fever.}
    answers:
      yes: {ja: 高熱がある, en: High fever}
      no: {ja: 高熱はない, en: No high fever}
    normal: no
    then:
      yes: {level: AID}
      no: next
  - ask: 32.8
    source: S:1707
    observe: true
    label: {ja: また聞き・言葉の壁, en: Second-hand or language}
    say:
      ja: また聞きの通報か、言葉が通じにくいか。
      en: "Is the call second-hand, or is there a language barrier?"
    answers:
      yes: {ja: また聞き・通じにくい, en: "Second-hand, or a barrier"}
      no: {ja: どちらでもない, en: Neither}
    normal: no
    then:
      yes: {level: AID}
      no: next
  - ask: 32.9
    source: S:1708
    observe: true
    label: {ja: 内容不明の不調, en: Unknown sickness}
    say: {ja: どのような不調なのか、わからないままか。, en: "Is the nature of the sickness still unclear?"}
    answers:
      yes: {ja: 内容がわからない, en: Unclear}
      no: {ja: 内容はわかる, en: Clear}
    normal: no
    then:
      yes: {level: AID}
      no: next
      unknown: {level: AID}
    reading: {ja: 「不明」は内容がわからないことと同じに扱う。, en: Unknown is itself an unknown sickness.}
  - ask: 32.10
    source: S:1709
    label: {ja: 風邪のような症状, en: Cold or flu}
    say: {ja: 風邪やインフルエンザのような症状ですか？, en: "Is it like a cold or the flu?"}
    note: {ja: せきや熱があるかも聞く。, en: Ask too about cough or fever.}
    answers:
      yes: {ja: 風邪のような症状, en: Cold or flu symptoms}
      no: {ja: そうではない, en: Not like that}
    normal: no
    worst: no
    then:
      yes: {level: AMB}
      no: next
default:
  level: AID
  source: S:1708
  reading:
    ja: 最後の行は風邪症状のAMBだが、所見がないときは9のAIDとする。
    en: "The last printed line is AMB for a cold, but nothing found gives the AID of line 9."
