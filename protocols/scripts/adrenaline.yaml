# yaml-language-server: $schema=../schema/script.schema.json
id: adrenaline
title: {ja: エピペン・ネフィー, en: Own adrenaline}
order: 9
urgent: true
steps:
  - id: start
    route:
      - {when: {sign: unresponsive}, go: breathing}
      - {go: signs_breathing}
    basis: procedure

  # The thirteen urgent signs, in three questions. The first that is found ends them.
  - id: signs_breathing
    route:
      - {when: {sign: adrenaline_given}, go: posture}
      - {when: {sign: breathless}, go: device}
    say:
      ja: 息苦しさ、ゼーゼー、強いせき、声のかすれ、のどや胸の締めつけの、どれかがありますか？
      en: "Do they have any of these: hard breathing, wheezing, a bad cough, a hoarse voice, a tight throat or chest?"
    note:
      ja: 1つでもあれば打つ。迷っても打つ。せきは、犬がほえるようなせきか、続く強いせき。
      en: One sign is enough, and so is doubt. The cough is a barking one, or a strong one that goes on.
    basis: m16
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      breathless:
        label: {ja: 息が苦しい, en: Short of breath}
        go: device
        sign: breathless
      present:
        label: {ja: ほかの症状・不明, en: "Another of them, or unsure"}
        go: device
      absent:
        label: {ja: どれもない, en: None of them}
        go: signs_body

  - id: signs_body
    say:
      ja: ぐったり、もうろう、唇や爪が青白い、尿や便をもらす、のどれかがありますか？
      en: "Are they any of these: limp, dazed, pale at the lips or nails, wet or soiled?"
    note:
      ja: 脈が弱い、乱れていると言われたときも「ある」。
      en: A weak or uneven pulse, if they report one, counts too.
    basis: m16
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      present:
        label: {ja: ある・不明, en: "Yes, or unsure"}
        go: device
      absent:
        label: {ja: どれもない, en: None of them}
        go: signs_belly

  - id: signs_belly
    say:
      ja: がまんできない腹痛か、何度も吐く症状はありますか？
      en: Do they have unbearable belly pain or repeated vomiting?
    basis: m16
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      present:
        label: {ja: ある・不明, en: "Yes, or unsure"}
        go: device
      absent:
        label: {ja: どれもない, en: None of them}
        go: no_signs

  - id: no_signs
    say:
      ja: エピペンなどがあれば、手元に置いてください。今の症状が1つでも出たら、すぐ教えてください。
      en: Keep any adrenaline they have close by. Tell me at once if any one of those signs appears.
    end: true
    basis: m16
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      present:
        label: {ja: 症状が出た, en: A sign has appeared}
        go: device

  - id: device
    route:
      - {when: {sign: adrenaline_given}, go: posture}
    say:
      ja: 本人に処方されたエピペンか、鼻に使うネフィーはありますか？
      en: Do they have their own prescribed EpiPen, or a neffy nasal spray?
    note:
      ja: 本人に処方されたものだけを使う。持っているだけで、症状がなければ使わせない。
      en: Only a device prescribed for this person. Owning one, with no signs, is no reason to use it.
    basis: [31, 49]
    unconfirmed:
      ja: 本人の薬の使用を手伝う点はAHA 2024による。電話で指導してよいかは地域の承認が必要。
      en: Helping with their own adrenaline follows AHA 2024. Coaching it by telephone needs local approval.
    choices:
      none:
        label: {ja: ない, en: None}
        go: anaphylaxis.posture
      spray:
        label: {ja: ネフィーがある, en: Has neffy}
        go: spray
      pen:
        label: {ja: エピペンがある, en: Has an EpiPen}
        go: grip
      used:
        label: {ja: もう使った, en: Already used}
        go: posture
        sign: adrenaline_given

  - id: grip
    say:
      ja: オレンジの先を下にしてグーで握り、青いキャップを外してください。
      en: Hold it in your fist, orange end down, and pull off the blue cap.
    note:
      ja: 両端に親指をかけさせない。
      en: No thumb over either end.
    basis: [45, 46]
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      ready:
        label: {ja: 外した, en: Cap off}
        go: aim

  - id: aim
    say:
      ja: 打つのは太ももの前の外側です。足が動かないよう押さえてください。
      en: It goes into the front outer thigh. Hold the leg still.
    note:
      ja: 服の上からでよい。縫い目とポケットは避ける。お尻や腕には打たせない。
      en: Through clothes is fine, clear of seams and pockets. Never the buttock or arm.
    basis: [45, 46]

  - id: inject
    say:
      ja: オレンジの先を、カチッと鳴るまで垂直に押しつけ、そのまま5つ数えてください。
      en: Push the orange end straight in until it clicks. Hold it there and count to five.
    basis: [45, 47, unverified]
    unconfirmed:
      ja: 確認できたのは「数秒間」。5秒は未確認。
      en: Only "several seconds" is confirmed, not five.

  - id: check
    say:
      ja: 太ももから離してください。オレンジのカバーは伸びていますか？
      en: Take it away from the thigh. Has the orange cover come out longer?
    basis: [46, unverified]
    unconfirmed:
      ja: カバーが伸びていないときに打ち直す点は出典で確認していない。
      en: No source was checked for trying again when the cover has not extended.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      not_fired:
        label: {ja: 伸びていない, en: Not extended}
        go: aim
      fired:
        label: {ja: 伸びている, en: Extended}
        go: posture
        sign: adrenaline_given

  - id: spray
    say:
      ja: 試し押しはせず、片方の鼻の穴に入れて、1回だけスプレーしてください。
      en: Don't test it. Put it in one nostril and spray once.
    basis: 50
    unconfirmed:
      ja: 診療所の解説による。添付文書は未確認。
      en: From clinics' summaries. The package insert was not checked.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      given:
        label: {ja: 噴霧した, en: Sprayed}
        go: posture
        sign: adrenaline_given

  - id: posture
    route:
      - {when: {sign: unresponsive}, go: side}
      - {when: {sign: breathless}, go: sit}
      - {when: {sign: pregnant}, go: left_side}
    say:
      ja: 仰向けに寝かせて、足を高くしてください。立たせないでください。
      en: Lay them flat and raise their legs. Don't let them stand.
    note:
      ja: 息が苦しい、または妊娠中とわかっていれば、読まずにそちらを選ぶ。
      en: If you know they are short of breath or pregnant, choose that without reading this out.
    basis: 48
    unconfirmed:
      ja: 体位は英国の資料による。日本の指針は未確認。
      en: The position is from a UK source. Japan's advice is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      breathless:
        label: {ja: 息が苦しい, en: Short of breath}
        go: sit
        sign: breathless
      pregnant:
        label: {ja: 妊娠中, en: Pregnant}
        go: left_side
        sign: pregnant
      lying:
        label: {ja: 寝かせた, en: Lying down}
        go: watch

  - id: left_side
    say:
      ja: 体の左側を下にして寝かせてください。立たせないでください。
      en: Lay her on her left side. Don't let her stand.
    basis: 48
    unconfirmed:
      ja: 体位は英国の資料による。日本の指針は未確認。
      en: The position is from a UK source. Japan's advice is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      breathless:
        label: {ja: 息が苦しい, en: Short of breath}
        go: sit
        sign: breathless
      lying:
        label: {ja: 寝かせた, en: Lying down}
        go: watch

  - id: sit
    say:
      ja: 上半身をゆっくり起こしてください。立たせないでください。
      en: Sit them up gently. Don't let them stand.
    basis: 48
    unconfirmed:
      ja: 体位は英国の資料による。日本の指針は未確認。
      en: The position is from a UK source. Japan's advice is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      sitting:
        label: {ja: 起こした, en: Sitting up}
        go: watch
      faint:
        label: {ja: 気が遠くなる, en: Feels faint}
        go: lie_back

  - id: lie_back
    say:
      ja: すぐに、もう一度寝かせてください。
      en: Lay them down again at once.
    note:
      ja: 足を高くする。妊婦は左側を下に。
      en: Legs raised. In pregnancy, on the left side.
    basis: [48, unverified]
    unconfirmed:
      ja: 起こして気が遠くなったら寝かせる点は出典で確認していない。
      en: No source was checked for lying down again when sitting brings faintness.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      lying:
        label: {ja: 寝かせた, en: Lying down}
        go: watch

  - id: watch
    say:
      ja: よくなっても受診が必要です。そばにいて、様子が変わったら教えてください。
      en: They need hospital even if they feel better. Stay with them, and tell me if anything changes.
    note:
      ja: 使った時刻を記録する。よくならなければ、2回目を医師に確認する（エピペンは10〜15分後、ネフィーは10分以降）。
      en: Record when it was given. If they are no better, ask a doctor about a second dose (a pen after 10 to 15 minutes; neffy, from 10).
    end: true
    basis: [47, 50, m17]
    unconfirmed:
      ja: 2本目のエピペンの間隔は東京都の保育施設向け資料による（英国は5分）。ネフィーの2回目は添付文書で未確認。
      en: The wait for a second pen is from Tokyo's guidance for childcare (the UK says 5 minutes). A second neffy was not checked against the package insert.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response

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
        go: device
        reports: breathing_normal

  - id: side
    say:
      ja: 体を横向きにしてください。呼吸が変わったら、すぐ教えてください。
      en: Roll them onto their side. Tell me at once if the breathing changes.
    note:
      ja: 妊婦は左側を下に。使った時刻を記録し、2回目は医師に確認する。
      en: In pregnancy, the left side. Record when any dose was given, and ask a doctor about a second.
    end: true
    basis: [37, 48]
    unconfirmed:
      ja: 妊婦の左側臥位は英国の資料による。
      en: The left side in pregnancy is from a UK source.
    choices:
      abnormal:
        label: {ja: 呼吸がおかしい・不明, en: "Breathing abnormal, or unsure"}
        go: cpr.begin
        reports: breathing_abnormal
