# yaml-language-server: $schema=../schema/script.schema.json
id: seizure
title: {ja: けいれん, en: Seizure}
order: 8
steps:
  - id: protect
    route:
      - {when: {sign: unresponsive, not: {sign: seizing}}, go: breathing}
    say:
      ja: 周りの危ない物をどけてください。体は押さえず、口には何も入れないでください。
      en: Move anything dangerous away. Don't hold them down, and put nothing in their mouth.
    basis: [39, 40]
    choices:
      continuing:
        label: {ja: 続いている, en: Still seizing}
        go: wait
        reports: convulsing
      stopped:
        label: {ja: 止まった, en: Stopped}
        go: after
        reports: convulsing_stopped

  - id: wait
    before_cpr: convulsing
    again: 30
    say:
      ja: けいれんは、今も続いていますか？止まったら、すぐ教えてください。
      en: Are they still jerking? Tell me as soon as it stops.
    note:
      ja: 30秒ごとに聞く。心停止もけいれんで始まる。ぴくつきだけ、わからないは「止まった」。5分続いたら救急隊に伝える。
      en: Ask every 30 seconds, as an arrest often begins with jerking. Only twitching, or unsure, counts as stopped. Tell the crew at 5 minutes.
    end: true
    basis: [10, 39, 40, 41, m70]
    unconfirmed:
      ja: 心停止の直後がけいれんに見える点と、5分という目安は英国の資料による。30秒ごとの確認はこのプロジェクトの判断。
      en: That early arrest can look like a seizure, and the 5 minutes, are from UK sources. Asking every 30 seconds is this project's choice.
    choices:
      arrest:
        label: {ja: 止まり、反応も呼吸もない, en: "Stopped, with no response or normal breathing"}
        go: cpr.begin
        reports: [no_response, breathing_abnormal]
        minor: true
      limp:
        label: {ja: ぐったりして反応なし, en: "Limp, no response"}
        go: breathing
        reports: [convulsing_stopped, no_response]
      stopped:
        label: {ja: 止まった・ぴくつき・不明, en: "Stopped, twitching or unsure"}
        go: breathing
        reports: convulsing_stopped
      continuing:
        label: {ja: 続いている, en: Still jerking}
        go: wait
        reports: convulsing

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
        reports: no_response
      awake:
        label: {ja: 反応あり, en: Responds}
        go: watch
        reports: responds

  - id: breathing
    say:
      ja: 呼びかけながら、胸とお腹を見てください。普段どおりの呼吸ですか？
      en: Call to them, and watch their chest and belly. Are they breathing normally?
    note:
      ja: 10秒以内。けいれんの後のあえぎやいびきは心停止を疑う。
      en: Ten seconds at most. Gasping or snoring after a seizure can be cardiac arrest.
    timer: true
    basis: [2, 7, 8, 12, 39, 40]
    unconfirmed:
      ja: いびきやうめきを死戦期呼吸とみる点は米国の資料による。
      en: Snoring and moaning as signs of agonal breathing are from a US source.
    choices:
      continuing:
        label: {ja: まだ全身けいれん中, en: Whole body still jerking}
        go: hands_off
        reports: convulsing
        minor: true
      abnormal:
        label: {ja: 反応なく、普段と違う・不明, en: "No response, and not normal or unsure"}
        go: cpr.begin
        reports: [no_response, breathing_abnormal]
      normal:
        label: {ja: 反応はないが、普段どおり, en: "No response, but breathing normally"}
        go: position.side
        reports: [no_response, breathing_normal]
      awake:
        label: {ja: 反応あり, en: Responds}
        go: watch
        reports: responds

  - id: hands_off
    before_cpr: convulsing
    say:
      ja: 周りの危ない物をどけてください。体は押さえず、口には何も入れないでください。
      en: Move anything dangerous away. Don't hold them down, and put nothing in their mouth.
    basis: [39, 40]
    choices:
      arrest:
        label: {ja: 止まり、反応も呼吸もない, en: "Stopped, with no response or normal breathing"}
        go: cpr.begin
        reports: [no_response, breathing_abnormal]
        minor: true
      stopped:
        label: {ja: 止まった・ぴくつき・不明, en: "Stopped, twitching or unsure"}
        go: breathing
        reports: convulsing_stopped
      next:
        label: {ja: 続いている, en: Still jerking}
        go: wait
        reports: convulsing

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
        reports: no_response
      again:
        label: {ja: またけいれん, en: Seizing again}
        go: hands_off
        reports: convulsing
