# yaml-language-server: $schema=../schema/script.schema.json
# Signs that the scripts set for themselves:
# - size_infant, size_child, size_adult: the size that the caller gave. A known age outranks it.
# - no_breaths: a poison could harm the caller, so rescue breaths are never coached.
# - breaths, pushing_only: the caller is giving rescue breaths, or is not. stoma: they go into a tracheostomy.
# - coached, witness_asked, aed_attached, adrenaline_given: these steps are done, and are not said again.
# - not_pregnant, no_thrusts: what the caller said before abdominal thrusts.
id: cpr
title: {ja: 心肺蘇生, en: CPR}
order: 1
urgent: true
resuscitation: true
while_pushing:
  life:
    label: {ja: 動く・泣く・嫌がる, en: "Moves, cries or pushes away"}
    go: position.recheck
    reports: signs_of_life
    minor: true
steps:
  - id: response
    route:
      - {when: {sign: born}, go: who}
      - {when: {sign: unresponsive}, go: assess}
    say:
      ja: 肩をたたいて、大声で呼んでください。反応はありますか？
      en: Tap their shoulder and shout. Do they respond?
    note:
      ja: 乳児は足の裏をたたく。迷ったら「反応なし」。
      en: For an infant, tap the sole of the foot. Doubt counts as no response.
    basis: [7, 8]
    choices:
      none:
        label: {ja: 反応なし・不明, en: "No response, or unsure"}
        go: assess
        reports: no_response
      awake:
        label: {ja: 反応あり, en: Responds}
        go: awake
        reports: responds

  - id: assess
    route:
      - {when: {sign: cpr}, go: begin}
      - {go: breathing}
    basis: procedure

  - id: breathing
    route:
      - {when: {sign: cpr}, go: begin}
    say:
      ja: 胸とお腹の動きを見てください。普段どおりの呼吸ですか？
      en: Watch their chest and belly. Are they breathing normally?
    note:
      ja: 10秒以内。しゃくり上げる、あえぐ、うめく、いびきのような呼吸は心停止を疑う。
      en: Ten seconds at most. Gasping, moaning or snoring can be cardiac arrest.
    timer: true
    basis: [2, 7, 8, 12]
    unconfirmed:
      ja: いびきやうめきを死戦期呼吸とみる点は米国の資料による。
      en: Snoring and moaning as signs of agonal breathing are from a US source.
    choices:
      abnormal:
        label: {ja: 普段と違う・不明, en: "Not normal, or unsure"}
        go: begin
        reports: breathing_abnormal
      normal:
        label: {ja: 普段どおり, en: Breathing normally}
        go: position.side
        reports: breathing_normal

  - id: awake
    say:
      ja: 今、どんな様子ですか？
      en: What is happening to them now?
    basis: procedure
    choices:
      allergy:
        label: {ja: アレルギー, en: Allergy}
        go: adrenaline.start
        minor: true
      asthma:
        label: {ja: ぜんそく, en: Asthma}
        go: inhaler.sit
        minor: true
      choking:
        label: {ja: のどに詰まった, en: Choking}
        go: choking.cough
      seizure:
        label: {ja: けいれん, en: Seizure}
        go: seizure.protect
      bleeding:
        label: {ja: 出血, en: Bleeding}
        go: bleeding.press
      watch:
        label: {ja: どれでもない, en: None of these}
        go: position.stay

  # From here to the first compression, every tap is time without circulation.
  - id: begin
    sign: arrest
    route:
      - {when: {sign: seizing}, go: seizure.hands_off}
    say:
      ja: 今すぐ仰向けにしてください。電話はスピーカーにしてください。
      en: Lay them on their back now. Then put me on speaker.
    note:
      ja: スピーカーに手間取るなら待たない。ベッドの上ならそのまま始める。できるかどうかは聞かない。
      en: Do not wait if the speaker is a struggle. If they are on a bed, start there. Do not ask whether they know CPR.
    basis: [2, 7, 13, aichi, unverified]
    unconfirmed:
      ja: ベッド上での開始はAHA 2025の要約1件のみによる。消防庁の手順でのスピーカー使用は未確認。
      en: Starting on a bed rests on one summary of AHA 2025. The speakerphone's place in the FDMA flow is unconfirmed.
    choices:
      seizing:
        label: {ja: 全身けいれん中, en: Whole body jerking}
        go: seizure.hands_off
        reports: convulsing
        minor: true
      unable:
        label: {ja: できない・望まない, en: "Cannot, or will not"}
        go: no_cpr.why
        minor: true
      under_way:
        label: {ja: すでに押している, en: Already pushing}
        go: under_way
        began: true
      trained:
        label: {ja: やり方を知っている, en: Says they know CPR}
        go: push_now
      untrained:
        label: {ja: 仰向けにした, en: On their back}
        go: size

  - id: size
    route:
      - {when: {age: ..0}, go: hands_infant}
      - {when: {age: 1..15}, go: hands_child}
      - {when: {age: 16..}, go: hands_adult}
      - {when: {sign: size_infant}, go: hands_infant}
      - {when: {sign: size_child}, go: hands_child}
      - {when: {any: [{sign: size_adult}, {sign: born}]}, go: hands_adult}
    say:
      ja: 大人の方ですか？
      en: Is it an adult?
    note:
      ja: わかっていれば聞かずに選ぶ。子どもなら「1歳になっていますか」。
      en: If you already know, choose without asking. For a child, ask "Are they one year old yet?"
    basis: [8, unverified]
    unconfirmed:
      ja: 小児を15歳までとする区切りは出典で確認していない。
      en: No source was checked for ending childhood at 15.
    choices:
      infant:
        label: {ja: 1歳未満, en: Under 1}
        go: size
        sign: size_infant
      child:
        label: {ja: 1〜15歳, en: 1 to 15}
        go: size
        sign: size_child
      adult:
        label: {ja: 大人, en: Adult}
        go: size
        sign: size_adult

  - id: hands_adult
    ages: 16..
    otherwise: size
    lasts: true
    say:
      ja: 胸の横にひざをついて、胸の真ん中に、手のひらの付け根を両手重ねて置いてください。
      en: Kneel beside their chest. Put the heel of one hand on its centre, and your other hand on top.
    basis: [14, aichi]

  - id: push_adult
    ages: 16..
    otherwise: size
    say:
      ja: ひじを伸ばして体重をかけ、胸が5センチ沈むまで、強く速く押してください。1、2、3、4。
      en: Arms straight, and use your weight. Push hard and fast, 5 centimetres down. One, two, three, four.
    note:
      ja: リズムに合わせて声に出して数える。押すたびに胸を元の高さまで戻させる。
      en: Count aloud with the beat. The chest must come all the way up between pushes.
    beat: true
    basis: [7, 8, aichi]
    choices:
      started:
        label: {ja: 押し始めた, en: Pushing}
        go: started
        began: true

  - id: hands_child
    ages: 1..15
    otherwise: size
    lasts: true
    say:
      ja: 胸の真ん中に両手を重ねてください。体が小さければ片手で構いません。
      en: Put both hands on the centre of the chest, one on the other. One hand will do for a small child.
    basis: [14, unverified]
    unconfirmed:
      ja: 小児の手の使い方はAHA 2015でのみ確認。日本の指針は伝聞。
      en: A child's hand position is confirmed for AHA 2015 only. Japan's is second-hand.

  - id: push_child
    ages: 1..15
    otherwise: size
    say:
      ja: 胸の厚さの3分の1が沈むくらい、強く速く押してください。1、2、3、4。
      en: Push hard and fast, a third of the way into the chest. One, two, three, four.
    note:
      ja: リズムに合わせて声に出して数える。
      en: Count aloud with the beat.
    beat: true
    basis: [8, unverified]
    unconfirmed:
      ja: 小児も胸骨圧迫から始める点は伝聞。ERCは人工呼吸5回から始める。
      en: That a child's CPR starts with compressions is second-hand. ERC starts with five breaths.
    choices:
      started:
        label: {ja: 押し始めた, en: Pushing}
        go: started
        began: true

  - id: hands_infant
    ages: ..0
    otherwise: size
    lasts: true
    say:
      ja: 赤ちゃんの左右の乳首の真ん中に、片方の手のひらの付け根を置いてください。
      en: Put the heel of one hand on the baby's chest, midway between the nipples.
    basis: [13, 16, unverified]
    unconfirmed:
      ja: 片手の付け根で押す方法はAHA 2025の要約で確認。日本の2025年版は伝聞で、それ以前は指2本。
      en: The heel of one hand is confirmed in summaries of AHA 2025. Japan's 2025 manual is second-hand, and earlier ones use two fingers.

  - id: push_infant
    ages: ..0
    otherwise: size
    say:
      ja: 胸の厚さの3分の1が沈むくらい、強く速く押してください。1、2、3、4。
      en: Push hard and fast, a third of the way into the baby's chest. One, two, three, four.
    note:
      ja: リズムに合わせて声に出して数える。
      en: Count aloud with the beat.
    beat: true
    basis: [8, unverified]
    unconfirmed:
      ja: 乳児も胸骨圧迫から始める点は伝聞。ERCは人工呼吸5回から始める。
      en: That an infant's CPR starts with compressions is second-hand. ERC starts with five breaths.
    choices:
      started:
        label: {ja: 押し始めた, en: Pushing}
        go: started
        began: true

  - id: push_now
    sign: arrest
    say:
      ja: 今すぐ、胸の真ん中を強く速く押してください。1、2、3、4。
      en: Push on the centre of the chest now, hard and fast. One, two, three, four.
    note:
      ja: 深さは成人で約5cm、小児と乳児で胸の厚さの約3分の1。
      en: About 5 cm deep for an adult, and a third of the chest for a child or infant.
    beat: true
    basis: [7, 8]
    choices:
      unsure:
        label: {ja: 押し方がわからない, en: Unsure how}
        go: size
      started:
        label: {ja: 押し始めた, en: Pushing}
        go: started
        began: true

  - id: under_way
    say:
      ja: そのまま胸の真ん中を、この速さで強く押してください。1、2、3、4。
      en: Keep pushing hard on the centre of the chest, at this speed. One, two, three, four.
    note:
      ja: 深さは成人で約5cm、小児と乳児で胸の厚さの約3分の1。
      en: About 5 cm deep for an adult, and a third of the chest for a child or infant.
    beat: true
    basis: [7, 8]
    choices:
      unsure:
        label: {ja: 押し方がわからない, en: Unsure how}
        go: size
      pushing:
        label: {ja: 押せている, en: Pushing well}
        go: started

  # Everything else is said once, while the caller pushes. Each step returns here, so a fact that
  # arrives late, such as the age or a poison, is still acted on.
  - id: started
    route:
      - {when: {sign: choked}, go: mouth}
      - {when: {sign: no_breaths, not: {sign: pushing_only}}, go: no_breaths}
      - {go: needs_breaths}
    basis: procedure

  - id: mouth
    say:
      ja: 口の中に物が見えたときだけ取ってください。指で探らず、押し続けてください。
      en: Take something out of the mouth only if you see it. Don't feel for it. Keep pushing.
    beat: true
    basis: [15, 25]
    choices:
      next:
        label: {ja: 押し続けている, en: Still pushing}
        go: started
        sign: asphyxia
        forget: choked

  - id: no_breaths
    say:
      ja: あなたに危険があるので、人工呼吸はせず、胸だけを押してください。
      en: Do not give mouth-to-mouth, as it could harm you. Just push on the chest.
    beat: true
    basis: unverified
    unconfirmed:
      ja: 硫化水素、青酸、腐食性の薬品、農薬で人工呼吸を避ける点は未確認。
      en: Avoiding breaths for hydrogen sulphide, cyanide, corrosives and pesticide is unconfirmed.
    choices:
      pushing:
        label: {ja: 胸だけ押している, en: Compressions only}
        go: started
        sign: pushing_only
        forget: breaths

  - id: needs_breaths
    route:
      - {when: {any: [{sign: breaths}, {sign: pushing_only}]}, go: ongoing}
      - {when: {age: ..15}, go: airway}
      - {when: {age: 16..}, go: adult_breaths}
      - {when: {any: [{sign: size_infant}, {sign: size_child}]}, go: airway}
      - {when: {any: [{sign: size_adult}, {sign: born}]}, go: adult_breaths}
    say:
      ja: 押しながら教えてください。大人の方ですか？
      en: Keep pushing while you tell me. Is it an adult?
    note:
      ja: わかっていれば聞かずに選ぶ。子どもなら「1歳になっていますか」。
      en: If you already know, choose without asking. For a child, ask "Are they one year old yet?"
    beat: true
    basis: [9, 17, m50, unverified]
    unconfirmed:
      ja: 小児に人工呼吸を加える点は英国の資料による。15歳という区切りは未確認。
      en: Adding breaths for a child is from a UK source. Ending childhood at 15 is unconfirmed.
    choices:
      infant:
        label: {ja: 1歳未満, en: Under 1}
        go: started
        sign: size_infant
      child:
        label: {ja: 1〜15歳, en: 1 to 15}
        go: started
        sign: size_child
      adult:
        label: {ja: 大人, en: Adult}
        go: started
        sign: size_adult

  - id: adult_breaths
    route:
      - {when: {sign: drowning}, go: airway}
      - {when: {any: [{sign: asphyxia}, {sign: stoma}]}, go: offer_breaths}
      - {go: ongoing}
    basis: [17, m50, m51]
    unconfirmed:
      ja: 溺水の人工呼吸はAHA/AAP 2024、窒息と薬物での人工呼吸は海外の資料による。首つりを窒息に含めるのは推論。
      en: Breaths follow AHA/AAP 2024 for drowning, and foreign sources for asphyxia and overdose. Counting a hanging as asphyxia is an inference.

  - id: offer_breaths
    route:
      - {when: {sign: no_breaths}, go: no_breaths}
    say:
      ja: 押しながら答えてください。息を吹き込むことはできますか？
      en: Keep pushing while you answer. Can you blow air into them?
    note:
      ja: ためらうなら胸骨圧迫だけでよい。硫化水素、青酸、農薬が疑われるときはさせない。
      en: If they hesitate, compressions alone will do. No breaths if hydrogen sulphide, cyanide or pesticide is suspected.
    beat: true
    basis: [7, m50, m51, unverified]
    unconfirmed:
      ja: 窒息と薬物で人工呼吸を加える点は海外の資料による。中毒での禁止は未確認。
      en: Adding breaths after asphyxia and overdose is from foreign sources. Their ban in poisoning is unconfirmed.
    choices:
      aed:
        label: {ja: AEDが届いた, en: AED is here}
        go: aed.arrived
      unable:
        label: {ja: できない・させない, en: "Cannot, or must not"}
        go: started
        sign: pushing_only
      able:
        label: {ja: できる, en: Can give breaths}
        go: airway

  - id: airway
    route:
      - {when: {sign: no_breaths}, go: no_breaths}
      - {when: {sign: stoma}, go: breaths_stoma}
      - {when: {age: ..0}, go: breaths_infant}
      - {when: {age: 1..}, go: breaths}
      - {when: {sign: size_infant}, go: breaths_infant}
      - {go: breaths}
    basis: procedure

  - id: breaths
    ages: 1..
    otherwise: airway
    say:
      ja: 30回押したら、あごを上げて鼻をつまみ、口から息を1秒ずつ2回吹き込んでください。
      en: After 30 pushes, lift the chin, pinch the nose, and give two breaths of one second each.
    note:
      ja: 入らなくても2回まで。10秒以内に圧迫へ戻す。断られたら胸骨圧迫だけにする。
      en: Two tries only, even if they fail. Back to compressions within ten seconds. If refused, compressions alone.
    beat: true
    basis: [7, 13, 17, m50, unverified]
    unconfirmed:
      ja: 気道確保の方法と「2回まで」は出典で確認していない。小児の30対2は伝聞。10秒はAHA 2025による。
      en: No source was checked for opening the airway or for two tries only. 30 to 2 for a child is second-hand. Ten seconds is from AHA 2025.
    choices:
      unable:
        label: {ja: 吹き込めない, en: Cannot give breaths}
        go: started
        sign: pushing_only
        forget: breaths
      next:
        label: {ja: 吹き込んだ, en: Breaths given}
        go: started
        sign: breaths

  - id: breaths_infant
    ages: ..0
    otherwise: airway
    say:
      ja: 30回押したら、頭は水平のまま、口と鼻をあなたの口でおおい、息を2回吹き込んでください。
      en: After 30 pushes, keep the baby's head level, cover the mouth and nose with your mouth, and give two breaths.
    note:
      ja: 1回約1秒。10秒以内に圧迫へ戻す。断られたら胸骨圧迫だけにする。
      en: About one second each. Back to compressions within ten seconds. If refused, compressions alone.
    beat: true
    basis: [7, 13, m50, unverified]
    unconfirmed:
      ja: 乳児の頭の位置、口と鼻をおおう方法、30対2は伝聞。10秒はAHA 2025による。
      en: The infant's head position, covering mouth and nose, and 30 to 2 are second-hand. Ten seconds is from AHA 2025.
    choices:
      unable:
        label: {ja: 吹き込めない, en: Cannot give breaths}
        go: started
        sign: pushing_only
        forget: breaths
      next:
        label: {ja: 吹き込んだ, en: Breaths given}
        go: started
        sign: breaths

  - id: breaths_stoma
    say:
      ja: 30回押したら、のどの管のふたを外し、のどの穴か管に、息を2回吹き込んでください。
      en: After 30 pushes, take any cap off the neck tube, and give two breaths into the tube or the hole.
    note:
      ja: 頭は反らせない。詰まっていれば吸引させる。管は交換させない。10秒以内に圧迫へ戻す。
      en: The head stays level. If it is blocked, have it suctioned. Nobody changes the tube. Back to compressions within ten seconds.
    beat: true
    basis: [7, m38, m41]
    unconfirmed:
      ja: 海外の資料による。ふたの除去と吸引は医療者向けの手順。
      en: From foreign sources. Removing the cap, and suction, are from a guide for staff.
    choices:
      unable:
        label: {ja: 吹き込めない, en: Cannot give breaths}
        go: started
        sign: pushing_only
        forget: breaths
      next:
        label: {ja: 吹き込んだ, en: Breaths given}
        go: started
        sign: breaths

  - id: ongoing
    route:
      - {when: {sign: coached}, go: witness}
      - {go: cause}
    basis: procedure

  - id: cause
    route:
      - {when: {sign: drowning}, go: drowned}
      - {go: fetch}
    basis: procedure

  - id: drowned
    say:
      ja: お腹は押さないでください。水は吐かせずに、胸を押し続けてください。
      en: Don't press the belly to get water out. Keep pushing on the chest.
    beat: true
    basis: [18, 19]

  - id: fetch
    sign: coached
    route:
      - {when: {sign: aed_attached}, go: witness}
    say:
      ja: 手は止めないで。ほかに人がいれば、AEDを取りに行き、玄関の鍵も開けてもらってください。
      en: Don't stop. If someone else is there, send them for an AED, and have them unlock the door.
    note:
      ja: 近くのAEDの場所を伝える。ひとりなら押し続けさせ、鍵は救急隊が着いてから開けさせる。
      en: Say where the nearest AED is. A caller who is alone keeps pushing, and unlocks the door when the crew arrives.
    beat: true
    basis: [aichi, unverified]
    unconfirmed:
      ja: ひとりのときにAEDを取りに行かせない点は出典で確認していない。
      en: No source was checked for keeping a lone caller from fetching an AED.
    choices:
      aed:
        label: {ja: AEDがそばにある, en: AED is here}
        go: aed.arrived
      pushing:
        label: {ja: 押し続けている, en: Still pushing}
        go: started

  - id: witness
    route:
      - {when: {sign: witness_asked}, go: carry_on}
    say:
      ja: 押しながら答えてください。倒れるところを、誰か見たり聞いたりしましたか？
      en: Keep pushing while you answer. Did anyone see or hear them collapse?
    beat: true
    basis: procedure
    choices:
      aed:
        label: {ja: AEDが届いた, en: AED is here}
        go: aed.arrived
        minor: true
      seen:
        label: {ja: 目撃あり, en: Witnessed}
        go: started
        sign: [witness_asked, witnessed]
      not_seen:
        label: {ja: 目撃なし, en: Not witnessed}
        go: started
        sign: [witness_asked, unwitnessed]
      unknown:
        label: {ja: わからない, en: Unknown}
        go: started
        sign: witness_asked

  - id: carry_on
    route:
      - {when: {sign: aed_attached}, go: aed.keep}
      - {when: {not: {sign: breaths}}, go: keep}
      - {when: {sign: stoma}, go: cycle_stoma}
      - {when: {age: ..0}, go: cycle_infant}
      - {when: {age: 1..}, go: cycle}
      - {when: {sign: size_infant}, go: cycle_infant}
      - {go: cycle}
    basis: procedure

  - id: keep
    say:
      ja: その調子です。救急隊が代わるまで、止めずに押し続けてください。
      en: You're doing well. Keep pushing, and don't stop until the crew takes over.
    note:
      ja: 人がいれば1〜2分ごとに交代させる。あえぎやぴくつきでは止めない。
      en: If others are there, have them swap every 1 to 2 minutes. Do not stop for gasps or twitches.
    beat: true
    end: true
    basis: [2, 9, aichi, unverified]
    unconfirmed:
      ja: 胸骨圧迫のみの口頭指導は現行のJRCでは未確認。交代の間隔と中止の基準も未確認。
      en: Compression-only coaching is unconfirmed for the current JRC, as are the interval for swapping and when to stop.
    choices:
      crew:
        label: {ja: 救急隊が着いた, en: Crew has arrived}
        go: door
        minor: true
      aed:
        label: {ja: AEDが届いた, en: AED is here}
        go: aed.arrived

  - id: cycle
    ages: 1..
    otherwise: carry_on
    say:
      ja: 30回押して、口から息を2回吹き込みます。救急隊が代わるまで繰り返してください。
      en: Thirty pushes, then two breaths into the mouth. Keep that up until the crew takes over.
    note:
      ja: 人がいれば1〜2分ごとに交代させる。あえぎやぴくつきでは止めない。
      en: If others are there, have them swap every 1 to 2 minutes. Do not stop for gasps or twitches.
    beat: true
    end: true
    basis: [2, 7, unverified]
    unconfirmed:
      ja: 小児の30対2、交代の間隔、中止の基準は未確認。
      en: 30 to 2 for a child, the interval for swapping and when to stop are unconfirmed.
    choices:
      crew:
        label: {ja: 救急隊が着いた, en: Crew has arrived}
        go: door
        minor: true
      unable:
        label: {ja: 吹き込めない, en: Cannot give breaths}
        go: started
        sign: pushing_only
        forget: breaths
      aed:
        label: {ja: AEDが届いた, en: AED is here}
        go: aed.arrived

  - id: cycle_infant
    ages: ..0
    otherwise: carry_on
    say:
      ja: 30回押して、口と鼻に息を2回吹き込みます。救急隊が代わるまで繰り返してください。
      en: Thirty pushes, then two breaths into the baby's mouth and nose. Keep that up until the crew takes over.
    note:
      ja: 人がいれば1〜2分ごとに交代させる。あえぎやぴくつきでは止めない。
      en: If others are there, have them swap every 1 to 2 minutes. Do not stop for gasps or twitches.
    beat: true
    end: true
    basis: [2, 7, unverified]
    unconfirmed:
      ja: 小児の30対2、交代の間隔、中止の基準は未確認。
      en: 30 to 2 for a child, the interval for swapping and when to stop are unconfirmed.
    choices:
      crew:
        label: {ja: 救急隊が着いた, en: Crew has arrived}
        go: door
        minor: true
      unable:
        label: {ja: 吹き込めない, en: Cannot give breaths}
        go: started
        sign: pushing_only
        forget: breaths
      aed:
        label: {ja: AEDが届いた, en: AED is here}
        go: aed.arrived

  - id: cycle_stoma
    say:
      ja: 30回押して、のどの穴か管に息を2回吹き込みます。救急隊が代わるまで繰り返してください。
      en: Thirty pushes, then two breaths into the neck tube or hole. Keep that up until the crew takes over.
    note:
      ja: 人がいれば1〜2分ごとに交代させる。あえぎやぴくつきでは止めない。
      en: If others are there, have them swap every 1 to 2 minutes. Do not stop for gasps or twitches.
    beat: true
    end: true
    basis: [2, 7, unverified]
    unconfirmed:
      ja: 小児の30対2、交代の間隔、中止の基準は未確認。
      en: 30 to 2 for a child, the interval for swapping and when to stop are unconfirmed.
    choices:
      crew:
        label: {ja: 救急隊が着いた, en: Crew has arrived}
        go: door
        minor: true
      unable:
        label: {ja: 吹き込めない, en: Cannot give breaths}
        go: started
        sign: pushing_only
        forget: breaths
      aed:
        label: {ja: AEDが届いた, en: AED is here}
        go: aed.arrived

  - id: door
    say:
      ja: 救急隊が着きました。鍵が閉まっていれば急いで開け、すぐ戻って押してください。
      en: The crew is there. If the door is locked, open it quickly, then come straight back and push.
    beat: true
    basis: procedure
    go: started

  # Any other script that is opened in an arrest leads here.
  - id: resume
    sign: arrest
    route:
      - {when: {sign: seizing}, go: seizure.hands_off}
    say:
      ja: 今は心臓マッサージが最優先です。胸の真ん中を、強く速く押してください。
      en: CPR comes before anything else now. Push hard and fast on the centre of the chest.
    note:
      ja: ほかの手当は、手の空いている人がいるときだけ。
      en: Any other first aid is only for a second helper.
    beat: true
    basis: [7, 8]
    choices:
      seizing:
        label: {ja: 全身けいれん中, en: Whole body jerking}
        go: seizure.hands_off
        reports: convulsing
        minor: true
      unsure:
        label: {ja: 押し方がわからない, en: Unsure how}
        go: size
      started:
        label: {ja: 押している, en: Pushing}
        go: started
        began: true

  - id: stoma
    sign: stoma
    route:
      - {go: resume}
    basis: procedure

  # Where a caller who could not help, and now can, takes up the check again.
  - id: again
    route:
      - {when: {sign: born}, go: mother}
      - {go: response}
    basis: procedure

  # After a birth there are two patients. The call's age and its signs of arrest are the mother's.
  - id: who
    before_cpr: which_patient
    say:
      ja: 様子がおかしいのは、産んだご本人ですか、赤ちゃんですか？
      en: Is it the mother, or the baby?
    note:
      ja: わかっていれば聞かずに選ぶ。2人ともなら、手分けさせて交互に指導する。「急変・CPR」でここに戻る。
      en: If you already know, choose without asking. If it is both, find a second helper and coach them in turn. Sudden collapse returns here.
    basis: procedure
    choices:
      mother:
        label: {ja: 母親, en: The mother}
        go: mother
      baby:
        label: {ja: 赤ちゃん, en: The baby}
        go: childbirth.baby

  - id: mother
    route:
      - {when: {sign: [unresponsive, cpr, coached]}, go: resume}
      - {when: {sign: unresponsive}, go: assess}
    say:
      ja: 産んだご本人の肩をたたいて、大声で呼んでください。反応はありますか？
      en: Tap the mother's shoulder and shout. Does she respond?
    note:
      ja: 迷ったら「反応なし」。
      en: Doubt counts as no response.
    basis: [7, 8]
    choices:
      bleeding:
        label: {ja: 反応はあるが出血が多い, en: "Responds, but bleeding heavily"}
        go: childbirth.heavy_bleeding
        reports: responds
        minor: true
      none:
        label: {ja: 反応なし・不明, en: "No response, or unsure"}
        go: assess
        reports: no_response
      awake:
        label: {ja: 反応あり, en: Responds}
        go: childbirth.watch
        reports: responds

  - id: newborn_push
    newborn: true
    sign: newborn_arrest
    say:
      ja: 赤ちゃんの胸の真ん中を、片方の手のひらの付け根で、厚さの3分の1まで強く速く押してください。
      en: With the heel of one hand, push hard and fast on the centre of the baby's chest, a third of the way in.
    beat: true
    basis: [8, 13, 16, unverified]
    unconfirmed:
      ja: 出生直後の児に乳児の方法を当てはめている。市民がいつ胸骨圧迫を始めるかの出典はない。新生児科医の確認が必要。
      en: This applies infant CPR to a baby just born. No source says when a lay caller should start. A neonatologist must check it.
    choices:
      mother:
        label: {ja: 母親の手当へ, en: To the mother}
        go: mother
        minor: true
      life:
        label: {ja: 泣いた・普通に呼吸, en: "Crying, or breathing well"}
        go: childbirth.warm
        reports: newborn_breathing
        minor: true
      started:
        label: {ja: 押し始めた, en: Pushing}
        go: newborn_cycle
        began: true

  - id: newborn_cycle
    newborn: true
    say:
      ja: 赤ちゃんの胸を30回押して、口と鼻に息を2回吹き込みます。救急隊が代わるまで続けてください。
      en: Thirty pushes, then two breaths into the baby's mouth and nose. Keep that up until the crew takes over.
    note:
      ja: 傷病者は母と児の2名。救急隊に伝える。
      en: Tell the crew that there are two patients, mother and baby.
    beat: true
    end: true
    basis: [7, unverified]
    unconfirmed:
      ja: 出生直後の児に乳児の30対2を当てはめている。新生児科医の確認が必要。
      en: This applies an infant's 30 to 2 to a baby just born. A neonatologist must check it.
    choices:
      mother:
        label: {ja: 母親の手当へ, en: To the mother}
        go: mother
      life:
        label: {ja: 泣いた・普通に呼吸, en: "Crying, or breathing well"}
        go: childbirth.warm
        reports: newborn_breathing
