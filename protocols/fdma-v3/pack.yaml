# yaml-language-server: $schema=../schema/pack.schema.json
id: fdma-v3
version: "1"
title: {ja: 緊急度判定プロトコル Ver.3（119番通報）, en: "FDMA urgency protocol, version 3 (119 calls)"}
publisher: {ja: 総務省消防庁, en: "Fire and Disaster Management Agency, Japan"}
sources:
  F: {title: 緊急度判定プロトコル Ver.3 119番通報（2020年8月）, file: fdma-v3-2020.txt}

levels:
  R1:
    label: {ja: R1 心肺停止の疑い, en: R1 Suspected arrest}
    tone: critical
    ends_questions: true
    about:
      ja: 心停止か、その一歩手前。出せる隊を複数出す。人の出入りする場所で目撃されていれば、ドクターカーも選択肢になる。
      en: In arrest or about to be. Send several units. If it was witnessed in a public place, a doctor car may be considered.
  R2:
    label: {ja: R2 緊急, en: R2 Emergency}
    tone: urgent
    about:
      ja: 高度な判断と処置を急ぐ。呼吸・循環・意識の異常が2つ以上重なれば、ドクターカーを検討する。
      en: Needs advanced assessment and treatment quickly. With two or more of breathing, circulation and consciousness abnormal, consider a doctor car.
  R3:
    label: {ja: R3 緊急（早期到着）, en: R3 Reach quickly}
    tone: prompt
    about:
      ja: 高度な処置よりも、早く着いて運ぶことを優先する。状況がわからない通報もここに入る。
      en: Early arrival and transport matter more than advanced care. Calls where the situation is unknown belong here.
  Y1:
    label: {ja: Y1 準緊急（高）, en: "Y1 Semi-urgent, higher"}
    tone: routine
    about:
      ja: 医学的な判断を要する度合いは高いが、R2・R3ほどは急がない。
      en: Clearly needs medical assessment, but not as quickly as R2 or R3.
  Y2:
    label: {ja: Y2 準緊急（低）, en: "Y2 Semi-urgent, lower"}
    tone: routine
    about:
      ja: 受診は必要だが、医学的判断の必要度はY1を下回る。
      en: Needs to be seen at a hospital, with less need for medical assessment than Y1.
  G:
    label: {ja: G 低緊急, en: G Low urgency}
    tone: low
    about:
      ja: 診察は必要だが、通常は救急搬送までは要しない。
      en: Needs to see a doctor, but as a rule does not need emergency transport.

actions:
  rescue:
    label: {ja: 救助隊, en: Rescue unit}
    kind: send
    about:
      ja: 原典にはない。現場の危険がわかったときに、安全策「現場の危険」が加える。
      en: Not in the source. The scene safeguard adds it when a hazard is reported.

# The source's examples (F:104-110). It does not say which units use lights and siren.
responses:
  - {code: R1, units: {ja: 救急車＋消防車（＋ドクターカー）, en: Ambulance + fire engine (+ doctor car)}}
  - {code: R2, units: {ja: 救急車（＋ドクターカー）, en: Ambulance (+ doctor car)}}
  - {code: R3, units: {ja: 救急車（＋消防車）, en: Ambulance (+ fire engine)}}
  - {code: Y1, units: {ja: 救急車, en: Ambulance}}
  - {code: Y2, units: {ja: 救急車, en: Ambulance}}
  - {code: G, units: {ja: 救急車, en: Ambulance}}
plan:
  - {code: R1, units: [ambulance, engine]}
  - {code: "[RY][123]", units: [ambulance]}
  - {code: G, units: [ambulance]}
  - {code: rescue, units: [rescue]}

safeguards:
  finish_card:
    label: {ja: 元のカードも最後まで, en: Finish the card that was left}
    about:
      ja: 移った先のカードが終わったら、元のカードの残りを聞く。これがないと、「具合が悪い」で背中を痛がる人には脳卒中の質問が出ない。
      en: When the card jumped to is finished, the rest of the first card is offered. Without it, someone unwell with back pain is never asked about stroke.
  arrest_check:
    label: {ja: 心停止の見逃し防止, en: Check for a hidden arrest}
    about:
      ja: 呼吸がいびき様・苦しそう・不明で、声が出ないかうめき声だけなら、どのカードでも反応を聞く。反応がないか不明ならR1として心肺蘇生に入る。会話が不明のときも反応を聞き、なければ同じ。急変時は会話を聞かずに同じ扱いとする。反応があれば呼吸の間隔を計り、10秒以上か、声が出ず計れなければR1。けいれん後の10秒以上もR1とする。
      en: On any card, snoring, laboured or unknown breathing in a patient who is silent or only groans brings the question of response. No response, or doubt, is R1 with CPR. Unknown speech brings it too, and no response is then R1. After sudden collapse the same holds without asking about speech. Someone who responds has their breaths timed, and a gap of 10 seconds or more, or a silent patient who cannot be timed, is R1. So is that gap after a seizure.
  floors:
    label: {ja: 緊急度の下限, en: Lowest levels}
    about:
      ja: 呼吸困難はR2を、けいれんはY1を、背部痛・腰部痛・腹痛はY2を下回らない。何も該当しなかったカードは、その「該当なし」の緊急度を下限として残す。原典のままでは、バイタルサインに不明がある呼吸困難はR3に、65歳以上の「その他の痛み」はGに、発熱のあとに選んだ胸痛はGになる。
      en: Breathing difficulty is never below R2, a seizure never below Y1, and back, low back and abdominal pain never below Y2. A card passed with nothing found keeps its default as a floor. As published, an unknown vital sign lowers the first to R3, other pain at 65 or older is G, and so is chest pain picked after fever.
  dizziness_red:
    label: {ja: めまいの危険な徴候, en: Red flags in dizziness}
    about:
      ja: めまいに脳卒中の徴候か胸痛を伴うとき（質問2・5・7・9）は、フロー図と同じR2とする。
      en: Dizziness with a stroke sign or chest pain (questions 2, 5, 7 and 9) is R2, as on the flow card.
  unknown_age:
    label: {ja: 年齢不明は該当扱い, en: Unknown age counts as met}
    about:
      ja: 年齢だけで決まる基準（胸痛の40歳以上）は、年齢が不明なら該当するものとし、未確認として残す。
      en: A criterion that is age alone (40 or older, in chest pain) counts as met when the age is unknown, and stays unconfirmed.
  scene:
    label: {ja: 現場の危険, en: Danger at the scene}
    about:
      ja: 反応がないときと心肺蘇生のときに、水・浴槽・首つり・挟まれ・電気・ガス・窒息についての任意の質問を出す。危険があれば救助隊を加え、傷病者に触れる前に安全の確保を伝える。水没や首つりの通報と、救出に時間がかかる事故も同じ。
      en: With no response or CPR, an optional question covers water, a bath, a hanging, entrapment, live current, fumes and choking. A hazard adds a rescue unit, and its safety step comes before any step that touches the patient. The same holds for a reported submersion or hanging, and a long extrication.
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
  emergency: {level: R2}
  urgent: {level: Y1}
red_flags:
  tearing:
    cards: [chest_pain, back_pain, low_back_pain, abdominal_pain]
    answers: {abdominal_pain.4: [tearing, moving]}
  faint:
    cards: [back_pain, low_back_pain, abdominal_pain]
    answers: {abdominal_pain.2: yes}
  stroke:
    cards: [numbness, dizziness, unwell, headache]
    answers: {numbness.1: [speech, weakness, paralysis], unwell.3: yes, unwell.4: yes}
  septic:
    cards: [fever_adult, fever_child, headache]
    answers: {fever_adult.4: yes, fever_child.1: yes}
  drooling: {cards: [fever_adult, fever_child]}
  anaphylaxis: {cards: [dyspnea, consciousness, unwell, trauma, poisoning]}
  several_ill: {cards: [headache, dizziness, vomiting_adult, unwell, poisoning]}
  pregnancy: {cards: [abdominal_pain, headache, melena]}
  labour: {cards: abdominal_pain}
  battery: {cards: [foreign_body, poisoning]}
  young_infant: {cards: fever_child, age_decides: true}
  heat:
    cards: [fever_adult, fever_child, unwell, dizziness]
    answers: {fever_adult.3: yes}
  high_energy: {cards: head_injury_child}
  blood_thinner: {cards: trauma}
  still_seizing: {cards: seizure, when: {answer: {seizure.1: focal}}}
signs:
  responsive: {answers: {responds: yes, speech: normal}}
  breathes_normally: {answers: {breathing: normal}}
  breathes_abnormally:
    answers: {breathing: [none, agonal, snoring, labored, unknown], consciousness.1: slow}
    safeguard: arrest_check
  arrest_keyword: {answers: {arrest_words: [yes, hanging, bath, submerged]}}
  seizing: {answers: {seizure.2: yes}}
  choking: {answers: {foreign_body.1: no}}
  bleeding: {answers: {trauma.1: yes, head_injury_child.7: yes}}
  severed_part: {answers: {trauma.2: [g, l]}}
  burn: {answers: {trauma.2: n}, ask_on: trauma}
  seizure: {answers: {seizure.2: yes}}
  drowsy: {answers: {poisoning.1: no}}
  poisoning: {answers: {poisoning.1: yes}}
  inhaler: {answers: {dyspnea.inhaler: unused}}
  chest_pain: {cards: chest_pain}
  stroke: {answers: {numbness.1: [speech, weakness, paralysis, balance, vision], headache.2: yes}}
  breathless: {cards: dyspnea}
  asphyxia: {cards: poisoning}
waiting: {}
floors:
  defaults: true
  cards: {seizure: Y1}

options:
  prose_defaults:
    label: {ja: 該当なしは解説文の緊急度, en: Use the prose's level when nothing is found}
    about:
      ja: 何も該当しないとき、フロー図と表（Y2またはG）ではなく解説文に従い、緊急性の高い8症候はY1、ほかはY2とする。「その他の痛み」と軽い外傷のGは変わらない。
      en: When nothing is found, gives Y1 on the eight high-urgency cards and Y2 on the rest, as the prose says, instead of the Y2 or G of the cards and tables. Other pain and minor injuries stay G.
    default: false
  unknown_is_worse:
    label: {ja: 不明は重いほうに扱う, en: Treat unknown as the worse answer}
    about:
      ja: 原典が「不明」の扱いを決めていない質問で、最も重い答えとして扱う。このプロトコルは緊急度に関わる質問すべてで扱いを決めているため、判定は変わらない。
      en: Where the source does not say what unknown gives, it counts as the answer that finds most. This protocol settles it for every question that sets a level, so no level changes.
    default: false

index:
  - title: {ja: 緊急性の高い症候, en: High-urgency complaints}
    cards: [dyspnea, palpitations, consciousness, seizure, headache, chest_pain, back_pain, low_back_pain]
  - title: {ja: その他の急病, en: Other illness}
    cards:
      - fever_adult
      - abdominal_pain
      - vomiting_adult
      - dizziness
      - numbness
      - {card: numbness, title: {ja: 脳卒中の疑い, en: Suspected stroke}}
      - hematemesis
      - melena
      - unwell
  - title: {ja: けが・誤飲・中毒, en: "Injury, swallowing, poisoning"}
    cards: [trauma, foreign_body, poisoning]
  - title: {ja: 小児（16歳未満）, en: Children under 16}
    cards: [fever_child, vomiting_child, head_injury_child]

arrest:
  then: {level: R1}
  source: [F:83, F:143, F:171]
  means:
    - answers: {arrest_words: yes}
    - answers: {arrest_words: hanging}
    - answers: {arrest_words: bath}
    - answers: {arrest_words: submerged}
    - answers: {breathing: none}
    - answers: {breathing: agonal}
    - answers: {responds: no, breathing: snoring, breath_check: slow}
    - answers: {responds: no, breathing: normal, breath_check: slow}
    - cards: consciousness
      answers: {speech: silent, consciousness.1: slow}
    - cards: consciousness
      answers: {breathing: snoring, consciousness.1: slow}
    - {safeguard: arrest_check, answers: {breathing: snoring, speech: silent, responds: no}}
    - {safeguard: arrest_check, answers: {breathing: snoring, speech: silent, responds: unknown}}
    - {safeguard: arrest_check, answers: {breathing: snoring, speech: groans, responds: no}}
    - {safeguard: arrest_check, answers: {breathing: snoring, speech: groans, responds: unknown}}
    - {safeguard: arrest_check, answers: {breathing: snoring, speech: unknown, responds: no}}
    - {safeguard: arrest_check, answers: {breathing: snoring, speech: silent, responds: yes, breath_check: slow}}
    - {safeguard: arrest_check, answers: {breathing: snoring, speech: silent, responds: yes, breath_check: unknown}}
    - {safeguard: arrest_check, answers: {breathing: snoring, speech: groans, responds: yes, breath_check: slow}}
    - {safeguard: arrest_check, after_collapse: true, answers: {responds: no, breathing: snoring}}
    - {safeguard: arrest_check, after_collapse: true, answers: {responds: unknown, breathing: snoring}}
    - {safeguard: arrest_check, answers: {breathing: labored, speech: silent, responds: no}}
    - {safeguard: arrest_check, answers: {breathing: labored, speech: silent, responds: unknown}}
    - {safeguard: arrest_check, answers: {breathing: labored, speech: groans, responds: no}}
    - {safeguard: arrest_check, answers: {breathing: labored, speech: groans, responds: unknown}}
    - {safeguard: arrest_check, answers: {breathing: labored, speech: unknown, responds: no}}
    - {safeguard: arrest_check, answers: {breathing: labored, speech: silent, responds: yes, breath_check: slow}}
    - {safeguard: arrest_check, answers: {breathing: labored, speech: silent, responds: yes, breath_check: unknown}}
    - {safeguard: arrest_check, answers: {breathing: labored, speech: groans, responds: yes, breath_check: slow}}
    - {safeguard: arrest_check, after_collapse: true, answers: {responds: no, breathing: labored}}
    - {safeguard: arrest_check, after_collapse: true, answers: {responds: unknown, breathing: labored}}
    - {safeguard: arrest_check, answers: {breathing: unknown, speech: silent, responds: no}}
    - {safeguard: arrest_check, answers: {breathing: unknown, speech: silent, responds: unknown}}
    - {safeguard: arrest_check, answers: {breathing: unknown, speech: groans, responds: no}}
    - {safeguard: arrest_check, answers: {breathing: unknown, speech: groans, responds: unknown}}
    - {safeguard: arrest_check, answers: {breathing: unknown, speech: unknown, responds: no}}
    - {safeguard: arrest_check, answers: {breathing: unknown, speech: silent, responds: yes, breath_check: slow}}
    - {safeguard: arrest_check, answers: {breathing: unknown, speech: silent, responds: yes, breath_check: unknown}}
    - {safeguard: arrest_check, answers: {breathing: unknown, speech: groans, responds: yes, breath_check: slow}}
    - {safeguard: arrest_check, after_collapse: true, answers: {responds: no, breathing: unknown}}
    - {safeguard: arrest_check, after_collapse: true, answers: {responds: unknown, breathing: unknown}}
    - safeguard: arrest_check
      cards: seizure
      answers: {seizure.1: general, seizure.2: no, breathing: normal, seizure.3: slow}

terms:
  - term: {ja: 死戦期呼吸, en: agonal}
    meaning:
      ja: 心停止の直後にみられる、しゃくり上げるような途切れ途切れの呼吸。通報者は「いびき」「あえぎ」と言うことがある。間隔が10秒以上あけば死戦期呼吸とみなす。
      en: The occasional gasps of early cardiac arrest. Callers may call it snoring or gasping. Breaths 10 seconds or more apart count as agonal.
  - term: {ja: 除細動器, en: defibrillator}
    meaning:
      ja: ここでは体内に植え込まれたもの（ICD）。危険な不整脈を感知すると電気ショックを与える。
      en: Here, an implanted one (ICD). It gives a shock when it senses a dangerous heart rhythm.
  - term: {ja: 大動脈瘤, en: aortic aneurysm}
    meaning:
      ja: 胸やお腹の太い血管（大動脈）にできたこぶ。
      en: A bulge in the main artery of the chest or belly.
  - term: {ja: 狭心症, en: angina}
    meaning:
      ja: 心臓の筋肉に血液が足りなくなり、胸の痛みが起こる病気。
      en: Chest pain that comes when the heart muscle is short of blood.
  - term: {ja: 胆汁, en: bile}
    meaning:
      ja: 吐いたものに混じる、緑色がかった消化液。
      en: A digestive fluid that makes vomit greenish.
  - term: {ja: 髄液, en: cerebrospinal fluid}
    meaning:
      ja: 脳と脊髄のまわりを満たす、水のように透明な液。
      en: The clear, watery fluid around the brain and spinal cord.

readings:
  - ja: 原典は多くの規則を、解説文・フロー図・表の3か所に書いている。食い違うときは2対1で多いほうを採り、同数なら緊急度の高いほうを採る。
    en: The source states most rules three times, in its prose, on a flow card and in a table. Where they disagree, two beat one, and a tie goes to the more urgent.
  - ja: 解説文は21症候とするが、表は22ある。14番が2つあるので、吐血・喀血を14A、下血・血便を14Bと呼ぶ。
    en: The prose counts 21 complaints, but there are 22 tables. Two are numbered 14, and are called 14A (vomiting or coughing blood) and 14B (blood in the stool) here.
  - ja: 順序は、心停止を疑う言葉、呼吸、循環、意識、症候別の質問。バイタルサインは各カードに同じものが載っているので、最初に1回だけ聞く。けいれんだけは、2つの質問がその前に入る。
    en: The order is arrest keywords, breathing, circulation, consciousness, then the card. Every card prints the same vital signs, so they are asked once, at the start. Only the seizure card puts two questions before them.
  - ja: 「不明」はR3で、R3はY1より上位。Y1の所見と不明が両方あればR3になる。不明の選択肢が印刷されていない質問も、解説文に従ってR3とする。
    en: Unknown gives R3, which outranks Y1, so a Y1 finding together with an unknown is R3. This holds, as the prose says, even where a question prints no unknown answer.
  - ja: 何も該当しないとき、解説文はY1かY2、フロー図と表はY2かGとする。けいれんも含めてフロー図と表に従う。設定で解説文に切り替えられる。
    en: When nothing is found the prose gives Y1 or Y2, and the cards and tables Y2 or G. The cards and tables are followed, for seizure too. An option switches to the prose.
  - ja: 原典が聴取を打ち切る所で出動を示す。残りの質問は続けて聞くことができ、緊急度は上がるだけで下がらない。R1では質問を終える。
    en: The dispatch is shown where the source stops asking. The remaining questions stay on offer and can only raise the level. R1 ends the questions.
  - ja: ☎の項目は出動指令のあとに聞く。緊急度は変えず、引継ぎに載せる。
    en: The ☎ items are asked after dispatch. They never change the level, and go into the hand-over.
  - ja: 訴えが複数あるときは、緊急性の高い症候と、本人が最もつらいと言う症候を優先してカードを選ぶ。
    en: With several complaints, prefer a high-urgency one, and the one that troubles the patient most.
  - ja: 危険徴候は原典になく、安全策として加えた。基準は公開資料によるが、緊急をR2、準緊急をY1とするのは、このプロジェクトの判断である。
    en: The red flags are a safeguard, and not in the source. Their criteria are public, but giving R2 for an emergency and Y1 for an urgent one is this project's own judgement.

limits:
  - ja: 原典のままでは、先のカードで緊急度が付くと、あとのカードの「該当なし」の緊急度は付かない。どちらも所見がなければ、発熱のあとに胸痛を選ぶとGになる。下限の安全策が有効ならY2になる。
    en: As published, once one card has set a level, a later card's level for finding nothing does not apply. With nothing found on either, fever and then chest pain is G. With the floors it is Y2.
    rows: [fever_adult.default, chest_pain.default]
    options: [floors, prose_defaults]
  - ja: 原典のままでは、飲んだ物は緊急度に反映されず、ボタン電池でも声が出ればGになる。危険徴候で該当すればY1になる。
    en: As published, what was swallowed does not affect the level, and a button battery is G if the patient can speak. Its red flag gives Y1.
    cards: [foreign_body, poisoning]
    flags: battery
  - ja: 原典のままでは、新生児の発熱も、ほかに所見がなければGになる。危険徴候により、生後3か月未満はY1になる。
    en: As published, a feverish newborn with no other finding is G. A red flag gives Y1 under 3 months.
    cards: fever_child
    flags: young_infant
  - ja: 原典のままでは、裂けるような腹痛や移動する腹痛はY1にとどまる。危険徴候により、背部痛と同じR2になる。
    en: As published, tearing or moving abdominal pain is only Y1. A red flag gives it R2, as for the same pain in the back.
    rows: abdominal_pain.4
    flags: tearing
  - ja: 原典のままでは、「しびれ」と「具合が悪い」のカードの脳卒中の徴候はY1にとどまる。危険徴候により、言葉の異常、脱力、麻痺はR2になる。「しびれ」のふらつきと見え方の異常は、それだけではY1のままである。
    en: As published, stroke signs on the numbness and unwell cards are only Y1. A red flag gives R2 for trouble speaking, weakness and paralysis. On the numbness card, trouble with balance or vision alone stays Y1.
    rows: [numbness.1, unwell.3, unwell.4]
    flags: stroke
  - ja: 原典のままでは、65歳未満には、裂けるような痛みや移動する痛みかどうかを聞かない。危険徴候では16歳以上に聞く。
    en: As published, patients under 65 are not asked whether their pain is tearing or moving. A red flag asks from 16.
    rows: [abdominal_pain.4, back_pain.6]
    flags: tearing
  - ja: 40歳未満では、動悸に胸痛を伴っても緊急度は上がらない。
    en: Under 40, chest pain does not raise the level of palpitations.
    rows: palpitations.2
  - ja: 大量の吐血・下血も、熱中症の疑いも、バイタルサインが正常ならY1にとどまる。
    en: Heavy vomiting or passing of blood, and suspected heat illness, are only Y1 while the vital signs are normal.
    cards: [hematemesis, melena]
    rows: fever_adult.3
  - ja: 原典のままでは、小児の発熱のカードは暑い所にいたかを聞かず、16歳未満の熱中症は、ほかに所見がなければGになる。危険徴候で該当すればY1になる。
    en: As published, the child fever card does not ask about heat, so under 16 heat illness with no other finding is G. Its red flag gives Y1.
    cards: fever_child
    flags: heat
  - ja: アレルギー、妊娠・出産、溺水、感電のカードはない。アナフィラキシー、妊娠後期の異常、陣痛は、一部のカードの危険徴候でだけ聞く。広い範囲のやけどは、外傷の「上記以外」でY1になる。
    en: There is no card for allergy, pregnancy and childbirth, drowning or electric shock. Anaphylaxis, trouble in late pregnancy and labour are asked only as red flags, on some cards. A large burn is any other injury, and so Y1.
    missing: [アレルギー, アナフィラキシー, 妊娠, 出産, 陣痛, 溺, おぼれ, 感電, やけど, 熱傷, allerg, anaphyla, pregnan, birth, labour, drown, electr, burn]
    rows: trauma.2
    flags: [anaphylaxis, pregnancy, labour]
  - ja: 原典のままでは、小児の頭・頸部外傷のカードは受傷機転を聞かず、高所からの転落や交通事故でもGになることがある。危険徴候で該当すればR2になる。
    en: As published, the child head injury card does not ask how it happened, so a high fall or a road crash can be G. Its red flag gives R2.
    cards: head_injury_child
    flags: high_energy
  - ja: 原典は呼びかけへの反応を直接聞かず、話せるかどうかで代える。安全策は反応も聞くが、呼吸も会話も反応も不明ならR3のままで、心肺蘇生には入らない。
    en: The source never asks whether the patient responds, only whether they can talk. A safeguard does ask, but with breathing, speech and response all unknown the call stays R3, without CPR.
    cards: opening
    options: [arrest_check, unknown_is_worse]
  - ja: 原典のままでは、声が出ず反応がない人の呼吸が苦しそうでもR2で、心肺蘇生は出ない。安全策「心停止の見逃し防止」はこれをR1として心肺蘇生に入るため、いびきをかいている脳卒中やけいれんの直後にも、胸骨圧迫を始めることがある。
    en: As published, a silent, unresponsive patient with laboured breathing is R2, without CPR. The check for a hidden arrest makes that R1 with CPR, and so starts compressions on some snoring strokes and after some seizures.
    rows: [breathing, speech, speech.responds]
    options: arrest_check
  - ja: 安全策「心停止の見逃し防止」は、けいれんが続いている間も働く。声も反応もなく、呼吸がいびき様・苦しそう・不明なら、けいれん中でもR1になる。全身のけいれんが続く間は、胸骨圧迫ではなく、けがの防止を指導する。
    en: The check for a hidden arrest also applies while a seizure goes on. A silent, unresponsive patient with snoring, laboured or unknown breathing is R1 even while convulsing. For as long as the whole body jerks, they are protected and not compressed.
    rows: [seizure.2, speech.responds]
    options: arrest_check
    scripts: seizure
  - ja: 水没や首つりは心停止を疑う言葉でR1になるが、原典は救助隊にも通報者の安全にも触れていない。どちらも安全策「現場の危険」が加える。
    en: Submersion and hanging are R1 by keyword, but the source says nothing of rescue units or of the caller's safety. The safeguard for danger at the scene adds both.
    rows: arrest_words
    options: scene
  - ja: 肺塞栓症の危険因子、運動中の失神、海外渡航歴は聞かない。
    en: Nothing asks about the risks of a pulmonary embolism, fainting on exertion or foreign travel.
    missing: [塞栓, 血栓, 運動, 失神, 渡航, 海外, 旅行, embol, thromb, clot, exert, exercis, faint, travel, abroad]
  - ja: 危険徴候は、指令のあとに決まったカードでだけ聞く任意の質問である。聞かなかったときと「わからない」のときは、何も加わらない。
    en: Red flags are optional questions, asked after dispatch and only on certain cards. One that is not asked, or is answered unknown, adds nothing.
    options: red_flags
