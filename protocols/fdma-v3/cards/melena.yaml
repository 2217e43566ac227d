# yaml-language-server: $schema=../../schema/card.schema.json
id: melena
number: "14B"
title: {ja: 下血・血便, en: Blood in the stool}
source: [F:1403-1454, F:2969-3017]
phrases:
  ja:
    下血: げけつ
    血便: けつべん
    便に血: べんにち
    お尻から血: おしりからち
    肛門から出血: こうもんからしゅっけつ
    黒い便: くろいべん
    タール便: たーるべん
    赤い便: あかいべん
    便器が真っ赤: べんきがまっか
    血の下痢: ちのげり
  en:
    - blood in the stool
    - passing blood
    - rectal bleeding
    - bloody diarrhoea
    - black stools
    - blood in the toilet
rows:
  - ask: melena.1
    source: [F:1434-1437, F:3004-3007]
    label: {ja: 出血の量, en: Amount of blood}
    say: {ja: 血の量は、下着に付く程度より多いですか？, en: "Is there more blood than would just stain their underwear?"}
    note: {ja: 想定疾患：大量出血, en: Consider major bleeding.}
    answers:
      more: {ja: それより多い, en: More than a stain}
      little: {ja: 下着に付く程度, en: Only a stain}
    normal: little
    then:
      more: {level: Y1}
      little: next
      unknown: {level: R3}

  - ask: melena.2
    source: [F:1439-1440, F:3008-3011]
    label: {ja: 腹痛, en: Abdominal pain}
    say: {ja: お腹は痛みますか？, en: "Do they have pain in the belly?"}
    note: {ja: 想定疾患：腹痛を伴う疾患, en: Consider conditions that cause abdominal pain.}
    answers:
      yes: {ja: 腹痛あり, en: Belly pain}
      no: {ja: 腹痛なし, en: No belly pain}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: melena.history
    source: F:3017
    after_dispatch: true
    free_text: true
    label: {ja: 既往歴, en: Medical history}
    say:
      ja: 胃腸などの消化器や、大動脈の病気をしたことはありますか？
      en: Have they had any disease of the digestive system or the aorta?
default: {level: Y2, source: F:3013}
