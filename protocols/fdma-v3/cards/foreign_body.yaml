# yaml-language-server: $schema=../../schema/card.schema.json
id: foreign_body
number: "17"
title: {ja: 固形物誤飲, en: Swallowed object}
source: [F:1681-1721, F:3134-3175]
phrases:
  ja:
    固形物誤飲: こけいぶつごいん
    誤飲: ごいん
    飲み込んだ: のみこんだ
    喉につかえた: のどにつかえた
    喉に引っかかった: のどにひっかかった
    取れない: とれない
    異物: いぶつ
    骨が刺さった: ほねがささった
    餅: もち
    電池: でんち
    おもちゃ: おもちゃ
    硬貨: こうか
    入れ歯: いれば
  en:
    - swallowed an object
    - stuck in the throat
    - food won't go down
    - fish bone
    - swallowed a coin
    - swallowed a battery
    - swallowed a toy
rows:
  - ask: foreign_body.1
    source: [F:1707-1718, F:3169-3171]
    reading:
      ja: 「不明」は印刷されていないが、解説文に従ってR3とする。声が出せることは「異常なし」に当たるので、解説文の緊急度を使う設定ではY2になる。
      en: No unknown answer is printed; the prose makes it R3. Being able to speak is this card's "nothing found", so with the prose's defaults it is Y2.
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
        - {script: choking, safeguard: first_aid}
      yes:
        - {level: G}
        - {level: Y2, when: {option: prose_defaults}, source: F:181}
      unknown: {level: R3}

  - ask: foreign_body.object
    source: F:3175
    after_dispatch: true
    free_text: true
    label: {ja: 詰まらせた物, en: What it was}
    say: {ja: 詰まらせたのは、何ですか？, en: "What was it that got stuck?"}
default: {level: G, source: F:3170}
