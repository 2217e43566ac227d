# yaml-language-server: $schema=../../schema/card.schema.json
id: 17
title: {ja: 腹痛, en: Abdominal pain}
source: A:488
phrases:
  ja:
    腹痛: ふくつう
    お腹が痛い: おなかがいたい
    おなかが痛い: おなかがいたい
    腹が痛い: はらがいたい
    腹痛い: はらいたい
    胃が痛い: いがいたい
    胃痛: いつう
    みぞおち: みぞおち
    下腹: したばら
    下腹部: かふくぶ
    脇腹: わきばら
    お腹が張る: おなかがはる
    お腹を押さえる: おなかをおさえる
    下痢: げり
    盲腸: もうちょう
    生理痛: せいりつう
  en:
    - abdominal pain
    - stomach ache
    - stomach hurts
    - belly pain
    - tummy ache
    - cramps
    - pit of the stomach
    - diarrhoea
    - appendicitis
    - period pain
rows:
  - patient: 17.1
    source: A:489

  - ask: 17.2
    source: A:490
    when: {age: 40..}
    label: {ja: みぞおちより上, en: Pain high up}
    say: {ja: 痛むのは、みぞおちより上ですか？, en: "Is the pain above the pit of the stomach?"}
    note:
      ja: みぞおちそのものの痛みは、カード11では心臓の症状に数える。そのときはカード11も選ぶ。
      en: "Card 11 counts pain at the pit of the stomach itself as a heart symptom. For that, pick card 11 as well."
    answers:
      yes: {ja: みぞおちより上, en: Above it}
      no: {ja: みぞおちより上ではない, en: Not above it}
    normal: no
    then:
      yes: {go: 11}
      no: next
    reading:
      ja: "40歳未満とわかっているときは聞かない。原典の「より上」はそのままとする。ただし11.2（A:427）はみぞおちを心疾患の症状に含めるので、注記でカード11へ案内する。"
      en: "Not asked of a patient known to be under 40. \"Above\" is kept as printed. But 11.2 (A:427) counts the pit of the stomach as cardiac, so the note points to card 11."

  - ask: 17.3
    source: A:491
    label: {ja: 心疾患と上部の痛み, en: "Heart history, pain high up"}
    say:
      ja: 心臓の病気をしたことがあり、しかも痛むのはみぞおちより上ですか？
      en: Have they had heart disease, and is the pain also above the pit of the stomach?
    parts:
      - say: {ja: 心臓の病気をしたことはありますか？, en: "Have they ever had heart trouble?"}
        yes: next
        no: no
      - say: {ja: 痛むのは、みぞおちより上ですか？, en: "Is the pain above the pit of the stomach?"}
        yes: yes
        no: no
    note:
      ja: 心臓の病気とは、狭心症、心筋梗塞、不整脈、心不全、心臓や血管の手術、心臓の薬の服用。病歴があり、みぞおちそのものが痛むときは、カード11も選ぶ。
      en: "A cardiac history is angina, heart attack, arrhythmia, heart failure, cardiovascular surgery or heart medicine. With one, and pain at the pit of the stomach itself, pick card 11 as well."
    answers:
      yes: {ja: 心臓病があり上が痛い, en: "Heart disease, and high up"}
      no: {ja: 当てはまらない, en: Not both}
    normal: no
    then:
      yes: {go: 11}
      no: next
    reading:
      ja: このカードは既往の範囲を書いていないため、11.2の一覧を使う。
      en: This card does not define a cardiac history, so the list at 11.2 is used.

  - ask: 17.4
    source: A:492
    label: {ja: 複数人の腹痛, en: Several people ill}
    say:
      ja: ほかにも、同時にお腹が痛くなった人はいますか？
      en: Does anyone else have stomach pain at the same time?
    answers:
      yes: {ja: 複数いる, en: Several people}
      no: {ja: 一人だけ, en: Only one}
    normal: no
    then:
      yes: {go: 7}
      no: next

default: {actions: ambulance, source: A:494}
