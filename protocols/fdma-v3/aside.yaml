# yaml-language-server: $schema=../schema/card.schema.json
id: aside
title: {ja: 通報の状況, en: About the call}
source: F:2112-2129
rows:
  - ask: scene
    safeguard: scene
    reading:
      ja: 原典は反応の有無を聞かないので、声が全く出ないときにも出す。
      en: The source does not ask about response, so this is also offered when the patient makes no sound at all.
    optional: true
    when:
      any: [{sign: unresponsive}, {sign: cpr}, {sign: silent}]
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
      bath: {actions: rescue, sign: [hazard_bath, drowning]}
      hanging: {actions: rescue, sign: [hazard_neck, asphyxia, injured]}
      choked: {sign: choked}
      water: {actions: rescue, sign: [hazard_water, drowning]}
      trapped: {actions: rescue, sign: hazard_trapped}
      current:
        - {actions: rescue, sign: hazard_current}
        - {script: live_current, safeguard: first_aid}
      fumes: {actions: rescue, sign: hazard_fumes}
      none: next

  - ask: patients
    source: F:2112-2114
    optional: true
    label: {ja: 傷病者の数, en: Number of patients}
    say: {ja: 具合の悪い方やけがをした方は、何人いますか？, en: "How many people are ill or hurt?"}
    note: {ja: 複数いそうなとき、はっきりしないときに聞く。, en: "Ask when there may be more than one, or it is not clear."}
    answers:
      one: {ja: 1人, en: One}
      several: {ja: 2人以上, en: More than one}

  - ask: caller
    source: F:2115-2118
    optional: true
    label: {ja: 通報者, en: Who is calling}
    say: {ja: お電話の方は、ご本人とどういうご関係ですか？, en: "What is your connection to the patient?"}
    answers:
      patient: {ja: 本人, en: The patient}
      family: {ja: 家族, en: Family}
      police: {ja: 警察官, en: Police officer}
      passer_by: {ja: 通行人, en: Passer-by}
      care_home: {ja: 福祉施設, en: Care facility}
      other: {ja: その他, en: Someone else}

  - ask: can_see
    source: F:2126-2129
    optional: true
    label: {ja: 観察の可否, en: Can see the patient}
    say: {ja: いま、その方の様子を直接見られますか？, en: "Can you see the patient yourself right now?"}
    answers:
      yes: {ja: 見ている・見てきた, en: Can see or has seen them}
      no: {ja: 見ておらず、見に行けない, en: Has not and cannot}
