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
        reports: no_response
      awake:
        label: {ja: 反応あり, en: Responds}
        go: stay
        reports: responds

  - id: side
    route:
      - {when: {sign: injured}, go: still}
      - {go: roll}
    basis: unverified
    unconfirmed:
      ja: けが人を動かさない点は未確認。
      en: Leaving an injured person unmoved is unconfirmed.

  - id: roll
    route:
      - {when: {sign: pregnant}, go: roll_left}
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
        reports: breathing_abnormal
      rolled:
        label: {ja: 横向きにした, en: On their side}
        go: settle

  - id: roll_left
    say:
      ja: 呼吸を見ながら、体の左側を下にして、横向きにしてください。
      en: Roll her onto her left side, watching her breathing as you do.
    note:
      ja: 普段どおりの呼吸があるときだけ。迷ったら心肺蘇生。
      en: Only for someone breathing normally. If in doubt, CPR.
    basis: [8, 37, 48]
    unconfirmed:
      ja: 妊婦の左側臥位は英国の資料による。
      en: The left side in pregnancy is from a UK source.
    choices:
      abnormal:
        label: {ja: 呼吸がおかしい・不明, en: "Breathing abnormal, or unsure"}
        go: cpr.begin
        reports: breathing_abnormal
      rolled:
        label: {ja: 横向きにした, en: On her side}
        go: settle

  - id: settle
    say:
      ja: あごを少し前に出し、上になったひざを曲げて、体を支えてください。
      en: Bring the chin forward a little, and bend the upper knee to steady them.
    basis: 38
    choices:
      abnormal:
        label: {ja: 呼吸がおかしい・不明, en: "Breathing abnormal, or unsure"}
        go: cpr.begin
        reports: breathing_abnormal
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
      ja: 回復体位から仰向けに戻して心肺蘇生に移る手順は未確認。
      en: Going from the recovery position back to CPR is unconfirmed.
    choices:
      abnormal:
        label: {ja: 呼吸がおかしい・不明, en: "Breathing abnormal, or unsure"}
        go: cpr.begin
        reports: breathing_abnormal
      awake:
        label: {ja: 反応が戻った, en: Responds again}
        go: stay
        reports: responds

  - id: still
    say:
      ja: けがをしているので頭は動かさず、下あごだけを持ち上げて、呼吸を見ていてください。
      en: They are hurt, so keep the head still. Lift just the jaw, and watch their breathing.
    note:
      ja: 吐いたとき、のどが鳴るとき、その場が危険なときは動かす。
      en: Move them if they vomit, if the breathing is noisy, or if the scene is unsafe.
    end: true
    basis: [37, unverified]
    unconfirmed:
      ja: けが人は気道や現場の危険がない限り動かさない点と、下あごを持ち上げる方法は未確認。
      en: Leaving an injured person unmoved unless the airway or scene demands it, and the jaw lift, are unconfirmed.
    choices:
      abnormal:
        label: {ja: 呼吸がおかしい・不明, en: "Breathing abnormal, or unsure"}
        go: cpr.begin
        reports: breathing_abnormal
      vomiting:
        label: {ja: 吐いた・のどが鳴る, en: "Vomiting, or gurgling"}
        go: roll
      awake:
        label: {ja: 反応が戻った, en: Responds again}
        go: stay
        reports: responds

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
        label: {ja: 反応なく、普段と違う・不明, en: "No response, and not normal or unsure"}
        go: cpr.push_now
        reports: [no_response, breathing_abnormal]
      normal:
        label: {ja: 反応はないが、普段どおり, en: "No response, but breathing normally"}
        go: side
        reports: [no_response, breathing_normal]
      awake:
        label: {ja: 動く・呼びかけに応じる, en: "Moves or responds"}
        go: stay
        reports: responds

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
        reports: no_response
