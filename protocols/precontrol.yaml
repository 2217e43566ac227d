# yaml-language-server: $schema=schema/precontrol.schema.json
# What every pack shares in choosing a hospital and in speaking to it (docs/board.md). A pack's own precontrol.yaml
# adds to it. Triage reads none of this. An arrest and a child are found by the engine, and need no rule.
conditions:
  - condition: trauma
    when: {answers: {flag.high_energy: yes}}
    basis: Aichi report, figure 6, item 4 (high-energy trauma). The red flag asks for that mechanism.
  - condition: trauma
    when: {signs: [unresponsive, hazard_trapped]}
    with: {signs: [injured]}
    basis: A reading of figure 6, item 4. Aichi's cards 4, 6, 9 and 23 give pre-control to the injured who are trapped or not alert.
  - condition: birth
    when: {signs: [pregnant, labour, born, birth_emergency], scripts: [childbirth]}
    basis: A reading of figure 6, item 5 (special departments). Aichi's card 14 sends a pregnant patient to obstetrics.
  - condition: aortic
    when: {answers: {flag.tearing: yes}}
    basis: The safeguard red_flags, whose flag for tearing or moving pain stands for aortic dissection.
  - condition: coronary
    when: {signs: [chest_pain]}
    basis: A reading of figure 6, item 3. A call cannot rule out an acute coronary syndrome in chest pain.
  - condition: stroke
    when: {signs: [stroke], answers: {flag.stroke: yes}}
    basis: Aichi report, figure 6, item 2.
  - condition: amputation
    when: {signs: [severed_part], scripts: [amputation]}
    basis: Aichi report, figure 6, item 5, which names amputation.

# A red flag is told by its own name. These are the signs that can be marked under it.
findings:
  flag.tearing: tearing_pain or moving_pain
  flag.stroke: one_side_weak or face_droop or speech_trouble or cannot_stand
  flag.septic: not_alert or stiff_neck or fixed_rash
  flag.anaphylaxis: [rash or face_swelling, unsteady or breathless]
  flag.pregnancy: heavy_bleeding or severe_belly_pain or severe_headache
  flag.labour: contractions or waters_broken
  flag.heat: heat or exertion

# These complete 「…状態です」 and "They are …".
states:
  unresponsive: {ja: 反応がない, en: unresponsive}
  unconscious: {ja: 意識がない, en: unconscious}
  not_breathing_normally: {ja: 普段どおりの呼吸がない, en: not breathing normally}
  not_breathing: {ja: 呼吸をしていない, en: not breathing}
  gasping: {ja: あえぐような呼吸をしている, en: gasping}
  slow_breathing: {ja: 呼吸の間隔が10秒以上ある, en: breathing 10 seconds or more apart}
  choking: {ja: のどを詰まらせている, en: choking}
  voiceless: {ja: 声が出ない, en: unable to make a sound}
  cannot_speak_or_cough: {ja: 声もせきも出ない, en: unable to speak or cough}
  only_groans: {ja: うめき声しか出ない, en: only groaning}
  single_words: {ja: 単語しか話せない, en: speaking only single words}
  confused: {ja: 話のつじつまが合わない, en: not making sense}
  unintelligible: {ja: 話が聞き取れない, en: impossible to understand}
  broken_speech: {ja: 息苦しくて話が途切れる, en: too breathless to finish a sentence}
  no_tongue: {ja: 舌を出す指示に応じられない, en: unable to stick out their tongue when asked}
  still_seizing: {ja: けいれんが続いている, en: still seizing}
  not_up: {ja: 立ち上がれない, en: not up and moving}
  cannot_walk: {ja: 自力で歩けない, en: unable to walk}
  cannot_sit_up: {ja: 起き上がれない, en: unable to sit up}
  cannot_eat: {ja: 飲食ができない, en: unable to eat or drink}
  not_back_to_usual: {ja: 普段どおりに戻っていない, en: not back to their usual self}
  cold_body: {ja: 体が冷たい, en: cold to the touch}

# Symptoms and history. These complete 「…があります」 and "They have …".
signs:
  upper_pain: {ja: 胸部周辺の痛みや不快感, en: pain or discomfort in or around the chest}
  chest_pain: {ja: 胸痛, en: chest pain}
  chest_discomfort: {ja: 胸部の不快感, en: chest discomfort}
  cold_sweat: {ja: 冷や汗, en: a cold sweat}
  sweat_or_cold: {ja: 冷や汗や体の冷たさ, en: a cold sweat or cold skin}
  pallor: {ja: 顔色不良, en: a poor colour}
  shock_signs: {ja: 発汗・めまい・息切れのいずれか, en: "sweating, dizziness or breathlessness"}
  palpitations: {ja: 動悸, en: palpitations}
  odd_pulse: {ja: 脈の異常, en: an abnormal pulse}
  breathless: {ja: 呼吸困難, en: trouble breathing}
  odd_breathing: {ja: 普段と違う呼吸, en: breathing that is unlike usual}
  snoring: {ja: いびき様の呼吸, en: snoring breathing}
  orthopnoea: {ja: 起座呼吸, en: a need to sit up to breathe}
  cough: {ja: せき, en: a cough}
  drooling: {ja: 前かがみの姿勢とよだれ, en: drooling while leaning forward}
  hard_to_swallow: {ja: 飲み込みにくさ, en: trouble swallowing}
  stuck_in_throat: {ja: のどの詰まり, en: something stuck in the throat}
  nausea: {ja: 吐き気, en: nausea}
  vomiting: {ja: 嘔吐, en: vomiting}
  repeated_vomiting: {ja: 繰り返す嘔吐, en: repeated vomiting}
  long_vomiting: {ja: 2日以上続く嘔吐や強い吐き気, en: vomiting or bad nausea for two days or more}
  projectile_vomiting: {ja: 噴き出すような嘔吐, en: projectile vomiting}
  vomited_blood: {ja: 吐血, en: blood in the vomit}
  vomited_bile: {ja: 胆汁の混じった嘔吐, en: bile in the vomit}
  rectal_bleeding: {ja: 下血, en: blood in the stool}
  diarrhoea: {ja: 下痢, en: diarrhoea}
  swollen_belly: {ja: お腹の張り, en: a swollen belly}
  belly_pain: {ja: 腹痛, en: belly pain}
  severe_belly_pain: {ja: 強い腹痛, en: severe belly pain}
  lasting_belly_pain: {ja: 持続する腹痛, en: constant belly pain}
  upper_belly_pain: {ja: へそより上の痛み, en: pain above the navel}
  pain_high_up: {ja: みぞおちより上の痛み, en: pain above the pit of the stomach}
  low_belly_pain: {ja: 下腹部痛, en: low belly pain}
  back_pain: {ja: 背部痛, en: back pain}
  low_back_pain: {ja: 腰痛, en: low back pain}
  shoulder_blade_pain: {ja: 肩甲骨あたりの痛み, en: pain around the shoulder blades}
  mid_back_pain: {ja: みぞおちの裏あたりの痛み, en: pain behind the upper belly}
  sudden_pain: {ja: 突然の痛み, en: pain that came on suddenly}
  sudden_wide_pain: {ja: 広い範囲の突然の痛み, en: sudden pain over a wide area}
  groin_pain: {ja: 脚の付け根へ広がる痛み, en: pain that spreads to the groin}
  tearing_pain: {ja: 裂けるような痛み, en: tearing pain}
  moving_pain: {ja: 場所が移る痛み, en: pain that moves}
  recurring_pain: {ja: 以前から繰り返す痛み, en: pain that they have had before}
  pain: {ja: 痛みや不快感, en: pain or discomfort}
  headache: {ja: 頭痛, en: a headache}
  severe_headache: {ja: 激しい頭痛, en: a severe headache}
  sudden_headache: {ja: 突然の頭痛, en: a sudden headache}
  sudden_severe_headache: {ja: 突然の激しい頭痛, en: a sudden severe headache}
  worst_headache: {ja: これまでで最悪の頭痛, en: the worst headache of their life}
  speech_trouble: {ja: しゃべりにくさ, en: trouble speaking}
  one_side_weak: {ja: 片側の脱力, en: weakness on one side}
  one_side_numb: {ja: 片側の脱力やしびれ, en: weakness or numbness on one side}
  one_side_paralysed: {ja: 片側の麻痺や顔のゆがみ, en: paralysis on one side or a drooping face}
  face_droop: {ja: 顔のゆがみ, en: a drooping face}
  limb_weakness: {ja: 手足の動かしにくさ, en: weakness of a limb}
  numbness: {ja: しびれ, en: numbness}
  paralysis: {ja: 麻痺, en: paralysis}
  unsteady: {ja: ふらつき, en: loss of balance}
  cannot_stand: {ja: 起立困難, en: trouble standing}
  vision_trouble: {ja: 見え方の異常, en: trouble seeing}
  dizziness: {ja: めまい, en: dizziness}
  severe_dizziness: {ja: 強いめまい, en: severe dizziness}
  odd_behaviour: {ja: 普段と違う言動, en: unusual speech or behaviour}
  not_alert: {ja: 意識の低下, en: reduced alertness}
  drowsiness: {ja: 傾眠, en: drowsiness}
  limpness: {ja: ぐったりした様子, en: listlessness}
  agitation: {ja: 興奮や暴れる様子, en: agitation}
  blackout: {ja: 意識消失, en: a loss of consciousness}
  near_faint: {ja: 失神や失神しかけた様子, en: fainting or near fainting}
  seizure: {ja: けいれん, en: a seizure}
  first_seizure: {ja: 初めてのけいれん, en: a first seizure}
  repeated_seizures: {ja: 繰り返すけいれん, en: repeated seizures}
  general_seizure: {ja: 全身のけいれん, en: a seizure of the whole body}
  aura: {ja: けいれんの前ぶれ, en: the feeling that a seizure is coming}
  cramps: {ja: 筋肉のつり, en: muscle cramps}
  weakness: {ja: 全身の脱力, en: general weakness}
  fever: {ja: 発熱, en: a fever}
  high_fever: {ja: 高熱, en: a high fever}
  fever_38: {ja: 38度以上の発熱, en: a fever of 38 °C or more}
  cold_symptoms: {ja: 風邪のような症状, en: symptoms of a cold}
  stiff_neck: {ja: 首のかたさ, en: a stiff neck}
  fixed_rash: {ja: 押しても消えない発疹, en: a rash that does not fade when pressed}
  no_urine: {ja: 半日以上の無尿, en: no urine for half a day}
  no_tears: {ja: 泣いても涙が出ない様子, en: no tears when crying}
  rash: {ja: 発疹, en: a rash}
  itching: {ja: かゆみ, en: itching}
  face_swelling: {ja: 顔や目の腫れ, en: swelling of the face or eyes}
  neck_swelling: {ja: 首の腫れ, en: swelling of the neck}
  tongue_swelling: {ja: 舌の腫れ, en: swelling of the tongue}
  bleeding: {ja: 出血, en: bleeding}
  heavy_bleeding: {ja: 多量の出血, en: heavy bleeding}
  unstopped_bleeding: {ja: 止まらない出血, en: bleeding that will not stop}
  more_than_a_stain: {ja: 付着する程度を超える出血, en: more blood than a stain}
  scalp_bleeding: {ja: 頭からの多量の出血, en: heavy bleeding from the head}
  nosebleed: {ja: 止まらない鼻血, en: a nosebleed that will not stop}
  ear_bleeding: {ja: 耳からの出血, en: bleeding from an ear}
  ear_fluid: {ja: 耳からの液体の漏れ, en: fluid from an ear}
  nose_fluid: {ja: 鼻からの液体の漏れ, en: fluid from the nose}
  vaginal_bleeding: {ja: 性器出血, en: vaginal bleeding}
  injury: {ja: けが, en: an injury}
  minor_injury: {ja: 軽いけが, en: a minor injury}
  head_injury: {ja: 頭部のけが, en: a head injury}
  head_or_neck_injury: {ja: 頭か首のけが, en: an injury to the head or neck}
  belly_injury: {ja: 腹部のけが, en: an injury to the belly}
  tilted_head: {ja: 首の傾き, en: a tilted or turned head}
  open_fracture: {ja: 開放骨折の疑い, en: a possible open fracture}
  broken_thigh: {ja: 大腿骨骨折の疑い, en: a possible broken thigh bone}
  severed_finger: {ja: 指の切断, en: a severed finger or toe}
  severed_limb: {ja: 手足の切断, en: a severed limb}
  severed_more: {ja: 指1本を超える切断, en: an amputation of more than one finger or toe}
  penetrating_wound: {ja: 頭・首・胴体の刺し傷や銃創, en: "a stab or gunshot wound to the head, neck or trunk"}
  weapon_wound: {ja: 銃や刃物によるけが, en: a gun or knife wound}
  shallow_wound: {ja: ひじ・ひざより先の浅い傷, en: a shallow wound below the elbow or knee}
  cut_wrist: {ja: 手首の切創, en: a cut wrist}
  cut_finger: {ja: 指の切り傷, en: a cut finger or toe}
  sprain: {ja: 手足の捻挫, en: a sprain}
  burn: {ja: 熱傷, en: a burn}
  small_burn: {ja: 手足の小さな熱傷, en: a small burn on a limb}
  face_burn: {ja: 顔の広い熱傷, en: a large burn on the face}
  trunk_burn: {ja: 胸や腹の広い熱傷, en: a large burn on the chest or belly}
  deep_burn: {ja: 皮膚が黒色や白色になった熱傷, en: a burn with black or white skin}
  blisters: {ja: 水ぶくれ, en: blisters}
  redness: {ja: 皮膚の赤み, en: red skin}
  soot: {ja: 口や鼻の中のすす, en: soot in the mouth or nose}
  pierced_eye: {ja: 目の刺し傷, en: a pierced eye}
  displaced_eye: {ja: 眼球の脱出, en: an eye out of its socket}
  burnt_eye: {ja: 目の熱傷, en: a burn to the eye}
  mental_symptoms: {ja: 精神症状, en: psychiatric symptoms}
  violence: {ja: 暴力的な言動, en: violent behaviour}
  waters_broken: {ja: 破水, en: broken waters}
  early_labour: {ja: 37週より前の陣痛, en: labour before 37 weeks}
  contractions_2: {ja: 2分以内の間隔の陣痛, en: contractions 2 minutes apart or less}
  contractions_over_2: {ja: 2分より長い間隔の陣痛, en: contractions more than 2 minutes apart}
  contractions_5: {ja: 5分以内の間隔の陣痛, en: contractions 5 minutes apart or less}
  contractions_over_5: {ja: 5分より長い間隔の陣痛, en: contractions more than 5 minutes apart}
  contractions: {ja: 陣痛, en: contractions}
  heart_history: {ja: 心臓病の既往, en: a history of heart disease}
  coronary_history: {ja: 心筋梗塞か狭心症の既往, en: a history of heart attack or angina}
  heart_surgery: {ja: 心臓や血管の手術歴, en: past heart or vascular surgery}
  heart_medicine: {ja: 心臓の薬の内服, en: a prescription for heart medicine}
  heart_treatment: {ja: 心臓の手術や薬による治療歴, en: past heart surgery or heart medicine}
  pacemaker: {ja: ペースメーカーの植込み, en: a pacemaker}
  defibrillator: {ja: 除細動器の植込み, en: an implanted defibrillator}
  aneurysm: {ja: 大動脈瘤などの指摘, en: a known aneurysm}
  hypertension: {ja: 高血圧, en: high blood pressure}
  stroke_history: {ja: 脳卒中の既往, en: a past stroke}
  diabetes: {ja: 糖尿病, en: diabetes}
  diabetes_medicine: {ja: 糖尿病の薬の使用, en: diabetes treated with medicine}
  epilepsy: {ja: てんかんの既往, en: epilepsy}
  seizure_history: {ja: けいれんの既往, en: a history of seizures}
  migraine: {ja: 片頭痛の既往, en: a history of migraine}
  asthma: {ja: 喘息の既往, en: asthma}
  lung_history: {ja: 呼吸器の病歴, en: a history of breathing problems}
  allergy_history: {ja: 重いアレルギーの既往, en: a past severe allergic reaction}
  injector: {ja: アドレナリン自己注射薬の処方, en: an adrenaline injector}
  unused_inhaler: {ja: 未使用の吸入薬, en: an inhaler that they have not used}
  recent_surgery: {ja: 3週間以内の手術歴, en: a history of surgery in the last three weeks}
  recent_birth: {ja: 3週間以内の出産歴, en: a history of giving birth in the last three weeks}
  fast_birth_history: {ja: 急速な分娩の既往, en: a past labour of under an hour}

# These complete 「…とのことです」 and "Circumstances: …".
circumstances:
  pregnant: {ja: 妊娠中, en: pregnancy}
  first_baby: {ja: 初産, en: a first baby}
  later_baby: {ja: 経産, en: not a first baby}
  high_risk_pregnancy: {ja: 医師の管理下のハイリスク妊娠, en: a high-risk pregnancy}
  delivered: {ja: 出産直後, en: the baby has been born}
  psychiatric_care: {ja: 精神科で治療中, en: under psychiatric care}
  implant_fired: {ja: 植込み型除細動器の作動, en: an implanted defibrillator has fired}
  used_inhaler: {ja: 吸入薬を使用済み, en: an inhaler has been used}
  cause_unknown: {ja: 原因不明, en: no known cause}
  fall: {ja: 転落, en: a fall}
  fall_or_blow: {ja: 転倒や打撲, en: a fall or a blow}
  fall_3m: {ja: 3m以上の転落, en: a fall of 3 m or more}
  fall_twice_height: {ja: 身長の2倍を超える転落, en: a fall from over twice their height}
  fall_6m: {ja: 6m以上か3階以上からの転落, en: "a fall of 6 m, or from the third storey or higher"}
  recent_blow: {ja: 最近のけがや強い衝撃, en: a recent injury or heavy blow}
  belly_blow: {ja: 腹部の強打, en: a hard blow to the belly}
  hard_impact: {ja: 強い衝撃, en: a violent impact}
  thrown_10m: {ja: 10m以上はね飛ばされた事故, en: thrown 10 m or more}
  thrown_from_bike: {ja: 車体から離れた場所での転倒, en: thrown clear of the bike}
  ejected: {ja: 車外放出, en: thrown from the vehicle}
  trapped_in_car: {ja: 車内への閉じ込め, en: trapped in the vehicle}
  wrecked_car: {ja: 車の大破, en: a badly damaged vehicle}
  bus_or_train: {ja: 大型バスか列車の事故, en: a bus or train crash}
  five_vehicles: {ja: 5台以上の衝突, en: a crash of five or more vehicles}
  major_road: {ja: 高速道路や幹線道路での事故, en: a crash on a major road}
  severe_crash: {ja: 重大な自動車事故, en: a severe car crash}
  fast_motorcycle: {ja: 高速でのバイク事故, en: a motorcycle crash at speed}
  hit_by_vehicle: {ja: 自動車との衝突, en: hit by a motor vehicle}
  hit_by_train: {ja: 列車との接触, en: hit by a train}
  several_cars_trapped: {ja: 複数の車での閉じ込め, en: people trapped in several vehicles}
  under_car: {ja: 車の下敷き, en: someone under a vehicle}
  overturned: {ja: 車の横転, en: an overturned vehicle}
  off_road: {ja: 道路外や近づきにくい場所での事故, en: a vehicle off the road or hard to reach}
  heavy_vehicle: {ja: トラック・列車・重機・建物が関わる事故, en: "a truck, train, heavy machine or building involved"}
  car_fire: {ja: 車からの煙や炎, en: smoke or flames from the vehicle}
  hit_building: {ja: 建物への衝突, en: a crash into a building}
  sunken_car: {ja: 車ごとの水没, en: a vehicle under water}
  seriously_hurt: {ja: 重症者のいる事故, en: someone seriously hurt}
  crushed: {ja: 挟まれや下敷き, en: pinned or crushed}
  machinery: {ja: 機械や重量物による事故, en: caught or struck by machinery or a heavy load}
  long_rescue: {ja: 救出に20分以上かかる見込み, en: about 20 minutes or more to free them}
  explosion: {ja: 爆発など多数傷病者のおそれのある事故, en: "an explosion or the like, with many casualties likely"}
  doctor_wanted: {ja: 医師の派遣が望ましい事故, en: an accident that calls for a doctor}
  several_patients: {ja: 傷病者が複数, en: more than one patient}
  self_inflicted: {ja: 自損行為, en: self-harm}
  weapon: {ja: 凶器の所持や使用, en: a weapon}
  about_to_jump: {ja: 飛び降りのおそれ, en: a threat to jump}
  possible_rape: {ja: 性被害の疑い, en: a possible sexual assault}
  hanging: {ja: 縊頸, en: a hanging}
  swallowed: {ja: 食べ物や異物の飲み込み, en: swallowed food or an object}
  choked: {ja: のどに物を詰めた事故, en: choked on something}
  household_product: {ja: 家庭用品や植物の誤飲, en: a swallowed household product or plant}
  overdose: {ja: 薬の誤飲や過量服薬, en: an overdose or a wrong drug}
  possible_overdose: {ja: 過量服薬の疑い, en: a possible overdose}
  illegal_drugs: {ja: 違法薬物の使用, en: use of illegal drugs}
  chemical: {ja: 化学物質による中毒の疑い, en: possible poisoning by a chemical}
  food: {ja: 食品による中毒の疑い, en: possible food poisoning}
  drug: {ja: 薬品による中毒の疑い, en: possible poisoning by a drug or product}
  fumes: {ja: 現場のガスや異臭, en: gas or a strange smell at the scene}
  pepper_spray: {ja: 催涙スプレーによる受傷, en: pepper spray}
  venomous_snake: {ja: 毒ヘビによる咬傷, en: a venomous snake bite}
  venomous_bite: {ja: 毒のある生き物による咬傷, en: a venomous bite}
  live_current: {ja: 電源に接触したまま, en: still in contact with the current}
  high_voltage: {ja: 家庭用を超える電圧での感電, en: more than household voltage}
  bath: {ja: 浴槽での事故, en: an accident in the bath}
  water: {ja: 水の事故, en: an accident in water}
  still_in_water: {ja: 水中からの救出前, en: still in the water}
  dived: {ja: 水への飛び込み, en: a dive or jump into water}
  cold_water: {ja: 冷水に15分を超える浸水, en: over 15 minutes in cold water}
  heat: {ja: 暑い環境, en: exposure to heat}
  exertion: {ja: 激しい運動の後, en: hard exercise}
  cold: {ja: 寒い環境, en: exposure to cold}
  arrest_words: {ja: 心停止が疑われる様子, en: the caller's words suggest an arrest}
  signs_of_death: {ja: 死後変化の疑い, en: possible signs of death}

# These complete 「…です」 and "They report …". A time of onset is checked against `within` and `over`, which are in minutes.
onsets:
  sudden_onset: {words: {ja: 突然の発症, en: sudden onset}}
  within_1h: {words: {ja: 発症から1時間以内, en: onset within 1 hour}, within: 60}
  within_2h: {words: {ja: 発症から2時間以内, en: onset within 2 hours}, within: 120}
  within_3h: {words: {ja: 発症から3時間以内, en: onset within 3 hours}, within: 180}
  within_6h: {words: {ja: 発症から6時間以内, en: onset within 6 hours}, within: 360}
  within_12h: {words: {ja: 発症から12時間以内, en: onset within 12 hours}, within: 720}
  within_24h: {words: {ja: 発症から24時間以内, en: onset within 24 hours}, within: 1440}
  over_24h: {words: {ja: 発症から24時間以上, en: onset over 24 hours ago}, over: 1440}
