# yaml-language-server: $schema=../../schema/card.schema.json
id: poisoning
number: "18"
title: {ja: 中毒, en: Poisoning}
source: [F:1723-1800, F:3178-3217]
phrases:
  ja:
    中毒: ちゅうどく
    薬を飲んだ: くすりをのんだ
    大量服薬: たいりょうふくやく
    オーバードーズ: おーばーどーず
    睡眠薬: すいみんやく
    ガスを吸った: がすをすった
    一酸化炭素: いっさんかたんそ
    間違って飲んだ: まちがってのんだ
    洗剤: せんざい
    農薬: のうやく
    漂白剤: ひょうはくざい
    たばこ: たばこ
  en:
    - poisoning
    - overdose
    - took pills
    - breathed in gas
    - carbon monoxide
    - drank something by mistake
    - drank bleach
    - pesticide
rows:
  - ask: poisoning.1
    source: [F:1782-1796, F:3211-3213]
    reading:
      ja: 「不明」は印刷されていないが、解説文に従ってR3とする。声が出ないときは窒息を疑うが、いびきがあるとき、または呼吸が正常で初めから声が出ない・うめき声だけのときは、意識の低下とみて気道異物除去は出さない。
      en: No unknown answer is printed; the prose makes it R3. No voice suggests choking. But snoring, or normal breathing in someone silent or groaning from the start, is read as reduced consciousness, and the choking script is not offered.
    label: {ja: 声が出せるか, en: Can speak or cry}
    say: {ja: もう一度うかがいます。話したり、泣いたりはできますか？, en: "Let me check again. Can they speak or cry?"}
    note: {ja: 想定疾患：窒息, en: Consider choking.}
    answers:
      no: {ja: 話せない・泣けない, en: Cannot speak or cry}
      yes: {ja: 話せる・泣ける, en: Can speak or cry}
    normal: yes
    then:
      no:
        - {level: R2}
        - script: choking
          safeguard: first_aid
          when:
            not:
              any:
                - answer: {breathing: snoring}
                - answer: {breathing: normal, speech: [silent, groans]}
      yes: {level: Y1, script: poisoning}
      unknown: {level: R3}

  - ask: poisoning.substance
    source: F:3217
    after_dispatch: true
    free_text: true
    label: {ja: 物質・時刻・量, en: "What, when, how much"}
    say: {ja: 何を飲みましたか？, en: "What did they take?"}
    points:
      - {ja: 何時ごろですか？, en: "When?"}
      - {ja: どのくらいの量ですか？, en: "How much?"}
default: {level: Y1, source: F:3212}
