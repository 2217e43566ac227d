# yaml-language-server: $schema=../schema/script.schema.json
id: poisoning
title: {ja: 中毒, en: Poisoning}
order: 15
steps:
  - id: kind
    route:
      - {when: {sign: unresponsive}, go: cause}
      - {when: {sign: battery}, go: battery}
    say:
      ja: ガスや煙を吸ったのですか？
      en: Did they breathe in gas or smoke?
    note:
      ja: わかっていれば聞かずに選ぶ。
      en: If you already know, choose without asking.
    basis: procedure
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cause
        reports: no_response
      gas:
        label: {ja: 吸った, en: Breathed in}
        go: gas
      splashed:
        label: {ja: いいえ（かかった・不明）, en: "No: splashed, or unsure"}
        go: splashed
      swallowed:
        label: {ja: いいえ（飲んだ）, en: "No: swallowed"}
        go: swallowed

  - id: gas
    before_cpr: safety
    say:
      ja: ガスのある所には入らないでください。動ける人は全員、外へ出てください。
      en: Don't go in where the gas is. Everyone who can walk, get out into fresh air.
    note:
      ja: 硫化水素、青酸、腐食性の薬品、農薬のおそれがあれば「有毒ガス」。煙と一酸化炭素は含めない。
      en: "\"Toxic gas\" is suspected hydrogen sulphide, cyanide, a corrosive or pesticide. Smoke and carbon monoxide are not."
    basis: [43, unverified]
    unconfirmed:
      ja: 立ち入りの禁止と、有毒ガスで人工呼吸を避ける点は未確認。新鮮な空気へ移す点は米国の資料による。
      en: Keeping out, and avoiding rescue breaths after toxic gas, are unconfirmed. Moving to fresh air is from a US source.
    choices:
      inside:
        label: {ja: 本人が中にいる, en: Patient still inside}
        go: keep_out
      outside:
        label: {ja: 本人も外にいる, en: Patient is outside}
        go: fumes.response
        forget: hazard_fumes
      toxic:
        label: {ja: 外にいる（有毒ガス）, en: "Outside, after toxic gas"}
        go: fumes.response
        forget: hazard_fumes
        sign: no_breaths

  - id: keep_out
    before_cpr: safety
    sign: hazard_fumes
    say:
      ja: 助けに入ると、あなたも倒れる危険があります。外で消防隊を待ってください。
      en: If you go in, you could collapse too. Wait outside for the fire crew.
    note:
      ja: 硫化水素、青酸、腐食性の薬品、農薬のおそれがあれば「有毒ガス」。煙と一酸化炭素は含めない。
      en: "\"Toxic gas\" is suspected hydrogen sulphide, cyanide, a corrosive or pesticide. Smoke and carbon monoxide are not."
    end: true
    basis: unverified
    unconfirmed:
      ja: 立ち入りの禁止と、有毒ガスで人工呼吸を避ける点は未確認。
      en: Keeping out, and avoiding rescue breaths after toxic gas, are unconfirmed.
    choices:
      outside:
        label: {ja: 本人が外に出た, en: Patient is outside}
        go: fumes.response
        forget: hazard_fumes
      toxic:
        label: {ja: 外にいる（有毒ガス）, en: "Outside, after toxic gas"}
        go: fumes.response
        forget: hazard_fumes
        sign: no_breaths

  - id: splashed
    say:
      ja: 目や皮膚にかかりましたか？
      en: Did any get in the eyes or on the skin?
    basis: procedure
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cause
        reports: no_response
      eye:
        label: {ja: 目・両方, en: "Eyes, or both"}
        go: eye
      skin:
        label: {ja: 皮膚だけ, en: Skin only}
        go: protect
      neither:
        label: {ja: かかっていない, en: Neither}
        go: swallowed

  - id: eye
    say:
      ja: すぐに、水かぬるま湯で目を洗い流してください。15分続けてください。
      en: Rinse the eye now with cool or lukewarm water. Keep it up for 15 minutes.
    basis: 43
    unconfirmed:
      ja: 米国の資料（ぬるま湯で15分）による。日本の指針は未確認。
      en: From a US source (lukewarm water, 15 minutes). Japan's advice is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cause
        reports: no_response
      skin:
        label: {ja: 皮膚にもかかった, en: On the skin too}
        go: protect
      rinsing:
        label: {ja: 洗っている, en: Rinsing}
        go: what

  - id: protect
    say:
      ja: 素手では触らないでください。粉なら、水をかける前に布で払い落としてください。
      en: Don't touch it with bare hands. If it is a powder, brush it off with a cloth before any water.
    note:
      ja: 手袋かビニール袋を使わせる。
      en: Have them use gloves or a plastic bag.
    basis: unverified
    unconfirmed:
      ja: 手の保護と、粉を先に払う点は未確認。
      en: Protecting the hands, and brushing off powder first, are unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cause
        reports: no_response
      ready:
        label: {ja: 伝えた, en: Told them}
        go: skin

  - id: skin
    say:
      ja: 汚れた服を脱がせて、皮膚を水で10分間洗い流してください。
      en: Take off any soiled clothes, and rinse the skin with water for 10 minutes.
    basis: 43
    unconfirmed:
      ja: 米国の資料による。日本の指針は未確認。
      en: From a US source. Japan's advice is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cause
        reports: no_response
      rinsing:
        label: {ja: 洗っている, en: Rinsing}
        go: what

  - id: swallowed
    say:
      ja: 吐かせないでください。水や牛乳も、飲ませないでください。
      en: Don't make them vomit. Don't give them water, milk or anything else.
    basis: [42, unverified]
    unconfirmed:
      ja: 吐かせない点は米国の資料による。水や牛乳を与えない点は未確認。
      en: Not causing vomiting is from a US source. Withholding water and milk is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cause
        reports: no_response
      understood:
        label: {ja: 伝えた, en: Told them}
        go: what
      battery:
        label: {ja: ボタン電池・磁石, en: Button battery or magnets}
        go: battery
        sign: battery

  - id: battery
    say:
      ja: 元気そうでも、すぐに受診が必要です。吐かせず、何も飲ませないでください。
      en: They need hospital now, even if they seem well. Don't make them vomit, and give them nothing to drink.
    note:
      ja: 飲んだかもしれない、というだけでも受診させる。
      en: Suspicion alone is enough for hospital.
    basis: [m60, m61, unverified]
    unconfirmed:
      ja: 電池や磁石で、吐かせず何も与えない点は出典で確認していない。
      en: No source was checked for no vomiting and nothing by mouth after a battery or magnets.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      choking:
        label: {ja: のどに詰まった, en: Choking}
        go: choking.cough
      understood:
        label: {ja: 伝えた, en: Told them}
        go: battery_packet

  - id: battery_packet
    say:
      ja: 同じ電池や磁石、その包みがあれば、救急隊に見せてください。
      en: If you have another like it, or its packet, show it to the crew.
    basis: 44
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      understood:
        label: {ja: 伝えた, en: Told them}
        go: watch

  - id: what
    say:
      ja: 原因は、農薬や青酸、強い酸やアルカリの薬品ですか？
      en: Was it a pesticide, cyanide, or a strong acid or alkali?
    note:
      ja: 品名と量を聞き取って記録する。わかっていれば聞かずに選ぶ。
      en: Record the product and the amount. If you already know, choose without asking.
    basis: [44, m51, unverified]
    unconfirmed:
      ja: 農薬、青酸、腐食性の薬品で人工呼吸を避ける点は未確認。薬の飲みすぎで人工呼吸を行う点は、オピオイドについての非公式の資料による。
      en: Avoiding rescue breaths for pesticide, cyanide and corrosives is unconfirmed. Giving them in an overdose rests on an unofficial page about opioids.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cause
        reports: no_response
      toxic:
        label: {ja: 農薬・青酸・腐食性, en: "Pesticide, cyanide or corrosive"}
        go: container
        sign: no_breaths
      other:
        label: {ja: 薬・その他・不明, en: "Drugs, other, or unknown"}
        go: container
        sign: asphyxia

  - id: container
    say:
      ja: 容器や薬の包みは捨てずに、救急隊に見せてください。
      en: Keep the container or the packets to show the crew.
    basis: 44
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      understood:
        label: {ja: 伝えた, en: Told them}
        go: watch

  - id: watch
    say:
      ja: そばにいてください。呼びかけへの反応や呼吸が変わったら、すぐ教えてください。
      en: Stay with them. Tell me at once if they stop responding or their breathing changes.
    end: true
    basis: procedure
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response

  # For someone unresponsive: one question for the caller's safety, then the breathing check.
  - id: cause
    route:
      - {when: {any: [{sign: no_breaths}, {sign: battery}]}, go: cpr.assess}
    say:
      ja: 口には何も入れないでください。ガスや農薬、強い薬品のおそれはありますか？
      en: Put nothing in their mouth. Could it be gas, pesticide or a strong chemical?
    note:
      ja: わかっていれば聞かずに選ぶ。
      en: If you already know, choose without asking.
    basis: [42, m51, unverified]
    unconfirmed:
      ja: 経口摂取の禁止は米国の資料による。立ち入りと人工呼吸の禁止は未確認。薬の飲みすぎで人工呼吸を行う点は非公式の資料による。
      en: Nothing by mouth is from a US source. Keeping out, and avoiding rescue breaths, are unconfirmed. Giving them in an overdose rests on an unofficial page.
    choices:
      gas:
        label: {ja: ガス, en: Gas}
        go: gas_unresponsive
      toxic:
        label: {ja: 農薬・青酸・腐食性, en: "Pesticide, cyanide or corrosive"}
        go: cpr.assess
        sign: no_breaths
      other:
        label: {ja: 薬・その他・不明, en: "Drugs, other, or unknown"}
        go: cpr.assess
        sign: asphyxia

  - id: gas_unresponsive
    before_cpr: safety
    say:
      ja: ガスのある所には入らないでください。あなたは外へ出てください。
      en: Don't go in where the gas is. Get yourself out into fresh air.
    note:
      ja: 硫化水素、青酸、腐食性の薬品、農薬のおそれがあれば「有毒ガス」。煙と一酸化炭素は含めない。
      en: "\"Toxic gas\" is suspected hydrogen sulphide, cyanide, a corrosive or pesticide. Smoke and carbon monoxide are not."
    basis: [43, unverified]
    unconfirmed:
      ja: 立ち入りの禁止と、有毒ガスで人工呼吸を避ける点は未確認。新鮮な空気へ移す点は米国の資料による。
      en: Keeping out, and avoiding rescue breaths after toxic gas, are unconfirmed. Moving to fresh air is from a US source.
    choices:
      inside:
        label: {ja: 本人が中にいる, en: Patient still inside}
        go: keep_out
      outside:
        label: {ja: 本人も外にいる, en: Patient is outside}
        go: fumes.response
        forget: hazard_fumes
      toxic:
        label: {ja: 外にいる（有毒ガス）, en: "Outside, after toxic gas"}
        go: fumes.response
        forget: hazard_fumes
        sign: no_breaths
