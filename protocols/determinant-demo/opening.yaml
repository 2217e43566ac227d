# yaml-language-server: $schema=../schema/card.schema.json
id: opening
title: {ja: 竜の受付, en: Dragon intake}
source: I:1
notes:
  - ja: 架空の竜についての見本である。人の傷病には使わない。
    en: This is a sample about imaginary dragons. Never use it for a person.
rows:
  - patient: dragon
    source: I:1
  - ask: story
    source: I:1
    free_text: true
    label: {ja: 竜の様子, en: The dragon's trouble}
    say: {ja: 竜は、どうしたのですか？, en: "What is the matter with your dragon?"}
  - use: flame
  - ask: plunging
    source: I:1
    label: {ja: 落下中, en: Plunging}
    say: {ja: 竜は今、空から落ちてきていますか？, en: "Is the dragon dropping out of the sky right now?"}
    answers:
      yes: {ja: 落ちてきている, en: Plunging}
      no: {ja: 落ちていない, en: Not plunging}
    normal: no
    then:
      yes: {determinant: 91-X-1, go: 91}
      no: next
