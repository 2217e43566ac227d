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
      ja: お風呂や水、首のひも、挟まれ、電気、ガス、のど詰まりなどが関係していますか？
      en: Is a bath or water involved, or a noose, being trapped, electricity, fumes or choking?
    note: {ja: この質問のために胸骨圧迫を遅らせない。, en: Do not delay compressions to ask this.}
    answers:
      bath: {ja: お風呂, en: In a bath}
      water: {ja: 川・海・プール, en: "River, sea or pool"}
      hanging: {ja: 首つり, en: Hanging}
      choked: {ja: のどに詰めた, en: Choked}
      trapped: {ja: 挟まれている, en: Trapped}
      current: {ja: 電気に触れている, en: Touching electricity}
      fumes: {ja: ガス・異臭, en: Fumes or a smell}
      none: {ja: どれでもない, en: None of these}
    normal: none
    then:
      bath:
        actions: [rescue, pre_control, helicopter]
        sign: [hazard_bath, drowning]
        source: A:556
      hanging: {actions: rescue, sign: [hazard_neck, asphyxia, injured]}
      choked: {sign: choked}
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
      ja: 原典では、心停止の傷病者は事故のカードに進まない。答えごとに、その事故の行（24.2、9.2、22.3、7.4）と同じ対応を加える。浴槽は24.2と同じ。首つりの行はないので、救助を加える。
      en: >-
        As published, a patient in arrest never reaches the card for the accident. Each answer adds what the row for
        that accident gives: 24.2, 9.2, 22.3 and 7.4. A bath gives what 24.2 gives. No row covers a hanging, so it adds
        rescue.
