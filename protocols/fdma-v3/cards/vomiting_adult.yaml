# yaml-language-server: $schema=../../schema/card.schema.json
id: vomiting_adult
number: "10"
title: {ja: 嘔気・嘔吐（成人）, en: "Vomiting, adult"}
source: [F:1020-1097, F:2669-2726]
ages: 16..
otherwise: vomiting_child
phrases:
  ja:
    嘔気: おうき
    嘔吐: おうと
    成人の嘔吐: せいじんのおうと
    吐いた: はいた
    吐き気: はきけ
    吐いている: はいている
    吐きそう: はきそう
    もどした: もどした
    むかむか: むかむか
    気持ち悪い: きもちわるい
    食あたり: しょくあたり
  en:
    - vomiting
    - throwing up
    - being sick
    - nausea
    - feel sick
    - can't keep anything down
    - retching
rows:
  - ask: vomiting_adult.1
    source: [F:1079, F:2704-2706]
    label: {ja: 吐物に血, en: Blood in vomit}
    say: {ja: 吐いたものの中に、血は見えますか？, en: "Is there any blood in the vomit?"}
    note: {ja: 想定疾患：上部消化管出血, en: Consider upper gastrointestinal bleeding.}
    answers:
      yes: {ja: 血が混じる, en: Blood in it}
      no: {ja: 血は混じらない, en: No blood}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: vomiting_adult.2
    source: [F:1080, F:2707-2709]
    label: {ja: 2日以上続く, en: Two days or more}
    say:
      ja: 吐く症状か、強い吐き気が、2日以上続いていますか？
      en: Has vomiting, or severe nausea, gone on for two days or more?
    answers:
      yes: {ja: 2日以上続く, en: Two days or more}
      no: {ja: 2日は続いていない, en: Less than two days}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: vomiting_adult.3
    source: [F:1081, F:2710-2712]
    label: {ja: 強い腹痛, en: Severe belly pain}
    say: {ja: お腹をひどく痛がっていますか？, en: "Do they have severe pain in the belly?"}
    answers:
      yes: {ja: 強い腹痛あり, en: Severe belly pain}
      no: {ja: 強い腹痛なし, en: No severe belly pain}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: vomiting_adult.4
    source: [F:1082, F:2713-2715]
    label: {ja: お腹の張り, en: Swollen belly}
    say: {ja: お腹が、パンパンにふくれていますか？, en: "Is their belly swollen and tight?"}
    note: {ja: 想定疾患：腸閉塞, en: Consider bowel obstruction.}
    answers:
      yes: {ja: パンパンに張っている, en: Swollen and tight}
      no: {ja: そこまで張っていない, en: Not swollen tight}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: vomiting_adult.5
    source: [F:1083, F:2716-2718]
    label: {ja: 胸・背中の痛み, en: Chest or back pain}
    say: {ja: 胸か背中に、痛みはありますか？, en: "Do they have pain in the chest or the back?"}
    note: {ja: 想定疾患：大動脈疾患、心疾患, en: Consider aortic or heart disease.}
    answers:
      yes: {ja: 胸か背中が痛い, en: Chest or back pain}
      no: {ja: どちらも痛くない, en: Neither}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: vomiting_adult.6
    source: [F:1084, F:2719-2721]
    label: {ja: 最近のけが, en: Recent injury}
    say:
      ja: つい最近、頭や胸、お腹をけがしたり、強い衝撃を受けたりしましたか？
      en: Have they very recently had an injury or a heavy blow to the head, chest or belly?
    note: {ja: 想定疾患：頭蓋内圧亢進, en: Consider raised intracranial pressure.}
    answers:
      yes: {ja: けが・衝撃あり, en: Injury or heavy blow}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {level: Y1, sign: injured}
      no: next
      unknown: {level: R3}

  - ask: vomiting_adult.7
    source: [F:1085, F:2722-2724]
    label: {ja: 強い頭痛, en: Severe headache}
    say: {ja: ひどい頭痛もありますか？, en: "Do they also have a severe headache?"}
    note: {ja: 想定疾患：頭蓋内圧亢進, en: Consider raised intracranial pressure.}
    answers:
      yes: {ja: 強い頭痛あり, en: Severe headache}
      no: {ja: 強い頭痛なし, en: No severe headache}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}
default:
  - {level: Y2, when: {option: prose_defaults}, source: F:181}
  - {level: G, source: F:2726}
