# yaml-language-server: $schema=../schema/script.schema.json
id: heat
title: {ja: 熱中症, en: Heat illness}
order: 11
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
        sign: unresponsive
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
        sign: unresponsive
      cooling:
        label: {ja: 冷やしている, en: Cooling}
        go: alert

  - id: alert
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
        sign: unresponsive
      not_alert:
        label: {ja: おかしい・飲めない・不明, en: "Not alert, unable, or unsure"}
        go: no_drink
      alert:
        label: {ja: はっきり・自分で飲める, en: Alert and able}
        go: drink

  - id: drink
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
        sign: unresponsive
      not_alert:
        label: {ja: 様子がおかしい, en: No longer alert}
        go: no_drink

  - id: no_drink
    say:
      ja: 何も飲ませないでください。救急隊が着くまで、冷やし続けてください。
      en: Give them nothing to drink. Keep cooling them until the crew arrives.
    note:
      ja: けいれんが起きても、冷やすのは続けさせる。
      en: Cooling goes on even if they have a seizure.
    end: true
    basis: [51, 52]
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        sign: unresponsive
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
      normal:
        label: {ja: 普段どおり, en: Breathing normally}
        go: side

  - id: side
    say:
      ja: 涼しい所で、体を横向きにしてください。何も飲ませないでください。
      en: Get them somewhere cool, and onto their side. Give them nothing to drink.
    basis: [37, 51, 52]
    choices:
      abnormal:
        label: {ja: 呼吸がおかしい・不明, en: "Breathing abnormal, or unsure"}
        go: cpr.begin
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
