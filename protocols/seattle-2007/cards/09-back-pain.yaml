# yaml-language-server: $schema=../../schema/card.schema.json
id: 9
title: {ja: 背部痛・腰痛, en: Back pain}
source: S:952-1001
phrases:
  ja:
    背部痛・腰痛: はいぶつうようつう
    背部痛: はいぶつう
    腰痛: ようつう
    背中が痛い: せなかがいたい
    腰が痛い: こしがいたい
    ぎっくり腰: ぎっくりごし
    背骨: せぼね
    腰を痛めた: こしをいためた
  en: [back pain, my back hurts, lower back, backache, threw my back out, pain between the shoulders]
rows:
  - patient: 9.1
    source: S:959-961
    reading:
      ja: 復元：年齢の行の横にある矢印は、次の質問のものと読む。
      en: "Reconstructed: the arrow printed beside the age line belongs to the next question."
  - ask: 9.2A
    source: S:963-966
    when: {age: 50..}
    label: {ja: 突然・鼠径部へ放散, en: "Sudden, or to the groin"}
    say:
      ja: 突然始まった痛み、または脚の付け根へ広がる痛みですか？
      en: "Did the pain start suddenly, or does it spread to the groin?"
    parts:
      - say: {ja: 痛みは、突然始まりましたか？, en: "Did the pain start suddenly?"}
        yes: yes
        no: next
        unknown: next
      - say: {ja: 痛みは、脚の付け根へ広がりますか？, en: "Does the pain spread to the groin?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 突然・付け根へ広がる, en: "Sudden, or spreads to groin"}
      no: {ja: どちらでもない, en: Neither}
    normal: no
    then:
      yes: {level: MED}
      no: next
    reading:
      ja: 原典の斜線は「または」と読む（緊急度の高い側）。
      en: "The printed slash is read as \"or\", the more urgent reading."
  - ask: 9.2B
    source: S:968-970
    when: {age: 50..}
    label: {ja: 上腹部痛を伴う, en: With upper belly pain}
    say: {ja: お腹の上の方も痛みますか？, en: "Does the upper part of the belly hurt as well?"}
    answers:
      yes: {ja: 上腹部も痛い, en: Upper belly hurts}
      no: {ja: 上腹部は痛くない, en: No upper belly pain}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 9.2C
    source: S:972-974
    when: {age: 50..}
    label: {ja: 胸痛を伴う, en: With chest pain}
    say: {ja: 胸も痛みますか？, en: "Does the chest hurt as well?"}
    answers:
      yes: {ja: 胸も痛い, en: Chest hurts}
      no: {ja: 胸は痛くない, en: No chest pain}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 9.2D
    source: S:976-978
    when: {age: 50..}
    label: {ja: 裂けるような痛み, en: Tearing pain}
    say: {ja: 背中が引き裂かれるような痛みですか？, en: "Does the back pain feel like tearing?"}
    answers:
      yes: {ja: 裂けるような痛み, en: Tearing}
      no: {ja: そうではない, en: Not tearing}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 9.3A
    source: S:980-983
    when: {sex: female, age: 12..50}
    label: {ja: 女性の腰痛・腹痛, en: Low back or belly pain}
    say: {ja: 腰かお腹に、痛みはありますか？, en: "Is there pain in the lower back or the belly?"}
    answers:
      yes: {ja: 腰かお腹が痛い, en: Low back or belly}
      no: {ja: どちらも痛くない, en: Neither}
    normal: no
    then:
      yes: {level: AID}
      no: next
  - ask: 9.4
    source: S:985-987
    label: {ja: 転倒・けがが原因, en: From a fall or injury}
    say: {ja: 転んだり、落ちたり、けがをしたりして痛くなりましたか？, en: "Did a fall or an injury cause the pain?"}
    answers:
      yes: {ja: 転倒・けがが原因, en: Fall or injury}
      no: {ja: けがではない, en: No injury}
    normal: no
    then:
      yes: {level: AID, sign: injured}
      no: next
  - ask: 9.5
    source: S:989-991
    label: {ja: 慢性・再発, en: Chronic or recurring}
    say:
      ja: その痛みは、以前から続いたり、繰り返したりしていますか？
      en: "Have they had this pain for a long time, either steadily or on and off?"
    answers:
      yes: {ja: 以前から・繰り返す, en: Long-standing or recurring}
      no: {ja: 新しい痛み, en: New pain}
    normal: no
    then:
      yes: {level: AID/AMB}
      no: next
default: {level: AID/AMB, source: S:993-995}
