# yaml-language-server: $schema=../schema/changes.schema.json
changes:
  # Vital signs are counted. The seizure card asks them after `counted_vitals` has been read, so its
  # count is taken here, answer by answer.
  - row: breathing
    set:
      source: [F:2131-2138, R:113-130, R:167]
      then:
        none: {level: R1, script: cpr}
        agonal: {level: R1, script: cpr}
        choking: {level: R1, script: choking}
        snoring:
          - {level: R3, sign: breathing_abnormal}
          - {level: R2, when: {card: seizure, option: one_vital_r2}}
        labored:
          - {level: R3, sign: breathing_abnormal}
          - {level: R2, when: {card: seizure, option: one_vital_r2}}
        normal: next
        unknown: {level: R3, sign: vital_unknown}

  - row: sweat
    set:
      source: [F:2139-2142, R:113-130, R:168]
      reading:
        ja: 冷や汗と顔色は、両方あっても循環の1項目と数える。年齢は条件としない。
        en: Cold sweat and bad colour together count as one group, circulation. Age makes no difference.
      then:
        yes:
          - {level: R3, sign: circulation_abnormal}
          - {level: R2, when: {card: seizure, any: [{sign: breathing_abnormal}, {option: one_vital_r2}]}}
        no: next
        unknown: {level: R3, sign: vital_unknown}

  - row: color
    set:
      source: [F:2143-2146, R:113-130, R:168]
      then:
        bad:
          - {level: R3, sign: circulation_abnormal}
          - {level: R2, when: {card: seizure, any: [{sign: breathing_abnormal}, {option: one_vital_r2}]}}
        normal: next
        unknown: {level: R3, sign: vital_unknown}

  - row: speech
    set:
      source: [F:2147-2155, R:113-130, R:169]
      then:
        silent: {level: R3, sign: [consciousness_abnormal, silent]}
        groans: {level: R3, sign: consciousness_abnormal}
        words: {level: R3, sign: consciousness_abnormal}
        confused: {level: R3, sign: consciousness_abnormal}
        unclear: {level: R3, sign: consciousness_abnormal}
        broken: {level: R3, sign: consciousness_abnormal}
        normal: next
        unknown: {level: R3, sign: vital_unknown}

  - after: speech
    add:
      - rule: vitals.three_groups
        source: R:115-118
        when: {sign: [breathing_abnormal, circulation_abnormal, consciousness_abnormal]}
        label: {ja: 3項目すべて異常, en: All three groups abnormal}
        then: {level: R2}
      - rule: vitals.seizure_speech
        source: [R:54, R:115]
        when:
          card: seizure
          sign: consciousness_abnormal
          any: [{sign: breathing_abnormal}, {sign: circulation_abnormal}, {option: one_vital_r2}]
        label: {ja: 意識を含むバイタル異常, en: "Abnormal vital signs, with consciousness"}
        then: {level: R2}

  # Nothing found on a sickness card or on child head injury: the nurse line, or else Y1.
  - card: fever_adult
    set:
      default:
        - {level: Y1, when: {not: {option: nurse_line}}, source: R:137-141}
        - {level: Y2, actions: nurse_line, when: {option: prose_defaults}, source: [R:137-141, F:181]}
        - {level: G, actions: nurse_line, source: [R:137-141, F:2613]}

  - card: vomiting_adult
    set:
      default:
        - {level: Y1, when: {not: {option: nurse_line}}, source: R:137-141}
        - {level: Y2, actions: nurse_line, when: {option: prose_defaults}, source: [R:137-141, F:181]}
        - {level: G, actions: nurse_line, source: [R:137-141, F:2726]}

  - card: dizziness
    set:
      default:
        - {level: Y1, when: {not: {option: nurse_line}}, source: R:137-141}
        - {level: Y2, actions: nurse_line, when: {option: prose_defaults}, source: [R:137-141, F:181]}
        - {level: G, actions: nurse_line, source: [R:137-141, F:2797]}

  - card: fever_child
    set:
      default:
        - {level: Y1, when: {not: {option: nurse_line}}, source: R:137-141}
        - {level: Y2, actions: nurse_line, when: {option: prose_defaults}, source: [R:137-141, F:181]}
        - {level: G, actions: nurse_line, source: [R:137-141, F:3271]}

  - card: vomiting_child
    set:
      default:
        - {level: Y1, when: {not: {option: nurse_line}}, source: R:137-141}
        - {level: Y2, actions: nurse_line, when: {option: prose_defaults}, source: [R:137-141, F:181]}
        - {level: G, actions: nurse_line, source: [R:137-141, F:3345]}

  - card: head_injury_child
    set:
      default:
        - {level: Y1, when: {not: {option: nurse_line}}, source: R:137-141}
        - {level: Y2, actions: nurse_line, when: {option: prose_defaults}, source: [R:137-141, F:181]}
        - {level: G, actions: nurse_line, source: [R:137-141, F:3416]}

  - card: aside
    add:
      - ask: from_nurse_line
        source: R:140
        reading:
          ja: 原典は「Y1かR3」とする。下限をY1とし、R3は通常どおり不明や異常から付く。Y1以上なので、#7119へ戻すことはない。「不明」は何も加えない。
          en: The source says Y1 or R3. Y1 is the floor, and R3 comes from unknown or abnormal answers as usual. Being at least Y1, the call is never transferred back. Unknown adds nothing.
        optional: true
        observe: true
        label: {ja: "#7119経由", en: "From #7119"}
        say: {ja: "#7119から回ってきた通報か", en: "Was this call passed on from #7119?"}
        answers:
          yes: {ja: "#7119からの転送", en: "Passed on from #7119"}
          no: {ja: 直接の通報, en: Called 119 directly}
        then:
          yes: {floor: Y1}
          no: next
          unknown: next
      - rule: doctor.arrest
        source: R:47
        when: {any: [{sign: cpr}, {sign: arrest}]}
        label: {ja: 心停止の疑い, en: Suspected arrest}
        then:
          note:
            ja: 人の出入りする場所で、倒れるところを誰かが見ていたなら、医師（DR）の追加を検討してよい。
            en: If the arrest was witnessed, and in a public place, a doctor (DR) may be considered as well.
      - rule: doctor.vitals
        source: R:48
        when:
          count: {signs: [breathing_abnormal, circulation_abnormal, consciousness_abnormal], at_least: 2}
        label: {ja: 異常が2項目以上, en: Two or more groups abnormal}
        then:
          note:
            ja: 心停止が迫っているおそれがある。医師（DR）の追加を検討する。
            en: An arrest may be close. Consider sending a doctor (DR) as well.

  - after: collapse.breathing
    add:
      - rule: doctor.collapse
        source: R:48
        when: {answer: {responds: no, breathing: [snoring, labored]}}
        label: {ja: 意識と呼吸の異常, en: Consciousness and breathing abnormal}
        then:
          note:
            ja: 心停止が迫っているおそれがある。医師（DR）の追加を検討する。
            en: An arrest may be close. Consider sending a doctor (DR) as well.
