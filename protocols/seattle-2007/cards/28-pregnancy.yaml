# yaml-language-server: $schema=../../schema/card.schema.json
id: 28
title: {ja: 妊娠・出産, en: "Pregnancy, birth"}
source: S:1522-1562
phrases:
  ja:
    妊娠・出産: にんしんしゅっさん
    妊娠: にんしん
    出産: しゅっさん
    妊婦: にんぷ
    陣痛: じんつう
    破水: はすい
    生まれた: うまれた
    流産: りゅうざん
    お産: おさん
  en: [pregnancy, childbirth, in labor, water broke, contractions, miscarriage, baby is coming]
notes:
  - ja: ショック症状とは、発汗、めまい、顔色が青白い・紫色、息切れなど。
    en: "Signs of shock are sweating, dizziness, pale or bluish skin, and breathlessness."
  - ja: 助産師が立ち会う自宅出産からの通報は、危機的な状況のことがある。
    en: A call from a home birth with a midwife present may mean a crisis.
  - {ja: 関連：カード1（腹痛）、カード11（出血）。, en: See also card 1 (abdominal pain) and card 11 (bleeding).}
rows:
  - rule: 28.pregnant
    source: S:1522
    label: {ja: 妊娠の通報, en: Pregnancy reported}
    then: {sign: pregnant}
  - patient: 28.1
    source: S:1525
  - ask: 28.2
    source: S:1526
    label: {ja: 出生, en: Baby born}
    say: {ja: 赤ちゃんは、もう生まれましたか？, en: "Has the baby been born?"}
    answers:
      yes: {ja: 生まれた, en: Born}
      no: {ja: まだ生まれていない, en: Not yet born}
    normal: no
    then:
      yes: [{level: MED}, {script: childbirth, safeguard: first_aid}]
      no: next
  - ask: 28.3
    source: S:1527
    label: {ja: 破水, en: Waters broken}
    say: {ja: 破水しましたか？, en: "Have her waters broken?"}
    answers:
      yes: {ja: 破水した, en: Waters broken}
      no: {ja: 破水していない, en: Not broken}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 28.4A
    source: S:1528-1529
    label: {ja: 持続する腹痛, en: Constant belly pain}
    say: {ja: お腹の痛みが、途切れずに続いていますか？, en: "Does she have belly pain that does not let up?"}
    note: {ja: 4Aから4Dは、妊娠の時期を問わない。, en: Lines 4A to 4D apply at any stage of pregnancy.}
    answers:
      yes: {ja: 痛みが続いている, en: Constant pain}
      no: {ja: 続く痛みはない, en: No constant pain}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 28.4B
    source: S:1530
    label: {ja: 性器出血, en: Vaginal bleeding}
    say:
      ja: 腟から、下着に少し付く程度より多い出血がありますか？
      en: "Is there vaginal bleeding that is more than spotting?"
    answers:
      yes: {ja: 付く程度を超える出血, en: More than spotting}
      no: {ja: 出血なし・付く程度, en: "None, or spotting"}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 28.4C
    source: S:1531
    label: {ja: 早産, en: Premature delivery}
    say: {ja: 妊娠37週より前に、お産が始まったのですか？, en: "Has labour started before 37 weeks?"}
    parts:
      - say: {ja: お産は、もう始まっていますか？, en: "Has labour started?"}
        yes: next
        no: no
      - say: {ja: 妊娠37週より前ですか？, en: "Is she less than 37 weeks pregnant?"}
        yes: yes
        no: no
    note:
      ja: 37週は、予定日の3週間前。すでに生まれた場合も該当する。
      en: 37 weeks is three weeks before the due date. It also counts if the baby has been born.
    answers:
      yes: {ja: 早産である, en: Premature}
      no: {ja: 早産ではない, en: Not premature}
    normal: no
    then:
      yes: [{level: MED}, {script: childbirth, safeguard: first_aid}]
      no: next
    reading:
      ja: 原典は週数を示さない。早産の通常の定義である37週未満とする。
      en: "The source gives no weeks. The usual definition of a premature birth is taken: under 37."
  - ask: 28.4D
    source: [S:1532, S:1559]
    label: {ja: ショック症状, en: Signs of shock}
    say:
      ja: 汗、めまい、息切れがあったり、顔色が青白いか紫色だったりしますか？
      en: "Is she sweating, dizzy, pale or bluish, or short of breath?"
    parts:
      - say: {ja: 顔色が、青白かったり紫色だったりしますか？, en: "Is she pale or bluish?"}
        yes: yes
        no: next
        unknown: next
      - say: {ja: 汗、めまい、息切れのどれかはありますか？, en: "Is she sweating, dizzy or short of breath?"}
        yes: yes
        no: no
    answers:
      yes: {ja: ショック症状がある, en: Signs of shock}
      no: {ja: どれもない, en: None of them}
    normal: no
    then:
      yes: {level: MED}
      no: next
    reading:
      ja: 復元：この行は該当時の矢印が失われている。4Aから4Cと同じMEDとする。
      en: "Reconstructed: this line has lost its arrow for yes. It is MED, like 4A to 4C."
  - ask: 28.5
    source: S:1533
    label: {ja: 初産で2分以内, en: "First baby, 2 min or less"}
    say:
      ja: 初めてのお産で、陣痛の間隔は2分以内ですか？
      en: "Is it her first baby, with contractions two minutes apart or closer?"
    parts:
      - say: {ja: 初めてのお産ですか？, en: "Is it her first baby?"}
        yes: next
        no: no
      - say: {ja: 陣痛は、2分以内の間隔で来ていますか？, en: "Are contractions coming two minutes apart or closer?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 初産で2分以内, en: "First baby, 2 min or less"}
      no: {ja: 当てはまらない, en: Not that}
    normal: no
    then:
      yes: [{level: MED}, {script: childbirth, safeguard: first_aid}]
      no: next
    reading:
      ja: ちょうど2分は5と5aの両方に、ちょうど5分は6と6aの両方に当てはまる。緊急度の高いMEDとする。
      en: "Exactly 2 minutes fits both 5 and 5a, and exactly 5 minutes both 6 and 6a. The more urgent MED applies."
  - ask: 28.5a
    source: S:1534
    when: {not: {answer: {28.5: yes}}}
    label: {ja: 初産で2分超, en: "First baby, over 2 min"}
    say:
      ja: 初めてのお産で、陣痛の間隔は2分より長いですか？
      en: "Is it her first baby, with contractions over two minutes apart?"
    parts:
      - say: {ja: 初めてのお産ですか？, en: "Is it her first baby?"}
        yes: next
        no: no
      - say: {ja: 陣痛は、2分より長い間隔で来ていますか？, en: "Are contractions coming more than two minutes apart?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 初産で2分より長い, en: "First baby, over 2 min"}
      no: {ja: 当てはまらない, en: Not that}
    normal: no
    then:
      yes: {level: AID}
      no: next
  - ask: 28.6
    source: S:1535
    when: {not: {answer: {28.5: yes}}}
    label: {ja: 経産で5分以内, en: "Later baby, 5 min or less"}
    say:
      ja: 2人目以降のお産で、陣痛の間隔は5分以内ですか？
      en: "Has she given birth before, and are the contractions five minutes apart or less?"
    parts:
      - say: {ja: 初めてのお産ですか？, en: "Is it her first baby?"}
        yes: no
        no: next
      - say: {ja: 陣痛は、5分以内の間隔で来ていますか？, en: "Are contractions coming five minutes apart or closer?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 経産で5分以内, en: "Later baby, 5 min or less"}
      no: {ja: 当てはまらない, en: Not that}
    normal: no
    then:
      yes: [{level: MED}, {script: childbirth, safeguard: first_aid}]
      no: next
    reading:
      ja: 原典の「子が2人以上」は、5の初産と対になるので、2人目以降のお産と読む。
      en: "More than one child pairs with the first child of line 5, and is read as a second or later birth."
  - ask: 28.6a
    source: S:1536
    when: {not: {any: [{answer: {28.5: yes}}, {answer: {28.5a: yes}}, {answer: {28.6: yes}}]}}
    label: {ja: 経産で5分超, en: "Later baby, over 5 min"}
    say:
      ja: 2人目以降のお産で、陣痛の間隔は5分より長いですか？
      en: "Has she given birth before, and are the contractions over five minutes apart?"
    parts:
      - say: {ja: 初めてのお産ですか？, en: "Is it her first baby?"}
        yes: no
        no: next
      - say: {ja: 陣痛は、5分より長い間隔で来ていますか？, en: "Are contractions coming more than five minutes apart?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 経産で5分より長い, en: "Later baby, over 5 min"}
      no: {ja: 当てはまらない, en: Not that}
    normal: no
    then:
      yes: {level: AID}
      no: next
  - ask: 28.7
    source: S:1537
    label: {ja: 急速な分娩の既往, en: Past labour under 1 hour}
    say:
      ja: 以前のお産が、1時間かからずに終わったことはありますか？
      en: "Has she ever had a labour that took under an hour?"
    answers:
      yes: {ja: 1時間未満のお産あり, en: Had one under an hour}
      no: {ja: そのようなお産はない, en: Never}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 28.8
    source: S:1538
    label: {ja: けいれん, en: Seizure}
    say: {ja: けいれんを起こしましたか？, en: "Has she had a fit, with the body jerking?"}
    answers:
      yes: {ja: けいれんした, en: Had a seizure}
      no: {ja: けいれんはない, en: No seizure}
    normal: no
    then:
      yes: [{level: MED, sign: not_fully_awake}, {script: seizure, safeguard: first_aid}]
      no: next
  - ask: 28.9
    source: S:1544
    label: {ja: ハイリスク妊娠, en: High-risk pregnancy}
    say:
      ja: 妊娠やお産の問題で、医師の管理を受けていますか？
      en: "Is a doctor treating her for a high-risk pregnancy or birth?"
    answers:
      yes: {ja: 管理を受けている, en: Under care for a risk}
      no: {ja: 受けていない, en: No known risk}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 28.10
    source: S:1545
    label: {ja: 腹部外傷で痛みあり, en: Belly injury with pain}
    say: {ja: お腹をけがしていて、痛みがありますか？, en: "Has her belly been injured, and does it hurt?"}
    parts:
      - say: {ja: お腹をけがしましたか？, en: "Has her belly been injured?"}
        yes: next
        no: no
      - say: {ja: お腹は痛みますか？, en: "Does her belly hurt?"}
        yes: yes
        no: no
    answers:
      yes: {ja: けががあり痛む, en: "Injured, with pain"}
      no: {ja: 当てはまらない, en: Not that}
    normal: no
    then:
      yes: {level: MED, sign: injured}
      no: next
  - ask: 28.11
    source: S:1546
    when: {not: {answer: {28.10: yes}}}
    label: {ja: 腹部外傷で痛みなし, en: "Belly injury, no pain"}
    say: {ja: お腹をけがしましたか？, en: "Has her belly been injured?"}
    answers:
      yes: {ja: お腹のけががある, en: Belly injured}
      no: {ja: お腹のけがはない, en: No belly injury}
    normal: no
    then:
      yes: {level: AID, sign: injured}
      no: next
    reading:
      ja: 痛みのあるけがは前の行で除かれるので、けがの有無だけを聞く。
      en: "The line before takes an injury that hurts, so only the injury is asked."
default: {level: AID, source: S:1547}
