# yaml-language-server: $schema=../schema/script.schema.json
id: water_rescue
title: {ja: 溺水, en: Drowning}
order: 20
urgent: true
handles: hazard_water
steps:
  - id: where
    before_cpr: safety
    sign: drowning
    route:
      - {when: {sign: hazard_bath}, go: bath.head}
    say:
      ja: 流れのある水や、底の見えない水には入らないでください。その人は、もう水から出ていますか？
      en: Don't go into water that is flowing, or where you can't see the bottom. Are they out of the water?
    note:
      ja: 浴槽や車の中とわかっていれば、読まずに選ぶ。
      en: If you know that they are in a bath or a car, choose without reading this out.
    basis: [18, 19]
    choices:
      sunk:
        label: {ja: 沈んで見えない, en: Gone under}
        go: mark
        sign: hazard_water
      open_water:
        label: {ja: 川・海・深い水・車, en: "Open or deep water, or a car"}
        go: throw
        sign: hazard_water
      shallow:
        label: {ja: 浴槽・浅い水, en: In a bath or shallows}
        go: lift
        sign: hazard_water
      out:
        label: {ja: 水から出ている, en: Out of the water}
        go: response
        forget: hazard_water

  - id: throw
    before_cpr: safety
    say:
      ja: 水には入らず、浮く物かロープを投げてください。
      en: Stay out of the water. Throw them something that floats, or a rope.
    note:
      ja: 通報者が車の中なら、読まずに「車の中」。海なら海上保安庁（118番）にも連絡する。
      en: If the caller is in a car, choose "In a car" without reading this out. At sea, tell the Coast Guard (118) too.
    end: true
    basis: [18, 19, unverified]
    unconfirmed:
      ja: 118番は出典で確認していない。
      en: No source was checked for the number 118.
    choices:
      car:
        label: {ja: 車の中, en: In a car}
        go: sinking_car.belt
      sunk:
        label: {ja: 沈んで見えない, en: Gone under}
        go: mark
      out:
        label: {ja: 水から出ている, en: Out of the water}
        go: response
        forget: hazard_water

  - id: mark
    before_cpr: safety
    say:
      ja: 水には入らず、沈んだ場所を目印で覚えて、消防隊に教えてください。
      en: Stay out of the water. Fix the spot against a landmark, and show the crew.
    end: true
    basis: 19
    choices:
      out:
        label: {ja: 水から出ている, en: Out of the water}
        go: response
        forget: hazard_water

  - id: lift
    before_cpr: safety
    say:
      ja: すぐに、顔を水から上げてください。
      en: Lift their face out of the water now.
    basis: m7
    choices:
      bath:
        label: {ja: 浴槽の中, en: In a bath}
        go: bath.plug
      next:
        label: {ja: 浅い水の中, en: In shallows}
        go: get_out
      out:
        label: {ja: 水から出ている, en: Out of the water}
        go: response
        forget: hazard_water

  - id: get_out
    before_cpr: safety
    say:
      ja: 水から引き上げてください。無理なら、顔を水の上で支えて、大声で人を呼んでください。
      en: Get them out of the water. If you can't, hold their face clear of it and shout for help.
    note:
      ja: 抜ける水なら抜かせ、水が引いたら待たずに進む。
      en: If the water can be drained, have it drained, and go on as soon as it is down.
    basis: [m6, m7, unverified]
    unconfirmed:
      ja: 浴槽についての資料を浅い水に当てはめた。
      en: Advice for a bath is applied here to shallows.
    choices:
      out:
        label: {ja: 出した・水が引いた, en: "Out, or drained"}
        go: response
        forget: hazard_water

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
      ja: お腹は押さず、水も吐かせないでください。そばで、反応と呼吸を見ていてください。
      en: Don't press the belly to get water out. Stay close, and watch that they keep responding and breathing.
    end: true
    basis: [18, 19]
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
