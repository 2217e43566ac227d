# yaml-language-server: $schema=../schema/pack.schema.json
id: seattle-2007
version: "1"
title: {ja: シアトル救急指令プロトコル（2007年）, en: Seattle emergency medical dispatch (2007)}
publisher: {ja: シアトル市消防局, en: Seattle Fire Department}
sources:
  S:
    title: "Seattle Fire Department, Emergency Medical Dispatch Protocols, revised 1 October 2007"
    file: aichi-2009-and-seattle-2007.txt
levels:
  AWW14:
    label: {ja: AWW14 武器・傷病者複数, en: "AWW14 weapons, several patients"}
    tone: critical
    beside: true
  MCI:
    label: {ja: MCI 多数傷病者, en: MCI multiple casualties}
    tone: critical
    beside: true
  RESHVY:
    label: {ja: RESHVY 重救助, en: RESHVY heavy rescue}
    tone: critical
    beside: true
  RESWA:
    label: {ja: RESWA 水難救助, en: RESWA water rescue}
    tone: critical
    beside: true
  RESROP:
    label: {ja: RESROP ロープ救助, en: RESROP rope rescue}
    tone: critical
    beside: true
  RESEXT:
    label: {ja: RESEXT 挟まれ救助, en: RESEXT extrication}
    tone: critical
    beside: true
  RESCAR:
    label: {ja: RESCAR 車両救助, en: RESCAR car rescue}
    tone: critical
    beside: true
  AWW7:
    label: {ja: AWW7 武器による負傷, en: AWW7 weapon injury}
    tone: critical
    beside: true
  MED7:
    label: {ja: MED7 救命隊・最重症, en: "MED7 medic, most serious"}
    tone: critical
  CAR:
    label: {ja: CAR 車両火災, en: CAR car fire}
    tone: urgent
    beside: true
  MED:
    label: {ja: MED 救命隊, en: MED medic}
    tone: urgent
  MED1:
    label: {ja: MED1 救命隊・病院要請, en: "MED1 medic, for a hospital"}
    tone: urgent
  AWWA:
    label: {ja: AWWA 武器による軽傷, en: "AWWA weapon, minor wounds"}
    tone: prompt
    beside: true
  MVAF:
    label: {ja: MVAF 高速道路の事故, en: MVAF freeway crash}
    tone: prompt
    beside: true
  MVA:
    label: {ja: MVA 自動車事故, en: MVA vehicle crash}
    tone: prompt
    beside: true
  AID:
    label: {ja: AID 救急隊, en: AID aid unit}
    tone: prompt
  AID/AMB:
    label: {ja: AID/AMB 救急隊か搬送車, en: AID/AMB aid unit or ambulance}
    tone: routine
  AMB:
    label: {ja: AMB 搬送車, en: AMB ambulance}
    tone: routine
  AIDYEL:
    label: {ja: AIDYEL 介助, en: AIDYEL personal service}
    tone: low
  SPD:
    label: {ja: SPD 警察, en: SPD police}
    tone: low
    beside: true
    own_card_only: true
actions:
  rescue:
    label: {ja: 救助隊, en: Rescue unit}
    kind: send
    about:
      ja: 原典にはない。安全策「現場の危険」が、ガスや煙の報告に対して加える。
      en: Not in the source. The scene safeguard adds it for gas or smoke.
  one_one_one:
    label: {ja: 1-1-1 出動, en: 1-1-1 response}
    kind: send
    about:
      ja: スキャンの「I-I-I」を1-1-1と読んだ。原典に編成の説明はない。
      en: Scanned as I-I-I. The source does not say which units it holds.
  police:
    label: {ja: 警察へ連絡, en: Notify police}
    kind: notify
    about:
      ja: シアトル市警察（SPD）。自動車事故では州警察（WSP）の場合もある。
      en: "Seattle police (SPD), or for a vehicle crash the state patrol (WSP)."
  police_harbor:
    label: {ja: 必要なら警察・港湾隊へ連絡, en: "Police and harbour unit, as needed"}
    kind: notify
    about: {ja: 港湾隊の呼出名はPATRL4。, en: The harbour unit is PATRL4.}
  power_company:
    label: {ja: 電力会社へ連絡, en: Notify the power company}
    kind: notify
    about: {ja: 原典ではCity Light。, en: "City Light, in the source."}
  animal_control:
    label: {ja: 必要なら動物管理を要請, en: "Animal control, as needed"}
    kind: notify
  tell_crew_injector:
    label: {ja: 自己注射薬の処方を隊へ伝達, en: Tell the crew of the adrenaline injector}
    kind: notify
# What each code names by itself. The source lists no units, so the rest is for the headquarters to fill in.
plan:
  - {code: "MED*", units: [ambulance]}
  - {code: AID, units: [ambulance]}
  - {code: "*AMB", units: [ambulance]}
  - {code: "RES*", units: [rescue]}
  - {code: rescue, units: [rescue]}

safeguards:
  finish_card:
    label: {ja: 元のカードも最後まで, en: Finish the card that was left}
    about:
      ja: 移った先のカードが終わったら、元のカードの残りの質問を出す。
      en: "When the card jumped to is finished, the rest of the card that was left is offered."
  arrest_check:
    label: {ja: けいれん後の呼吸確認, en: Breathing check after a seizure}
    about:
      ja: カード30と30Aで、けいれんが続いていると確認できない限り、呼吸を確認する。普段どおりでなければMED7と心肺蘇生。原典では呼吸を聞かない。
      en: "On cards 30 and 30A, breathing is checked unless the seizure is known to continue. Not normal is MED7 and CPR. As published, breathing is never asked."
  floors:
    label: {ja: 出動の下限, en: Lowest codes}
    about:
      ja: カード4と5で、立って動いていると確認できない人はAIDを下回らない。救助の種別には、必ずAID以上の医療の種別を添える。何も該当しなかったカードは、その「該当なし」の種別を下限として残す。原典のままでは、警察だけ、救助だけになることがある。
      en: On cards 4 and 5, someone not known to be up and moving is never below AID. A rescue code always has a medical code beside it, AID at least. A card passed with nothing found keeps its default as a floor. As published, a patient can get police alone, or a rescue code alone.
  unknown_age:
    label: {ja: 年齢不明は該当扱い, en: Unknown age counts as met}
    about:
      ja: 年齢だけの基準（14.2）は、年齢不明なら該当とし、未確認として残す。
      en: "A criterion that is age alone (14.2) counts as met when the age is unknown, and stays unconfirmed."
  scene:
    label: {ja: 現場の危険, en: Danger at the scene}
    about:
      ja: 反応がないときと心肺蘇生のときに、水・浴槽・首つり・挟まれ・電気・ガス・窒息についての任意の質問を出し、その事故の出動を加える。危険がわかれば、傷病者に触れる前に安全の確保を伝える。
      en: With no response or CPR, an optional question covers water, a bath, a hanging, entrapment, live current, fumes and choking, and adds the response to that accident. Once a hazard is reported, its safety step comes before anyone touches the patient.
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
  emergency: {level: MED}
  urgent: {level: AID}
red_flags:
  tearing: {cards: [1, 9, 14]}
  faint: {cards: [1, 9]}
  septic: {cards: [23, 32]}
  drooling: {cards: 32}
  anaphylaxis: {cards: [7, 10, 12, 12A, 21]}
  several_ill: {cards: [21, 23, 26, 32]}
  pregnancy: {cards: [1, 23]}
  labour: {cards: 1}
  battery: {cards: [15, 26]}
  young_infant: {cards: 32}
  heat: {cards: [19, 32]}
  blood_thinner: {cards: [22, 24]}
signs:
  responsive: {answers: {awake: yes, responds: yes}}
  breathes_normally: {answers: {breathing: yes, chest_moves: yes}}
  breathes_abnormally: {answers: {breathing: no, chest_moves: [no, unknown]}, safeguard: arrest_check}
  arrest_keyword: {answers: {36.established: yes}}
  seizing: {answers: {30.5: yes, 30A.2: yes}}
  born: {answers: {28.2: yes}}
  choking: {answers: {15.2: no}}
  bleeding: {answers: {3.5: yes, 10.4: no, 11.4: no, 24.5: yes}}
  severed_part: {answers: {3.4: yes, 24.8: yes}}
  burn: {cards: 13}
  seizure: {cards: [30, 30A], answers: {28.8: yes}}
  poisoning: {cards: 26, answers: {29.8: yes}}
  allergic_airway: {answers: {7.2: yes, 7.3: yes}}
  labour: {answers: {28.2: yes, 28.3: yes, 28.4C: yes, 28.5: yes, 28.6: yes}}
  live_current: {answers: {18.3: yes}}
  heat: {answers: {19.2: heat}}
  cold: {answers: {19.2: cold}}
  low_sugar: {cards: 16}
  hanging: {answers: {29.7: yes}}
  sinking_car: {answers: {4.5: yes}}
  suicidal: {answers: {29.4: yes, 29.10: yes, 29.12: yes, 29.13: yes}}
  snake_bite: {answers: {10.5: yes}}
  chest_pain: {cards: 14}
  stroke: {cards: 33}
  breathless: {cards: [12, 12A], answers: {7.2: yes}}
  asphyxia: {answers: {26.3: yes, 29.7: yes, 29.8: yes, 30A.5: yes}}
waiting: {unless: SPD}
floors:
  defaults: true
  beside: {levels: [RESHVY, RESWA, RESROP, RESEXT, RESCAR], floor: AID}

options:
  unknown_is_worse:
    label: {ja: 不明は重いほうに扱う, en: Treat unknown as the worse answer}
    about:
      ja: 原典に定めのない「不明」を、所見が最も重くなる答えとして扱う。カードの移動も含む。
      en: "Where the source does not say what unknown gives, it counts as the answer that finds most, jumps included."
    default: false
index:
  - title: {ja: 呼吸・心臓・意識, en: "Breathing, heart and consciousness"}
    cards: [12, 12A, 15, 14, 35, 30, 30A, 33, 21, 27]
  - title: {ja: 病気・妊娠, en: Illness and pregnancy}
    cards: [1, 9, 23, 11, 7, 16, 32, 28]
  - title: {ja: 事故・けが, en: Accidents and injuries}
    cards: [4, 2, 5, 3, 22, 24, 13, 20, 10]
  - title: {ja: 環境・中毒, en: Environment and poisoning}
    cards: [17, 6, 18, 19, 26]
  - title: {ja: 暴力・自傷, en: Violence and self-harm}
    cards: [8, 8A, 31, 29]
  - title: {ja: 医療機関から, en: From a hospital or clinic}
    cards: [37]
arrest:
  then: {level: MED7}
  source: S:623-634
  means:
    - {answers: {awake: no, responds: no, breathing: no}}
    - {answers: {awake: no, responds: no, breathing: unknown, chest_moves: no}}
    - {answers: {awake: no, responds: no, breathing: unknown, chest_moves: unknown}}
    - {answers: {awake: no, responds: unknown, breathing: no}}
    - {answers: {awake: no, responds: unknown, breathing: unknown, chest_moves: no}}
    - {answers: {awake: no, responds: unknown, breathing: unknown, chest_moves: unknown}}
    - {answers: {awake: unknown, responds: no, breathing: no}}
    - {answers: {awake: unknown, responds: no, breathing: unknown, chest_moves: no}}
    - {answers: {awake: unknown, responds: no, breathing: unknown, chest_moves: unknown}}
    - {answers: {awake: unknown, responds: unknown, breathing: no}}
    - {answers: {awake: unknown, responds: unknown, breathing: unknown, chest_moves: no}}
    - {answers: {awake: unknown, responds: unknown, breathing: unknown, chest_moves: unknown}}
    - {cards: 30, safeguard: arrest_check, answers: {30.5: no, breathing: no}}
    - {cards: 30, safeguard: arrest_check, answers: {30.5: no, breathing: unknown, chest_moves: no}}
    - {cards: 30, safeguard: arrest_check, answers: {30.5: no, breathing: unknown, chest_moves: unknown}}
    - {cards: 30, safeguard: arrest_check, answers: {30.5: unknown, breathing: no}}
    - {cards: 30, safeguard: arrest_check, answers: {30.5: unknown, breathing: unknown, chest_moves: no}}
    - {cards: 30, safeguard: arrest_check, answers: {30.5: unknown, breathing: unknown, chest_moves: unknown}}
    - {cards: 30A, safeguard: arrest_check, answers: {30A.2: no, breathing: no}}
    - {cards: 30A, safeguard: arrest_check, answers: {30A.2: no, breathing: unknown, chest_moves: no}}
    - {cards: 30A, safeguard: arrest_check, answers: {30A.2: no, breathing: unknown, chest_moves: unknown}}
    - {cards: 30A, safeguard: arrest_check, answers: {30A.2: unknown, breathing: no}}
    - {cards: 30A, safeguard: arrest_check, answers: {30A.2: unknown, breathing: unknown, chest_moves: no}}
    - {cards: 30A, safeguard: arrest_check, answers: {30A.2: unknown, breathing: unknown, chest_moves: unknown}}
overrides:
  77:
    label: {ja: 77 病院からの救命隊要請, en: 77 Hospital asks for medics}
    level: MED1
    raise_only: true
    except_cards: [14, 15, 36, 37]
    source: [S:665, S:823]
  77_med:
    label: {ja: 77 病院からの救命隊要請（カード14・15）, en: 77 Hospital asks for medics (cards 14 and 15)}
    level: MED
    raise_only: true
    cards: [14, 15]
    source: [S:1198, S:1218]
    reading:
      ja: この2枚だけはMEDと印字されている。MED1の読み落としかもしれないが、緊急度の高い印字どおりとする。
      en: "Only these two cards print MED. The scan may have dropped a 1, but the more urgent printed code is kept."
  88:
    label: {ja: 88 AMRからの救命隊要請, en: 88 AMR asks for medics}
    level: MED
    raise_only: true
    except_cards: [36, 37]
    source: S:666
  99:
    label: {ja: 99 指令員の判断, en: 99 Dispatcher's override}
    level: MED
    raise_only: true
    source: [S:667, S:1768, S:1832]
terms:
  - term: {ja: 意識がない, en: unconscious}
    meaning: {ja: どのような刺激にも、まったく反応しないこと。, en: "Not responding at all, to any stimulus."}
  - term: {ja: 心臓の病歴, en: heart history}
    meaning:
      ja: 狭心症、心筋梗塞の既往、不整脈、うっ血性心不全、心臓の手術、心臓の薬の服用。
      en: "Angina, an earlier heart attack, arrhythmia, congestive heart failure, heart surgery, or medicine for the heart."
  - term: {ja: 心臓の症状, en: heart symptoms}
    meaning:
      ja: あごからへそまで、または肩から肩までの痛みや不快感、吐き気、冷や汗、息切れ。
      en: "Nausea, a cold sweat, breathlessness, or pain or discomfort between jaw and navel or across the shoulders."
  - term: {ja: ショック, en: shock}
    meaning:
      ja: ショック症状とは、発汗、めまい、顔色が青白い・紫色、息切れなど。
      en: "Signs of shock are sweating, dizziness, pale or bluish skin, and breathlessness."
  - term: {ja: AMR, en: AMR}
    meaning:
      ja: 原典が名前を挙げる、消防局以外の救急搬送事業者。
      en: "The ambulance provider, outside the fire department, that the source names."
  - term: {ja: ALS, en: ALS}
    meaning: {ja: 高度救命処置（advanced life support）。, en: Advanced life support.}
readings:
  - ja: 医療のコード（MED系、AID系、AMB）は、最も緊急度の高い一つを出す。ほかのコードは、見つかったものをすべて併せて出す。コードの順位は原典になく、本ツールで定めた。
    en: "Of the medical codes found (MED, AID and AMB), the most urgent is sent, and every other code found is sent beside it. The order of the codes is ours, not the source's."
  - ja: 原典はコードの意味をほとんど定義していない。コードに添えた語は、使われ方から付けた。
    en: "The source defines few of its codes. The words after each code are ours, taken from how it is used."
  - ja: 「MED1」「MED 1」「MEDI」は同じMED1、「RESHVV」はRESHVYと読む。
    en: "MED1, MED 1 and MEDI are one code, MED1. RESHVV is RESHVY."
  - ja: 「+ SPD」と連絡の指示は、コードではなく対応として扱う。あるカードで出たSPDは、別のカードの既定のコードを妨げない。
    en: An added SPD and the notify lines are actions. SPD found on one card does not stop another card's default.
  - ja: 原典は最初の所見で質問をやめる。ここではその時点で出動を示し、残りの質問は、引き上げと追加のためだけに続ける。すでに得た答えと矛盾する質問は出さない。
    en: "The source stops at the first finding. Here the dispatch shows at once, and the remaining questions can only raise or add. One that an earlier answer has settled is passed over."
  - ja: カード末尾の「不明・軽症」の行は、所見がないときの既定のコードとする。その行がないカードはAIDとする（復元）。
    en: A card's closing line for unknown or minor problems is its default. A card without one gives AID (reconstructed).
  - ja: 77、88、99の行は、理由の記入が必要な判定変更である。77はMED1だが、カード14と15ではMEDと印字されており、それに従う。カード36と37には99しかない。
    en: "Lines 77, 88 and 99 are overrides, and need a comment. Line 77 is MED1, but cards 14 and 15 print MED, which is followed. Cards 36 and 37 have only line 99."
  - ja: 77、88、99は救命隊を出すための行で、原典に引き下げの定めはない。引き上げだけに働き、すでに出たMED7やMEDは取り消さない。引き下げるときは、判定変更でコードそのものを変える。
    en: "Lines 77, 88 and 99 call for medics, and the source never speaks of lowering a code. They only raise: a MED7 or MED already found stands. To go lower, override the code itself."
  - ja: 既定より低いコードになる行（23.6の片頭痛など）では、「不明」を重いほうに扱う設定でも、不明を該当とは扱わない。
    en: "On a line that gives less than the default, such as migraine at 23.6, unknown never counts as yes, even when it is treated as the worse answer."
  - ja: カード番号の見出しが失われたページは、目次の番号による。25と34は欠番である。日本語では10フィートを3メートルとした。
    en: "Pages that lost their card number take it from the contents, where 25 and 34 are unused. In Japanese, 10 feet is given as 3 metres."
  - ja: 意識が完全でない人への糖分（カード35、条件を満たさないカード16）と、通報者に動物を押さえさせる指示（カード10）は収録しない。体が冷たいことだけでは死亡としない（カード36）。
    en: "Left out in both layers: sugar for someone not fully awake (cards 16 and 35), asking a caller to restrain an animal (card 10), and cold skin alone as proof of death (card 36)."
  - ja: 危険徴候は原典になく、安全策として加えた。基準は公開資料によるが、緊急をMED、準緊急をAIDとするのは、このプロジェクトの判断である。
    en: The red flags are a safeguard, and not in the source. Their criteria are public, but giving MED for an emergency and AID for an urgent one is this project's own judgement.
limits:
  - ja: 脳卒中は、発症2時間未満でもAIDである（33.3）。
    en: "A stroke is AID, even within 2 hours of onset (33.3)."
    rows: 33.3
  - ja: 武器と事故のコードだけが見つかった場合、医療のコードは付かない。原典のままでは救助のコードも同じで、下限の安全策がAIDを加える。原典は、各コードで出る隊を示していない。
    en: A weapon or crash code found alone comes with no medical code. As published, so does a rescue code, beside which the floors put AID. The source does not say which units each code sends.
    cards: [4, 8, 8A]
    options: floors
  - ja: ほかの答えが「不明」でも、軽い行に該当すればAID未満になる（片頭痛23.6、子どもの誤飲26.5、精神科で治療中29.13、風邪32.10、介助22.7、警察のみ8.6・27.6・31.5）。
    en: "A minor line gives less than AID even if the answers before it were unknown: migraine (23.6), a child's ingestion (26.5), psychiatric care (29.13), a cold (32.10), a lift (22.7) and police alone (8.6, 27.6, 31.5)."
    rows: [23.6, 26.5, 29.13, 32.10, 22.7, 8.6, 27.6, 31.5]
    options: unknown_is_worse
  - ja: 原典のままでは、先のカードでAID/AMB、AMB、AIDYELが出ていると、あとのカードの既定のAIDは出ない（介助22.7のあとの失神21など）。下限の安全策が有効ならAIDになる。
    en: As published, once a card has given AID/AMB, AMB or AIDYEL, a later card's default of AID does not apply, as with fainting (21) after a lift (22.7). With the floors it is AID.
    rows: [21.default, 22.7]
    options: floors
  - ja: 「不明」を重いほうに扱うと、武器のコードが（原典のままでは救助のコードも）、既定の医療のコードに取って代わることがある。「元のカードも最後まで」を切ると、カードの移動（12.2、27.2、32.2など）で残りの質問も失われる。
    en: With unknown treated as the worse answer, a weapon code can take the place of the default medical code, and as published so can a rescue code. If the card that was left is not finished, a jump (such as 12.2, 27.2 or 32.2) also loses its remaining questions.
    rows: [12.2, 27.2, 32.2]
    options: [floors, finish_card]
  - ja: 自己注射薬が処方されていれば、症状の有無にかかわらず注射の指導を開く（カード7）。いつ打つかは原典になく、指導の最初の質問で決める。
    en: A prescribed injector opens its script whatever the symptoms (card 7). The source does not say when to use it, so the script's first questions decide.
    cards: 7
    scripts: adrenaline
  - ja: カード30と30Aは、けいれん後の反応を聞かない。反応がなくても、呼吸が普段どおりならAIDのことがある。「急変」を使えばMEDになる。
    en: "Cards 30 and 30A do not ask about response after a seizure, so no response with normal breathing can be AID. Sudden collapse gives MED."
    cards: [30, 30A]
  - ja: 11.4と37.5では、「不明」がどちらの答えよりも低くなることがある（カードの既定のAID/AMBとAID）。
    en: "At 11.4 and 37.5, unknown can give less than either answer: the card's default, AID/AMB and AID."
    rows: [11.4, 37.5]
    options: unknown_is_worse
  - ja: 凶器が関われば、けがが軽くても29.5でAWW7になる。29.6のAWWAは、それに加わるだけである。
    en: "Any weapon is AWW7 at 29.5, even with minor injuries. The AWWA of 29.6 is only added to it."
    rows: [29.5, 29.6]
  - ja: 50歳未満の背部痛では、胸痛を聞かない（カード9）。裂けるような痛みも原典のままでは聞かず、危険徴候で該当すればMEDになる。
    en: Under 50, back pain is not asked about chest pain (card 9). As published, nor is it asked about tearing, for which a red flag gives MED.
    cards: 9
    flags: tearing
  - ja: 小児の呼吸困難のカードは、のどの詰まりを聞かない（カード12A）。
    en: The child's breathing card does not ask about choking (card 12A).
    cards: 12A
  - ja: カード26でMEDになるのは、過量服薬が確かなときだけである。農薬などの毒物を飲んでも、過量服薬と答えなければAIDにとどまる。
    en: "Only a confirmed overdose is MED on card 26. A swallowed poison, such as a pesticide, stays at AID unless it is answered as an overdose."
    cards: 26
  - ja: カード4の「動かさない」という指示は、煙や炎（4.3）、水没（4.5）があっても変わらない。水没では、安全策により車からの脱出の指導も開く。
    en: Card 4's instruction not to move the injured stands even with smoke or flames (4.3) or a vehicle under water (4.5). For the second, a safeguard also opens the script for getting out.
    rows: [4.instructions, 4.3, 4.5]
    options: scene
  - ja: 暑さで様子が普段と違う人も、座れて立てればAIDである（19.4）。
    en: Someone acting abnormally in the heat is AID if they can sit and stand (19.4).
    rows: 19.4
  - ja: 最初の質問で反応があった人が27.5で無反応とわかっても、その行はAIDである。「急変」を使えばMEDになる。
    en: Someone first found unresponsive at 27.5 is AID on that line. Sudden collapse gives MED.
    rows: 27.5
  - ja: カード30で呼吸を確認するのは、けいれんが続いているかを聞く5のあとである。
    en: "On card 30, breathing is checked only after line 5, which asks whether the seizure continues."
    cards: 30
  - ja: カード36では、においか顔の色だけでも、指令員が確信すればAIDになる。
    en: "On card 36, an odour or the colour of the face can be enough for AID if the dispatcher is convinced."
    cards: 36
  - ja: カード37の2は矢印が逆の可能性がある。支援の要請でMEDになったあとは、5のMED1には下がらない。
    en: "The arrows at 37.2 may be swapped. Once a request for help has given MED, line 5 does not lower it to MED1."
    rows: [37.2, 37.5]
  - ja: カード14と21の「ショックの手当」には、原典に手順がない。
    en: The shock care of cards 14 and 21 has no steps in the source.
    rows: [14.instructions, 21.instructions]
  - ja: 道路、橋、病院の名前と110ボルトは、2007年のシアトルのものである（4.2、18.5、37.5）。
    en: "The roads, bridges, hospitals and the 110 volts are those of Seattle in 2007 (4.2, 18.5, 37.5)."
    rows: [4.2, 18.5, 37.5]
  - ja: 肺塞栓症の危険因子、運動中の失神、海外渡航歴は聞かない。
    en: Nothing asks about the risks of a pulmonary embolism, fainting on exertion or foreign travel.
    missing: [塞栓, 血栓, 運動, 失神, 渡航, 海外, 旅行, embol, thromb, clot, exert, exercis, faint, travel, abroad]
  - ja: 危険徴候は、指令のあとに決まったカードでだけ聞く任意の質問である。聞かなかったときと「わからない」のときは、何も加わらない。
    en: Red flags are optional questions, asked after dispatch and only on certain cards. One that is not asked, or is answered unknown, adds nothing.
    options: red_flags
  - ja: 安全策「けいれん後の呼吸確認」は、けいれんのあと呼吸が普段どおりでなければMED7として心肺蘇生の指導に入る。反応がなければ、心停止でない人にも胸骨圧迫を始めることがある。
    en: After a seizure, the breathing check makes breathing that is not normal MED7, with the CPR script. If there is then no response, compressions start, on some patients who are not in arrest.
    rows: [after_seizure.breathing, after_seizure.chest_moves]
    options: arrest_check
