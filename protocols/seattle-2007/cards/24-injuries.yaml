# yaml-language-server: $schema=../../schema/card.schema.json
id: 24
title: {ja: けが, en: Injuries}
source: S:1477-1499
phrases:
  ja:
    けが: けが
    外傷: がいしょう
    骨折: こっせつ
    頭を打った: あたまをうった
    切った: きった
    切断: せつだん
    挟まれた: はさまれた
    ぶつけた: ぶつけた
    捻挫: ねんざ
  en: [injuries, broken bone, hit their head, cut, amputation, crushed]
rows:
  - rule: 24.injured
    source: S:1477
    label: {ja: けがの通報, en: Injury reported}
    then: {sign: injured}
  - patient: 24.1
    source: S:1480
  - ask: 24.2
    source: S:1481
    free_text: true
    label: {ja: 状況, en: What happened}
    say: {ja: 何があったか教えてください。, en: Please tell me what happened.}
  - ask: 24.3
    source: S:1482
    label: {ja: 挟まれ・下敷き, en: Trapped or crushed}
    say: {ja: 体が挟まれたり、下敷きになったりしていますか？, en: "Is the person trapped, or crushed by anything?"}
    answers:
      yes: {ja: 挟まれ・下敷きあり, en: Trapped or crushed}
      no: {ja: 挟まれていない, en: Not trapped}
    normal: no
    then:
      yes:
        - level: RESEXT
          note:
            ja: 状況に応じて、RESHVY、RESCIも指令員の判断で選べる。
            en: "The dispatcher may also choose RESHVY or RESCI, as the scene requires."
        - {level: MED}
        - {sign: hazard_trapped, safeguard: scene}
      no: next
    reading:
      ja: 原典はこの行にRESEXT、RESHVY、RESCI、MEDを並べている。RESEXTとし、ほかは指令員の選択とする。
      en: "The line prints RESEXT, RESHVY, RESCI and MED. It gives RESEXT, and the others are the dispatcher's choice."
  - ask: 24.4
    source: S:1483
    label: {ja: 頭部外傷と耳の液, en: "Head injury, ear fluid"}
    say:
      ja: 頭をけがしていて、耳から血や液体が出ていますか？
      en: "Is the head injured, with blood or fluid coming out of an ear?"
    parts:
      - say: {ja: 頭をけがしていますか？, en: "Is their head injured?"}
        yes: next
        no: no
      - say: {ja: 耳から、血や液体が出ていますか？, en: "Is blood or fluid coming out of an ear?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 頭のけがで耳から血・液, en: "Head injury, ear leaking"}
      no: {ja: 片方だけ・どちらもない, en: "Only one, or neither"}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 24.4A
    source: S:1484
    label: {ja: 意識の低下, en: Reduced alertness}
    say:
      ja: 意識がぼんやりしたり、反応が鈍かったりしますか？
      en: "Are they drowsy, or less responsive than they should be?"
    answers:
      yes: {ja: 意識が低下している, en: Less alert}
      no: {ja: はっきりしている, en: Fully alert}
    normal: no
    then:
      yes: {level: MED, sign: not_fully_awake}
      no: next
    reading:
      ja: 4Aと4Bには、4が非該当でも矢印が続く。頭のけがの有無にかかわらず聞く。
      en: "The arrows lead to 4A and 4B after a no at 4, so they are asked with or without a head injury."
  - ask: 24.4B
    source: S:1485
    label: {ja: 暴れる, en: Combative}
    say: {ja: 暴れたり、攻撃的になったりしていますか？, en: "Are they fighting or lashing out?"}
    answers:
      yes: {ja: 暴れている・攻撃的, en: Combative}
      no: {ja: 暴れていない, en: Not combative}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 24.5
    source: S:1486
    label: {ja: 止まらない大出血, en: Severe bleeding}
    say: {ja: ひどい出血が止まらない状態ですか？, en: "Is there heavy bleeding that will not stop?"}
    answers:
      yes: {ja: ひどい出血が止まらない, en: "Heavy, will not stop"}
      no: {ja: 止まった・ひどくない, en: "Stopped, or not heavy"}
    normal: no
    then:
      yes: [{level: MED}, {script: bleeding, safeguard: first_aid}]
      no: next
  - ask: 24.6
    source: S:1487
    label: {ja: 大腿骨骨折, en: Broken thigh bone}
    say:
      ja: けがをした太ももが、曲がったり、大きく腫れたり、骨が出たりしていますか？
      en: "Is an injured thigh bent, badly swollen or showing bone?"
    parts:
      - say: {ja: 太ももを、けがしていますか？, en: "Is a thigh injured?"}
        yes: next
        no: no
      - say:
          ja: 太ももが、曲がったり、大きく腫れたり、骨が出たりしていますか？
          en: "Is the thigh bent, badly swollen or showing bone?"
        yes: yes
        no: no
    note:
      ja: 骨が外に出ていなくても該当する。通報者が「折れている」と言えば、それも該当する。
      en: "It counts whether or not the bone has broken the skin, and also if the caller says that it is broken."
    answers:
      yes: {ja: 折れている様子, en: Looks broken}
      no: {ja: その様子はない, en: No sign of a break}
    normal: no
    then:
      yes: {level: MED7}
      no: next
    reading:
      ja: 原典は大腿骨の骨折とだけ書く。通報者には判断できないので、見える様子で聞く。挙げた様子は原典になく、医師の確認を受けていない。
      en: "The source says only a fractured femur. A caller cannot judge that, so the question is what can be seen. These signs are ours, and no clinician has checked them."
  - ask: 24.7
    source: S:1488
    label: {ja: 開放骨折, en: Open fracture}
    say:
      ja: 手足の指以外で、骨が折れた所に傷口が開いていたり、骨が出ていたりしますか？
      en: "Apart from fingers and toes, is a broken bone showing, or is there an open wound at the break?"
    parts:
      - say:
          ja: 手足の指以外で、骨が折れていそうな所はありますか？
          en: "Apart from fingers and toes, does any bone seem broken?"
        yes: next
        no: no
        unknown: next
      - say:
          ja: そこに、傷口が開いていたり、骨が出ていたりしますか？
          en: "Is there an open wound there, or bone showing?"
        yes: yes
        no: no
    answers:
      yes: {ja: 骨折部に傷口・骨が出ている, en: Open wound or bone showing}
      no: {ja: どちらもない・指のみ, en: "None, or only a finger or toe"}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 24.8
    source: S:1489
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
  - ask: 24.9
    source: S:1490
    label: {ja: 背中・腰の痛み, en: Back pain}
    say: {ja: 背中や腰は痛みますか？, en: "Does their back hurt?"}
    answers:
      yes: {ja: 背中・腰が痛い, en: Back hurts}
      no: {ja: 痛くない, en: No back pain}
    normal: no
    then:
      yes: {level: AID/AMB}
      no: next
default: {level: AID/AMB, source: S:1491}
