# yaml-language-server: $schema=../schema/precontrol.schema.json
# Which answers point to which condition, and what each answer tells a hospital (docs/board.md).
conditions:
  - condition: trauma
    when: {answers: {plunging: yes}}
    basis: Invented, as the whole pack is. A falling dragon is a high-energy injury.

signs:
  flaming_hiccups: {ja: 炎の出るしゃっくり, en: flaming hiccups}

circumstances:
  falling: {ja: 落下中, en: still falling}

findings:
  "90.2": flaming_hiccups
  plunging: falling
