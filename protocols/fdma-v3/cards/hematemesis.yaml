# yaml-language-server: $schema=../../schema/card.schema.json
id: hematemesis
number: "14A"
title: {ja: 吐血・喀血, en: Vomiting or coughing blood}
source: F:2919-2967
reading:
  ja: このカードは表にだけあり、フロー図がない。表のとおりに残す。
  en: This card is only in the tables, with no flow card. It is kept as tabled.
phrases:
  ja:
    吐血: とけつ
    喀血: かっけつ
    血を吐いた: ちをはいた
    血をもどした: ちをもどした
    口から血: くちからち
    咳に血: せきにち
    血痰: けったん
    痰に血: たんにち
    黒いものを吐いた: くろいものをはいた
    吐いたものに血: はいたものにち
  en:
    - vomiting blood
    - coughing up blood
    - throwing up blood
    - spitting blood
    - blood in the phlegm
    - black vomit
rows:
  - ask: hematemesis.1
    source: F:2954-2957
    label: {ja: 出血の量, en: Amount of blood}
    say:
      ja: 血の量は、ティッシュや容器に付く程度より多いですか？
      en: "Is there more blood than would just stain a tissue or a bowl?"
    note: {ja: 想定疾患：大量出血, en: Consider major bleeding.}
    answers:
      more: {ja: それより多い, en: More than a stain}
      little: {ja: 付く程度, en: Only a stain}
    normal: little
    then:
      more: {level: Y1}
      little: next
      unknown: {level: R3}

  - ask: hematemesis.2
    source: F:2958-2961
    label: {ja: 胸痛・腹痛, en: Chest or belly pain}
    say: {ja: 胸かお腹に、痛みはありますか？, en: "Do they have pain in the chest or the belly?"}
    note: {ja: 想定疾患：胸痛や腹痛を伴う疾患, en: Consider conditions that cause chest or abdominal pain.}
    answers:
      yes: {ja: 胸かお腹が痛い, en: Chest or belly pain}
      no: {ja: どちらも痛くない, en: Neither}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: hematemesis.history
    source: F:2967
    after_dispatch: true
    free_text: true
    label: {ja: 既往歴, en: Medical history}
    say:
      ja: 肺や胃腸、大動脈などの病気をしたことはありますか？
      en: "Have they had any disease of the airways, the digestive system or the aorta?"
default: {level: Y2, source: F:2963}
