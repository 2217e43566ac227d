# yaml-language-server: $schema=../schema/script.schema.json
id: bath
title: {ja: 浴槽でおぼれた, en: Drowning in a bath}
order: 19
urgent: true
handles: [hazard_bath, hazard_water]
steps:
  - id: head
    before_cpr: safety
    sign: drowning
    say:
      ja: すぐに、あごを支えて、顔をお湯から上げてください。
      en: Lift their face out of the water now, holding the chin up.
    basis: m7
    choices:
      out:
        label: {ja: 浴槽から出した, en: Out of the bath}
        go: water_rescue.response
        forget: [hazard_bath, hazard_water]
      lifted:
        label: {ja: 顔を上げた, en: Face is clear}
        go: plug
        sign: hazard_bath

  - id: plug
    before_cpr: safety
    ages: 6..
    otherwise: lift_out
    say:
      ja: 顔を支えたまま、お風呂の栓を抜いてください。
      en: Keep their face up, and pull out the plug.
    basis: [m6, m7, unverified]
    unconfirmed:
      ja: 6歳未満は栓を抜かずに抱き上げる点は、本プロジェクトの判断。
      en: Lifting a child under 6 straight out, before the plug, is this project's choice.
    choices:
      out:
        label: {ja: 浴槽から出した, en: Out of the bath}
        go: water_rescue.response
        forget: [hazard_bath, hazard_water]
      pulled:
        label: {ja: 栓を抜いた, en: Plug is out}
        go: lift_out

  - id: lift_out
    before_cpr: safety
    say:
      ja: 浴槽から出して、床に寝かせてください。人がいれば、大声で呼んでください。
      en: Get them out of the bath and onto the floor. Shout for anyone who can help.
    basis: [m6, m7]
    choices:
      out:
        label: {ja: 浴槽から出した, en: Out of the bath}
        go: water_rescue.response
        forget: [hazard_bath, hazard_water]
      unable:
        label: {ja: 出せない, en: Cannot lift them}
        go: prop

  - id: prop
    before_cpr: safety
    say:
      ja: お湯が抜けるまで、上半身をふたに乗せるか手で支えて、沈まないようにしてください。
      en: Until the water drains, rest their upper body on the bath lid or hold it up, so that they can't slip under.
    note:
      ja: 出せなくても、お湯が引いたら待たずに進む。
      en: If they cannot be lifted out, go on as soon as the water is down.
    end: true
    basis: [m6, m7, unverified]
    unconfirmed:
      ja: 浴槽の中で心肺蘇生に進む点は出典で確認していない。
      en: No source was checked for going on to CPR in the bath.
    choices:
      out:
        label: {ja: 出した・お湯が抜けた, en: "Out, or drained"}
        go: water_rescue.response
        forget: [hazard_bath, hazard_water]
