# yaml-language-server: $schema=../schema/card.schema.json
id: aside
title: {ja: 現場の危険, en: Danger at the scene}
source: [A:556, A:411, A:541, A:394]
rows:
  - ask: scene
    safeguard: scene
    optional: true
    when: {any: [{sign: unresponsive}, {sign: cpr}]}
    label: {ja: 現場の危険, en: Scene hazard}
    say:
      ja: 水の中にいる、挟まれている、感電、ガスなどの危険はありますか？
      en: "Is there any danger: water, being trapped, electricity or fumes?"
    note: {ja: この質問のために胸骨圧迫を遅らせない。, en: Do not delay compressions to ask this.}
    answers:
      water: {ja: 水の中・溺れた, en: "In water, or pulled out"}
      trapped: {ja: 挟まれている, en: Trapped}
      current: {ja: 電気に触れている, en: Touching electricity}
      fumes: {ja: ガス・異臭, en: Fumes or a smell}
      none: {ja: 危険はない, en: No danger}
    normal: none
    then:
      water:
        actions: [rescue, pre_control, helicopter]
        script: water_rescue
        sign: [hazard_water, drowning]
        source: A:556
      trapped:
        actions: [rescue, pre_control, helicopter]
        sign: [hazard_trapped, injured]
        source: A:411
      current:
        - {actions: [power_company, building_manager, pre_control, helicopter], sign: hazard_current, source: A:541}
        - {script: live_current, safeguard: first_aid}
      fumes: {actions: special_unit, sign: hazard_fumes, source: A:394}
      none: next
    reading:
      ja: 原典では、心停止の傷病者は事故のカードに進まない。答えごとに、その事故の行（24.2、9.2、22.3、7.4）と同じ対応を加える。
      en: >-
        As published, a patient in arrest never reaches the card for the accident. Each answer adds what the row for
        that accident gives: 24.2, 9.2, 22.3 and 7.4.
