# yaml-language-server: $schema=../../schema/card.schema.json
id: 1
title: {ja: 腹痛, en: Abdominal pain}
source: S:653-681
phrases:
  ja:
    腹痛: ふくつう
    お腹が痛い: おなかがいたい
    腹が痛い: はらがいたい
    胃が痛い: いがいたい
    みぞおち: みぞおち
    下腹部: かふくぶ
    脇腹: わきばら
    差し込む: さしこむ
  en: [abdominal pain, stomach ache, belly hurts, tummy pain, stomach cramps, pain in the side]
notes:
  - ja: 胸痛、大動脈瘤（特に50歳以上の男性で突然の発症）、異所性妊娠を念頭に置く。
    en: "Think of chest pain, ectopic pregnancy, and aortic aneurysm (above all a sudden onset in a man of 50 or more)."
  - {ja: 関連：カード11（出血）、カード28（妊娠・出産）。, en: See also card 11 (bleeding) and card 28 (pregnancy).}
rows:
  - patient: 1.1
    source: S:660
    reading:
      ja: 復元：年齢の行の横にある矢印は、次の質問のものと読む。
      en: "Reconstructed: the arrow printed beside the age line belongs to the next question."
  - ask: 1.2
    source: S:661
    when: {age: 40..}
    label: {ja: へそより上の痛み, en: Pain above the navel}
    say: {ja: 痛いのは、おへそより上ですか？, en: "Is the pain above the navel?"}
    answers:
      yes: {ja: へそより上が痛い, en: Above the navel}
      no: {ja: へそより上は痛くない, en: Not above the navel}
    normal: no
    then:
      yes: {level: MED}
      no: next
    reading:
      ja: 原典の「40歳超」は、40歳の誕生日を過ぎた人、つまり満40歳以上と読む。緊急度の高い側の読みであり、カード14と33の区切りとも一致する。
      en: "\"Over 40\" is read as past the fortieth birthday, so 40 counts. That is the more urgent reading, and matches cards 14 and 33."
  - ask: 1.3
    source: S:662
    label: {ja: 心臓の病歴と上腹部痛, en: "Heart history, upper pain"}
    say:
      ja: 心臓の病気をしたことがあって、おへそより上が痛みますか？
      en: "Do they have a heart history, and pain above the navel?"
    parts:
      - say: {ja: 心臓の病気をしたことはありますか？, en: "Have they ever had heart trouble?"}
        yes: next
        no: no
      - say: {ja: 痛いのは、おへそより上ですか？, en: "Is the pain above the navel?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 心臓病があり上が痛い, en: "Heart history, pain above navel"}
      no: {ja: 片方だけ・どちらもない, en: "Only one, or neither"}
    normal: no
    then:
      yes: {level: MED}
      no: next
default: {level: AID, source: S:663}
