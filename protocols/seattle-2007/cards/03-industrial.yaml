# yaml-language-server: $schema=../../schema/card.schema.json
id: 3
title: {ja: 労災事故, en: Industrial accident}
source: S:721-742
phrases:
  ja:
    労災事故: ろうさいじこ
    機械に挟まれた: きかいにはさまれた
    巻き込まれた: まきこまれた
    工場: こうじょう
    作業中: さぎょうちゅう
    工事現場: こうじげんば
    下敷き: したじき
    プレス機: ぷれすき
  en: [industrial accident, accident at work, caught in a machine, factory, building site, pinned]
rows:
  - rule: 3.injured
    source: S:723
    label: {ja: けがの通報, en: Injury reported}
    then: {sign: injured}
  - rule: 3.instructions
    source: S:739-740
    label: {ja: 到着までの指示, en: Pre-arrival instructions}
    then:
      - instruct: {ja: 機械を止めて、電源を切ってください。, en: Please stop the machine and switch off its power.}
      - instruct: {ja: けがをした所を支えてください。, en: Please support the part that is hurt.}
  - patient: 3.1
    source: S:726
  - ask: 3.2
    source: S:727
    label: {ja: 挟まれ・巻き込まれ, en: Trapped or in machinery}
    say:
      ja: 挟まれたり、下敷きになったり、機械に巻き込まれたりしたままですか？
      en: "Are they pinned, crushed, or still caught in the machine?"
    answers:
      yes: {ja: 挟まれ・巻き込まれあり, en: Trapped or caught}
      no: {ja: 挟まれていない, en: Free}
    normal: no
    then:
      yes: [{level: RESHVY}, {sign: hazard_trapped, safeguard: scene}]
      no: next
  - ask: 3.3
    source: S:728
    label: {ja: 開放骨折, en: Open fracture}
    say:
      ja: 手足の指以外で、折れた骨が外に出ていますか？
      en: "Apart from fingers and toes, is a broken bone showing?"
    answers:
      yes: {ja: 骨が出ている, en: Bone showing}
      no: {ja: 出ていない・指のみ, en: "None, or only a finger or toe"}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 3.4
    source: S:729
    label: {ja: 指1本を超える切断, en: Amputation}
    say:
      ja: 手足の指が2本以上、またはもっと大きな部分が切断されていますか？
      en: "Has more than a single finger or toe been cut off?"
    parts:
      - say: {ja: 体のどこかが、切断されていますか？, en: "Has any part of the body been cut off?"}
        yes: next
        no: no
      - say: {ja: 切断されたのは、指1本だけですか？, en: "Is it only one finger or toe?"}
        yes: no
        no: yes
    note:
      ja: 手足の指2本以上のほか、手・足・腕・脚の切断も含む。
      en: "Two or more digits count, and so does a hand, foot, arm or leg."
    answers:
      yes: {ja: 指1本を超える切断, en: More than one finger or toe}
      no: {ja: 切断なし・指1本まで, en: "None, or just one"}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 3.5
    source: S:730
    label: {ja: 止まらない出血, en: Uncontrolled bleeding}
    say: {ja: 止まらない出血がありますか？, en: "Is there bleeding that will not stop?"}
    answers:
      yes: {ja: 出血が止まらない, en: Will not stop}
      no: {ja: 止まった・出血なし, en: "Stopped, or none"}
    normal: no
    then:
      yes: [{level: MED}, {script: bleeding, safeguard: first_aid}]
      no: {level: AID}
default: {level: AID, source: S:731}
