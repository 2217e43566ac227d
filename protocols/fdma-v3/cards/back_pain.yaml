# yaml-language-server: $schema=../../schema/card.schema.json
id: back_pain
number: "7"
title: {ja: 背部痛, en: Back pain}
source: [F:725-837, F:2506-2563]
phrases:
  ja:
    背部痛: はいぶつう
    背中が痛い: せなかがいたい
    背骨が痛い: せぼねがいたい
    背中の激痛: せなかのげきつう
    背中が裂ける: せなかがさける
    背中が苦しい: せなかがくるしい
    背中が張る: せなかがはる
    肩甲骨: けんこうこつ
    腰が痛い: こしがいたい
    腰痛: ようつう
  en:
    - back pain
    - my back hurts
    - upper back pain
    - pain in the spine
    - between the shoulder blades
    - tearing pain in the back
rows:
  - rule: back_pain.floor
    safeguard: floors
    label: {ja: 背部痛の下限, en: Lowest level for back pain}
    then: {floor: Y2}

  - ask: back_pain.1
    source: [F:784-789, F:2541-2543]
    label: {ja: 打撲・転落, en: Blow or fall}
    say: {ja: 体をどこかにぶつけたり、高い所から落ちたりしたのですか？, en: "Did they take a knock, or fall from a height?"}
    answers:
      yes: {ja: ぶつけた・落ちた, en: Blow or fall}
      no: {ja: けがではない, en: No injury}
    normal: no
    then:
      yes: {go: trauma}
      no: next
      unknown: {level: R3}

  - ask: back_pain.2
    source: [F:791-798, F:2544-2546]
    reading:
      ja: 表は最初の呼吸の答えによって聞くかどうかを分けるが、フロー図は全員に聞く。緊急度が高くなるフロー図に従う。
      en: The table asks this only after certain answers about breathing, and the flow card asks everyone. The flow card, being the more urgent, is followed.
    label: {ja: 息苦しさ, en: Short of breath}
    say:
      ja: もう一度うかがいます。息が苦しい様子はありますか？
      en: Let me check again. Do they feel or look short of breath?
    note: {ja: 想定疾患：肺疾患, en: Consider lung disease.}
    answers:
      yes: {ja: 息苦しい, en: Short of breath}
      no: {ja: 息苦しくない, en: Not short of breath}
    normal: no
    then:
      yes: {go: dyspnea}
      no: next
      unknown: {level: R3}

  - ask: back_pain.3
    source: [F:800-807, F:2547-2549]
    reading:
      ja: 原典は否定形で尋ねるが、胸痛のカードへ移る「はい」は胸が痛いことと読む。
      en: The source asks this in the negative. The yes that leads to the chest pain card is read as having chest pain.
    when: {age: 40..}
    label: {ja: 胸の痛み, en: Chest pain}
    say: {ja: 胸に痛みはありますか？, en: "Do they have any chest pain?"}
    note: {ja: 想定疾患：心疾患, en: Consider heart disease.}
    answers:
      yes: {ja: 胸が痛い, en: Chest pain}
      no: {ja: 胸は痛くない, en: No chest pain}
    normal: no
    then:
      yes: {go: chest_pain}
      no: next
      unknown: {level: R3}

  - ask: back_pain.4
    source: [F:809-812, F:2550-2553]
    label: {ja: 大動脈瘤の指摘, en: Known aneurysm}
    say:
      ja: 太い血管のこぶ、大動脈瘤などがあると言われたことはありますか？
      en: Have they ever been told that they have an aortic aneurysm or the like?
    note:
      ja: 想定疾患：胸部大動脈瘤の切迫破裂、急性大動脈解離
      en: Consider impending rupture of a thoracic aortic aneurysm, or acute aortic dissection.
    answers:
      yes: {ja: 言われたことがある, en: Known aneurysm}
      no: {ja: 言われたことはない, en: None known}
    normal: no
    then:
      yes: {level: R2}
      no: next
      unknown: {level: R3}

  - ask: back_pain.5
    source: [F:818, F:2554-2557]
    when: {age: 65..}
    label: {ja: 気を失いかけた, en: Nearly fainted}
    say: {ja: 今回、意識を失いかけることはありましたか？, en: "Have they come close to fainting with this?"}
    answers:
      yes: {ja: 気を失いかけた・失った, en: "Nearly fainted, or fainted"}
      no: {ja: 気は遠くならなかった, en: Did not feel faint}
    normal: no
    then:
      yes: {level: R2}
      no: next
      unknown: {level: R3}

  - ask: back_pain.6
    source: [F:820-837, F:2558-2561]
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
      ja: 移る痛みとは、上から下へ、胸からお腹へ、背中から胸へなど。想定疾患：急性大動脈解離
      en: Moving means, for example, downward, from chest to belly, or from back to chest. Consider acute aortic dissection.
    answers:
      tearing: {ja: 裂けるような痛み, en: Tearing}
      moving: {ja: 場所が移る痛み, en: Moving}
      other: {ja: その他の痛み, en: Other pain}
    normal: other
    then:
      tearing: {level: R2}
      moving: {level: R2}
      other: {level: G}
      unknown: {level: R3}
default:
  - {level: Y1, when: {option: prose_defaults}, source: F:181}
  - {level: Y2, source: F:2563}
