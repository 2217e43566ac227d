# yaml-language-server: $schema=../schema/script.schema.json
id: live_current
title: {ja: 感電, en: Electric shock}
order: 23
urgent: true
handles: hazard_current
steps:
  - id: source
    before_cpr: safety
    say:
      ja: その人に触らないでください。感電したのは、家の中の電気ですか？
      en: Don't touch them. Was it ordinary household electricity?
    basis: 55
    unconfirmed:
      ja: 米国の一般向け資料による。日本の指針は未確認。
      en: From a US guide for the public. Japan's advice is unconfirmed.
    choices:
      line:
        label: {ja: 電線・高圧・不明, en: "Line, high voltage, or unsure"}
        go: line
        sign: hazard_current
      household:
        label: {ja: 家の電気, en: Household}
        go: switch_off
        sign: hazard_current
      dead:
        label: {ja: 電気は切れている, en: Power is already off}
        go: response
        forget: hazard_current

  - id: switch_off
    before_cpr: safety
    say:
      ja: その人には触らずに、ブレーカーを切るか、プラグを抜いてください。
      en: Without touching them, switch off the breaker or pull out the plug.
    basis: 55
    unconfirmed:
      ja: 米国の一般向け資料による。日本の指針は未確認。
      en: From a US guide for the public. Japan's advice is unconfirmed.
    choices:
      unable:
        label: {ja: 切れない, en: Cannot switch off}
        go: keep_off
      dead:
        label: {ja: 電気を切った, en: Power is off}
        go: response
        forget: hazard_current

  - id: keep_off
    before_cpr: safety
    say:
      ja: 電気が切れるまで、その人には触らず、離れて待ってください。
      en: Stay back, and don't touch them until the power is off.
    end: true
    basis: 55
    unconfirmed:
      ja: 米国の一般向け資料による。日本の指針は未確認。
      en: From a US guide for the public. Japan's advice is unconfirmed.
    choices:
      dead:
        label: {ja: 電気が切れた, en: Power is off}
        go: response
        forget: hazard_current

  - id: line
    before_cpr: safety
    say:
      ja: 15メートル以上離れてください。電線にも人にも触らず、棒も使わないでください。
      en: Get at least 15 metres away. Don't touch the line or the person, even with a stick.
    note:
      ja: 電力会社に連絡する。停電の確認までは通電中として扱う。
      en: Call the power company. The line is live until they say otherwise.
    end: true
    basis: 55
    unconfirmed:
      ja: 15mは米国の資料による。距離は資料により異なるため、地域の電力会社に確認する。
      en: 15 m is from a US source. Published distances vary, so ask the local utility.
    choices:
      dead:
        label: {ja: 電力会社が停電を確認, en: Utility confirms it is off}
        go: response
        forget: hazard_current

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
        go: watch
        reports: responds

  - id: watch
    say:
      ja: 元気そうでも受診が必要です。そばで、反応と呼吸を見ていてください。
      en: They need hospital even if they seem well. Stay close, and watch that they keep responding and breathing.
    end: true
    basis: 55
    unconfirmed:
      ja: 米国の一般向け資料による。日本の指針は未確認。
      en: From a US guide for the public. Japan's advice is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      burn:
        label: {ja: やけどがある, en: Has a burn}
        go: burn.cool
