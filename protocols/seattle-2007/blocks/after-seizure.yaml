# yaml-language-server: $schema=../../schema/block.schema.json
id: after_seizure
rows:
  - ask: breathing
    id: after_seizure.breathing
    safeguard: arrest_check
    then:
      yes: next
      no:
        level: MED7
        script: cpr
        instruct:
          ja: 救急隊を向かわせています。電話は切らないでください。
          en: Help is on its way. Please do not hang up.
      unknown: next
  - ask: chest_moves
    id: after_seizure.chest_moves
    safeguard: arrest_check
    when: {answer: {breathing: unknown}}
    then:
      yes: next
      no:
        level: MED7
        script: cpr
        instruct:
          ja: 救急隊を向かわせています。電話は切らないでください。
          en: Help is on its way. Please do not hang up.
      unknown:
        level: MED7
        script: cpr
        instruct:
          ja: 救急隊を向かわせています。電話は切らないでください。
          en: Help is on its way. Please do not hang up.
