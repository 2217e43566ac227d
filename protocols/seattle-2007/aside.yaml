# yaml-language-server: $schema=../schema/card.schema.json
id: aside
title: {ja: 全カード共通, en: Beside every card}
source: [S:1232, S:1255, S:1277-1280, S:1482]
rows:
  - ask: scene
    safeguard: scene
    when: {any: [{sign: unresponsive}, {sign: cpr}]}
    optional: true
    label: {ja: 現場の危険, en: Scene hazard}
    say:
      ja: お風呂や水、首のひも、挟まれ、電気、ガス、のど詰まりなどが関係していますか？
      en: Is a bath or water involved, or a noose, being trapped, electricity, fumes or choking?
    answers:
      bath: {ja: お風呂, en: In a bath}
      water: {ja: 川・海・プール, en: "River, sea or pool"}
      hanging: {ja: 首つり, en: Hanging}
      choked: {ja: のどに詰めた, en: Choked}
      trapped: {ja: 挟まれている, en: Trapped}
      current: {ja: 電気に触れている, en: Touching electricity}
      fumes: {ja: ガス・煙がある, en: Gas or smoke}
      none: {ja: どれでもない, en: None of these}
    then:
      bath: {level: RESWA, sign: [hazard_bath, drowning], source: S:1255}
      hanging: {level: MED7, actions: police, sign: [hazard_neck, asphyxia, injured]}
      choked: {sign: choked}
      water: {level: RESWA, sign: [hazard_water, drowning], source: S:1255}
      trapped:
        - {level: RESEXT, sign: [hazard_trapped, injured], source: S:1482}
        - {level: MED, source: S:1482}
      current:
        - {level: MED, actions: [one_one_one, power_company], sign: hazard_current, source: S:1277-1280}
        - {script: live_current, safeguard: first_aid}
      fumes: {actions: rescue, sign: hazard_fumes}
      none: next
    reading:
      ja: 水と浴槽は17.2、首つりは29.7、挟まれは24.3、電気は18.3と同じ出動とする。ガス・煙には該当する行がないため、救助隊を加える。
      en: "Water and a bath give what 17.2 gives, a hanging 29.7, trapped 24.3, and electricity 18.3. No printed row covers fumes, so they add a rescue unit."
  - rule: 16.instructions
    source: [S:1232, S:1241-1243]
    when: {sign: can_take_sugar, not: {any: [{sign: not_fully_awake}, {sign: unresponsive}, {sign: cpr}]}}
    label: {ja: 到着までの指示, en: Pre-arrival instructions}
    then:
      instruct:
        ja: 完全に目が覚めていて自分で飲み込める間だけ、角砂糖、チョコレート菓子、あめ、オレンジジュースなどで糖分をとらせてください。
        en: "Only while they are wide awake and can swallow unaided, offer something sugary: orange juice, a sweet, a chocolate bar or a lump of sugar."
    reading:
      ja: カード16の指示。意識が完全でない人には何も口に入れさせないため、意識の低下や急変がわかった時点で出さなくなる。
      en: "Card 16's instruction. Nothing is given by mouth to someone not fully awake, so it goes once reduced alertness or a collapse is reported."
