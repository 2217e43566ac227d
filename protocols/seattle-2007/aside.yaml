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
      ja: 水の中にいる、挟まれている、感電、ガスや煙などの危険はありますか？
      en: "Are they in water, trapped, touching electricity, or in gas or smoke?"
    answers:
      water: {ja: 水の中・溺れた, en: "In water, or pulled out"}
      trapped: {ja: 挟まれている, en: Trapped}
      current: {ja: 電気に触れている, en: Touching electricity}
      fumes: {ja: ガス・煙がある, en: Gas or smoke}
      none: {ja: 危険はない, en: No danger}
    then:
      water: {level: RESWA, sign: [hazard_water, drowning], source: S:1255}
      trapped: {level: RESEXT, sign: [hazard_trapped, injured], source: S:1482}
      current:
        - {level: MED, actions: [one_one_one, power_company], sign: hazard_current, source: S:1277-1280}
        - {script: live_current, safeguard: first_aid}
      fumes: {actions: rescue, sign: hazard_fumes}
      none: next
    reading:
      ja: 水は17.2、挟まれは24.3、電気は18.3と同じ出動とする。ガス・煙には該当する行がないため、救助隊を加える。
      en: "Water gives what 17.2 gives, trapped 24.3, and electricity 18.3. No printed row covers fumes, so they add a rescue unit."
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
