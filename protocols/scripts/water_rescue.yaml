# yaml-language-server: $schema=../schema/script.schema.json
id: water_rescue
title: {ja: 溺水, en: Drowning}
order: 13
urgent: true
handles: hazard_water
steps:
  - id: where
    sign: drowning
    say:
      ja: 流れのある水や、底の見えない水には入らないでください。その人は今どこですか？
      en: Don't go into water that is flowing, or where you can't see the bottom. Where are they now?
    basis: [18, 19]
    choices:
      sunk:
        label: {ja: 沈んで見えない, en: Gone under}
        go: mark
      open_water:
        label: {ja: 川・海・深い水, en: In open or deep water}
        go: throw
      shallow:
        label: {ja: 浴槽・浅い水, en: In a bath or shallows}
        go: lift
      out:
        label: {ja: 水から出ている, en: Out of the water}
        go: response
        forget: hazard_water

  - id: throw
    say:
      ja: 水には入らず、浮く物かロープを投げてください。
      en: Stay out of the water. Throw them something that floats, or a rope.
    note:
      ja: 海なら海上保安庁（118番）にも連絡する。
      en: At sea, tell the Coast Guard (118) too.
    end: true
    basis: [18, 19, unverified]
    unconfirmed:
      ja: 118番は出典で確認していない。
      en: No source was checked for the number 118.
    choices:
      sunk:
        label: {ja: 沈んで見えない, en: Gone under}
        go: mark
      out:
        label: {ja: 水から出ている, en: Out of the water}
        go: response
        forget: hazard_water

  - id: mark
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
    say:
      ja: すぐに顔を水から上げてください。お風呂なら、栓を抜いてください。
      en: Lift their face out of the water now. If it's a bath, pull the plug.
    basis: unverified
    unconfirmed:
      ja: 顔を上げて栓を抜く手順は未確認。
      en: Lifting the face and pulling the plug is unconfirmed.

  - id: get_out
    say:
      ja: できれば水から出してください。無理なら、水が抜けるまで顔を水の上で支えてください。
      en: Get them out of the water if you can. If you can't, hold their face up until it drains.
    note:
      ja: 出せなくても、水が引いたら待たずに進む。
      en: If they cannot be lifted out, go on as soon as the water is down.
    basis: unverified
    unconfirmed:
      ja: 水から出す手順と、浴槽内で心肺蘇生に進む点は出典で確認していない。
      en: No source was checked for lifting them out, or for going on to CPR in the bath.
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
        sign: unresponsive
      awake:
        label: {ja: 反応あり, en: Responds}
        go: watch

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
        sign: unresponsive
