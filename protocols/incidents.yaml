# yaml-language-server: $schema=schema/incidents.schema.json
# The types of incident, and the situations that any call can be in (docs/calls.md).
#
# `basis` names an entry of `sources`, or is `own` where no source was found and the item is shirei's own. A source
# gives the fact; the words, the answers to choose from and every `units` are shirei's own. The entries were taken
# from a fact sheet compiled in December 2026, for which only the opening part of each page was read.
sources:
  categories:
    title: FDMA white paper (2013), the categories of ambulance calls
    url: https://www.fdma.go.jp/relocation/hakusho/h25/h25/ebook/FLASH/data/191.html
  tokyo:
    title: Tokyo Fire Department, transfers between hospitals
    url: https://www.tfd.metro.tokyo.lg.jp/drs/ss_14/008.html
  ishioka:
    title: Ishioka fire service, what a 119 caller is asked
    url: https://fd.city.ishioka.lg.jp/seikatsu_anshin/119ban/page000016.html
  nagakute:
    title: Nagakute City, reporting a fire
    url: https://www.city.nagakute.lg.jp/anshin/syoubou/kinkyu_renraku/119banntuuhoukasai.html
  fuji:
    title: Fuji City, silent and dropped 119 calls
    url: https://www.city.fuji.shizuoka.jp/3005150000/p000240.html
  sendai:
    title: Sendai City, 119 calls from mobile phones
    url: https://www-city-sendai-jp.cache.yimg.jp/shiredaichi/kurashi/anzen/shobo/119ban/ketai.html
  ariake:
    title: Ariake fire service, escaping a fire
    url: http://ariake-119.or.jp/bousai/bousai_kaji.html

types:
  # Its questions, its first aid and its rows in the response plan are the protocol's.
  medical:
    label: {ja: 救急, en: Medical}

  fire:
    label: {ja: 火災, en: Fire}
    category: fire
    units: [engine]
    police: true
    scripts: [fire]
    say:
      - ja: 火や煙が近ければ、すぐ逃げて、安全な所からかけ直してください。
        en: If the fire or smoke is near you, get out now. Ring again once you are safe.
        basis: nagakute
      - ja: 煙の下を低い姿勢で。中へは戻らないでください。
        en: Keep low under the smoke, and don't go back in.
        basis: [ariake, own]
    questions:
      burning:
        label: {ja: 燃えている物, en: Burning}
        say: {ja: 何が燃えていますか？, en: "What is on fire?"}
        basis: ishioka
        answers:
          building: {ja: 建物, en: Building}
          vehicle: {ja: 車両, en: Vehicle}
          open_ground: {ja: 林野・枯草, en: Grass or woods}
          other: {ja: その他, en: Other}
      inside:
        label: {ja: 逃げ遅れ, en: Anyone inside}
        say: {ja: 逃げ遅れた人はいますか？, en: "Is anyone still inside?"}
        basis: ishioka
        answers:
          yes: {ja: あり, en: "Yes", units: [rescue, ambulance]}
          no: {ja: なし, en: "No"}
          unknown: {ja: 不明, en: Not known}
      hurt:
        label: {ja: けが人, en: Anyone hurt}
        say: {ja: けがをした人や、煙を吸った人はいますか？, en: "Is anyone hurt, or has anyone breathed in smoke?"}
        basis: ishioka
        answers:
          yes: {ja: あり, en: "Yes", units: [ambulance]}
          no: {ja: なし, en: "No"}
          unknown: {ja: 不明, en: Not known}
      spread:
        label: {ja: 延焼, en: Spread}
        say: {ja: 火は広がっていますか？, en: "Is the fire spreading?"}
        basis: ishioka
        answers:
          spreading: {ja: 拡大中, en: Spreading}
          contained: {ja: 拡大なし, en: Not spreading}
          out: {ja: 消えた, en: Out}
          unknown: {ja: 不明, en: Not known}
      fighting:
        label: {ja: 初期消火, en: Being fought}
        say: {ja: 誰か、火を消そうとしていますか？, en: "Is anyone trying to put it out?"}
        basis: ishioka
        answers:
          yes: {ja: あり, en: "Yes"}
          no: {ja: なし, en: "No"}
          unknown: {ja: 不明, en: Not known}
      where:
        label: {ja: 出火場所, en: Seat of the fire}
        say: {ja: 何階建ての、どこが燃えていますか？, en: "How many floors are there, and where is the fire?"}
        basis: own

  rescue:
    label: {ja: 救助, en: Rescue}
    units: [rescue, ambulance]
    police: true
    scripts: [debris, water_rescue, fumes]
    say:
      - ja: まず、あなたが安全な所にいてください。
        en: First, keep yourself somewhere safe.
        basis: own
      - ja: 水の中や、ガス・崩れそうな所へは、助けに入らないでください。
        en: Don't go into water, fumes or anything that could collapse.
        basis: own
    questions:
      kind:
        label: {ja: 事故の内容, en: Kind}
        say: {ja: どんな事故ですか？, en: "What kind of accident is it?"}
        basis: ishioka
        answers:
          pinned: {ja: 挟まれ・下敷き, en: Pinned or buried}
          shut_in: {ja: 閉じ込め, en: Shut in}
          water: {ja: 水の事故, en: Water}
          height: {ja: 高所・転落, en: Height or fall}
          gas: {ja: ガス・酸欠, en: Gas or bad air}
          other: {ja: その他, en: Other}
      people:
        label: {ja: 要救助者, en: People}
        say: {ja: 助けが必要な人は、何人ですか？, en: "How many people need help?"}
        basis: ishioka
        answers:
          one: {ja: 1人, en: One}
          two: {ja: 2人, en: Two, units: [ambulance, ambulance]}
          more: {ja: 3人以上, en: Three or more, units: [ambulance, ambulance]}
          unknown: {ja: 不明, en: Not known}
      get_out:
        label: {ja: 自力脱出, en: Can get out}
        say: {ja: その人は、自分で出られますか？, en: "Can they get out by themselves?"}
        basis: ishioka
        answers:
          no: {ja: できない, en: "No"}
          yes: {ja: できる, en: "Yes"}
          unknown: {ja: 不明, en: Not known}
      where:
        label: {ja: 要救助者の位置, en: Where they are}
        say: {ja: その人は、どこに、どんな状態でいますか？, en: "Where exactly are they, and what is holding them?"}
        basis: own

  traffic:
    label: {ja: 交通事故, en: Traffic}
    category: traffic
    units: [ambulance]
    police: true
    scripts: [sinking_car]
    say:
      - ja: 後から来る車に気をつけて、車道の外から話してください。
        en: Watch for traffic, and talk to me from off the road.
        basis: own
      - ja: 火や煙が出ている車には、近づかないでください。
        en: Keep away from a vehicle that is smoking or on fire.
        basis: own
    questions:
      kind:
        label: {ja: 事故の形態, en: Kind}
        say: {ja: 何と何の事故ですか？, en: "What has hit what?"}
        basis: ishioka
        answers:
          cars: {ja: 車同士, en: Vehicles}
          pedestrian: {ja: 歩行者, en: Pedestrian}
          bike: {ja: 自転車・バイク, en: Bike}
          alone: {ja: 単独, en: One vehicle}
      people:
        label: {ja: けが人, en: People hurt}
        say: {ja: けがをした人は、何人ですか？, en: "How many people are hurt?"}
        basis: ishioka
        answers:
          one: {ja: 1人, en: One}
          two: {ja: 2人, en: Two, units: [ambulance, ambulance]}
          more: {ja: 3人以上, en: Three or more, units: [ambulance, ambulance]}
          unknown: {ja: 不明, en: Not known}
      trapped:
        label: {ja: 閉じ込め・挟まれ, en: Trapped}
        say: {ja: 車から出られない人や、挟まれた人はいますか？, en: "Is anyone trapped in or under a vehicle?"}
        basis: ishioka
        answers:
          yes: {ja: あり, en: "Yes", units: [rescue]}
          no: {ja: なし, en: "No"}
          unknown: {ja: 不明, en: Not known}
      fuel:
        label: {ja: 火・煙・燃料漏れ, en: Fire or fuel}
        say: {ja: 火や煙、燃料の漏れはありますか？, en: "Is there any fire, smoke or leaking fuel?"}
        basis: own
        answers:
          yes: {ja: あり, en: "Yes", units: [engine]}
          no: {ja: なし, en: "No"}
          unknown: {ja: 不明, en: Not known}

  transfer:
    label: {ja: 転院搬送, en: Transfer}
    category: transfer
    units: [ambulance]
    say:
      - ja: 受入れ先の病院は、決まっていますね？
        en: The receiving hospital has already agreed, hasn't it?
        basis: tokyo
      - ja: 患者さんの容体が変わったら、すぐ119番にかけ直してください。
        en: If the patient's condition changes, ring 119 again at once.
        basis: own
    notes:
      - ja: 受入れ先は依頼元が確保する。病院への照会は要らない。依頼書は隊が受け取る。
        en: The referring hospital secures the bed, so no inquiry is needed. The crew collects the request form.
        basis: tokyo
    questions:
      from:
        label: {ja: 搬送元, en: From}
        say: {ja: どちらの医療機関の、どこへ伺いますか？, en: "Which hospital are you, and where should the crew come?"}
        basis: own
        hospital: true
      to:
        label: {ja: 搬送先, en: To}
        say: {ja: 受入れ先は、どちらの病院ですか？, en: "Which hospital is receiving the patient?"}
        basis: tokyo
        hospital: true
      escort:
        label: {ja: 同乗, en: Escort}
        say: {ja: 医師は同乗されますか？, en: "Will a doctor ride along?"}
        basis: tokyo
        answers:
          doctor: {ja: 医師, en: Doctor}
          nurse: {ja: 看護師, en: Nurse}
          both: {ja: 医師と看護師, en: Doctor and nurse}
          none: {ja: なし, en: Nobody}
      needed:
        label: {ja: 医師の判断, en: Doctor confirms the need}
        say:
          ja: 急ぐ治療がそちらではできず、ほかに運ぶ手段もないという、医師の判断ですね？
          en: Has a doctor confirmed that treatment is urgent, can't be given there, and no other transport will do?
        basis: tokyo
        answers:
          yes: {ja: 確認済み, en: Confirmed}
          no: {ja: 未確認, en: Not confirmed}

  other:
    label: {ja: その他の災害, en: Other incident}
    category: other
    units: [engine]
    say:
      - ja: 危ない物には近づかず、離れた所で待ってください。
        en: Keep away from the danger, and wait at a distance.
        basis: own
      - ja: ガスや油のにおいがしたら、火やスイッチは使わないでください。
        en: If you smell gas or fuel, use no flame and touch no switch.
        basis: own
    questions:
      kind:
        label: {ja: 災害の内容, en: Kind}
        say: {ja: 何が起きていますか？, en: "What is happening?"}
        basis: own
        answers:
          leak: {ja: ガス・油の漏れ, en: Gas or fuel leak}
          alarm: {ja: 警報器の鳴動, en: Alarm sounding}
          damage: {ja: 倒壊・浸水など, en: Damage or flood}
          other: {ja: その他, en: Other}
      hurt:
        label: {ja: けが人, en: Anyone hurt}
        say: {ja: けがをした人や、具合の悪い人はいますか？, en: "Is anyone hurt or feeling ill?"}
        basis: own
        answers:
          yes: {ja: あり, en: "Yes", units: [ambulance]}
          no: {ja: なし, en: "No"}
          unknown: {ja: 不明, en: Not known}

situations:
  silent:
    label: {ja: 無言, en: Silent call}
    police: true
    say:
      - ja: 119番です。声が出せなければ、電話をたたいて知らせてください。
        en: This is 119. If you can't speak, tap on the phone.
        basis: own
    notes:
      - ja: 物音や息づかいを聞く。返事がなければ、すぐかけ直す。
        en: Listen for sounds and breathing. If nothing comes, ring back at once.
        basis: [fuji, own]

  dropped:
    label: {ja: 途中で切れた, en: Dropped call}
    police: true
    say:
      - ja: 119番です。電話が切れたので、かけ直しました。大丈夫ですか？
        en: This is 119. We were cut off, so I am ringing back. Are you all right?
        basis: own
    notes:
      - ja: すぐかけ直す。話中なら、相手がかけ直していることがある。
        en: Ring back at once. If the line is busy, they may be ringing you.
        basis: [fuji, own]

  # Shown once a silent or dropped call has been rung back, and nobody answered.
  no_answer:
    label: {ja: かけ直しても出ないとき, en: If nobody answers}
    notes:
      - ja: もう一度かける。回数の基準は見つかっていないので、本部の決まりに従う。
        en: Ring again. No standard number of attempts was found, so follow your headquarters' rule.
        basis: own
      - ja: 発信位置がわかれば、隊を出して付近を探させる。
        en: If the call's location is known, send a vehicle to search around it.
        basis: fuji
      - ja: わからなければ、電話会社に発信者を照会して、隊を出す。
        en: If it is not, have the telephone company trace the caller, and then send.
        basis: [sendai, own]

  away:
    label: {ja: 通報者が現場にいない, en: Caller is elsewhere}
    say:
      - ja: あなたではなく、その人がいる場所を教えてください。
        en: Tell me where they are, not where you are.
        basis: own
      - ja: そばに誰かいれば、その人からも119番にかけてもらってください。
        en: If anyone is with them, have that person ring 119 too.
        basis: own
    notes:
      - ja: 見ていないことは推測させず、「わからない」を選ぶ。本人やそばの人に電話がつながれば、そちらで聞く。
        en: Choose "Unknown" for whatever the caller has not seen. If the patient or a bystander can be rung, ask them.
        basis: own
    questions:
      number:
        label: {ja: 現場の電話, en: Phone at the scene}
        say: {ja: 本人か、そばの人の電話番号はわかりますか？, en: "Do you have a number for them, or for someone with them?"}
        basis: own
      last_contact:
        label: {ja: 最後の確認, en: Last heard from}
        say: {ja: 最後に様子がわかったのは、いつですか？, en: "When did you last see them or hear from them?"}
        basis: own
      locked:
        label: {ja: 施錠, en: Door locked}
        say: {ja: 玄関の鍵は、かかっていますか？, en: "Is their door locked?"}
        basis: own
        answers:
          yes: {ja: あり, en: "Yes"}
          no: {ja: なし, en: "No"}
          unknown: {ja: 不明, en: Not known}

  many:
    label: {ja: 多数傷病者, en: Many casualties}
    police: true
    say:
      - ja: けが人や具合の悪い人は、全部で何人くらいですか？
        en: About how many people are hurt or ill in all?
        basis: own
      - ja: そのうち、歩けない人と、返事のない人は何人ですか？
        en: How many of them can't walk, and how many don't answer?
        basis: own
    notes:
      - ja: 色は指令員の見込みか、隊の報告による。概数で入れ、報告が来たら直す。
        en: The colours are your estimate or the crew's report. Enter rough numbers, and correct them as reports come.
        basis: own

  no_address:
    label: {ja: 住所不明, en: No address}
    say:
      - {ja: 何市の、どのあたりですか？, en: "Which town are you in, and roughly where?", basis: own}
      - {ja: 近くに、お店や学校、バス停は見えますか？, en: "Can you see a shop, a school or a bus stop?", basis: own}
      - {ja: 電柱や自動販売機に、住所が書いてありませんか？, en: "Is there an address on a pole or a vending machine?", basis: own}
      - {ja: 交差点の名前は見えますか？, en: "Can you see the name of a junction?", basis: own}
      - {ja: 家の中なら、郵便物の宛先を読んでください。, en: "If you are indoors, read me the address on a letter.", basis: own}
      - {ja: 高速道路なら、方向と、路肩の数字を教えてください。, en: "On a motorway: which way, and what number is on the marker post?", basis: own}
      - {ja: 近くの人に聞くか、電話の地図を見てください。, en: "Ask someone near you, or look at the map on your phone.", basis: own}

# By pack: the cards that leave no doubt about the category (`categories` in `sources`). The choice of cards is
# shirei's own. A fall, a burn, a poisoning or a drowning can be of several categories, so those cards give none.
cards:
  aichi-2009:
    illness: [8, 10, 11, 12, 12A, 15, 17, 19, 20]
    traffic: [4, 5, 6]
    work: [9]
  fdma-v3:
    illness: [abdominal_pain, chest_pain, dizziness, fever_adult, fever_child, headache, hematemesis, melena, numbness,
      palpitations, seizure, unwell, vomiting_adult, vomiting_child]
  fdma-2014:
    illness: [abdominal_pain, chest_pain, dizziness, fever_adult, fever_child, headache, hematemesis, melena, numbness,
      palpitations, seizure, unwell, vomiting_adult, vomiting_child]
  seattle-2007:
    illness: [1, 14, 16, 21, 23, 30, 30A, 32, 33]
    traffic: [2, 4, 5]
    work: [3]
    assault: [8, 8A, 31]
    transfer: [37]
