# yaml-language-server: $schema=../../schema/card.schema.json
id: 16
title: {ja: 背部痛, en: Back pain}
source: A:479
phrases:
  ja:
    背部痛: はいぶつう
    背中が痛い: せなかがいたい
    背中の痛み: せなかのいたみ
    背中に激痛: せなかにげきつう
    背中が裂ける: せなかがさける
    背中を打った: せなかをうった
    背骨: せぼね
    肩甲骨: けんこうこつ
    腰が痛い: こしがいたい
    腰痛: ようつう
    ぎっくり腰: ぎっくりごし
    腰を打った: こしをうった
    腰が立たない: こしがたたない
    脇腹が痛い: わきばらがいたい
  en:
    - back pain
    - my back hurts
    - lower back
    - tearing pain in the back
    - between the shoulder blades
    - hurt my back
    - put my back out
    - flank pain
    - spine
rows:
  - patient: 16.1
    source: A:480

  - ask: 16.2
    source: A:481-482
    when: {age: 50..}
    label: {ja: 危険な背部痛, en: High-risk back pain}
    say: {ja: その痛みは、次のどれかに当てはまりますか？, en: "Is the pain like any of these?"}
    points:
      - {ja: 広い範囲が、突然痛くなった, en: It came on suddenly over a wide area}
      - {ja: 裂けるように痛い, en: It feels like tearing}
      - {ja: 肩甲骨のあたりが痛い, en: It is around the shoulder blades}
      - {ja: みぞおちの裏あたりが痛い, en: "It is in the back, behind the upper belly"}
    parts:
      - say: {ja: 広い範囲が、突然痛くなりましたか？, en: "Did the pain come on suddenly over a wide area?"}
        yes: yes
        no: next
        unknown: next
      - say: {ja: 裂けるような痛みですか？, en: "Does the pain feel like tearing?"}
        yes: yes
        no: next
        unknown: next
      - say: {ja: 背中の、肩甲骨のあたりが痛みますか？, en: "Does it hurt around the shoulder blades?"}
        yes: yes
        no: next
        unknown: next
      - say: {ja: 背中の、みぞおちの裏あたりが痛みますか？, en: "Does it hurt in the back, behind the upper belly?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 突然・裂ける・背中の上部, en: "Sudden, tearing or upper back"}
      no: {ja: どれもない, en: None of these}
    normal: no
    then:
      yes: {actions: [pre_control, helicopter, support]}
      no: next
    reading:
      ja: 資料Aの「胸部部」は、資料B（540行）により「胸郭部」と読む。50歳未満とわかっているときは聞かない。胸部の背部痛は、「肩甲骨のあたり」と言い換える。
      en: "Scan A garbles the third item; scan B (line 540) has \"thorax\". Not asked of a patient known to be under 50. Pain in the back of the thorax is put as \"around the shoulder blades\"."

  - ask: 16.3
    source: A:483
    when: {sex: female, age: 12..50}
    label: {ja: 下腹部・腰の痛み, en: Low belly or back pain}
    say:
      ja: 下腹や、その背中側の腰のあたりが痛みますか？
      en: Is the pain low down, in the lower belly or the back behind it?
    answers:
      yes: {ja: 下腹・腰が痛い, en: Lower belly or back}
      no: {ja: そこは痛くない, en: Not there}
    normal: no
    then:
      yes: {actions: obstetrics}
      no: next
    reading:
      ja: 「下腹部背部痛」は、シアトルのカード9と同じく、下腹部かその背中側の痛みと読む。12歳と50歳を含む。
      en: >-
        The printed term runs "lower abdomen" and "back pain" together. Pain in either counts, as on Seattle's card 9.
        Ages 12 and 50 are included.

  - ask: 16.4
    source: A:484
    label: {ja: 転落, en: After a fall}
    say: {ja: どこかから落ちて、痛くなったのですか？, en: "Did the pain start with a fall from a height?"}
    answers:
      yes: {ja: 転落した, en: Fell}
      no: {ja: 転落していない, en: Did not fall}
    normal: no
    then:
      yes: {actions: orthopedics, sign: injured}
      no: next

default: {actions: ambulance, source: A:486}
