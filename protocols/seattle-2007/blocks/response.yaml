# yaml-language-server: $schema=../../schema/block.schema.json
id: response
rows:
  - ask: responds
    source: S:614-617
    label: {ja: 呼びかけへの反応, en: Responds}
    say:
      ja: 大声で呼んだり、体を揺すったりすると、反応がありますか？
      en: "If you call loudly or shake them, do they react?"
    answers:
      yes: {ja: 反応がある, en: Responds}
      no: {ja: 反応がない, en: No response}
    normal: yes
    worst: no
    then:
      yes: next
      no: {sign: unresponsive}
      unknown: {sign: unresponsive}
    reading:
      ja: 原典には、反応の有無がわからない場合の矢印がない。緊急度の高い側をとり、反応なしと同じく呼吸を確認する。
      en: "The source has no arrow for an unsure response. The more urgent reading is taken: breathing is checked, as for no response."
  - ask: breathing
    source: S:619-628
    when: {answer: {responds: [no, unknown]}}
    label: {ja: 普段どおりの呼吸, en: Breathing normally}
    say: {ja: 普段どおりの呼吸をしていますか？, en: "Are they breathing the way they normally do?"}
    note:
      ja: 途切れ途切れの、しゃくり上げるような呼吸は「普段どおり」ではない。
      en: "Occasional, irregular gasps are not normal breathing."
    answers:
      yes: {ja: 普段どおり, en: Breathing normally}
      no: {ja: 呼吸なし・普段と違う, en: Absent or not normal}
    normal: yes
    then:
      yes: [{level: MED}, {script: position, safeguard: first_aid}]
      no:
        level: MED7
        script: cpr
        instruct:
          ja: 電話は切らないでください。
          en: Please do not hang up.
      unknown: next
    reading:
      ja: 死戦期呼吸についての注記は原典になく、現行の応急手当の指針による。原典の心肺蘇生の導入（638〜647行）は、共通の心肺蘇生の手順に置き換える。
      en: "The note on gasping comes from current first-aid guidance, not from the source. The shared CPR script stands in for the source's lead-in to CPR (lines 638 to 647)."
  - ask: chest_moves
    source: S:630-638
    when: {answer: {responds: [no, unknown], breathing: unknown}}
    label: {ja: 胸の動き, en: Chest movement}
    say: {ja: 胸は普段どおりに上下していますか？, en: "Is their chest going up and down as it normally would?"}
    answers:
      yes: {ja: 普段どおり上下している, en: Moving normally}
      no: {ja: 動かない・普段と違う, en: Still or not normal}
    normal: yes
    then:
      yes: [{level: MED}, {script: position, safeguard: first_aid}]
      no:
        level: MED7
        script: cpr
        instruct:
          ja: 電話は切らないでください。
          en: Please do not hang up.
      unknown:
        level: MED7
        script: cpr
        instruct:
          ja: 電話は切らないでください。
          en: Please do not hang up.
    reading:
      ja: 胸の動きもわからないときは、普段どおりでない場合と同じく、MED7と心肺蘇生とする。
      en: "Still unsure at this point is read as not normal: MED7 and CPR."
