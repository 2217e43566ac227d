# yaml-language-server: $schema=../../schema/block.schema.json
id: arrest_keywords
rows:
  - ask: arrest_words
    source: [F:143-151, F:2106-2107]
    reading:
      ja: 表は「のどが詰まった」を挙げていないが、解説文の表2に従ってR1とし、気道異物除去を指導する。首つり、浴槽、そのほかの水没は、口頭指導が変わるので答えを分ける。聞き取る言葉なので、「不明」は何も加えない。
      en: The table omits a blocked throat. Table 2 of the prose is followed, so it is R1, with the choking script. A hanging, a bath and other water have their own answers, because the first aid differs. These words are listened for, so unknown adds nothing.
    observe: true
    label: {ja: 心停止を疑う言葉, en: Arrest keywords}
    say: {ja: 通報に、次のような言葉はあったか, en: "Did the caller say anything like this?"}
    points:
      - {ja: 息をしていない・脈がない, en: "Not breathing, or no pulse"}
      - {ja: 水に沈んでいる, en: Under water}
      - {ja: 冷たくなっている, en: Gone cold}
      - {ja: 首をつった・首を絞めた, en: Hanged or strangled}
      - {ja: のどが詰まった（窒息）, en: Throat blocked (choking)}
    note:
      ja: まず、誰に何があったのかを話してもらう。
      en: First have the caller tell you who it is and what has happened.
    answers:
      yes: {ja: 心停止を疑う言葉あり, en: Words that suggest arrest}
      choking: {ja: のどが詰まった, en: Throat blocked}
      hanging: {ja: 首をつった, en: Hanging}
      bath: {ja: 浴槽に沈んでいる, en: Under the bath water}
      submerged: {ja: 川・海などに沈んでいる, en: Under other water}
      no: {ja: どれもない, en: None of these}
    normal: no
    then:
      yes: {level: R1, script: cpr}
      choking: {level: R1, script: choking}
      hanging:
        - {level: R1, script: cpr, sign: [asphyxia, injured]}
        - {actions: rescue, sign: hazard_neck, safeguard: scene}
      bath:
        - {level: R1, script: cpr, sign: drowning}
        - {actions: rescue, sign: hazard_bath, safeguard: scene}
      submerged:
        - {level: R1, script: cpr, sign: drowning}
        - {actions: rescue, sign: hazard_water, safeguard: scene}
      no: next
      unknown: next
