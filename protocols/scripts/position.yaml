# yaml-language-server: $schema=../schema/script.schema.json
id: position
title: {ja: 回復体位・見守り, en: Position and watching}
order: 4
steps:
  - id: response
    route:
      - {when: {sign: unresponsive}, go: side}
    say:
      ja: 肩をたたいて、大声で呼んでください。反応はありますか？
      en: Tap their shoulder and shout. Do they respond?
    note:
      ja: 乳児は足の裏をたたく。迷ったら「反応なし」。
      en: For an infant, tap the sole of the foot. Doubt counts as no response.
    basis: [7, 8]
    choices:
      none:
        label: {ja: 反応なし・不明, en: "No response, or unsure"}
        go: cpr.breathing
        sign: unresponsive
      awake:
        label: {ja: 反応あり, en: Responds}
        go: stay

  - id: side
    route:
      - {when: {sign: injured}, go: still}
      - {go: roll}
    basis: unverified
    unconfirmed:
      ja: けが人を動かさない点は未確認。
      en: Leaving an injured person unmoved is unconfirmed.

  - id: roll
    say:
      ja: 呼吸を見ながら、体を横向きにしてください。
      en: Roll them onto their side, watching their breathing as you do.
    note:
      ja: 普段どおりの呼吸があるときだけ。迷ったら心肺蘇生。
      en: Only for someone breathing normally. If in doubt, CPR.
    basis: [8, 37, 38]
    choices:
      abnormal:
        label: {ja: 呼吸がおかしい・不明, en: "Breathing abnormal, or unsure"}
        go: cpr.begin
      rolled:
        label: {ja: 横向きにした, en: On their side}
        go: settle

  - id: settle
    say:
      ja: あごを前に出し、上側の手の甲に顔をのせ、上側のひざを直角に曲げてください。
      en: Bring the chin forward, rest the face on the back of the upper hand, and bend the upper knee square.
    basis: 38
    choices:
      abnormal:
        label: {ja: 呼吸がおかしい・不明, en: "Breathing abnormal, or unsure"}
        go: cpr.begin
      settled:
        label: {ja: できた, en: Done}
        go: watch

  - id: watch
    say:
      ja: 胸とお腹の動きを見続けてください。呼吸が変わったら、すぐ教えてください。
      en: Keep watching their chest and belly. Tell me at once if the breathing changes.
    note:
      ja: 口からは何も与えさせない。
      en: Nothing by mouth.
    end: true
    basis: [7, 37, unverified]
    unconfirmed:
      ja: 回復体位からあお向けに戻して心肺蘇生に移る手順は未確認。
      en: Going from the recovery position back to CPR is unconfirmed.
    choices:
      abnormal:
        label: {ja: 呼吸がおかしい・不明, en: "Breathing abnormal, or unsure"}
        go: cpr.begin
      awake:
        label: {ja: 反応が戻った, en: Responds again}
        go: stay
        forget: unresponsive

  - id: still
    say:
      ja: けがをしているので動かさず、呼吸を見ていてください。吐いたら教えてください。
      en: They are hurt, so don't move them. Watch their breathing, and tell me if they vomit.
    note:
      ja: 気道が危ないとき、その場が危険なときは動かす。
      en: Move them if the airway or the scene demands it.
    end: true
    basis: [37, unverified]
    unconfirmed:
      ja: けが人は気道や現場の危険がない限り動かさない点は未確認。
      en: Leaving an injured person unmoved unless the airway or scene demands it is unconfirmed.
    choices:
      abnormal:
        label: {ja: 呼吸がおかしい・不明, en: "Breathing abnormal, or unsure"}
        go: cpr.begin
      vomiting:
        label: {ja: 吐いた, en: Vomiting}
        go: roll
      awake:
        label: {ja: 反応が戻った, en: Responds again}
        go: stay
        forget: unresponsive

  # Reached from CPR. A gasp taken for recovery must lead straight back to compressions.
  - id: recheck
    say:
      ja: いったん手を止めて、胸とお腹を見てください。普段どおりの呼吸ですか？
      en: Pause, and watch their chest and belly. Are they breathing normally?
    note:
      ja: 10秒以内。迷ったら再開。AEDのパッドと電源はそのまま。
      en: Ten seconds at most. If in doubt, restart. AED pads and power stay on.
    timer: true
    basis: [2, 7, 8, 21, unverified]
    unconfirmed:
      ja: 中止の基準は現行の指針で未確認。
      en: When to stop is unconfirmed for the current guideline.
    choices:
      abnormal:
        label: {ja: 普段と違う・不明, en: "Not normal, or unsure"}
        go: cpr.push_now
      normal:
        label: {ja: 普段どおり, en: Breathing normally}
        go: side
      awake:
        label: {ja: 呼びかけに応じる, en: Responds}
        go: stay
        forget: unresponsive

  - id: stay
    say:
      ja: そばにいてください。呼びかけへの反応や呼吸が変わったら、すぐ教えてください。
      en: Stay with them. Tell me at once if they stop responding or their breathing changes.
    end: true
    basis: procedure
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        sign: unresponsive
