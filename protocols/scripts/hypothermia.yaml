# yaml-language-server: $schema=../schema/script.schema.json
id: hypothermia
title: {ja: 低体温, en: Hypothermia}
order: 17
steps:
  - id: shelter
    route:
      - {when: {sign: unresponsive}, go: breathing}
    say:
      ja: 風や雨の当たらない、暖かい所へ、そっと移してください。
      en: Move them gently out of the wind and wet, to somewhere warm.
    basis: m42
    unconfirmed:
      ja: 英国の資料による。日本の指針は未確認。
      en: From a UK source. Japan's advice is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      moved:
        label: {ja: 移した・移せない, en: "Moved, or cannot be"}
        go: dry

  - id: dry
    say:
      ja: 服がぬれていれば、脱がせてください。
      en: If their clothes are wet, take them off.
    basis: m42
    unconfirmed:
      ja: 英国の資料による。日本の指針は未確認。
      en: From a UK source. Japan's advice is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      done:
        label: {ja: できた, en: Done}
        go: wrap

  - id: wrap
    say:
      ja: 乾いた毛布や上着で、顔だけ出して、頭まで包んでください。
      en: Wrap them in dry blankets or coats, head and all, with only the face showing.
    basis: m42
    unconfirmed:
      ja: 英国の資料による。日本の指針は未確認。
      en: From a UK source. Japan's advice is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      done:
        label: {ja: できた, en: Done}
        go: no_heat

  - id: no_heat
    say:
      ja: 手足をこすったり、お風呂や湯たんぽで急に温めたりしないでください。
      en: Don't rub their limbs, and don't warm them with a bath or a hot-water bottle.
    basis: m42
    unconfirmed:
      ja: 英国の資料による。日本の指針は未確認。
      en: From a UK source. Japan's advice is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      understood:
        label: {ja: 伝えた, en: Told them}
        go: watch

  - id: watch
    say:
      ja: お酒も含めて、何も飲ませないでください。反応や呼吸が変わったら、すぐ教えてください。
      en: Give them nothing to drink, least of all alcohol. Tell me at once if they stop responding or their breathing changes.
    end: true
    basis: [m42, unverified]
    unconfirmed:
      ja: 英国の資料は、意識がはっきりしていれば温かい飲み物を認める。与えないのは本プロジェクトの判断。
      en: The UK source allows a warm drink for someone fully awake. Giving none is this project's choice.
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
      ja: 10秒以内。あえぎやいびきは心停止を疑う。体が冷たいだけでは、死亡と判断しない。
      en: Ten seconds at most. Gasping or snoring can be cardiac arrest. Cold skin alone is no proof of death.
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
      ja: そっと横向きにして、顔だけ出して毛布で包み、呼吸を見ていてください。
      en: Roll them gently onto their side, wrap them up with only the face showing, and watch their breathing.
    note:
      ja: できれば寒さを避け、ぬれた服を脱がせる。口からは何も与えさせない。
      en: If possible, out of the cold and out of wet clothes. Nothing by mouth.
    end: true
    basis: [37, m42]
    unconfirmed:
      ja: 保温の方法は英国の資料による。
      en: How to keep them warm is from a UK source.
    choices:
      abnormal:
        label: {ja: 呼吸がおかしい・不明, en: "Breathing abnormal, or unsure"}
        go: cpr.begin
        reports: breathing_abnormal
