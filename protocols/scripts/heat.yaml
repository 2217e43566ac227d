# yaml-language-server: $schema=../schema/script.schema.json
id: heat
title: {ja: 熱中症, en: Heat illness}
order: 16
steps:
  - id: start
    route:
      - {when: {sign: unresponsive}, go: breathing}
      - {go: shade}
    basis: procedure

  - id: shade
    say:
      ja: 日陰か冷房のある部屋へ移して、服をゆるめてください。
      en: Move them into shade or an air-conditioned room, and loosen their clothes.
    basis: 51
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      moved:
        label: {ja: 移した, en: Moved}
        go: cool

  - id: cool
    say:
      ja: 体を水でぬらしてあおぎ、首、わきの下、足の付け根を冷やしてください。
      en: Wet their skin and fan them. Put something cold on the neck, armpits and groin.
    basis: [51, 52]
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      cooling:
        label: {ja: 冷やしている, en: Cooling}
        go: alert

  - id: alert
    ages: 1..
    otherwise: no_drink
    route:
      - {when: {sign: unresponsive}, go: breathing}
    say:
      ja: 受け答えははっきりしていて、飲み物を自分で持って飲めそうですか？
      en: Are they fully alert, and able to hold a drink themselves?
    note:
      ja: 少しでもおかしければ飲ませない。
      en: If they are at all confused or drowsy, nothing by mouth.
    basis: [51, 52]
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      not_alert:
        label: {ja: おかしい・飲めない・不明, en: "Not alert, unable, or unsure"}
        go: exertion
      alert:
        label: {ja: はっきり・自分で飲める, en: Alert and able}
        go: drink

  - id: drink
    ages: 1..
    otherwise: no_drink
    route:
      - {when: {sign: unresponsive}, go: breathing}
    say:
      ja: 経口補水液かスポーツドリンクを自分で飲んでもらい、冷やし続けてください。
      en: Let them drink a rehydration or sports drink by themselves, and keep cooling them.
    end: true
    basis: [51, 52]
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      not_alert:
        label: {ja: 様子がおかしい, en: No longer alert}
        go: exertion

  - id: exertion
    ages: 6..
    otherwise: no_drink
    say:
      ja: 何も飲ませないでください。具合が悪くなったのは、運動や力仕事の最中ですか？
      en: Give them nothing to drink. Did this come on during sport or hard work?
    basis: [51, unverified]
    unconfirmed:
      ja: AHAとERCが冷水浴を勧める点は未確認。運動や作業による場合と6歳以上に限るのは本プロジェクトの判断。
      en: That AHA and ERC prefer cold-water immersion is unconfirmed. Keeping it to exertion, and to 6 years and over, is this project's choice.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      at_rest:
        label: {ja: いいえ・不明, en: "No, or unsure"}
        go: no_drink
      exertion:
        label: {ja: 運動・作業中, en: Sport or work}
        go: tub

  - id: tub
    ages: 6..
    otherwise: no_drink
    say:
      ja: 体を支える人がいて、すぐに水風呂に入れられますか？
      en: Can you get them into a tub of cold water now, with someone to hold them?
    basis: unverified
    unconfirmed:
      ja: AHAとERCが冷水浴を勧める点は未確認。運動や作業による場合と6歳以上に限るのは本プロジェクトの判断。
      en: That AHA and ERC prefer cold-water immersion is unconfirmed. Keeping it to exertion, and to 6 years and over, is this project's choice.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      unable:
        label: {ja: できない・不明, en: "No, or unsure"}
        go: no_drink
      able:
        label: {ja: できる, en: "Yes"}
        go: immerse

  - id: immerse
    ages: 6..
    otherwise: out_and_watch
    route:
      - {when: {sign: unresponsive}, go: out_and_breathing}
    say:
      ja: 首から下を冷たい水につけてください。顔が沈まないよう、ずっと支えてください。
      en: Put them in cold water up to the neck. Hold them all the time, so that the face stays clear.
    end: true
    basis: unverified
    unconfirmed:
      ja: AHAとERCが冷水浴を勧める点は未確認。運動や作業による場合と6歳以上に限るのは本プロジェクトの判断。
      en: That AHA and ERC prefer cold-water immersion is unconfirmed. Keeping it to exertion, and to 6 years and over, is this project's choice.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: out_and_breathing
        reports: no_response
      seizure:
        label: {ja: けいれん, en: Seizure}
        go: lift_out
      recovered:
        label: {ja: はっきりしてきた, en: Alert again}
        go: out_and_watch

  - id: lift_out
    say:
      ja: すぐに水から出して、床に寝かせてください。
      en: Get them out of the water now, and lay them on the floor.
    basis: unverified
    unconfirmed:
      ja: 冷水浴をやめる条件は出典で確認していない。
      en: No source was checked for when to end immersion.
    choices:
      out:
        label: {ja: 水から出した, en: Out of the water}
        go: seizure.protect

  - id: out_and_watch
    say:
      ja: 水から出して、涼しい所に寝かせてください。
      en: Get them out of the water, and lay them somewhere cool.
    basis: unverified
    unconfirmed:
      ja: 冷水浴をやめる条件は出典で確認していない。
      en: No source was checked for when to end immersion.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: out_and_breathing
        reports: no_response
      out:
        label: {ja: 水から出した, en: Out of the water}
        go: no_drink

  - id: out_and_breathing
    say:
      ja: すぐに水から出して、胸とお腹を見てください。普段どおりの呼吸ですか？
      en: Get them out of the water now, and watch their chest and belly. Are they breathing normally?
    note:
      ja: 10秒以内。しゃくり上げる、あえぐ、うめく、いびきのような呼吸は心停止を疑う。
      en: Ten seconds at most. Gasping, moaning or snoring can be cardiac arrest.
    timer: true
    basis: [2, 7, 8, 12]
    unconfirmed:
      ja: いびきやうめきを死戦期呼吸とみる点は米国の資料による。
      en: Snoring and moaning as signs of agonal breathing are from a US source.
    choices:
      abnormal:
        label: {ja: 普段と違う・不明, en: "Not normal, or unsure"}
        go: cpr.begin
        reports: breathing_abnormal
      normal:
        label: {ja: 普段どおり, en: Breathing normally}
        go: side
        reports: breathing_normal

  - id: no_drink
    say:
      ja: 何も飲ませないでください。そのまま、冷やし続けてください。
      en: Give them nothing to drink. Keep cooling them.
    note:
      ja: けいれんが起きても、冷やすのは続けさせる。
      en: Cooling goes on even if they have a seizure.
    end: true
    basis: [51, 52]
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      seizure:
        label: {ja: けいれん, en: Seizure}
        go: seizure.protect

  - id: breathing
    say:
      ja: 胸とお腹の動きを見てください。普段どおりの呼吸ですか？
      en: Watch their chest and belly. Are they breathing normally?
    note:
      ja: 10秒以内。しゃくり上げる、あえぐ、うめく、いびきのような呼吸は心停止を疑う。
      en: Ten seconds at most. Gasping, moaning or snoring can be cardiac arrest.
    timer: true
    basis: [2, 7, 8, 12]
    unconfirmed:
      ja: いびきやうめきを死戦期呼吸とみる点は米国の資料による。
      en: Snoring and moaning as signs of agonal breathing are from a US source.
    choices:
      abnormal:
        label: {ja: 普段と違う・不明, en: "Not normal, or unsure"}
        go: cpr.begin
        reports: breathing_abnormal
      normal:
        label: {ja: 普段どおり, en: Breathing normally}
        go: side
        reports: breathing_normal

  - id: side
    say:
      ja: 涼しい所で、体を横向きにしてください。何も飲ませないでください。
      en: Get them somewhere cool, and onto their side. Give them nothing to drink.
    basis: [37, 51, 52]
    choices:
      abnormal:
        label: {ja: 呼吸がおかしい・不明, en: "Breathing abnormal, or unsure"}
        go: cpr.begin
        reports: breathing_abnormal
      rolled:
        label: {ja: 横向きにした, en: On their side}
        go: cool_and_watch

  - id: cool_and_watch
    say:
      ja: 呼吸を見ながら、体をぬらしてあおぎ、首、わきの下、足の付け根を冷やしてください。
      en: Watch their breathing. Wet and fan their skin, and cool the neck, armpits and groin.
    end: true
    basis: [37, 51, 52]
    choices:
      abnormal:
        label: {ja: 呼吸がおかしい・不明, en: "Breathing abnormal, or unsure"}
        go: cpr.begin
        reports: breathing_abnormal
