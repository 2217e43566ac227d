# yaml-language-server: $schema=../schema/script.schema.json
id: debris
title: {ja: 下敷き・生き埋め, en: Trapped under debris}
order: 26
urgent: true
handles: hazard_trapped
steps:
  - id: reach
    before_cpr: safety
    sign: injured
    say:
      ja: 崩れそうな所には入らないでください。安全な所から、その人に手が届きますか？
      en: Keep out of anywhere that could fall. Can you reach them without danger?
    basis: [m35, unverified]
    unconfirmed:
      ja: 手が届くかどうかで分ける点は出典で確認していない。
      en: No source was checked for deciding by whether they can be reached.
    choices:
      caller:
        label: {ja: 通報者が下敷き, en: Caller is the one trapped}
        go: tap
        sign: hazard_trapped
      out_of_reach:
        label: {ja: 届かない, en: Cannot reach them}
        go: talk
        sign: [hazard_trapped, out_of_reach]
      reached:
        label: {ja: 安全に手が届く, en: Can reach them safely}
        go: response
        forget: [hazard_trapped, out_of_reach]

  - id: talk
    before_cpr: safety
    say:
      ja: 声をかけ続けてください。何人いるかわかったら、教えてください。
      en: Keep talking to them. Tell me if you learn how many are trapped.
    basis: m35
    choices:
      understood:
        label: {ja: 伝えた, en: Told them}
        go: utilities
      reached:
        label: {ja: 安全に手が届く, en: Can reach them safely}
        go: response
        forget: [hazard_trapped, out_of_reach]

  - id: utilities
    before_cpr: safety
    say:
      ja: 安全にできるなら、ガスの元栓を閉め、ブレーカーを切ってください。
      en: If it is safe to, turn off the gas at the main and switch off the breaker.
    basis: m35
    choices:
      understood:
        label: {ja: 伝えた, en: Told them}
        go: clear
      reached:
        label: {ja: 安全に手が届く, en: Can reach them safely}
        go: response
        forget: [hazard_trapped, out_of_reach]

  - id: clear
    before_cpr: safety
    say:
      ja: どけるのは軽い物だけにして、持ち上げた所には支えを入れてください。
      en: Move only light things, and prop up whatever you lift.
    note:
      ja: 崩れそうなら、やめて離れさせる。
      en: If anything shifts, they stop and get clear.
    end: true
    basis: m35
    choices:
      reached:
        label: {ja: 安全に手が届く, en: Can reach them safely}
        go: response
        forget: [hazard_trapped, out_of_reach]

  - id: tap
    before_cpr: safety
    say:
      ja: 大声は出し続けず、近くの物をたたいて、居場所を知らせてください。
      en: Save your voice. Knock on something near you, so that people can find you.
    note:
      ja: 建物のどこにいるかを出動隊に伝える。
      en: Tell the crew where in the building they are.
    end: true
    basis: m37
    unconfirmed:
      ja: 非公式の資料による。
      en: From an unofficial page.
    choices:
      reached:
        label: {ja: 助けが来て手が届く, en: Someone has reached them}
        go: response
        forget: hazard_trapped

  - id: response
    route:
      - {when: {sign: unresponsive}, go: cpr.assess}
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
        go: cpr.assess
        reports: no_response
      awake:
        label: {ja: 反応あり, en: Responds}
        go: crush
        reports: responds

  - id: crush
    say:
      ja: 長く挟まれた人は、急に悪くなることがあります。無理に引き出さず、救助隊を待ってください。
      en: Someone crushed for long can suddenly get worse. Don't drag them out. Wait for the rescue crew.
    note:
      ja: 挟まれた時刻を出動隊に伝える。2時間以上は特に危険。火や倒壊が迫っていれば救出が先。
      en: Tell the crew since when. Two hours or more is the usual warning. If fire or collapse threatens, getting them out comes first.
    basis: [m36, unverified]
    unconfirmed:
      ja: 2時間という目安と、救助隊を待たせる点は未確認。
      en: The two hours, and waiting for the crew, are unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      understood:
        label: {ja: 伝えた, en: Told them}
        go: warm

  - id: warm
    say:
      ja: 毛布や上着をかけて温め、声をかけ続けてください。元気そうでも受診が必要です。
      en: Keep them warm with a blanket or coat, and keep talking. They need hospital even if they seem well.
    end: true
    basis: [m35, m36]
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      bleeding:
        label: {ja: 出血している, en: Bleeding}
        go: bleeding.press
