# yaml-language-server: $schema=schema/red-flags.schema.json
# Dangerous presentations that the published cards pass over. Each pack says under `red_flags` on which cards it asks
# each one. The criteria are public. The tiers are this project's own judgement, and no source's.
flags:
  tearing:
    label: {ja: 裂ける・移動する痛み, en: Tearing or moving pain}
    say: {ja: 突然の、裂けるような痛みや、場所が移る痛みはありますか？, en: "Is there a sudden pain that is tearing, or that moves?"}
    when: {age: 16..}
    tier: emergency
    basis: [m56, m58]
    about:
      ja: 大動脈解離。市民向けの基準は、突然の激しい痛みや移動する痛みを、年齢を問わず119番としている。
      en: Aortic dissection. Public advice is to ring 119 for sudden severe or moving pain, at any age.

  faint:
    label: {ja: 痛みで気を失いそう, en: Nearly fainting with the pain}
    say: {ja: この痛みで、気を失いそうになりましたか？, en: "Have they nearly fainted with this pain?"}
    tier: emergency
    basis: [m56, m59]
    about:
      ja: 大動脈瘤の破裂や異所性妊娠。腹痛や背部痛に失神感を伴えば、体内の出血を疑う。
      en: A ruptured aneurysm or ectopic pregnancy. Belly or back pain with faintness suggests bleeding inside.

  stroke:
    label: {ja: 脳卒中の徴候, en: Signs of a stroke}
    say:
      ja: 急に、片側の力が入らない・顔がゆがむ・話せない・立てない、ということはありますか？
      en: Have they suddenly had a weak side, a drooping face, trouble speaking, or been unable to stand?
    note: {ja: いつ始まったかは問わない。, en: It does not matter when it began.}
    tier: emergency
    sign: stroke
    basis: [m56, m14]
    about:
      ja: 脳卒中。市民向けの基準は、片側の脱力も、急に立てなくなることも119番としている。
      en: Stroke. Public advice is to ring 119 for one-sided weakness, and for suddenly being unable to stand.

  septic:
    label: {ja: 発熱と意識・首・発疹, en: "Fever with drowsiness, stiff neck or rash"}
    say:
      ja: 熱と一緒に、ぼんやり・首のかたさ・押しても消えない発疹のどれかがありますか？
      en: With a fever, are they drowsy, stiff in the neck, or showing a rash that stays when pressed?
    tier: emergency
    basis: [m57, m63]
    about:
      ja: 敗血症や髄膜炎。ぼんやりした子どもと、押しても消えない発疹は救急車の対象とされている。
      en: Sepsis or meningitis. Public advice is an ambulance for a dazed child, and for a rash that does not fade.

  drooling:
    label: {ja: のどが痛く、つばを飲めない, en: "Sore throat, cannot swallow saliva"}
    say: {ja: のどが痛くて、つばも飲み込めませんか？, en: "Is their throat so sore that they cannot swallow their saliva?"}
    tier: emergency
    basis: m64
    about:
      ja: 急性喉頭蓋炎。英国の病院の案内は、緊急通報の対象としている。
      en: Epiglottitis. A UK hospital's advice is an emergency call.

  anaphylaxis:
    label: {ja: アナフィラキシー, en: Anaphylaxis}
    say:
      ja: 虫刺され・食事・薬のあと、じんましんやはれが出て、ふらつきか息苦しさがありますか？
      en: After a sting, food or drug, do they have hives or swelling, and feel faint or breathless?
    tier: emergency
    script: adrenaline
    basis: [m57, m16]
    about:
      ja: アナフィラキシー。全身のじんましんに、顔色不良や息苦しさを伴えば119番とされている。
      en: Anaphylaxis. Public advice is to ring 119 for widespread hives with pallor or trouble breathing.

  several_ill:
    label: {ja: 屋内で複数人が不調, en: Several ill at once indoors}
    say: {ja: 同じ屋内で、ほかにも同時に具合が悪くなった人がいますか？, en: "Has anyone else indoors there fallen ill at the same time?"}
    tier: emergency
    sign: hazard_fumes
    basis: [m29, m28]
    about:
      ja: 一酸化炭素中毒。同時に複数の人が不調なら疑い、緊急通報の対象とされている。
      en: Carbon monoxide. It is suspected when several fall ill together, and warrants an emergency call.

  pregnancy:
    label: {ja: 妊娠後期の出血・痛み・頭痛, en: "Late pregnancy with bleeding, pain or headache"}
    say:
      ja: 妊娠の後期で、多い出血・激しい痛み・激しい頭痛のどれかがありますか？
      en: Is there heavy bleeding, severe pain or a severe headache late in a pregnancy?
    when: {sex: female, age: 12..50}
    tier: emergency
    sign: pregnant
    basis: [m65, m66]
    about:
      ja: 常位胎盤早期剥離や子癇の前ぶれ。基準の出典は公的なものではない。
      en: Placental abruption, or coming eclampsia. The sources for the criterion are unofficial.

  labour:
    label: {ja: 陣痛・破水, en: "Labour, or waters broken"}
    say: {ja: 陣痛が来ているか、破水していますか？, en: "Is she in labour, or have her waters broken?"}
    when: {sex: female, age: 12..50}
    tier: urgent
    script: childbirth
    sign: pregnant
    basis: m48
    about:
      ja: 腹痛として通報される出産。緊急度の公的な基準は確認していない。
      en: A birth that is reported as belly pain. No public criterion for its urgency was checked.

  battery:
    label: {ja: ボタン電池・磁石, en: Button battery or magnets}
    say: {ja: ボタン電池や磁石を飲み込んだ可能性はありますか？, en: "Could they have swallowed a button battery, or magnets?"}
    tier: urgent
    script: poisoning
    sign: battery
    basis: [m60, m61]
    about:
      ja: 食道や腸に穴があく。基準は、疑いだけでも直ちに受診としており、救急車までは求めていない。
      en: They burn through the gullet or bowel. Public advice is hospital at once, even on suspicion, though not necessarily by ambulance.

  young_infant:
    label: {ja: 生後3か月未満の発熱, en: Fever under 3 months}
    say: {ja: 生後3か月にならない赤ちゃんの発熱ですか？, en: "Is this a fever in a baby under three months old?"}
    when: {age: ..2m}
    tier: urgent
    basis: [m62, m57]
    about:
      ja: 重い細菌感染症。基準は、38度以上で直ちに受診としており、救急車までは求めていない。
      en: Serious bacterial infection. Public advice is a doctor at once from 38 °C, though not necessarily by ambulance.

  heat:
    label: {ja: 暑い所・激しい運動, en: "Heat, or hard exercise"}
    say: {ja: 暑い所にいたり、激しい運動をしたりしていましたか？, en: "Have they been in the heat, or exercising hard?"}
    tier: urgent
    script: heat
    basis: m67
    about:
      ja: 熱中症。基準は、意識がおかしい、飲めない、吐く、体が熱いときに119番としている。
      en: Heat illness. Public advice is to ring 119 if they are dazed, cannot drink, vomit or are very hot.

  high_energy:
    label: {ja: 高所転落・交通事故, en: "High fall, or road crash"}
    say:
      ja: 高い所から落ちた、車の事故にあったなど、強い衝撃を受けましたか？
      en: Was it a violent impact, such as a high fall or a road crash?
    note:
      ja: 3m以上の転落、重大な自動車事故、車やバイクとの衝突、機械や重量物など、「外傷」でR2となる受傷機転。
      en: What is R2 on the injury card, such as a fall of 3 m or more, a severe crash, being hit by a vehicle, or machinery or a heavy load.
    tier: emergency
    basis: [m57, m68]
    about:
      ja: 重い頭部外傷。市民向けの基準は、子どもの高所からの転落を119番としている。
      en: Severe head injury. Public advice is to ring 119 for a child's high fall.

  blood_thinner:
    label: {ja: 頭のけがと抗血栓薬, en: "Head injury, on blood thinners"}
    say: {ja: 血をサラサラにする薬を飲んでいる方が、頭を打ったのですか？, en: "Have they hit their head while taking a blood thinner?"}
    tier: urgent
    basis: m69
    about:
      ja: 遅れて起こる頭蓋内出血。英国の基準は救急外来の受診を求めている（アスピリン単独は除く）。
      en: Delayed bleeding in the skull. UK guidance asks for an emergency department, except for aspirin alone.

  no_sentence:
    label: {ja: 息苦しくて話せない, en: Too breathless for a sentence}
    say: {ja: 息が苦しくて、言葉が途切れ途切れですか？, en: "Are they too breathless to say a whole sentence?"}
    tier: emergency
    basis: fdma_v3
    about:
      ja: 重い喘息や心不全。消防庁のプロトコルは、単語だけ、途切れる会話をR2としている。
      en: Severe asthma or heart failure. The FDMA protocol gives R2 for single words or broken speech.

  still_seizing:
    label: {ja: けいれんが続いている, en: Still seizing}
    say: {ja: けいれんは、今も続いていますか？, en: "Is the seizure still going on?"}
    tier: emergency
    script: seizure
    basis: [m57, m70]
    about:
      ja: けいれん重積。市民向けの基準は、止まらないけいれんを119番としている。
      en: Status epilepticus. Public advice is to ring 119 for a seizure that does not stop.
