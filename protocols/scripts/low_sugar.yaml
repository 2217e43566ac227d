# yaml-language-server: $schema=../schema/script.schema.json
id: low_sugar
title: {ja: 低血糖, en: Low blood sugar}
order: 13
steps:
  - id: alert
    ages: 1..
    otherwise: nothing
    route:
      - {when: {sign: unresponsive}, go: breathing}
    say:
      ja: 受け答えははっきりしていて、飲み物を自分で持って飲めそうですか？
      en: Are they fully alert, and able to hold a drink themselves?
    note:
      ja: 少しでもおかしければ、口には何も入れさせない。
      en: If they are at all confused or drowsy, nothing by mouth.
    basis: [m21, m24]
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      not_alert:
        label: {ja: おかしい・飲めない・不明, en: "Not alert, unable, or unsure"}
        go: nothing
      alert:
        label: {ja: はっきり・自分で飲める, en: Alert and able}
        go: sugar

  - id: sugar
    ages: 1..
    otherwise: nothing
    route:
      - {when: {sign: unresponsive}, go: breathing}
    say:
      ja: ブドウ糖か、砂糖入りのジュースを、自分で飲んでもらってください。
      en: Let them take glucose, or a sugary drink, by themselves.
    note:
      ja: 大人はブドウ糖10g、砂糖20g、またはブドウ糖入りの飲料150〜200mL。子どもは主治医の指示量。人工甘味料は効かない。α-グルコシダーゼ阻害薬を飲んでいればブドウ糖。
      en: An adult takes 10 g of glucose, 20 g of sugar, or 150 to 200 mL of a glucose drink; a child, what their doctor has set. Sweeteners do nothing. On an α-glucosidase inhibitor it must be glucose.
    basis: [m21, m22, unverified]
    unconfirmed:
      ja: 子どもの量は出典で確認していない。
      en: No source was checked for a child's amount.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      not_alert:
        label: {ja: 様子がおかしい, en: No longer alert}
        go: nothing
      taken:
        label: {ja: 飲んだ, en: Taken}
        go: watch

  - id: watch
    say:
      ja: そばにいてください。15分たってもよくならないときや、様子が変わったときは教えてください。
      en: Stay with them. Tell me if they are no better in 15 minutes, or if anything changes.
    end: true
    basis: m21
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      not_alert:
        label: {ja: 様子がおかしい, en: No longer alert}
        go: nothing
      no_better:
        label: {ja: 15分後もよくならない, en: No better after 15 minutes}
        go: alert

  - id: nothing
    say:
      ja: 口には何も入れないでください。インスリンも打たないでください。
      en: Put nothing in their mouth, and don't give any insulin.
    basis: [m23, m24]
    unconfirmed:
      ja: 海外の資料による。歯ぐきに砂糖を塗るとする国内資料は採らない。
      en: From foreign sources. A Japanese page that rubs sugar on the gums is not followed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      understood:
        label: {ja: 伝えた, en: Told them}
        go: glucagon

  - id: glucagon
    say:
      ja: 本人に処方されたグルカゴンがあり、使い方を習っていれば、使ってください。
      en: If they have their own glucagon and you have been taught to use it, use it now.
    note:
      ja: 点鼻と注射がある。使った時刻を記録する。
      en: It comes as a nasal dose or an injection. Record when it was given.
    basis: [m22, unverified]
    unconfirmed:
      ja: グルカゴンの剤形のみ確認。電話での指導には地域の承認が必要。
      en: Only the forms that glucagon comes in are confirmed. Coaching it by telephone needs local approval.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      understood:
        label: {ja: 伝えた, en: Told them}
        go: stay

  - id: stay
    say:
      ja: そばにいてください。呼びかけへの反応や呼吸が変わったら、すぐ教えてください。
      en: Stay with them. Tell me at once if they stop responding or their breathing changes.
    end: true
    basis: procedure
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      seizure:
        label: {ja: けいれん, en: Seizure}
        go: seizure.protect
      recovered:
        label: {ja: はっきりしてきた, en: More alert}
        go: alert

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
      ja: 体を横向きにしてください。口には何も入れず、インスリンも打たないでください。
      en: Roll them onto their side. Put nothing in their mouth, and don't give any insulin.
    basis: [37, m23, m24]
    unconfirmed:
      ja: 海外の資料による。歯ぐきに砂糖を塗るとする国内資料は採らない。
      en: From foreign sources. A Japanese page that rubs sugar on the gums is not followed.
    choices:
      abnormal:
        label: {ja: 呼吸がおかしい・不明, en: "Breathing abnormal, or unsure"}
        go: cpr.begin
        reports: breathing_abnormal
      rolled:
        label: {ja: 横向きにした, en: On their side}
        go: side_glucagon

  - id: side_glucagon
    say:
      ja: 本人に処方されたグルカゴンがあり、使い方を習っていれば、使ってください。
      en: If they have their own glucagon and you have been taught to use it, use it now.
    note:
      ja: 点鼻と注射がある。使った時刻を記録する。
      en: It comes as a nasal dose or an injection. Record when it was given.
    basis: [m22, unverified]
    unconfirmed:
      ja: グルカゴンの剤形のみ確認。電話での指導には地域の承認が必要。
      en: Only the forms that glucagon comes in are confirmed. Coaching it by telephone needs local approval.
    choices:
      abnormal:
        label: {ja: 呼吸がおかしい・不明, en: "Breathing abnormal, or unsure"}
        go: cpr.begin
        reports: breathing_abnormal
      understood:
        label: {ja: 伝えた, en: Told them}
        go: position.watch
