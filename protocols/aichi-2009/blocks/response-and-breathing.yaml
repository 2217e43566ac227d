# yaml-language-server: $schema=../../schema/block.schema.json
id: response_and_breathing
rows:
  - ask: responds
    source: B:262-277
    label: {ja: 反応, en: Response}
    say:
      ja: 声をかけたり、体をさすったりすると、反応しますか？
      en: Do they respond when you call to them or rub their body?
    note: {ja: 本人からの通報なら「反応がある」。, en: "If the patient is the caller, choose \"Responds\"."}
    answers:
      yes: {ja: 反応がある, en: Responds}
      no: {ja: 反応がない, en: No response}
    normal: yes
    worst: no
    then:
      yes: next
      no: {actions: [pre_control, support, helicopter], sign: unresponsive}
      unknown: {actions: [pre_control, support, helicopter], sign: unresponsive}
    reading:
      ja: 反応がないとき、わからないときは、呼吸を聞く前に事前管制・支援・ヘリを出す。
      en: With no response, or any doubt, pre-control, support and the helicopter go out before breathing is asked.

  - ask: breathing
    source: B:281-287
    when: {answer: {responds: [no, unknown]}}
    label: {ja: 普段どおりの呼吸, en: Normal breathing}
    say: {ja: 普段どおりの息をしていますか？, en: "Are they breathing normally?"}
    note:
      ja: 途切れ途切れの、しゃくり上げるような呼吸は「普段どおり」ではない。
      en: "Occasional, irregular gasps are not normal breathing."
    answers:
      yes: {ja: 普段どおり, en: Breathing normally}
      no: {ja: 呼吸なし・普段と違う, en: "Not normal, or none"}
    normal: yes
    worst: no
    then:
      yes:
        - {script: position, safeguard: first_aid}
        - {go: 13}
      no: {actions: code_blue, script: cpr}
      unknown: next
    reading:
      ja: 死戦期呼吸についての注記は、原典のこの行にはない。あえぐ呼吸を心肺蘇生の指導へ進める13.4と、現行の応急手当の指針による。
      en: >-
        The note on agonal breathing is not printed on this line. It follows 13.4, where gasping leads to CPR, and
        current first-aid guidance.

  - ask: chest_moves
    source: B:287-295
    when: {answer: {breathing: unknown}}
    label: {ja: 胸の動き, en: Chest movement}
    say:
      ja: 胸を見てください。規則正しく上下に動いていますか？
      en: Look at their chest. Is it rising and falling regularly?
    answers:
      yes: {ja: 規則正しく動く, en: Moving regularly}
      no: {ja: 動かない・不規則, en: "Still, or irregular"}
    normal: yes
    worst: no
    then:
      yes:
        - {script: position, safeguard: first_aid}
        - {go: 13}
      no: {actions: code_blue, script: cpr}
      unknown: {actions: code_blue, script: cpr}
    reading:
      ja: 原典にはここでの「わからない」がない。呼吸も胸の動きもわからないときは、コードブルーとして心肺蘇生を指導する。規則的に動いていれば、普段どおりの呼吸と同じに扱う。
      en: >-
        The source has no "unknown" here. Unknown to both breathing questions is Code Blue, with CPR. A chest that
        moves regularly is handled as normal breathing.
