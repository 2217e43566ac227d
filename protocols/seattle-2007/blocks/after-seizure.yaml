# yaml-language-server: $schema=../../schema/block.schema.json
id: after_seizure
rows:
  - ask: breathing
    id: after_seizure.breathing
    safeguard: arrest_check
    then:
      yes: {level: MED, when: {answer: {responds: [no, unknown]}}, source: S:621}
      no:
        level: MED7
        script: cpr
        instruct:
          ja: 電話は切らないでください。
          en: Please do not hang up.
      unknown: next
    reading:
      ja: 最初の質問で反応がないとわかったあとにこのカードへ移った場合、呼吸が普段どおりなら、最初の質問と同じくMEDとする。
      en: "If the opening had found no response before this card took its place, normal breathing is MED, as it is there."
  - ask: chest_moves
    id: after_seizure.chest_moves
    safeguard: arrest_check
    when: {answer: {breathing: unknown}}
    then:
      yes: {level: MED, when: {answer: {responds: [no, unknown]}}, source: S:630}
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
