# yaml-language-server: $schema=../../schema/card.schema.json
id: 26
title: {ja: 過量服薬・中毒, en: "Overdose, poison"}
source: S:1453-1475
phrases:
  ja:
    過量服薬・中毒: かりょうふくやくちゅうどく
    中毒: ちゅうどく
    薬を大量: くすりをたいりょう
    薬を飲みすぎた: くすりをのみすぎた
    オーバードーズ: おーばーどーず
    睡眠薬: すいみんやく
    誤飲: ごいん
    洗剤を飲んだ: せんざいをのんだ
    毒: どく
  en: [overdose, poisoning, took too many pills, swallowed bleach, drugs, ate a plant]
notes:
  - {ja: 中毒情報センターへの相談を検討する。, en: Think about consulting the poison centre.}
  - ja: 息苦しさがあれば、カード12（小児は12A）も使う。
    en: "If they are short of breath, use card 12 too (12A for a child)."
rows:
  - patient: 26.1
    source: S:1458
  - ask: 26.2
    source: S:1459
    free_text: true
    label: {ja: 薬の種類と時刻, en: What and when}
    say: {ja: 何を飲んだり、使ったりしましたか？, en: "What did they take?"}
    points:
      - {ja: どのくらい前ですか？, en: "How long ago?"}
  - ask: 26.deliberate
    source: S:1455
    optional: true
    label: {ja: 故意の中毒, en: Deliberate poisoning}
    say: {ja: わざと飲んだり、飲まされたりしたのですか？, en: "Was the poisoning done on purpose?"}
    answers:
      yes: {ja: 故意である, en: Deliberate}
      no: {ja: 故意ではない, en: Accidental}
    then:
      yes: {actions: police}
      no: next
    reading:
      ja: 故意の中毒は警察へ連絡すると見出しにあるが、質問はない。任意の質問とした。
      en: "The heading calls for police at a deliberate poisoning, but no line asks. It is an optional question here."
  - ask: 26.3
    source: S:1460
    label: {ja: 過量服薬が確実, en: Confirmed overdose}
    say: {ja: 薬を飲みすぎたり使いすぎたりしたのは、確かですか？, en: "Is it certain that they took an overdose?"}
    answers:
      yes: {ja: 過量は確か, en: Confirmed}
      no: {ja: 確かではない, en: Not confirmed}
    normal: no
    then:
      yes: {level: MED, actions: police}
      no: next
  - ask: 26.4
    source: [S:1455, S:1461]
    when: {not: {answer: {26.3: yes}}}
    label: {ja: 過量服薬の疑い, en: Suspected overdose}
    say: {ja: 薬を飲みすぎたり使いすぎたりした可能性は、ありますか？, en: "Might they have taken an overdose?"}
    answers:
      yes: {ja: 可能性がある, en: Possible}
      no: {ja: 可能性はない, en: Not suspected}
    normal: no
    then:
      yes: {level: AID, actions: police}
      no: next
    reading:
      ja: 復元：「+ SPD」は、3と同じく該当時のコードの続きと読む。
      en: "Reconstructed: the added SPD continues the code for yes, as on line 3."
  - ask: 26.5
    source: S:1462-1464
    when: {age: ..12}
    label: {ja: 小児の誤飲で元気, en: "Child, acting normally"}
    say:
      ja: お子さんが飲み込んだのは洗剤などの化学製品か植物で、様子は普段どおりですか？
      en: "Did a child swallow a household chemical or a plant, and are they acting as usual?"
    parts:
      - say:
          ja: お子さんが飲み込んだのは、洗剤などの家庭用品か植物ですか？
          en: "Was it a household chemical or a plant that the child swallowed?"
        yes: next
        no: no
      - say: {ja: 様子は、普段どおりですか？, en: "Is the child acting as usual?"}
        yes: yes
        no: no
    note:
      ja: 家庭用の化学製品と植物に限る。医薬品はこの行に当てはまらない。
      en: Household chemicals and plants only. A medicine does not fit this line.
    answers:
      yes: {ja: 誤飲したが普段どおり, en: "Swallowed it, acting as usual"}
      no: {ja: 当てはまらない, en: Not that}
    normal: no
    worst: no
    then:
      yes: {level: AMB}
      no: next
    reading: {ja: 小児は、カード12Aと同じく12歳以下とする。, en: "A child is 12 or under, as on card 12A."}
default:
  level: AID
  reading:
    ja: 復元：原典のこのカードには締めくくりの行がない。所見がなければAIDとする。
    en: "Reconstructed: the printed card has no closing line. With nothing found, it gives AID."
