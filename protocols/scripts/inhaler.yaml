# yaml-language-server: $schema=../schema/script.schema.json
id: inhaler
title: {ja: ぜんそく（吸入薬）, en: Asthma inhaler}
order: 11
steps:
  - id: sit
    ages: 1..
    otherwise: waiting.baby
    route:
      - {when: {sign: unresponsive}, go: cpr.assess}
    say:
      ja: 服をゆるめ、上半身を起こすなど、本人が一番息をしやすい姿勢にしてください。
      en: Loosen their clothes, and help them into whatever position eases their breathing, such as sitting up.
    basis: m8
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      resting:
        label: {ja: 楽な姿勢にした, en: Resting}
        go: own

  - id: own
    route:
      - {when: {sign: unresponsive}, go: cpr.assess}
    say:
      ja: 本人に処方された、発作のときに使う吸入薬はありますか？
      en: Do they have their own reliever inhaler, the one for attacks?
    note:
      ja: ほかの人の薬や、毎日の予防用の吸入薬は使わせない。
      en: Not someone else's, and not the daily preventer.
    basis: m15
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      none:
        label: {ja: ない・不明, en: "No, or unsure"}
        go: watch
      own:
        label: {ja: ある, en: "Yes"}
        go: use

  - id: use
    route:
      - {when: {sign: unresponsive}, go: cpr.assess}
    say:
      ja: 本人が使いたがっていれば、吸入薬を口元に運び、いつもどおり吸わせてください。
      en: If they want it, bring the inhaler to their mouth and let them take it as they usually do.
    note:
      ja: 回数は本人が指示されているとおり。もうろうとしていれば使わせない。
      en: As many puffs as they were prescribed. Not for someone drowsy.
    basis: m15
    unconfirmed:
      ja: 2015年版の市民用指針に基づく資料による。現行版は未確認。
      en: From a page based on the 2015 lay manual. The current edition is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      unable:
        label: {ja: もうろう・吸えない, en: "Drowsy, or cannot take it"}
        go: watch
      taken:
        label: {ja: 吸った, en: Taken}
        go: watch

  - id: watch
    say:
      ja: 楽な姿勢のまま見守ってください。ぐったりしたら、すぐ教えてください。
      en: Keep them in the position that they find easiest, and stay close. Tell me at once if they go limp.
    end: true
    basis: m8
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      allergy:
        label: {ja: じんましん・腫れがある, en: Hives or swelling}
        go: adrenaline.start
