# yaml-language-server: $schema=../../schema/card.schema.json
id: 8A
title: {ja: 暴行（銃・刃物）, en: "Assault, gun or knife"}
source: S:908-950
reading:
  ja: スキャンで1〜4の番号が失われているため、順に数えた。このカードに年齢の行はない。
  en: "The scan lost the numbers 1 to 4, which are counted in order. This card has no age line."
phrases:
  ja:
    暴行（銃・刃物）: ぼうこうじゅうはもの
    刺された: さされた
    撃たれた: うたれた
    切りつけられた: きりつけられた
    刃物: はもの
    包丁: ほうちょう
    ナイフ: ないふ
    拳銃: けんじゅう
    通り魔: とおりま
  en: [armed assault, stabbed, shot, gunshot, knife attack, slashed]
notes:
  - ja: 体幹や頭部の穿通創では、警察による血液の緊急搬送を検討する。
    en: "With a penetrating wound of the head or trunk, think about asking the police for a blood run."
rows:
  - rule: 8A.police
    source: S:916
    label: {ja: 警察へ連絡, en: Police to be told}
    then: {actions: police}
  - rule: 8A.injured
    source: S:910
    label: {ja: けがの通報, en: Injury reported}
    then: {sign: injured}
  - ask: 8A.1
    source: S:918-923
    label: {ja: 加害者の所在, en: Attacker present}
    say: {ja: 加害者はまだその場にいますか？, en: "Is the attacker still on the scene?"}
    answers:
      yes: {ja: まだいる, en: Still there}
      no: {ja: もういない, en: Gone}
    normal: no
    then:
      yes: {actions: police}
      no: next
    reading:
      ja: ここのSPDは警察への連絡と読む。原典も、そのまま次の質問へ進むよう指示している。
      en: "SPD here is read as telling the police: the source itself goes on to the next question."
  - ask: 8A.2
    source: S:924-931
    optional: true
    label: {ja: 自傷, en: Self-inflicted}
    say: {ja: ご本人が自分でつけた傷ですか？, en: "Did they cause the wound themselves?"}
    note:
      ja: 情報のみ。必要なら指令長に知らせる。
      en: For information only. Alert the chief dispatcher if need be.
    answers:
      yes: {ja: 自分でつけた, en: Self-inflicted}
      no: {ja: 自分ではない, en: Not self-inflicted}
  - ask: 8A.5
    source: S:942
    label: {ja: けが人なし, en: Nobody hurt}
    say: {ja: けがをした人はいますか？, en: "Is anybody hurt?"}
    answers:  # the first button is what a caller's "yes" means
      no: {ja: けが人がいる, en: Someone is hurt}
      yes: {ja: けが人はいない, en: Nobody hurt}
    normal: no
    worst: no
    then:
      yes: {level: SPD}
      no: next
    reading:
      ja: 原典では最後の行だが、3のAWW7の例外なので先に聞く。一度出したコードは取り消されないためである。
      en: "Printed last, but asked before line 3: it is an exception to AWW7, and a code once found is not withdrawn."
  - ask: 8A.3A
    source: S:935
    when: {not: {answer: {8A.5: yes}}}
    label: {ja: 末端の浅い傷のみ, en: Shallow limb wounds only}
    say:
      ja: 傷は、ひじやひざより先の浅いものだけですか？
      en: "Are the only wounds shallow ones below the elbow or knee?"
    answers:
      yes: {ja: ひじ・ひざより先の浅い傷のみ, en: "Only shallow, below elbow or knee"}
      no: {ja: それ以外の傷がある, en: Other wounds}
    normal: no
    worst: no
    then:
      yes: {level: AWWA, actions: police}
      no: next
  - rule: 8A.3
    source: S:933
    when: {not: {any: [{answer: {8A.5: yes}}, {answer: {8A.3A: yes}}]}}
    label: {ja: 銃・刃物による暴行, en: Gun or knife assault}
    then: {level: AWW7, actions: police}
  - ask: 8A.4
    source: S:937-939
    when: {not: {answer: {8A.5: yes}}}
    label: {ja: 傷病者が複数, en: Several patients}
    say: {ja: けが人は2人以上いますか？, en: "Is more than one person hurt?"}
    answers:
      yes: {ja: 2人以上, en: Two or more}
      no: {ja: 複数ではない, en: Not more than one}
    normal: no
    then:
      yes: {level: AWW14, actions: police}
      no: next
  - ask: 8A.details
    source: S:949-950
    free_text: true
    label: {ja: 凶器・部位・意識, en: "Weapon, wounds, alertness"}
    say: {ja: 凶器は何ですか？, en: "What was the weapon?"}
    points:
      - {ja: 傷はどこですか？, en: "Where are the wounds?"}
      - {ja: 意識はありますか？, en: "Are they awake?"}
default: {level: AWW7, source: S:933}
