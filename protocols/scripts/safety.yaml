# yaml-language-server: $schema=../schema/script.schema.json
id: safety
title: {ja: 安全の確保, en: Scene safety}
order: 15
steps:
  - id: hazard_water
    say:
      ja: 流れや深みには入らず、浮く物を投げてください。お風呂なら顔を水から出し、栓を抜いてください。
      en: Stay out of deep or flowing water, and throw something that floats. In a bath, lift their face and pull the plug.
    note:
      ja: 浴槽や浅い水なら、すぐ水から出させる。沈んだら場所を目印で覚えさせる。
      en: From a bath or shallows, have them lifted out at once. If they sink, have the spot fixed against a landmark.
    basis: [18, 19, unverified]
    unconfirmed:
      ja: 浴槽と浅い水での手順は未確認。
      en: The steps for a bath or shallows are unconfirmed.
    choices:
      safe:
        label: {ja: 水から出た・水が引いた, en: "Out, or drained"}
        forget: hazard_water
        sign: drowning

  - id: hazard_trapped
    say:
      ja: 無理に引き出さないでください。安全な所から、その人に手が届きますか？
      en: Don't try to pull them free. Can you reach them without danger?
    note:
      ja: 届かなければ、安全な場所で救助隊を待たせる。
      en: If not, they wait somewhere safe for the rescue crew.
    basis: unverified
    unconfirmed:
      ja: 挟まれ、閉じ込めの手順は出典で確認していない。
      en: No source was checked for someone trapped.
    choices:
      safe:
        label: {ja: 安全に手が届く, en: Can reach them safely}
        forget: hazard_trapped

  - id: hazard_current
    say:
      ja: 電気が切れるまで、その人に触らないでください。家ならブレーカーを切り、電線なら離れてください。
      en: Don't touch them until the power is off. At home, switch off the breaker. If it's a power line, get away.
    note:
      ja: 電線からは15m以上。棒も使わせない。電力会社が停電を確認するまで待つ。
      en: At least 15 m from a line, and no sticks. Wait for the power company to confirm that it is off.
    basis: 55
    unconfirmed:
      ja: 米国の資料による。距離は地域の電力会社に確認する。
      en: From a US source. Ask the local utility about the distance.
    choices:
      safe:
        label: {ja: 電気が切れた, en: Power is off}
        forget: hazard_current

  - id: hazard_fumes
    say:
      ja: ガスや煙のある所には入らないでください。あなたは外へ出てください。
      en: Don't go in where the gas or smoke is. Get yourself out into fresh air.
    note:
      ja: 助けに入らせない。この後の心肺蘇生では人工呼吸を指導しない。
      en: Nobody goes in to help. Any CPR after this is coached without breaths.
    basis: [43, unverified]
    unconfirmed:
      ja: 立ち入りと人工呼吸の禁止は未確認。新鮮な空気へ移す点は米国の資料による。
      en: Keeping out, and avoiding rescue breaths, are unconfirmed. Moving to fresh air is from a US source.
    choices:
      safe:
        label: {ja: 本人も安全な場所にいる, en: Patient is in clean air}
        forget: hazard_fumes
        sign: no_breaths
