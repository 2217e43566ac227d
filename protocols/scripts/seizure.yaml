# yaml-language-server: $schema=../schema/script.schema.json
id: seizure
title: {ja: けいれん, en: Seizure}
order: 8
steps:
  - id: protect
    route:
      - {when: {sign: unresponsive}, go: breathing}
    say:
      ja: 周りの危ない物をどけてください。体は押さえず、口には何も入れないでください。
      en: Move anything dangerous away. Don't hold them down, and put nothing in their mouth.
    basis: [39, 40]
    choices:
      continuing:
        label: {ja: 続いている, en: Still seizing}
        go: wait
      stopped:
        label: {ja: 止まった, en: Stopped}
        go: after

  - id: wait
    say:
      ja: 何分続くか、時計を見ていてください。止まったら、すぐ教えてください。
      en: Keep an eye on the clock to time it. Tell me as soon as it stops.
    note:
      ja: 心停止の直後もけいれんに見える。電話を切らず、止まったら必ず反応と呼吸を確かめる。
      en: Early cardiac arrest can look like a seizure. Stay on the line, and check response and breathing when it stops.
    end: true
    basis: [10, 39, 40, 41]
    unconfirmed:
      ja: 心停止の直後がけいれんに見える点は、英国の2025年指針の要約による。
      en: That early arrest can look like a seizure is from a summary of UK 2025 guidance.
    choices:
      limp:
        label: {ja: ぐったりして反応なし, en: "Limp, no response"}
        go: breathing
        sign: unresponsive
      stopped:
        label: {ja: 止まった, en: Stopped}
        go: after

  - id: after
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
        go: breathing
        sign: unresponsive
      awake:
        label: {ja: 反応あり, en: Responds}
        go: watch
        forget: unresponsive

  - id: breathing
    say:
      ja: けいれんが止まっていれば、胸とお腹を見てください。普段どおりの呼吸ですか？
      en: If the jerking has stopped, watch their chest and belly. Are they breathing normally?
    note:
      ja: 10秒以内。けいれんの後のあえぎやいびきは心停止を疑う。
      en: Ten seconds at most. Gasping or snoring after a seizure can be cardiac arrest.
    timer: true
    basis: [2, 7, 8, 12, 39, 40]
    unconfirmed:
      ja: いびきやうめきを死戦期呼吸とみる点は米国の資料による。
      en: Snoring and moaning as signs of agonal breathing are from a US source.
    choices:
      abnormal:
        label: {ja: 普段と違う・不明, en: "Not normal, or unsure"}
        go: cpr.begin
      continuing:
        label: {ja: まだけいれん中, en: Still seizing}
        go: hands_off
      normal:
        label: {ja: 普段どおり, en: Breathing normally}
        go: position.side

  - id: hands_off
    say:
      ja: 周りの危ない物をどけてください。体は押さえず、口には何も入れないでください。
      en: Move anything dangerous away. Don't hold them down, and put nothing in their mouth.
    basis: [39, 40]
    go: wait

  - id: watch
    say:
      ja: 口には何も入れず、そばにいてください。様子が変わったら、すぐ教えてください。
      en: Put nothing in their mouth, and stay with them. Tell me at once if anything changes.
    end: true
    basis: [39, 40]
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        sign: unresponsive
      again:
        label: {ja: またけいれん, en: Seizing again}
        go: hands_off
