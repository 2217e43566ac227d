# yaml-language-server: $schema=../schema/pack.schema.json
id: fdma-2014
extends: fdma-v3
version: "1"
title: {ja: 119番通報プロトコル（2014年ルール案）, en: "FDMA 119 protocol, with the draft rules of 2014"}
sources:
  R: {title: 119番通報プロトコルカテゴリ・概略ルール（2014年1月20日版）, file: fdma-rules-2014.txt}

each_card: counted_vitals
# Its response plan sends no unit for G.
waiting: {unless: [nurse_line, G]}

actions:
  nurse_line:
    label: {ja: "#7119へ転送", en: "Transfer to #7119"}
    kind: notify
    up_to: Y2
    about:
      ja: 救急電話相談に回し、Y2かGかの評価を任せる。Y1以上になれば転送しない。
      en: The nurse line decides between Y2 and G. At Y1 or above the call is not transferred.

options:
  nurse_line:
    label: {ja: "#7119がある", en: "A nurse line (#7119) exists"}
    about:
      ja: 発熱、嘔気・嘔吐、めまい、小児の頭・頸部外傷で何も該当しないとき、カード本来の緊急度を付けて#7119へ転送する。#7119がなければY1とする。
      en: "When the fever, vomiting, dizziness or child head injury card finds nothing, the call takes the card's own default and is transferred to #7119. Without a nurse line it is Y1."
    default: false
  one_vital_r2:
    label: {ja: バイタル異常1項目でR2, en: One abnormal vital sign is R2}
    about:
      ja: 発熱、嘔気・嘔吐、めまい以外のカードで、異常が1項目でもR2とする。カテゴリの説明文はそう読めるが、概略ルールではR3になる。
      en: Except on the fever, vomiting and dizziness cards, one abnormal group is enough for R2. The text on the categories hints at this, while the rules give R3.
    default: false

# The response classes (R:16-21) for each category (R:38-76). The source does not mention lights and siren.
responses:
  - code: R1
    units:
      ja: A（救急隊）に加え、FR（一次救命処置ができる協力者）、P（消防隊）、A-/P+のうち出せるものを複数
      en: A (ambulance crew), with several of FR (first responders), P (fire crew) and A-/P+, as available
  - code: R2
    units:
      ja: A＋DR（救急隊と医師）。医師のオンライン指示が確実ならAA（複数の救急隊）も可。異常1項目や症候別の質問によるR2は、地域の判断でAのみも可
      en: A + DR (ambulance crew and doctor), or AA (several crews) under reliable on-line medical control. A alone, if agreed locally, for one abnormal group or a finding on the card
  - code: R3
    units:
      ja: P（消防隊）とA-/P+（少人数の救急隊、または救急救命士が乗る消防隊）
      en: P (fire crew) and A-/P+ (a reduced ambulance crew, or a fire crew with a paramedic)
  - code: Y1
    units: {ja: A（救急隊）, en: A (ambulance crew)}
  - code: Y2
    units:
      ja: A-/P+（少人数の救急隊、または救急救命士が乗る消防隊）か、民間救急
      en: A-/P+ (a reduced ambulance crew, or a fire crew with a paramedic), or private transport
  - code: G
    units: {ja: 電話相談か、民間救急, en: "Telephone advice, or private transport"}
plan:
  - {code: R1, units: [ambulance, engine]}
  - {code: R2, units: [ambulance, doctor_car]}
  - {code: R3, units: [engine, ambulance]}
  - {code: "Y[12]", units: [ambulance]}
  - {code: rescue, units: [rescue]}

readings:
  - ja: 2014年の資料はルールだけで、カードがそろっていない。Ver.3のカードに重ねて使う。
    en: The 2014 paper has rules but no set of cards. They are laid over the cards of version 3.
  - ja: 呼吸、循環（冷や汗と顔色で1項目）、意識のうち、異常の項目数を数える。2項目以上でR2、1項目か不明があればR3。心停止と窒息の徴候はR1のまま。
    en: Abnormal groups are counted among breathing, circulation (sweat and colour are one) and consciousness. Two or more are R2. One, or any unknown, is R3. Signs of arrest and choking stay R1.
  - ja: Sicknessのカード（成人・小児の発熱と嘔気・嘔吐、めまい）は、3項目そろって初めてR2になり、1〜2項目はR3。小児の頭・頸部外傷は、ほかのカードと同じ数え方をする。
    en: On the sickness cards (fever and vomiting, adult and child, and dizziness) it takes all three for R2, and one or two are R3. Child head injury counts like the other cards.
  - ja: 呼吸困難のカードに入ることは、Ver.3と同じくそれ自体がR2の所見。バイタルサインに異常がなく不明があるときだけR3。
    en: As in version 3, entering the breathing difficulty card is itself R2, unless a vital sign is unknown and none is abnormal, which is R3.
  - ja: ルール⑩は、Rの質問がないすべてのカードを指すとも読める。ルール⑧が⑩と同義としているので、#7119への転送はSicknessのカードと小児の頭・頸部外傷に限る。
    en: Rule 10 could be read as covering every card without an R question. Rule 8 equates it with its own list, so only the sickness cards and child head injury are transferred to the nurse line.
  - ja: ルール⑤は「すべて不明」をR3とする。一部が不明の場合も、R3の説明とVer.3に従ってR3とする。
    en: Rule 5 gives R3 when all of a card's questions are unknown. A single unknown is R3 too, following the description of R3 and version 3.
  - ja: 医師の追加派遣は「検討する」とされているので、出動項目ではなく指令員への注記として示す。
    en: A doctor is only to be considered, so it is shown as a note to the dispatcher, not as an action.
  - ja: 急変時は循環を聞かず、3項目を数えきれない。Ver.3と同じく、異常が1つでもR2とする。
    en: After a sudden collapse circulation is not asked, so the groups cannot all be counted. As in version 3, any abnormal finding there is R2.

limits:
  - ja: 原典は案であり、後のVer.3では異常1項目でR2になった。このルールでは、声が全く出ない人も、ほかに異常がなければR3にとどまる。
    en: The source is a draft, and the later version 3 gives R2 for one abnormal vital sign. Under these rules a patient who makes no sound at all, with nothing else abnormal, is only R3.
    cards: opening
    options: one_vital_r2
  - ja: 異常2項目がR2かどうかはカードで決まる。カードを選ぶまではR3と表示される。
    en: Whether two abnormal groups are R2 depends on the card. Until one is picked, the call shows R3.
    rows: [vitals.three_groups, vitals.two_groups, vitals.one_group]
    options: one_vital_r2
  - ja: "#7119がある設定では、原典のままだと、ほかに所見のない新生児の発熱も転送の対象になる。危険徴候により、生後3か月未満はY1となり転送しない。"
    en: With a nurse line, as published, a feverish newborn with no other finding is transferred to it. A red flag gives Y1 under 3 months, with no transfer.
    cards: fever_child
    flags: young_infant
    options: nurse_line
  - ja: "複数のカードを選ぶと、順番で結果が変わることがある。先のカードでY2になれば、Sicknessのカードの転送は付かず、原典のままではY1も付かない。先に#7119への転送が付けば、あとのカードがY2（胸痛など）でも残る。"
    en: With several cards, their order can matter. After a Y2 on an earlier card, a sickness card that finds nothing gives no transfer, and as published no Y1 either. A transfer found first still stands when a later card, such as chest pain, gives Y2.
    rows: [unwell.default, fever_adult.default, fever_child.default, chest_pain.default]
    options: [floors, nurse_line]
