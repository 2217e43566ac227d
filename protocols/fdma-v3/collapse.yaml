# yaml-language-server: $schema=../schema/card.schema.json
id: collapse
title: {ja: 急変, en: Sudden collapse}
source: [F:169-173, F:2262-2295]
reading:
  ja: 原典に通話中の急変の手順はない。反応と呼吸を聞き直し、バイタルサインと意識障害のカードの規則をあてはめる。
  en: The source has no procedure for a collapse during the call. Response and breathing are asked afresh, under the rules for vital signs and for the consciousness card.
rows:
  - ask: responds
    source: [F:169, F:173, F:2283]
    reading:
      ja: 反応がないことは、意識の異常として扱う。
      en: No response counts as abnormal consciousness.
    label: {ja: 反応, en: Response}
    say: {ja: 大きな声で呼びかけてください。反応はありますか？, en: "Call to them loudly. Do they respond?"}
    answers:
      no: {ja: 反応がない, en: No response}
      yes: {ja: 反応がある, en: Responds}
    normal: yes
    then:
      no: {level: R2, sign: unresponsive}
      yes: next
      unknown:
        - {level: R3}
        - {sign: unresponsive, safeguard: arrest_check}

  - ask: breathing
    id: collapse.breathing
    source: F:2262-2269
    then:
      none: {level: R1, script: cpr}
      agonal: {level: R1, script: cpr}
      choking: {level: R1, script: choking}
      snoring: {level: R2}
      labored: {level: R2}
      normal: next
      unknown: {level: R3}

  - rule: collapse.arrest_check
    safeguard: arrest_check
    when: {answer: {responds: [no, unknown], breathing: [snoring, labored, unknown]}}
    label: {ja: 反応がなく呼吸が普段と違う, en: "No response, and breathing not normal"}
    then: {level: R1, script: cpr}

  - ask: breath_check
    id: collapse.breath_check
    source: F:2292-2295
    when:
      any:
        - answer: {breathing: [snoring, labored, unknown]}
        - answer: {responds: [no, unknown]}
    then:
      slow: {level: R1, script: cpr}
      ok: next
      unknown:
        - level: R3
        - level: R1
          script: cpr
          safeguard: arrest_check
          when: {sign: silent, answer: {breathing: [snoring, labored, unknown]}}

  - rule: collapse.snoring
    source: [F:443, F:2266]
    when: {answer: {breathing: snoring}}
    label: {ja: いびき様の呼吸, en: Snoring}
    then: {script: position}

  - rule: collapse.position
    safeguard: first_aid
    when: {answer: {responds: no, breathing: normal}}
    label: {ja: 反応なし・呼吸正常, en: "No response, breathing normally"}
    then: {script: position}
