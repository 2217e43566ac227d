# yaml-language-server: $schema=../schema/script.schema.json
id: sinking_car
title: {ja: 車の水没, en: Sinking car}
order: 21
urgent: true
handles: hazard_water
steps:
  - id: belt
    before_cpr: safety
    sign: drowning
    say:
      ja: すぐにシートベルトを外してください。電話より、車から出るのが先です。
      en: Undo your seat belt now. Getting out comes before this call.
    note:
      ja: 同乗者のベルトも外させる。
      en: Passengers' belts too.
    basis: m34
    unconfirmed:
      ja: 非公式の資料による。
      en: From an unofficial page.
    choices:
      out:
        label: {ja: 車と水から出た, en: Out of the car and the water}
        go: ashore
        forget: hazard_water
      bystander:
        label: {ja: 通報者は車の外, en: Caller is not in the car}
        go: water_rescue.throw
        sign: hazard_water
      undone:
        label: {ja: 外した, en: Belt off}
        go: door
        sign: hazard_water

  - id: door
    before_cpr: safety
    say:
      ja: 水がまだ低ければ、ドアを開けて外へ出てください。
      en: If the water is still low, open the door and get out.
    basis: m33
    choices:
      out:
        label: {ja: 車と水から出た, en: Out of the car and the water}
        go: ashore
        forget: hazard_water
      stuck:
        label: {ja: 開かない・水が高い, en: "Will not open, or water is high"}
        go: window

  - id: window
    before_cpr: safety
    say:
      ja: 窓を開けて、窓から外へ出てください。
      en: Open a window, and climb out through it.
    basis: m33
    choices:
      out:
        label: {ja: 車と水から出た, en: Out of the car and the water}
        go: ashore
        forget: hazard_water
      stuck:
        label: {ja: 開かない, en: Will not open}
        go: hammer

  - id: hammer
    before_cpr: safety
    say:
      ja: 脱出用のハンマーで、横か後ろの窓を割ってください。フロントガラスは割れません。
      en: Break a side or rear window with an escape hammer. The windscreen won't break.
    note:
      ja: 合わせガラスなら、横の窓も割れない。
      en: A side window of laminated glass will not break either.
    basis: m33
    choices:
      out:
        label: {ja: 車と水から出た, en: Out of the car and the water}
        go: ashore
        forget: hazard_water
      stuck:
        label: {ja: 割れない・道具がない, en: "Will not break, or no hammer"}
        go: level

  - id: level
    before_cpr: safety
    say:
      ja: 中の水が外と同じ高さになると、ドアが開きます。そのとき息を吸い、押し開けて出てください。
      en: The door will open once the water is as high inside as out. Then take a breath, push it hard and get out.
    end: true
    basis: m33
    choices:
      out:
        label: {ja: 車と水から出た, en: Out of the car and the water}
        go: ashore
        forget: hazard_water

  - id: ashore
    route:
      - {when: {sign: unresponsive}, go: cpr.assess}
    say:
      ja: 車には戻らないでください。水から離れた安全な所で、消防隊を待ってください。
      en: Don't go back to the car. Wait for the crew somewhere safe, away from the water.
    note:
      ja: 車に残っている人がいれば、人数と場所を出動隊に伝える。
      en: If anyone is still in the car, tell the crew how many, and where.
    end: true
    basis: [18, 19]
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      cold:
        label: {ja: 体が冷えている, en: Very cold}
        go: hypothermia.shelter
