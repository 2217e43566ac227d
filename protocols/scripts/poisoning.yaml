# yaml-language-server: $schema=../schema/script.schema.json
id: poisoning
title: {ja: 中毒, en: Poisoning}
order: 9
steps:
  - id: kind
    route:
      - {when: {sign: unresponsive}, go: cause}
    say:
      ja: ガスを吸ったのですか、体にかかったのですか、飲んだのですか？
      en: Did they breathe it in, get it on them, or swallow it?
    basis: procedure
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cause
        sign: unresponsive
      gas:
        label: {ja: 吸った, en: Breathed in}
        go: gas
      splashed:
        label: {ja: 目・皮膚にかかった, en: On eyes or skin}
        go: splashed
      swallowed:
        label: {ja: 飲んだ, en: Swallowed}
        go: swallowed

  - id: gas
    sign: no_breaths
    say:
      ja: ガスのある所には入らないでください。動ける人は全員、外へ出てください。
      en: Don't go in where the gas is. Everyone who can walk, get out into fresh air.
    basis: [43, unverified]
    unconfirmed:
      ja: 立ち入りの禁止は未確認。新鮮な空気へ移す点は米国の資料による。
      en: Keeping out is unconfirmed. Moving to fresh air is from a US source.
    choices:
      inside:
        label: {ja: 本人が中にいる, en: Patient still inside}
        go: keep_out
      outside:
        label: {ja: 本人も外にいる, en: Patient is outside}
        go: position.response

  - id: keep_out
    say:
      ja: 助けに入ると、あなたも倒れる危険があります。外で消防隊を待ってください。
      en: If you go in, you could collapse too. Wait outside for the fire crew.
    end: true
    basis: unverified
    unconfirmed:
      ja: 立ち入りの禁止は未確認。
      en: Keeping out is unconfirmed.
    choices:
      outside:
        label: {ja: 本人が外に出た, en: Patient is outside}
        go: cpr.response

  - id: splashed
    say:
      ja: かかったのは目ですか、皮膚ですか？
      en: Is it in the eyes, or on the skin?
    basis: procedure
    choices:
      eye:
        label: {ja: 目・両方, en: "Eyes, or both"}
        go: eye
      skin:
        label: {ja: 皮膚, en: Skin}
        go: skin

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
        sign: unresponsive
      skin:
        label: {ja: 皮膚にもかかった, en: On the skin too}
        go: skin
      rinsing:
        label: {ja: 洗っている, en: Rinsing}
        go: what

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
        sign: unresponsive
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
        sign: unresponsive
      understood:
        label: {ja: 伝えた, en: Told them}
        go: what

  - id: what
    say:
      ja: 原因の物は何ですか？量はどのくらいですか？容器は捨てずに、救急隊に見せてください。
      en: What was it, and how much? Keep the container to show the crew.
    basis: [44, unverified]
    unconfirmed:
      ja: 農薬と青酸で人工呼吸を避ける点は未確認。
      en: Avoiding rescue breaths for pesticide and cyanide is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cause
        sign: unresponsive
      toxic:
        label: {ja: 農薬・青酸, en: Pesticide or cyanide}
        go: watch
        sign: no_breaths
      other:
        label: {ja: その他・不明, en: "Other, or unknown"}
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
        sign: unresponsive

  # For someone unresponsive: one question for the caller's safety, then the breathing check.
  - id: cause
    route:
      - {when: {sign: no_breaths}, go: cpr.assess}
    say:
      ja: 口には何も入れないでください。ガスや農薬のおそれはありますか？
      en: Put nothing in their mouth. Could it be gas or pesticide?
    note:
      ja: わかっていれば聞かずに選ぶ。
      en: If you already know, choose without asking.
    basis: [42, unverified]
    unconfirmed:
      ja: 経口摂取の禁止は米国の資料による。立ち入りと人工呼吸の禁止は未確認。
      en: Nothing by mouth is from a US source. Keeping out, and avoiding rescue breaths, are unconfirmed.
    choices:
      gas:
        label: {ja: ガス, en: Gas}
        go: gas_unresponsive
      toxic:
        label: {ja: 農薬・青酸, en: Pesticide or cyanide}
        go: cpr.assess
        sign: no_breaths
      other:
        label: {ja: その他・不明, en: "Other, or unknown"}
        go: cpr.assess

  - id: gas_unresponsive
    sign: no_breaths
    say:
      ja: ガスのある所には入らないでください。あなたは外へ出てください。
      en: Don't go in where the gas is. Get yourself out into fresh air.
    basis: [43, unverified]
    unconfirmed:
      ja: 立ち入りの禁止は未確認。新鮮な空気へ移す点は米国の資料による。
      en: Keeping out is unconfirmed. Moving to fresh air is from a US source.
    choices:
      inside:
        label: {ja: 本人が中にいる, en: Patient still inside}
        go: keep_out
      outside:
        label: {ja: 本人も外にいる, en: Patient is outside}
        go: cpr.assess
