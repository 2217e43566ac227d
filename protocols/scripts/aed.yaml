# yaml-language-server: $schema=../schema/script.schema.json
id: aed
title: {ja: AED, en: AED}
order: 2
urgent: true
resuscitation: true
while_pushing:
  life:
    label: {ja: 動く・泣く・嫌がる, en: "Moves, cries or pushes away"}
    go: position.recheck
    reports: signs_of_life
    minor: true
steps:
  - id: start
    route:
      - {when: {sign: born}, go: who}
      - {when: {sign: arrest}, go: arrived}
      - {when: {sign: unresponsive}, go: breathing}
    say:
      ja: 肩をたたいて、大声で呼んでください。反応はありますか？
      en: Tap their shoulder and shout. Do they respond?
    note:
      ja: すでに胸骨圧迫中なら、止めさせずに進む。
      en: If compressions are already under way, move on without stopping them.
    basis: [7, 8]
    choices:
      under_way:
        label: {ja: すでに押している, en: Already pushing}
        go: power
        began: true
      none:
        label: {ja: 反応なし・不明, en: "No response, or unsure"}
        go: breathing
        reports: no_response
      awake:
        label: {ja: 反応あり, en: Responds}
        go: cpr.awake
        reports: responds

  - id: who
    before_cpr: which_patient
    say:
      ja: AEDが必要なのは、産んだご本人ですか、赤ちゃんですか？
      en: Is the AED for the mother, or the baby?
    note:
      ja: 生まれたばかりの児は、呼吸の確認と人工呼吸を先に指導する。
      en: A baby just born is checked and given breaths first.
    basis: procedure
    choices:
      mother:
        label: {ja: 母親, en: The mother}
        go: mother
      baby:
        label: {ja: 赤ちゃん, en: The baby}
        go: childbirth.baby

  - id: mother
    route:
      - {when: {sign: [unresponsive, cpr]}, go: arrived}
      - {go: cpr.mother}
    basis: procedure

  - id: arrived
    sign: arrest
    route:
      - {when: {sign: seizing}, go: cpr.begin}
      - {when: {sign: aed_attached}, go: listen}
      - {go: power}
    basis: procedure

  - id: breathing
    route:
      - {when: {sign: cpr}, go: first}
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
        go: first
        reports: breathing_abnormal
      normal:
        label: {ja: 普段どおり, en: Breathing normally}
        go: position.side
        reports: breathing_normal

  # After drowning, CPR comes before the AED.
  - id: first
    route:
      - {when: {any: [{sign: drowning}, {sign: seizing}]}, go: cpr.begin}
      - {go: power}
    basis: 17
    unconfirmed:
      ja: 溺水でAEDより先に心肺蘇生を始める点はAHA/AAP 2024による。
      en: CPR before the AED in drowning follows AHA/AAP 2024.

  - id: power
    sign: arrest
    say:
      ja: AEDのふたを開け、電源を入れてください。2人いれば、1人は胸を押してください。
      en: Open the AED and switch it on. If there are two of you, one pushes on the chest.
    note:
      ja: ふたを開けると電源が入る機種もある。音声の指示に従わせる。
      en: Some switch on as the lid opens. Have them follow its voice.
    beat: true
    basis: [7, 20, 21]
    choices:
      unusable:
        label: {ja: AEDがない・動かない, en: No working AED}
        go: cpr.push_now
      attached:
        label: {ja: もう貼ってある, en: Pads already on}
        go: listen
        sign: aed_attached
      switched_on:
        label: {ja: 電源が入った, en: Switched on}
        go: age

  - id: age
    route:
      - {when: {age: ..5}, go: child_pads}
      - {when: {age: 7..}, go: pads}
      - {when: {sign: size_infant}, go: child_pads}
      - {when: {any: [{sign: size_adult}, {sign: born}]}, go: pads}
    say:
      ja: 小学校に上がる前のお子さんですか？
      en: Is it a child too young for primary school?
    note:
      ja: わかっていれば聞かずに選ぶ。
      en: If you already know, choose without asking.
    beat: true
    basis: [22, 23]
    choices:
      preschool:
        label: {ja: 未就学児, en: Below school age}
        go: child_pads
      older:
        label: {ja: 小学生以上・不明, en: "Older, or unsure"}
        go: pads

  - id: child_pads
    ages: ..6
    otherwise: age
    say:
      ja: 服を開け、胸がぬれていれば拭いてください。小児用のパッドかモードがなければ、大人用を使います。
      en: Open their clothes, and dry the chest if it is wet. Use the child pads or child mode, or else the adult pads.
    note:
      ja: 「未就学児用」と書かれた機種もある。
      en: Some are marked for preschool children.
    beat: true
    basis: [20, 21, 22, 23]

  - id: child_place
    ages: ..6
    otherwise: age
    say:
      ja: パッドの台紙をはがし、絵のとおり肌に貼ってください。体が小さければ胸と背中です。
      en: Peel the pads off their backing, and stick them on bare skin as in the picture. If the chest is very small, one goes on the back.
    note:
      ja: 貼り薬ははがす。
      en: Take off medicine patches.
    beat: true
    basis: [20, 21, unverified]
    unconfirmed:
      ja: 胸と背中に貼る方法は伝聞。
      en: Placing the pads front and back is second-hand.
    choices:
      attached:
        label: {ja: 貼った, en: Pads on}
        go: clear
        sign: aed_attached

  - id: pads
    ages: 6..
    otherwise: age
    say:
      ja: 服を開け、胸がぬれていれば拭きます。大人用パッドの台紙をはがし、絵のとおり肌に貼ってください。
      en: Open their clothes, and dry the chest if it is wet. Peel the adult pads off their backing, and stick them on bare skin as in the picture.
    note:
      ja: 本人の右の鎖骨の下と、左のわきの5〜8cm下。貼り薬ははがす。植込み機器の上は避ける。小学生以上に小児用は使わない。
      en: One below their right collarbone, one 5 to 8 cm below their left armpit. Take off medicine patches, and avoid an implanted device. Never child pads from school age.
    beat: true
    basis: [20, 21, 22]
    choices:
      attached:
        label: {ja: 貼った, en: Pads on}
        go: clear
        sign: aed_attached

  # No beat in the next three steps: the AED may be analysing or about to shock.
  - id: listen
    say:
      ja: AEDは今、何と言っていますか？
      en: What is the AED saying now?
    basis: [20, 21]
    choices:
      shock:
        label: {ja: ショックが必要, en: Shock advised}
        go: shock
      analysing:
        label: {ja: 離れて・解析中, en: "Stand clear, or analysing"}
        go: clear
      push:
        label: {ja: 胸骨圧迫・音声なし, en: "Start CPR, or silent"}
        go: resume

  - id: clear
    say:
      ja: AEDが調べます。全員、体から離れてください。AEDは何と言っていますか？
      en: The AED is checking. Everyone stand clear. What does it say?
    basis: [20, 21]
    choices:
      shock:
        label: {ja: ショックが必要, en: Shock advised}
        go: shock
      no_shock:
        label: {ja: ショックは不要, en: No shock advised}
        go: resume

  - id: shock
    say:
      ja: 誰も触れていないのを確かめて、ボタンを押してください。ボタンがなければ、離れて待ってください。
      en: Make sure nobody is touching them, then press the shock button. If there is no button, stay clear and wait.
    note:
      ja: オートショック機にはボタンがない。
      en: A fully automatic model has no button.
    basis: [2, 20, 21]
    choices:
      shocked:
        label: {ja: ショックした, en: Shock given}
        go: resume
        sign: shocked

  - id: resume
    say:
      ja: すぐに胸の真ん中を、強く速く押してください。パッドと電源はそのままです。
      en: Push on the centre of the chest right away, hard and fast. Leave the pads on and the AED running.
    note:
      ja: 「ショック不要」でも胸骨圧迫を再開する。
      en: Compressions restart even when no shock was advised.
    beat: true
    basis: [21, 22]
    choices:
      unsure:
        label: {ja: 押し方がわからない, en: Unsure how}
        go: cpr.size
      started:
        label: {ja: 押し始めた, en: Pushing}
        go: cpr.started
        began: true

  - id: keep
    route:
      - {when: {sign: [breaths, no_breaths]}, go: cpr.no_breaths}
    say:
      ja: その調子です。AEDが「離れて」と言うまで、続けてください。
      en: You're doing well. Keep going until the AED tells you to stand clear.
    note:
      ja: 解析は2分ごと。人工呼吸をしていれば30対2で続ける。あえぎやぴくつきでは止めない。
      en: It analyses every two minutes. A caller giving breaths keeps to 30 and 2. Do not stop for gasps or twitches.
    beat: true
    end: true
    basis: [2, 7, 21, 22, unverified]
    unconfirmed:
      ja: 中止の基準は現行の指針で未確認。
      en: When to stop is unconfirmed for the current guideline.
    choices:
      analysing:
        label: {ja: 解析が始まった, en: AED is analysing}
        go: clear
