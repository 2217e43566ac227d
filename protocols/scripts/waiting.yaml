# yaml-language-server: $schema=../schema/script.schema.json
id: waiting
title: {ja: 待っている間, en: While they wait}
order: 28
fallback: true
options:
  nitroglycerine:
    label: {ja: 本人のニトロを指導する, en: Coach the patient's own nitroglycerine}
    about:
      ja: 胸痛のある16歳以上の人に、禁忌と意識を確かめたうえで、本人に処方された舌下錠の使用を指導する。
      en: Coaches a patient of 16 or over with chest pain to take their own prescribed tablet, after asking about contraindications and alertness.
steps:
  - id: start
    route:
      - {when: {sign: unresponsive}, go: cpr.assess}
      - {when: {sign: alone}, go: alone_door}
      - {when: {any: [{sign: chest_pain}, {sign: stroke}, {sign: breathless}]}, go: position}
    say:
      ja: 安全な所で、安静にしていてください。
      en: Stay somewhere safe, and rest.
    basis: procedure
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      alone:
        label: {ja: 本人が一人で通報, en: "Caller is the patient, alone"}
        go: alone_door
        sign: alone
      symptom:
        label: {ja: 胸痛・息苦しさ・まひ, en: "Chest pain, breathless or stroke"}
        go: symptom
      understood:
        label: {ja: 伝えた, en: Told them}
        go: no_food

  - id: symptom
    say:
      ja: 胸の痛み、息苦しさ、急なまひや言葉のもつれの、どれかがありますか？
      en: Is there any chest pain, trouble breathing, or sudden weakness or slurred speech?
    note:
      ja: わかっていれば聞かずに選ぶ。
      en: If you already know, choose without asking.
    basis: procedure
    choices:
      chest_pain:
        label: {ja: 胸の痛み, en: Chest pain}
        go: position
        sign: chest_pain
      breathless:
        label: {ja: 息苦しさ, en: Short of breath}
        go: position
        sign: breathless
      stroke:
        label: {ja: まひ・言葉のもつれ, en: Weakness or slurred speech}
        go: position
        sign: stroke
      none:
        label: {ja: どれもない, en: None of them}
        go: onward

  # Someone hurt is not moved, and someone short of breath is not laid flat.
  - id: position
    route:
      - {when: {sign: alone}, go: alone_rest}
      - {when: {sign: injured}, go: hurt}
      - {when: {sign: [stroke, breathless]}, go: breathless}
      - {when: {sign: stroke}, go: stroke}
      - {when: {sign: chest_pain}, go: chest_pain}
      - {go: breathless}
    basis: [m8, m12, unverified]
    unconfirmed:
      ja: 症状が重なるときの優先順は本プロジェクトの判断。
      en: Which position wins when signs come together is this project's choice.

  - id: hurt
    say:
      ja: 危険がなければ動かさず、本人が楽な姿勢のままにしてください。
      en: Unless there is danger, don't move them. Leave them however they are most comfortable.
    basis: unverified
    unconfirmed:
      ja: けが人を動かさない点は未確認。
      en: Leaving an injured person unmoved is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      understood:
        label: {ja: 伝えた, en: Told them}
        go: no_food
      alone:
        label: {ja: 本人が一人で通報, en: "Caller is the patient, alone"}
        go: alone_door
        sign: alone
        minor: true

  - id: chest_pain
    ages: 1..
    otherwise: baby
    say:
      ja: 服をゆるめ、何かにもたれて座るなど、本人が一番楽な姿勢にしてください。
      en: Loosen their clothes, and let them rest however is easiest, such as sitting propped up.
    basis: m8
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      resting:
        label: {ja: 楽な姿勢にした, en: Resting}
        go: medicine
      alone:
        label: {ja: 本人が一人で通報, en: "Caller is the patient, alone"}
        go: alone_door
        sign: alone
        minor: true

  - id: breathless
    ages: 1..
    otherwise: baby
    say:
      ja: 服をゆるめ、上半身を起こすなど、本人が一番息をしやすい姿勢にしてください。
      en: Loosen their clothes, and help them into whatever position eases their breathing, such as sitting up.
    basis: m8
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      inhaler:
        label: {ja: ぜんそくがある, en: Has asthma}
        go: inhaler.own
      resting:
        label: {ja: 楽な姿勢にした, en: Resting}
        go: medicine
      alone:
        label: {ja: 本人が一人で通報, en: "Caller is the patient, alone"}
        go: alone_door
        sign: alone
        minor: true

  - id: stroke
    ages: 1..
    otherwise: baby
    say:
      ja: 歩かせずに、その場で寝かせてください。吐きそうなら、横向きにしてください。
      en: Don't let them walk. Lay them down where they are, on their side if they feel sick.
    basis: m12
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      lying:
        label: {ja: 寝かせた, en: Lying down}
        go: onset
      alone:
        label: {ja: 本人が一人で通報, en: "Caller is the patient, alone"}
        go: alone_door
        sign: alone
        minor: true

  - id: onset
    say:
      ja: 最後に普段どおりだった時刻と、異変に気づいた時刻を、救急隊に伝えてください。
      en: Tell the crew when they were last their usual self, and when you noticed the change.
    note:
      ja: 2つの時刻を聞き取れたら記録する。
      en: Record both times if you are given them.
    basis: m14
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      understood:
        label: {ja: 伝えた, en: Told them}
        go: no_food

  - id: baby
    say:
      ja: 服をゆるめて、赤ちゃんが楽そうな姿勢で抱き、顔色と呼吸を見ていてください。
      en: Loosen the baby's clothes, hold them however they seem easiest, and watch their colour and breathing.
    basis: [m8, unverified]
    unconfirmed:
      ja: 乳児の姿勢は出典で確認していない。
      en: No source was checked for an infant's position.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      understood:
        label: {ja: 伝えた, en: Told them}
        go: no_food

  - id: medicine
    route:
      - {when: {option: nitroglycerine, sign: chest_pain}, go: nitro_own}
      - {go: onward}
    basis: procedure

  - id: nitro_own
    ages: 16..
    otherwise: onward
    route:
      - {when: {sign: unresponsive}, go: cpr.assess}
      - {when: {any: [{sign: stroke}, {sign: injured}]}, go: onward}
    say:
      ja: 胸の発作のために、本人に処方されたニトロの錠剤はありますか？
      en: Are there nitroglycerine tablets, prescribed for the patient's own chest pain?
    basis: [m9, m10]
    unconfirmed:
      ja: 薬の説明資料による。電話での指導には地域の承認が必要。16歳以上に限るのは本プロジェクトの判断。
      en: From drug information. Coaching it by telephone needs local approval. Keeping it to 16 years and over is this project's choice.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      none:
        label: {ja: ない・不明, en: "No, or unsure"}
        go: onward
      used_up:
        label: {ja: すでに3錠使った, en: Three already taken}
        go: onward
      own:
        label: {ja: ある, en: "Yes"}
        go: nitro_barred

  - id: nitro_barred
    ages: 16..
    otherwise: onward
    route:
      - {when: {sign: unresponsive}, go: cpr.assess}
      - {when: {any: [{sign: stroke}, {sign: injured}]}, go: onward}
    say:
      ja: バイアグラなどの薬を飲んだ、頭を打った、脳出血がある、のどれかに当てはまりますか？
      en: "Does any of these apply: a drug such as Viagra, a blow to the head, or a bleed in the brain?"
    basis: m11
    unconfirmed:
      ja: 薬の説明資料による。電話での指導には地域の承認が必要。16歳以上に限るのは本プロジェクトの判断。
      en: From drug information. Coaching it by telephone needs local approval. Keeping it to 16 years and over is this project's choice.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      barred:
        label: {ja: 当てはまる・不明, en: "Yes, or unsure"}
        go: nitro_withheld
      clear:
        label: {ja: どれもない, en: None of them}
        go: nitro_alert

  - id: nitro_alert
    ages: 16..
    otherwise: onward
    route:
      - {when: {sign: unresponsive}, go: cpr.assess}
      - {when: {any: [{sign: stroke}, {sign: injured}]}, go: onward}
    say:
      ja: 意識ははっきりしていて、ふらつかずに座っていられますか？
      en: Is the patient fully alert, and able to sit without feeling faint?
    note:
      ja: 血圧がとても低いとわかっていれば使わせない。
      en: Not if the blood pressure is known to be very low.
    basis: [m11, unverified]
    unconfirmed:
      ja: ふらつきを低血圧の目安にするのは本プロジェクトの判断。
      en: Taking faintness as a sign of low blood pressure is this project's choice.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      not_alert:
        label: {ja: おかしい・ふらつく・不明, en: "Not alert, faint, or unsure"}
        go: nitro_withheld
      alert:
        label: {ja: はっきり・ふらつかない, en: Alert and steady}
        go: nitro_take

  - id: nitro_take
    ages: 16..
    otherwise: onward
    route:
      - {when: {sign: unresponsive}, go: cpr.assess}
      - {when: {any: [{sign: stroke}, {sign: injured}]}, go: onward}
    say:
      ja: 座ったまま、ニトロを1錠、舌の下に入れて溶かしてください。
      en: Staying seated, put one nitroglycerine tablet under the tongue and let it dissolve.
    note:
      ja: 時刻を記録する。5分あけて、通報前の分も含めて3錠まで。
      en: Record the time. Five minutes apart, and three at most, counting any taken before the call.
    basis: m10
    unconfirmed:
      ja: 薬の説明資料による。電話での指導には地域の承認が必要。16歳以上に限るのは本プロジェクトの判断。
      en: From drug information. Coaching it by telephone needs local approval. Keeping it to 16 years and over is this project's choice.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      again:
        label: {ja: 5分後も痛む, en: Still in pain after 5 minutes}
        go: nitro_own
      taken:
        label: {ja: 使った, en: Taken}
        go: onward

  - id: nitro_withheld
    say:
      ja: ニトロは使わずに、救急隊を待ってください。
      en: Don't use the nitroglycerine. Wait for the crew.
    basis: m11
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      understood:
        label: {ja: 伝えた, en: Told them}
        go: onward

  - id: onward
    route:
      - {when: {sign: alone}, go: alone_phone}
      - {go: no_food}
    basis: procedure

  - id: no_food
    say:
      ja: いまは、食べ物や飲み物は口にしないようにしてください。
      en: Nothing to eat and nothing to drink for now.
    basis: [m9, m13, unverified]
    unconfirmed:
      ja: 確認できたのは胸痛と脳卒中（英国の資料）のみ。すべての傷病者に当てはめる点は未確認。
      en: Confirmed only for chest pain, and in a UK source for stroke. As a rule for everyone it is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      understood:
        label: {ja: 伝えた, en: Told them}
        go: door

  - id: door
    say:
      ja: 家の中なら、玄関の鍵を開けて、明かりをつけておいてください。
      en: If you are indoors, unlock the door and put the lights on.
    note:
      ja: ペットは別の部屋へ。人手があれば、外で救急車を案内させる。
      en: Pets go in another room. Anyone spare goes out to guide the crew in.
    basis: [m1, m3]
    unconfirmed:
      ja: 英国の資料と非公式の資料による。
      en: From a UK source and an unofficial page.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      understood:
        label: {ja: 伝えた, en: Told them}
        go: gather

  - id: gather
    say:
      ja: 手が空いていれば、お薬手帳か普段の薬と、保険証、靴を用意してください。
      en: If you have a moment, get their medicines or medicine record, insurance card and shoes ready.
    basis: m2
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      understood:
        label: {ja: 伝えた, en: Told them}
        go: stay

  - id: stay
    say:
      ja: そばにいてください。様子が変わったら、すぐ119番にかけ直してください。
      en: Stay with them. If anything changes, call 119 again at once.
    end: true
    basis: m1
    unconfirmed:
      ja: 英国の資料による。日本の指針は未確認。
      en: From a UK source. Japan's advice is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      symptom:
        label: {ja: 胸痛・息苦しさ・まひ, en: "Chest pain, breathless or stroke"}
        go: symptom

  # From here on the caller is the patient, and nobody else is there.
  - id: alone_door
    route:
      - {when: {sign: stroke}, go: alone_rest}
    say:
      ja: 無理なく動けるなら、玄関の鍵を開けてください。動けなければ、そのままで大丈夫です。
      en: Unlock your door if you can get there easily. If you can't, stay where you are.
    basis: [m3, m4]
    unconfirmed:
      ja: 非公式の資料による。まひのある人を玄関まで歩かせないのは本プロジェクトの判断。
      en: From unofficial pages. Not sending someone with a stroke to the door is this project's choice.
    choices:
      silent:
        label: {ja: 応答がなくなった, en: Caller has gone silent}
        go: silent
      locked:
        label: {ja: 開けられない, en: Cannot unlock it}
        go: alone_locked
      unlocked:
        label: {ja: 開けた, en: Unlocked}
        go: alone_rest

  - id: alone_locked
    say:
      ja: 鍵がかかっていても、隊員が開けて入ります。そこを動かないでください。
      en: The crew can get in even if it is locked. Stay where you are.
    note:
      ja: 施錠されていることを出動隊に伝える。
      en: Tell the crew that the door is locked.
    basis: m4
    unconfirmed:
      ja: 非公式の資料による。
      en: From an unofficial page.
    choices:
      silent:
        label: {ja: 応答がなくなった, en: Caller has gone silent}
        go: silent
      understood:
        label: {ja: 伝えた, en: Told them}
        go: alone_rest

  - id: alone_rest
    route:
      - {when: {sign: injured}, go: alone_hurt}
      - {when: {sign: breathless}, go: alone_sit}
      - {when: {sign: stroke}, go: alone_lie}
      - {when: {sign: chest_pain}, go: alone_sit}
    say:
      ja: その場で座るか横になって、一番楽な姿勢でいてください。
      en: Sit or lie down where you are, however you are most comfortable.
    basis: m3
    unconfirmed:
      ja: 非公式の資料による。
      en: From an unofficial page.
    choices:
      silent:
        label: {ja: 応答がなくなった, en: Caller has gone silent}
        go: silent
      symptom:
        label: {ja: 胸痛・息苦しさ・まひ, en: "Chest pain, breathless or stroke"}
        go: symptom
      resting:
        label: {ja: 楽な姿勢になった, en: Resting}
        go: alone_phone

  - id: alone_hurt
    say:
      ja: 危険がなければ動かず、楽な姿勢のままでいてください。
      en: Unless there is danger, don't move. Stay however you are most comfortable.
    basis: unverified
    unconfirmed:
      ja: けが人を動かさない点は未確認。
      en: Leaving an injured person unmoved is unconfirmed.
    choices:
      silent:
        label: {ja: 応答がなくなった, en: Caller has gone silent}
        go: silent
      understood:
        label: {ja: 伝えた, en: Told them}
        go: alone_phone

  - id: alone_sit
    say:
      ja: 服をゆるめ、何かにもたれて座るなど、一番楽な姿勢でいてください。
      en: Loosen your clothes, and rest however is easiest, such as sitting propped up.
    basis: m8
    choices:
      silent:
        label: {ja: 応答がなくなった, en: Caller has gone silent}
        go: silent
      resting:
        label: {ja: 楽な姿勢になった, en: Resting}
        go: medicine

  - id: alone_lie
    say:
      ja: 歩かずに、その場で横向きに寝てください。
      en: Don't walk. Lie down on your side where you are.
    note:
      ja: 施錠の有無と、最後に普段どおりだった時刻を出動隊に伝える。
      en: Tell the crew whether the door is locked, and when the caller was last well.
    basis: m12
    choices:
      silent:
        label: {ja: 応答がなくなった, en: Caller has gone silent}
        go: silent
      lying:
        label: {ja: 横になった, en: Lying down}
        go: alone_phone

  - id: alone_phone
    say:
      ja: 電話は手元に置いてください。何も口にせず、具合が変わったら、すぐ教えてください。
      en: Keep the phone beside you. Have nothing to eat and nothing to drink, and tell me at once if you feel any different.
    end: true
    basis: [m3, unverified]
    unconfirmed:
      ja: 非公式の資料による。飲食を控える点は未確認。
      en: From an unofficial page. Nothing by mouth is unconfirmed.
    choices:
      silent:
        label: {ja: 応答がなくなった, en: Caller has gone silent}
        go: silent
      company:
        label: {ja: 人が来た, en: Someone has come}
        go: stay
        forget: alone

  - id: silent
    say:
      ja: 聞こえますか？このまま聞いています。電話は切らないでください。
      en: Can you hear me? I'm still here. Don't hang up.
    note:
      ja: 応答がなくなったことを、すぐ出動隊に伝える。回線は切らない。
      en: Tell the crew at once that the caller has gone silent. Keep the line open.
    end: true
    basis: procedure
    choices:
      collapsed:
        label: {ja: 人が来た・反応がない, en: "Someone has come: no response"}
        go: cpr.breathing
        reports: no_response
        forget: alone
      answering:
        label: {ja: 応答がある, en: Answering again}
        go: alone_phone
