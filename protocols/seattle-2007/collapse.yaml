# yaml-language-server: $schema=../schema/card.schema.json
id: collapse
title: {ja: 急変, en: Sudden collapse}
source: S:614-634
reading:
  ja: 原典に急変時の手順はない。最初の質問のうち、反応と呼吸を聞き直す。
  en: The source has no page for a sudden collapse. The opening's questions on response and breathing are asked again.
rows:
  - rule: collapse.reported
    label: {ja: 急変の報告, en: Collapse reported}
    then: {sign: not_fully_awake}
    reading:
      ja: 急変のあとは、意識が完全とはみなさず、糖分の指示を出さない。
      en: "After a collapse the patient is not taken to be fully awake, and no sugar is offered."
  - use: response
