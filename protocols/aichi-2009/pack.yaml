# yaml-language-server: $schema=../schema/pack.schema.json
id: aichi-2009
version: "1"
title: {ja: 愛知県 119番トリアージ（2009年）, en: Aichi 119 call triage (2009)}
publisher: {ja: 愛知県救急業務連絡協議会, en: Aichi Prefecture Ambulance Service Liaison Council}
sources:
  A:
    title: 愛知県119番通報受信時トリアージプロトコール (first scan)
    file: aichi-2009-and-seattle-2007.txt
  B:
    title: 愛知県119番通報受信時トリアージプロトコール (second scan)
    file: aichi-2009-second-scan.txt

levels:
  code_blue:
    label: {ja: コードブルー, en: Code Blue}
    about: {ja: 心停止の疑い。心肺蘇生を指導する。, en: Suspected cardiac arrest. Coach CPR.}
    tone: critical
    ends_questions: true
  pre_control:
    label: {ja: 事前管制, en: Pre-control}
    about: {ja: 通報の段階で搬送先を確保する。, en: A receiving hospital is secured during the call.}
    tone: urgent
  ambulance:
    label: {ja: 救急出動, en: Ambulance}
    about:
      ja: コードブルーにも事前管制にも当たらない出動。ほかの対応が加わることがある。
      en: Neither Code Blue nor pre-control. Other actions may still be needed.
    tone: routine
derived_levels:
  ja: 原典が定めるのは対応だけで、緊急度の区分はない。この区分は、色分けと待ち順のために対応から導いたもの。
  en: The source gives actions, not levels. These levels are derived from the actions, for colour and queue order.

actions:
  code_blue:
    label: {ja: コードブルー, en: Code Blue}
    about:
      ja: 心停止の疑いへの対応。出動する隊は原典に定めがない。
      en: The response to a suspected arrest. The source does not say which units go.
    kind: send
    level: code_blue
  ambulance:
    label: {ja: 救急隊出動, en: Ambulance}
    about: {ja: すべての通報で出動する。, en: Sent on every call.}
    kind: send
    level: ambulance
  pre_control:
    label: {ja: 事前管制, en: Pre-control}
    about:
      ja: 救急隊の到着を待たず、指令員が搬送先を確保する。
      en: The dispatcher secures a receiving hospital before the crew arrives.
    kind: hospital
    level: pre_control
  support:
    label: {ja: 支援出動, en: Support unit}
    kind: send
    level: ambulance
  helicopter:
    label: {ja: ヘリ要請, en: Helicopter}
    about: {ja: ドクターヘリまたは消防防災ヘリ。, en: "The doctor helicopter, or a fire and disaster helicopter."}
    kind: send
    level: ambulance
  rescue:
    label: {ja: 救助出動, en: Rescue unit}
    kind: send
    level: ambulance
  mass_casualty:
    label: {ja: 集団災害出動, en: Mass-casualty response}
    kind: send
    level: ambulance
  dmat:
    label: {ja: DMAT要請, en: DMAT}
    about: {ja: 災害派遣医療チーム。, en: A disaster medical assistance team.}
    kind: send
    level: ambulance
  special_unit:
    label: {ja: 特命隊要請, en: Special unit}
    about: {ja: 化学物質や異臭に対して要請する。, en: Requested for a chemical agent or a strange smell.}
    kind: send
    level: ambulance
  tertiary_select:
    label: {ja: 三次選定, en: Select a tertiary hospital}
    about: {ja: 三次救急医療機関を搬送先に選ぶ。, en: Choose a tertiary emergency hospital as the destination.}
    kind: hospital
    level: ambulance
  tertiary:
    label: {ja: 三次情報検索, en: Search tertiary hospitals}
    about: {ja: 三次救急医療機関の受入れ情報を調べる。, en: Look up which tertiary emergency hospitals can receive.}
    kind: hospital
    level: ambulance
  secondary:
    label: {ja: 二次情報検索, en: Search secondary hospitals}
    about: {ja: 二次救急医療機関の受入れ情報を調べる。, en: Look up which secondary emergency hospitals can receive.}
    kind: hospital
    level: ambulance
  cardiology:
    label: {ja: 循環器科検索, en: Search cardiology}
    kind: hospital
    level: ambulance
  obstetrics:
    label: {ja: 産婦人科情報検索, en: Search obstetrics and gynaecology}
    kind: hospital
    level: ambulance
  orthopedics:
    label: {ja: 整形外科情報検索, en: Search orthopaedics}
    kind: hospital
    level: ambulance
  implant_hospital:
    label: {ja: 装着機関選定, en: Select the implanting hospital}
    about:
      ja: ペースメーカーや除細動器を植え込んだ医療機関を選ぶ。
      en: Choose the hospital that fitted the pacemaker or defibrillator.
    kind: hospital
    level: ambulance
  health_center:
    label: {ja: 保健所連絡, en: Notify the public health centre}
    kind: notify
    level: ambulance
  agencies:
    label: {ja: 関係機関連絡, en: Notify the agencies concerned}
    kind: notify
    level: ambulance
  power_company:
    label: {ja: 電力会社連絡, en: Notify the power company}
    kind: notify
    level: ambulance
  building_manager:
    label: {ja: 管理会社連絡, en: Notify the building manager}
    kind: notify
    level: ambulance
always: {actions: ambulance, floor: ambulance}

# What each action names by itself. Code Blue, support and pre-control are for the headquarters to fill in.
plan:
  - {code: ambulance, units: [ambulance]}
  - {code: helicopter, units: [helicopter]}
  - {code: rescue, units: [rescue]}
  - {code: tertiary_select, hospitals: [tertiary]}
  - {code: tertiary, hospitals: [tertiary]}
  - {code: secondary, hospitals: [secondary]}
  - {code: cardiology, hospitals: [cardiology]}
  - {code: obstetrics, hospitals: [obstetrics]}
  - {code: orthopedics, hospitals: [orthopedics]}

safeguards:
  finish_card:
    label: {ja: 元のカードも最後まで, en: Finish the card that was left}
    about:
      ja: 移った先のカードが終わると、元のカードの残りを聞く。これがないと、背中が痛くて具合が悪い人は、脳卒中の質問に届かない。
      en: >-
        When the card jumped to is finished, the rest of the card that was left is offered. Without it, someone unwell
        with back pain never reaches the stroke question.
  arrest_check:
    label: {ja: 心停止の見逃し防止, en: Check for a hidden arrest}
    about:
      ja: 反応がない（わからない）傷病者で、13.3か13.4が不明なら、コードブルーとして心肺蘇生を指導する。
      en: For a patient not known to respond, unknown at 13.3 or 13.4 is Code Blue, with CPR.
  unknown_age:
    label: {ja: 年齢不明は該当扱い, en: Unknown age counts as met}
    about:
      ja: 年齢だけの基準（4.5、6.5）は、年齢不明なら該当とし、未確認として残す。
      en: A criterion that is age alone (4.5, 6.5) counts as met when the age is unknown, and stays unconfirmed.
  scene:
    label: {ja: 現場の危険, en: Danger at the scene}
    about:
      ja: 反応がないときと心肺蘇生のときに、水・浴槽・首つり・挟まれ・電気・ガス・窒息についての任意の質問を出し、その事故の対応を加える。危険がわかれば、傷病者に触れる前に安全の確保を伝える。
      en: With no response, and during CPR, an optional question covers water, a bath, a hanging, entrapment, live current, fumes and choking, and adds the response to that accident. Once a hazard is reported, there or on a card, its safety step comes before the patient is touched.
  first_aid:
    label: {ja: 口頭指導の追加, en: Additional first aid}
    about:
      ja: 原典に指定がない場面でも口頭指導を出す。対象は、反応がなく呼吸は正常、止まらない出血、けいれん、やけど、切断、中毒、出産など。ほかに何も開かなかった通報は、到着までの指導で終える。出産の指導で臍帯脱出や大量出血がわかれば、緊急の区分とする。
      en: Opens the fitting script where the source names none, as for no response with normal breathing, bleeding that does not stop, a seizure, a burn, a severed part, poisoning and childbirth. A call that opened nothing else ends with what to do until the crew comes. A prolapsed cord or heavy bleeding, found while coaching a birth, gets the emergency tier.
  red_flags:
    label: {ja: 危険徴候, en: Red flags}
    about:
      ja: 原典のカードが見逃す危険な症状を、出動のあとカードの最後にまとめて聞く。基準は公開資料によるが、区分はこのプロジェクトの判断。項目ごとに設定で外せる。
      en: Dangers that the published cards pass over are asked together, after dispatch, as a card's last question. The criteria are public, but the tiers are this project's own judgement. Each flag has an option that turns it off.

tiers:
  emergency: {actions: pre_control}
  urgent: {actions: secondary}
red_flags:
  tearing: {cards: [11, 16, 17]}
  faint: {cards: [16, 17]}
  stroke: {cards: [8, 15, 20]}
  septic: {cards: [15, 19]}
  drooling: {cards: 19}
  anaphylaxis: {cards: [1, 3, 13, 20]}
  several_ill: {cards: [7, 15, 19, 20]}
  pregnancy: {cards: [14, 15, 17]}
  labour: {cards: 17}
  battery: {cards: [2, 7]}
  young_infant: {cards: 19}
  heat: {cards: [19, 20]}
  blood_thinner: {cards: 23}
  no_sentence: {cards: 13}
  still_seizing: {cards: [12, 12A]}
signs:
  responsive: {answers: {responds: yes}}
  breathes_normally: {answers: {breathing: yes, chest_moves: yes}}
  breathes_abnormally:
    answers: {breathing: no, chest_moves: [no, unknown], 13.3: [no, unknown], 13.4: [yes, unknown]}
    safeguard: arrest_check
  seizing: {answers: {12A.2: yes}}
  choking: {answers: {2.2: no}}
  bleeding: {answers: {3.4: yes, 14.4: yes}}
  severed_part: {answers: {9.5: yes}}
  burn: {cards: 21}
  seizure: {cards: [12, 12A]}
  poisoning: {answers: {7.3a: yes, 7.3c: yes}}
  injector: {answers: {1.4: yes}}
  allergic_airway: {answers: {1.2: yes, 1.3: yes}}
  live_current: {answers: {22.3: yes}}
  low_sugar: {answers: {10.2: yes}}
  snake_bite: {answers: {3.5: yes}}
  chest_pain: {cards: 11}
  stroke: {cards: 8}
  breathless: {answers: {1.2: yes, 13.5: yes}, cards: 13}
  asphyxia: {answers: {7.3c: yes, 12A.4: yes}}
  no_breaths: {answers: {7.3a: yes}}
waiting: {}

options:
  stroke_minutes:
    label: {ja: 脳卒中の発症時間（分）, en: Stroke window (minutes)}
    about:
      ja: 8.2で聞く、発症からの時間。原典は90分。
      en: The time since onset that 8.2 asks about. The source has 90 minutes.
    default: 90
  unknown_is_worse:
    label: {ja: 不明は重いほうに扱う, en: Treat unknown as the worse answer}
    about:
      ja: 原典に定めのない「不明」を、最も所見の多い答えとして扱う。ほかのカードへの移動も含む。
      en: Where the source does not say what unknown gives, it is taken as the answer that finds most, jumps included.
    default: false

index:  # B:390-421, in the printed order
  - title: {ja: 受傷形態, en: What happened}
    cards:
      - 1
      - 2
      - 3
      - 4
      - 5
      - 6
      - 24
      - 22
      - 23
      - 7
      - 8
      - {card: 24, title: {ja: 風呂場・プール・川・海, en: "Bath, pool, river, sea"}}
      - 9
      - 21
  - title: {ja: 症状, en: Symptoms}
    cards:
      - 10
      - 11
      - 19
      - 12
      - 12A
      - 13
      - 14
      - 15
      - 16
      - 17
      - 18
      - 20
      - {card: 8, title: {ja: 手足が動かない, en: Cannot move a limb}}
      - {card: 8, title: {ja: 会話がおかしい, en: Strange speech}}

arrest:
  then: {actions: [code_blue, pre_control, support, helicopter]}
  source: [B:266-271, B:285, B:295]
  means:
    - answers: {responds: no, breathing: no}
    - answers: {responds: no, breathing: unknown, chest_moves: no}
    - answers: {responds: no, breathing: unknown, chest_moves: unknown}
    - answers: {responds: unknown, breathing: no}
    - answers: {responds: unknown, breathing: unknown, chest_moves: no}
    - answers: {responds: unknown, breathing: unknown, chest_moves: unknown}
    - answers: {responds: no, breathing: yes, 13.2: no, 13.3: no}
    - answers: {responds: no, breathing: yes, 13.2: no, 13.4: yes}
    - answers: {responds: unknown, breathing: yes, 13.2: no, 13.3: no}
    - answers: {responds: unknown, breathing: yes, 13.2: no, 13.4: yes}
    - {answers: {responds: no, breathing: yes, 13.2: no, 13.3: unknown}, safeguard: arrest_check}
    - {answers: {responds: no, breathing: yes, 13.2: no, 13.4: unknown}, safeguard: arrest_check}
    - {answers: {responds: unknown, breathing: yes, 13.2: no, 13.3: unknown}, safeguard: arrest_check}
    - {answers: {responds: unknown, breathing: yes, 13.2: no, 13.4: unknown}, safeguard: arrest_check}

terms:
  - term: {ja: 事前管制, en: pre-control}
    meaning:
      ja: 119番の受信中に、指令員が搬送先の医療機関を選んで確保すること。
      en: The dispatcher chooses and secures the receiving hospital at the time of the call.
  - term: {ja: コードブルー, en: Code Blue}
    meaning:
      ja: 反応がなく、普段どおりの呼吸もないときの指令。心停止として扱う。
      en: The dispatch for someone with no response and no normal breathing, who is treated as in cardiac arrest.
  - term: {ja: 三次, en: tertiary}
    meaning:
      ja: 命にかかわる重症を受け入れる救急医療機関。救命救急センターなど。
      en: An emergency hospital for life-threatening cases, such as a critical care centre.
  - term: {ja: 二次, en: secondary}
    meaning:
      ja: 入院や手術が必要な患者を受け入れる救急医療機関。
      en: An emergency hospital for patients who need admission or surgery.
  - term: {ja: DMAT, en: DMAT}
    meaning:
      ja: 災害派遣医療チーム。多数の傷病者が出た現場で活動する。
      en: Disaster medical assistance team, which works at scenes with many casualties.
  - term: {ja: あえぎ呼吸, en: gasping}
    meaning:
      ja: しゃくり上げるような途切れ途切れの呼吸。反応がなければ心停止の徴候（死戦期呼吸）。
      en: Broken, gulping breaths. In someone who does not respond they are a sign of cardiac arrest (agonal breathing).
  - term: {ja: エピペン, en: EpiPen}
    meaning:
      ja: アナフィラキシーに備えて処方される、アドレナリンの自己注射薬。
      en: An adrenaline auto-injector, prescribed for anaphylaxis.
  - term: {ja: 失調, en: ataxia}
    meaning:
      ja: 力は入るのに、ふらついたり、動きがぎこちなくなったりすること。
      en: Unsteady or clumsy movement that is not due to weakness.
  - term: {ja: 随伴症状, en: accompanying sign}
    meaning:
      ja: 主な症状に伴う症状。11.2では、吐き気、冷や汗や冷感、息苦しさ。
      en: "A sign that comes with the main symptom. At 11.2: nausea, cold sweat or coldness, or trouble breathing."
  - term: {ja: 既往, en: history}
    meaning: {ja: これまでにかかった病気や、受けた治療。, en: Illnesses and treatment that the patient has had before.}
  - term: {ja: みぞおち, en: pit of the stomach}
    meaning: {ja: 胸の真ん中の骨のすぐ下にある、お腹のくぼみ。, en: The hollow just below the breastbone.}
  - term: {ja: 除細動器, en: implanted defibrillator}
    meaning:
      ja: 危険な不整脈を電気ショックで止める、体内の機器（ICD）。
      en: A device inside the body (an ICD) that stops a dangerous rhythm with a shock.
  - term: {ja: 神経剤, en: nerve agent}
    meaning: {ja: サリンなど、神経の働きを妨げる化学剤。, en: "A chemical, such as sarin, that disrupts the nerves."}
  - term: {ja: 血液剤, en: blood agent}
    meaning:
      ja: シアン化水素など、体が酸素を使えなくする化学剤。
      en: A chemical, such as hydrogen cyanide, that stops the body using oxygen.
  - term: {ja: 窒息剤, en: choking agent}
    meaning:
      ja: 塩素やホスゲンなど、気道や肺を傷める化学剤。
      en: A chemical, such as chlorine or phosgene, that damages the airway and lungs.
  - term: {ja: 下血, en: bright red blood}
    meaning:
      ja: 吐血は血を吐くこと、下血は肛門から血が出ること。14.5は真っ赤なものを指す。
      en: Fresh blood, vomited or passed from the rectum. Dark or black blood does not meet 14.5.
  - term: {ja: 意識障害, en: not fully alert}
    meaning:
      ja: ぼんやりしている、受け答えがおかしい、反応がないなど、意識がはっきりしない状態。
      en: Any impaired consciousness, from drowsy or confused to unresponsive.

readings:
  - ja: 資料は同じ文書の二つのスキャンで、互いに欠けを補う。冒頭と口頭指導は資料Bだけに、カード4、5、8、9、12、12A、13、14、17、18は資料Aだけに、完全な形で残る。
    en: >-
      The sources are two scans of one document, and each fills gaps in the other. The opening and the scripts are
      whole only in B; cards 4, 5, 8, 9, 12, 12A, 13, 14, 17 and 18 only in A.
  - ja: すべての通報で救急隊を出す。各行の対応は、それに加えるものと読む。
    en: Every call gets an ambulance. The actions on a row are added to it.
  - ja: 原典は最初に該当した行で質問を終える。ここでは、その時点で指令を示したうえで残りの質問も続け、対応を加える。
    en: >-
      The source stops at the first finding. Here the dispatch is shown at that point, and the remaining questions
      stay on offer and can only add.
  - ja: 原典が「わからない」の扱いを定めるのは冒頭だけである。カードでは所見なしで次へ進み、未確認として残す。
    en: >-
      The source says what unknown gives only in the opening. On a card it moves on without a finding, and is listed
      as unconfirmed.
  - ja: 支援出動・支援隊出動・支援隊要請は一つの対応とする。救助出動と救助要請、ヘリ要請とヘリコプター要請も同じ。
    en: >-
      The source has three names for sending support, two for rescue and two for the helicopter. Each set is one
      action.
  - ja: 三次の「情報検索」と「選定」は別の対応とする。「選定」は7.3aだけにある。
    en: Searching tertiary hospitals and selecting one are different actions. Only 7.3a selects.
  - ja: 索引は原典の順に並べ、カード8と24の重複も残す。原典の索引にない12Aは、12の次に加えた。
    en: >-
      The index keeps the printed order, with its repeated entries for cards 8 and 24. Card 12A, which it omits, is
      added after 12.
  - ja: 口頭指導は、原典の2009年の手順ではなく、共通の応急手当の手順による。
    en: Telephone instructions are the shared first-aid scripts, not the 2009 steps in the source.
  - ja: 口頭指導で「けががある」として扱うのは、カード4、5、6、9、23と、3.3、12A.3、16.4、18.4、22.6、24.4の該当、および挟まれである。緊急度と対応は変わらない。
    en: >-
      Scripts treat the patient as injured on cards 4, 5, 6, 9 and 23, after a finding at 3.3, 12A.3, 16.4, 18.4, 22.6
      or 24.4, and when trapped. This changes no level or action.
  - ja: 危険徴候は原典になく、安全策として加えた。基準は公開資料によるが、緊急を事前管制、準緊急を二次医療機関の検索とするのは、このプロジェクトの判断である。
    en: The red flags are a safeguard, and not in the source. Their criteria are public, but giving pre-control for an emergency and a search for a secondary hospital for an urgent one is this project's own judgement.

limits:
  - ja: 原典のままでは、カード12（3歳以上）はけいれんが続いているかを聞かない。危険徴候で該当すれば事前管制になる。
    en: As published, card 12 (age 3 or older) does not ask whether the seizure is still going on. The red flag for that gives pre-control.
    cards: 12
    flags: still_seizing
  - ja: 脳卒中でヘリコプターを要請する時間は、2009年当時の90分である（設定で変更できる）。それより前の発症や時刻不明では8.2に該当せず、危険徴候で該当しても事前管制だけで、ヘリコプターは加わらない。
    en: The stroke window for the helicopter is the 90 minutes of 2009, which an option can change. An earlier or unknown onset does not meet 8.2. The red flag for stroke then gives pre-control, but no helicopter.
    rows: 8.2
    options: stroke_minutes
    flags: stroke
  - ja: 導いた区分が上がるのは、コードブルーと事前管制だけである。舌の腫れ（1.3）、化学剤（7.3a）、激しい頭痛（8.3）、止まらない出血（14.4）は、対応が加わっても最も低い区分のままとなる。
    en: >-
      Only Code Blue and pre-control raise the derived level. A swollen tongue (1.3), a chemical agent (7.3a), a
      severe headache (8.3) and bleeding that will not stop (14.4) add actions but stay at the lowest level.
    rows: [1.3, 7.3a, 8.3, 14.4]
  - ja: 随伴症状も既往もない胸痛（11.2）と、みぞおちの痛み（17.2）は、救急隊の出動だけとなる。50歳未満の裂けるような背部痛（16.2）も原典のままでは同じで、危険徴候で該当すれば事前管制になる。
    en: Chest pain with no accompanying sign or history (11.2), and pain at the pit of the stomach (17.2), get an ambulance alone. As published, so does tearing back pain under 50 (16.2), for which a red flag gives pre-control.
    rows: [11.2, 17.2, 16.2]
    flags: tearing
  - ja: 原典のままでは、反応がある人の呼吸困難は、13.3から13.5のどれにも当たらなければ救急隊の出動だけとなる。13.5は三つの所見をすべて求める。危険徴候が補うのは、息苦しくて話せない場合とアナフィラキシーだけである。
    en: As published, a responsive patient with trouble breathing gets an ambulance alone unless 13.3, 13.4 or 13.5 is met, and 13.5 needs all three of its signs. Red flags add only being too breathless for a sentence, and anaphylaxis.
    cards: 13
    flags: [no_sentence, anaphylaxis]
  - ja: 13.2で飲み込みがあると、呼吸の質問より先にカード2へ移る。13.3と13.4に戻るのは、安全策「元のカードも最後まで」が有効なときだけである。
    en: >-
      Swallowing something (13.2) leaves for card 2 before the breathing questions. Only the safeguard that finishes a
      card comes back to 13.3 and 13.4.
    rows: [13.2, 13.3, 13.4]
    options: finish_card
  - ja: 原典のままでは、カード2は飲み込んだ物を聞かず、ボタン電池でも救急隊の出動だけとなる。危険徴候で該当すれば、二次医療機関の検索と口頭指導が加わるが、区分は上がらない。
    en: As published, card 2 does not ask what was swallowed, and a button battery can get an ambulance alone. Its red flag adds a search for a secondary hospital, and first aid, but leaves the level as it is.
    cards: 2
    flags: battery
  - ja: カード17は、痛みの強さとショックの徴候を聞かない。裂けるような痛み、失神感、妊娠後期の異常、陣痛は、危険徴候でだけ聞く。14.5は黒い吐物や黒い便を含まない。
    en: Card 17 does not ask about severity or shock. Tearing pain, faintness, trouble in late pregnancy and labour are asked only as red flags. 14.5 does not cover dark vomit or black stool.
    cards: 17
    rows: 14.5
    flags: [tearing, faint, pregnancy, labour]
  - ja: 出産、発熱、熱中症、暴行、精神症状のカードはない。陣痛はカード17の、危険な発熱と熱中症はカード19などの危険徴候で聞く。生後3か月未満とわかっていても、発熱の危険徴候は聞かなければ付かない。
    en: There is no card for childbirth, fever, heat illness, assault or mental illness. Red flags ask about labour on card 17, and about a dangerous fever and heat on card 19 among others. The flag for fever under 3 months must be asked, even when the age is known.
    missing: [出産, 分娩, 陣痛, 熱, 暴行, 暴力, 精神, 自傷, 自殺, birth, labour, fever, heat, assault, violen, mental, suicid]
    flags: [labour, septic, heat, young_infant]
  - ja: 中毒の口頭指導が開くのは、化学剤（7.3a）、薬や化学製品（7.3c）、ボタン電池の危険徴候で、食中毒（7.3b）では開かない。原典のままでは、中毒と切断（9.5）の指導は開かず、冷却の指導は21.6でだけ開く。
    en: The poisoning script opens for a chemical agent (7.3a), a drug or chemical product (7.3c) and the red flag for a battery, but not for food (7.3b). As published, no script opens for poisoning or an amputation (9.5), and the one for burns opens only at 21.6.
    rows: [7.3a, 7.3b, 7.3c, 9.5, 21.6]
    flags: battery
    options: first_aid
  - ja: 1.4はエピペンの所持だけを聞く。その指導は症状の重さにかかわらず開き、使うべきかどうかは、カードではなく指導の最初の質問で決める。
    en: 1.4 asks only whether there is an EpiPen. Its script opens however mild the reaction, and it is the script's first questions, not the card, that decide whether the pen is needed.
    rows: 1.4
    scripts: adrenaline
  - ja: 14.3は出血の部位を問わず止血の指導を開く。吐血や下血など押さえる傷がないときは、指令員が最初の手順で「傷はない」を選ぶ。
    en: 14.3 opens the bleeding script wherever the blood comes from. Where there is no wound to press on, the dispatcher must choose that at its first step.
    rows: 14.3
    scripts: bleeding
  - ja: 1.4が挙げるのはエピペンだけで、後に承認されたアドレナリン点鼻薬は含まない。
    en: 1.4 names only the EpiPen, not the adrenaline nasal spray approved since.
    rows: 1.4
  - ja: 肺塞栓症の危険因子、運動中の失神、海外渡航歴は聞かない。
    en: Nothing asks about the risks of a pulmonary embolism, fainting on exertion or foreign travel.
    missing: [塞栓, 血栓, 運動, 失神, 渡航, 海外, 旅行, embol, thromb, clot, exert, exercis, faint, travel, abroad]
  - ja: 危険徴候は、指令のあとに決まったカードでだけ聞く任意の質問である。聞かなかったときと「わからない」のときは、何も加わらない。
    en: Red flags are optional questions, asked after dispatch and only on certain cards. One that is not asked, or is answered unknown, adds nothing.
    options: red_flags
  - ja: 安全策「心停止の見逃し防止」は、最初に呼吸が普段どおりと答えていても、反応がなく13.3か13.4が不明なら胸骨圧迫を始める。心停止でない人も含まれる。
    en: With no response, the check for a hidden arrest starts compressions on unknown at 13.3 or 13.4, even after breathing was first reported as normal. Some of those patients are not in arrest.
    rows: [13.3, 13.4]
    options: arrest_check
