# yaml-language-server: $schema=../../schema/block.schema.json
# Read at the head of every card. The opening has already given what holds on any card: R3 for one
# abnormal group, and R2 for three.
id: counted_vitals
rows:
  - rule: vitals.two_groups
    source: R:115-122
    when:
      not: {card: [fever_adult, fever_child, vomiting_adult, vomiting_child, dizziness]}
      count: {signs: [breathing_abnormal, circulation_abnormal, consciousness_abnormal], at_least: 2}
    label: {ja: 異常が2項目以上, en: Two or more groups abnormal}
    then: {level: R2}

  - rule: vitals.one_group
    source: R:54
    reading:
      ja: R2の説明は異常1項目の場合に触れているが、概略ルール④ではR3になる。R3を採り、R2は設定で選べるようにする。
      en: The description of R2 mentions one abnormal group, but rule 4 makes that R3. R3 is followed, and R2 is an option.
    when:
      option: one_vital_r2
      not: {card: [fever_adult, fever_child, vomiting_adult, vomiting_child, dizziness]}
      count: {signs: [breathing_abnormal, circulation_abnormal, consciousness_abnormal], at_least: 1}
    label: {ja: 異常が1項目以上, en: At least one group abnormal}
    then: {level: R2}
