# yaml-language-server: $schema=../../schema/card.schema.json
id: abdominal_pain
number: "9"
title: {ja: 腹痛, en: Abdominal pain}
source: [F:926-1018, F:2615-2667]
phrases:
  ja:
    腹痛: ふくつう
    おなかが痛い: おなかがいたい
    お腹が痛い: おなかがいたい
    腹が痛い: はらがいたい
    みぞおち: みぞおち
    下腹: したばら
    下腹部: かふくぶ
    わき腹: わきばら
    おなかが張る: おなかがはる
    足の付け根: あしのつけね
    胃が痛い: いがいたい
  en:
    - abdominal pain
    - stomach ache
    - belly hurts
    - stomach cramps
    - pain in the side
    - bloated
    - groin pain
rows:
  - rule: abdominal_pain.floor
    safeguard: floors
    label: {ja: 腹痛の下限, en: Lowest level for abdominal pain}
    then: {floor: Y2}

  - ask: abdominal_pain.1
    source: [F:985-987, F:2650-2653]
    label: {ja: 大動脈瘤の指摘, en: Known aneurysm}
    say:
      ja: 太い血管のこぶ、大動脈瘤などがあると言われたことはありますか？
      en: Have they ever been told that they have an aortic aneurysm or the like?
    note: {ja: 想定疾患：腹部大動脈瘤の切迫破裂, en: Consider impending rupture of an abdominal aortic aneurysm.}
    answers:
      yes: {ja: 言われたことがある, en: Known aneurysm}
      no: {ja: 言われたことはない, en: None known}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: abdominal_pain.2
    source: [F:989-991, F:2654-2657]
    when:
      any:
        - {sex: female, age: 12..}
        - {sex: male, age: 65..}
    label: {ja: 気を失いかけた, en: Nearly fainted}
    say: {ja: 今回、意識を失いかけることはありましたか？, en: "Have they come close to fainting with this?"}
    note:
      ja: 想定疾患：異所性妊娠、腹部大動脈瘤の切迫破裂
      en: Consider ectopic pregnancy, or impending rupture of an abdominal aortic aneurysm.
    answers:
      yes: {ja: 気を失いかけた・失った, en: "Nearly fainted, or fainted"}
      no: {ja: 気は遠くならなかった, en: Did not feel faint}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: abdominal_pain.3
    source: [F:993-995, F:2658-2661]
    label: {ja: へそより上の痛み, en: Above the navel}
    say: {ja: 痛いのは、おへそより上ですか？, en: "Is the pain above the belly button?"}
    note: {ja: 想定疾患：心疾患, en: Consider heart disease.}
    answers:
      yes: {ja: へそより上, en: Above the navel}
      no: {ja: へそより上ではない, en: Not above the navel}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: abdominal_pain.4
    source: [F:997-1018, F:2662-2665]
    reading:
      ja: 「その他の痛み」は印刷どおりGとし、該当なしのY2は適用しない。
      en: Other pain is G, as printed, and the card's default of Y2 then does not apply.
    when: {age: 65..}
    label: {ja: 痛みの性質, en: Kind of pain}
    say: {ja: どんな痛みですか？, en: "What is the pain like?"}
    parts:
      - say: {ja: 裂けるような痛みですか？, en: "Does the pain feel like tearing?"}
        yes: tearing
        no: next
        unknown: next
      - say: {ja: 痛む場所が、移っていきますか？, en: "Is the pain moving from one place to another?"}
        yes: moving
        no: other
    note:
      ja: 移る痛みとは、上から下へ、胸からお腹へ、背中から胸へなど。想定疾患：腹部大動脈瘤の切迫破裂
      en: Moving means, for example, downward, from chest to belly, or from back to chest. Consider impending rupture of an abdominal aortic aneurysm.
    answers:
      tearing: {ja: 裂けるような痛み, en: Tearing}
      moving: {ja: 場所が移る痛み, en: Moving}
      other: {ja: その他の痛み, en: Other pain}
    normal: other
    then:
      tearing: {level: Y1}
      moving: {level: Y1}
      other: {level: G}
      unknown: {level: R3}
default: {level: Y2, source: F:2667}
