# yaml-language-server: $schema=../schema/script.schema.json
id: safety
title: {ja: 安全の確保, en: Scene safety}
order: 99
steps:
  - id: hazard_bath
    say:
      ja: 顔をお湯から上げ、栓を抜いてください。人を呼んで、浴槽から出してください。
      en: Lift their face out of the water, and pull the plug. Shout for help, and lift them out.
    note:
      ja: 出せなければ、あごを支えるか上半身をふたにのせ、お湯が抜けるのを待たずに反応と呼吸へ進む。
      en: If they cannot be lifted out, have the chin held up or the upper body propped on the lid, and go on without waiting for it to drain.
    basis: [m6, m7, unverified]
    unconfirmed:
      ja: 浴槽から出せないまま心肺蘇生に進む点は出典で確認していない。
      en: No source was checked for going on to CPR in the bath.
    choices:
      safe:
        label: {ja: 出した・顔は水の上, en: "Out, or face is clear"}
        forget: [hazard_bath, hazard_water]
        sign: drowning

  - id: hazard_water
    say:
      ja: 流れや深みには入らず、浮く物を投げてください。浅ければ、すぐ水から出してください。
      en: Stay out of deep or flowing water, and throw something that floats. If it is shallow, get them out now.
    note:
      ja: 浴槽なら、読まずに「お風呂」を選ぶ。沈んだら場所を目印で覚えさせる。
      en: For a bath, choose that without reading this out. If they sink, have the spot fixed against a landmark.
    basis: [18, 19, unverified]
    unconfirmed:
      ja: 浅い水での手順は未確認。
      en: The step for shallow water is unconfirmed.
    choices:
      bath:
        label: {ja: お風呂, en: In a bath}
        sign: hazard_bath
      safe:
        label: {ja: 水から出た・水が引いた, en: "Out, or drained"}
        forget: hazard_water
        sign: drowning

  - id: hazard_neck
    say:
      ja: 体を下から支えて、首のひもをすぐ外すか切ってください。そして床に寝かせてください。
      en: Take their weight, and loosen or cut whatever is round the neck, now. Then lay them on the floor.
    note:
      ja: 首はなるべく動かさせない。結び目は残させる（警察のため）。
      en: The neck moves as little as possible. The knot is kept, for the police.
    basis: m5
    unconfirmed:
      ja: 海外の講習業者の資料による。
      en: From a foreign trainer's page.
    choices:
      safe:
        label: {ja: 首から外れた, en: Neck is free}
        forget: hazard_neck
        sign: [asphyxia, injured]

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
      unreachable:
        label: {ja: 手が届かない, en: Cannot reach them}
        go: no_cpr.reach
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
      ja: 助けに入らせない。煙や一酸化炭素なら、外へ出たあとは人工呼吸もできる。硫化水素、青酸、農薬ならさせない。
      en: Nobody goes in to help. After smoke or carbon monoxide, breaths are safe in clean air. After hydrogen sulphide, cyanide or pesticide they are not.
    basis: [43, m28, m52, unverified]
    unconfirmed:
      ja: 毒物での人工呼吸の禁止は未確認。ほかは海外の資料による。
      en: The ban on breaths after a poison is unconfirmed. The rest is from foreign sources.
    choices:
      toxic:
        label: {ja: 安全な場所だが、毒物の疑い, en: "In clean air, but a poison is suspected"}
        forget: hazard_fumes
        sign: no_breaths
      safe:
        label: {ja: 本人も安全な場所にいる, en: Patient is in clean air}
        forget: hazard_fumes
