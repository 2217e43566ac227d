# yaml-language-server: $schema=../schema/script.schema.json
id: burn
title: {ja: やけど, en: Burns}
order: 7
steps:
  - id: cool
    route:
      - {when: {sign: unresponsive}, go: breathing}
    say:
      ja: すぐに、水道の水をかけ続けて冷やしてください。服の上からで構いません。
      en: Cool the burn under running tap water now. If clothes cover it, cool through them.
    note:
      ja: まだ服が燃えていれば、読まずに「服が燃えている」。
      en: If their clothes are still burning, choose "Clothes alight" without reading this out.
    basis: [24, 32]
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      alight:
        label: {ja: 服が燃えている, en: Clothes alight}
        go: fire.clothes
      wide:
        label: {ja: 広い範囲・小さな子, en: "Large burn, or small child"}
        go: wide
      cooling:
        label: {ja: 冷やしている, en: Cooling}
        go: leave

  - id: wide
    say:
      ja: 体全体が冷えないよう、やけどの所だけを冷やしてください。
      en: Cool only the burn, so that the rest of the body doesn't get cold.
    basis: unverified
    unconfirmed:
      ja: 広範囲のやけどや小児で全身の冷えを避ける点は未確認。
      en: Avoiding chill with a large burn or a small child is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      cooling:
        label: {ja: 冷やしている, en: Cooling}
        go: leave

  - id: leave
    say:
      ja: 氷は当てず、薬や油も塗らないでください。水ぶくれはつぶさないでください。
      en: No ice, and no cream or oil. Don't break any blisters.
    basis: [24, 32, 33]

  - id: cover
    say:
      ja: 10分から20分冷やしたら、きれいな布でおおってください。
      en: Cool it for 10 to 20 minutes, then cover it with a clean cloth.
    note:
      ja: 指輪は早めに外させる。
      en: Have rings taken off early.
    end: true
    basis: [33, unverified]
    unconfirmed:
      ja: 10〜20分は伝聞（確認できた国内資料は10〜30分）。指輪を外す点も未確認。
      en: 10 to 20 minutes is second-hand (the Japanese guide checked says 10 to 30). Removing rings is unconfirmed.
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
        go: cool_and_watch
        reports: breathing_normal

  - id: cool_and_watch
    say:
      ja: 体を横向きにして、呼吸を見ながら、やけどの所だけを水で冷やしてください。
      en: Roll them onto their side. Cool only the burn with water, and keep watching their breathing.
    note:
      ja: ほかにけががあれば、吐いたとき以外は動かさない。
      en: If they have other injuries, move them only if they vomit.
    end: true
    basis: [24, 37, unverified]
    unconfirmed:
      ja: 全身の冷えを避ける点と、けが人を動かす条件は未確認。
      en: Avoiding chill, and when to move an injured person, are unconfirmed.
    choices:
      abnormal:
        label: {ja: 呼吸がおかしい・不明, en: "Breathing abnormal, or unsure"}
        go: cpr.begin
        reports: breathing_abnormal
