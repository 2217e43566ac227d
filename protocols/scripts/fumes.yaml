# yaml-language-server: $schema=../schema/script.schema.json
id: fumes
title: {ja: 一酸化炭素・ガス, en: "Carbon monoxide, fumes"}
order: 24
urgent: true
handles: hazard_fumes
steps:
  - id: leave
    before_cpr: safety
    say:
      ja: 動ける人は全員、すぐ外へ出てください。ガスのある所には入らないでください。
      en: Everyone who can walk, get out into fresh air now. Don't go in where the fumes are.
    note:
      ja: 硫化水素、青酸、腐食性の薬品、農薬のおそれがあれば「有毒ガス」。煙と一酸化炭素は含めない。
      en: "\"Toxic gas\" is suspected hydrogen sulphide, cyanide, a corrosive or pesticide. Smoke and carbon monoxide are not."
    basis: [m28, m29, unverified]
    unconfirmed:
      ja: 英国の資料による。有毒ガスで人工呼吸を避ける点は未確認。
      en: From UK sources. Avoiding rescue breaths after toxic gas is unconfirmed.
    choices:
      inside:
        label: {ja: 本人が中にいる, en: Patient still inside}
        go: keep_out
        sign: hazard_fumes
      leaving:
        label: {ja: これから出る, en: On their way out}
        go: air
        sign: hazard_fumes
      toxic:
        label: {ja: 外にいる（有毒ガス）, en: "Outside, after toxic gas"}
        go: response
        sign: no_breaths
        forget: hazard_fumes
      outside:
        label: {ja: 本人も外にいる, en: Patient is outside}
        go: response
        forget: hazard_fumes

  - id: air
    before_cpr: safety
    say:
      ja: 出る途中ですぐできるなら、ストーブなどの火を止め、ドアを開けたままにしてください。
      en: Only if it is on your way out, turn off the heater or stove and leave the door open.
    note:
      ja: 一酸化炭素のときだけ読む。ガス漏れや薬品なら、何も触らずに出させる。
      en: Read this only for carbon monoxide. With a gas leak or a chemical, they touch nothing and leave.
    basis: [m29, unverified]
    unconfirmed:
      ja: 英国の資料による。ガス漏れや薬品での扱いは出典で確認していない。
      en: From a UK source. No source was checked for a gas leak or a chemical.
    choices:
      inside:
        label: {ja: 本人が中にいる, en: Patient still inside}
        go: keep_out
      toxic:
        label: {ja: 外にいる（有毒ガス）, en: "Outside, after toxic gas"}
        go: response
        sign: no_breaths
        forget: hazard_fumes
      outside:
        label: {ja: 本人も外にいる, en: Patient is outside}
        go: response
        forget: hazard_fumes

  - id: keep_out
    before_cpr: safety
    say:
      ja: 助けに入ると、あなたも倒れる危険があります。外で消防隊を待ってください。
      en: If you go in, you could collapse too. Wait outside for the fire crew.
    note:
      ja: 硫化水素、青酸、腐食性の薬品、農薬のおそれがあれば「有毒ガス」。煙と一酸化炭素は含めない。
      en: "\"Toxic gas\" is suspected hydrogen sulphide, cyanide, a corrosive or pesticide. Smoke and carbon monoxide are not."
    end: true
    basis: [m28, unverified]
    unconfirmed:
      ja: 英国の資料による。有毒ガスで人工呼吸を避ける点は未確認。
      en: From UK sources. Avoiding rescue breaths after toxic gas is unconfirmed.
    choices:
      toxic:
        label: {ja: 外にいる（有毒ガス）, en: "Outside, after toxic gas"}
        go: response
        sign: no_breaths
        forget: hazard_fumes
      outside:
        label: {ja: 本人も外にいる, en: Patient is outside}
        go: response
        forget: hazard_fumes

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
        go: stay_out
        reports: responds

  - id: stay_out
    say:
      ja: 気分がよくなっても、中へ戻らないでください。外で、全員の様子を見ていてください。
      en: Don't go back in, even if everyone feels better. Stay outside, and keep an eye on each other.
    note:
      ja: 具合の悪い人の数を出動隊に伝える。
      en: Tell the crew how many are ill.
    end: true
    basis: [m28, m29]
    unconfirmed:
      ja: 英国の資料による。日本の指針は未確認。
      en: From a UK source. Japan's advice is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
