# yaml-language-server: $schema=../schema/script.schema.json
id: hanging
title: {ja: 首つり, en: Hanging}
order: 22
urgent: true
handles: hazard_neck
steps:
  - id: lift
    before_cpr: safety
    sign: [asphyxia, injured]
    say:
      ja: すぐに体を持ち上げて、首のひもを切るか、外してください。
      en: Lift their body now to take the weight, and cut or undo what is round the neck.
    note:
      ja: つり下がっていなければ、首の物を外すだけでよい。
      en: If they are not hanging, just free the neck.
    basis: [m5, m50]
    unconfirmed:
      ja: 海外の講習業者の資料による。窒息による心停止として人工呼吸を加えるのは本プロジェクトの推論。
      en: From a foreign trainer's page. Adding rescue breaths, as for any arrest from asphyxia, is this project's inference.
    choices:
      free:
        label: {ja: 外して寝かせた, en: "Neck free, lying down"}
        go: response
        forget: hazard_neck
      unable:
        label: {ja: 外せない, en: Cannot free it}
        go: cut
        sign: hazard_neck
      loose:
        label: {ja: 外れた, en: It is off}
        go: lower
        sign: hazard_neck

  - id: cut
    before_cpr: safety
    say:
      ja: はさみか包丁で、結び目より上を切ってください。体が落ちないよう支えてください。
      en: Cut above the knot with scissors or a knife. Hold them so that they don't fall.
    note:
      ja: 結び目は警察のために残すが、首をゆるめるのが先。
      en: The knot is kept for the police, but freeing the neck comes first.
    basis: m5
    unconfirmed:
      ja: 海外の講習業者の資料による。電話指導の公式な手順は見つかっていない。
      en: From a foreign trainer's page. No official telephone script was found.
    choices:
      free:
        label: {ja: 外して寝かせた, en: "Neck free, lying down"}
        go: response
        forget: hazard_neck
      unable:
        label: {ja: 切れない, en: Cannot cut it}
        go: hold_up
      loose:
        label: {ja: 切れた, en: Cut}
        go: lower

  - id: hold_up
    before_cpr: safety
    say:
      ja: できるだけ体を持ち上げたまま、大声で人を呼んでください。
      en: Hold their body up as best you can, and shout for help.
    end: true
    basis: m5
    unconfirmed:
      ja: 海外の講習業者の資料による。電話指導の公式な手順は見つかっていない。
      en: From a foreign trainer's page. No official telephone script was found.
    choices:
      free:
        label: {ja: 外して寝かせた, en: "Neck free, lying down"}
        go: response
        forget: hazard_neck
      loose:
        label: {ja: 外れた, en: It is off}
        go: lower

  - id: lower
    before_cpr: safety
    say:
      ja: 頭を支えて床に寝かせ、首に残ったひもも外してください。
      en: Support their head, lay them on the floor, and take off anything still round the neck.
    basis: m5
    unconfirmed:
      ja: 海外の講習業者の資料による。電話指導の公式な手順は見つかっていない。
      en: From a foreign trainer's page. No official telephone script was found.
    choices:
      free:
        label: {ja: 外して寝かせた, en: "Neck free, lying down"}
        go: response
        forget: hazard_neck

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
      ja: 首を動かさないように寝かせたまま、そばを離れず、呼吸を見ていてください。
      en: Keep them lying down with the neck still. Don't leave them, and watch their breathing.
    note:
      ja: 話せていても受診させる。責めたり、理由を問い詰めたりさせない。
      en: They need hospital even if they can talk. Nobody should blame them or press for reasons.
    end: true
    basis: [m5, m26]
    unconfirmed:
      ja: 海外の講習業者の資料による。電話指導の公式な手順は見つかっていない。
      en: From a foreign trainer's page. No official telephone script was found.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
