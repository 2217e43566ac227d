# yaml-language-server: $schema=../schema/script.schema.json
# Signs that the scripts set for themselves are listed in docs/first-aid.md.
id: cpr
title: {ja: 心肺蘇生, en: CPR}
order: 1
urgent: true
resuscitation: true
steps:
  - id: response
    route:
      - {when: {sign: [unresponsive, arrest]}, go: begin}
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
        sign: unresponsive
      awake:
        label: {ja: 反応あり, en: Responds}
        go: awake
        forget: cpr

  - id: assess
    route:
      - {when: {sign: cpr}, go: begin}
      - {go: breathing}
    basis: procedure

  - id: breathing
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
      normal:
        label: {ja: 普段どおり, en: Breathing normally}
        go: position.side
        forget: [arrest, cpr]

  - id: awake
    say:
      ja: 今、どんな様子ですか？
      en: What is happening to them now?
    basis: procedure
    choices:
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
    say:
      ja: 救急車を向かわせます。心臓マッサージをしましょう。あお向けにし、電話はスピーカーにしてください。
      en: I'm sending help. We're starting CPR now. Lay them on their back, and put me on speaker.
    note:
      ja: スピーカーに手間取るなら待たない。ベッドの上ならそのまま始める。
      en: Do not wait if the speaker is a struggle. If they are on a bed, start there.
    basis: [2, 7, 13, aichi, unverified]
    unconfirmed:
      ja: ベッド上での開始はAHA 2025の要約1件のみによる。消防庁の手順でのスピーカー使用は未確認。
      en: Starting on a bed rests on one summary of AHA 2025. The speakerphone's place in the FDMA flow is unconfirmed.
    choices:
      under_way:
        label: {ja: すでに押している, en: Already pushing}
        go: under_way
        began: true
      trained:
        label: {ja: やり方を知っている, en: Knows CPR}
        go: push_now
      untrained:
        label: {ja: あお向けにした, en: On their back}
        go: size

  - id: size
    route:
      - {when: {age: ..0}, go: hands_infant}
      - {when: {age: 1..15}, go: hands_child}
      - {when: {age: 16..}, go: hands_adult}
      - {when: {sign: size_infant}, go: hands_infant}
      - {when: {sign: size_child}, go: hands_child}
      - {when: {sign: size_adult}, go: hands_adult}
    say:
      ja: 大人ですか、子どもですか、赤ちゃんですか？
      en: Is it an adult, a child or a baby?
    note:
      ja: わかっていれば聞かずに選ぶ。
      en: If you already know, choose without asking.
    basis: [8, unverified]
    unconfirmed:
      ja: 小児を15歳までとする区切りは出典で確認していない。
      en: No source was checked for ending childhood at 15.
    choices:
      infant:
        label: {ja: 1歳未満, en: Under 1}
        go: hands_infant
        sign: size_infant
      child:
        label: {ja: 1〜15歳, en: 1 to 15}
        go: hands_child
        sign: size_child
      adult:
        label: {ja: 大人, en: Adult}
        go: hands_adult
        sign: size_adult

  - id: hands_adult
    say:
      ja: 胸の真ん中に手のひらの付け根を置き、もう片方の手を重ねてください。
      en: Put the heel of one hand on the centre of their chest, and your other hand on top.
    basis: [14, aichi]

  - id: push_adult
    say:
      ja: ひじを伸ばし、胸が5センチ沈むくらい、強く速く押してください。1、2、3、4。
      en: Arms straight. Push hard and fast, 5 centimetres down. One, two, three, four.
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
    say:
      ja: 胸の真ん中に両手を重ねてください。体が小さければ片手で構いません。
      en: Put both hands on the centre of the chest, one on the other. One hand will do for a small child.
    basis: [14, unverified]
    unconfirmed:
      ja: 小児の手の使い方はAHA 2015でのみ確認。日本の指針は伝聞。
      en: A child's hand position is confirmed for AHA 2015 only. Japan's is second-hand.

  - id: push_child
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
    say:
      ja: 左右の乳首の真ん中に、片方の手のひらの付け根を置いてください。
      en: Put the heel of one hand on the baby's chest, midway between the nipples.
    basis: [13, 16, unverified]
    unconfirmed:
      ja: 片手の付け根で押す方法はAHA 2025の要約で確認。日本の2025年版は伝聞で、それ以前は指2本。
      en: The heel of one hand is confirmed in summaries of AHA 2025. Japan's 2025 manual is second-hand, and earlier ones use two fingers.

  - id: push_infant
    say:
      ja: 胸の厚さの3分の1が沈むくらい、速く押してください。1、2、3、4。
      en: Push fast, a third of the way into the chest. One, two, three, four.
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

  # Everything else is said once, while the caller pushes.
  - id: started
    route:
      - {when: {sign: coached}, go: ongoing}
      - {when: {sign: no_breaths}, go: no_breaths}
      - {go: fetch}
    basis: procedure

  - id: no_breaths
    say:
      ja: あなたに危険があるので、人工呼吸はせず、胸だけを押してください。
      en: Do not give mouth-to-mouth, as it could harm you. Just push on the chest.
    beat: true
    basis: unverified
    unconfirmed:
      ja: 硫化水素、青酸、農薬で人工呼吸を避ける点は未確認。ここでは有毒ガス全般に広げている。
      en: Avoiding breaths for hydrogen sulphide, cyanide and pesticide is unconfirmed. It is applied here to all fumes.
    choices:
      pushing:
        label: {ja: 胸だけ押している, en: Compressions only}
        go: fetch
        forget: breaths

  - id: fetch
    route:
      - {when: {sign: aed_attached}, go: cause}
    say:
      ja: 手は止めないで。ほかに人がいれば、AEDを取りに行ってもらってください。
      en: Don't stop. If someone else is there, send them for an AED.
    note:
      ja: 近くのAEDの場所を伝える。ひとりなら押し続けさせる。
      en: Say where the nearest AED is. A caller who is alone keeps pushing.
    beat: true
    basis: [aichi, unverified]
    unconfirmed:
      ja: ひとりのときにAEDを取りに行かせない点は出典で確認していない。
      en: No source was checked for keeping a lone caller from fetching an AED.
    choices:
      aed:
        label: {ja: AEDがそばにある, en: AED is here}
        go: aed.start
      pushing:
        label: {ja: 押し続けている, en: Still pushing}
        go: cause

  - id: cause
    route:
      - {when: {sign: choked}, go: mouth}
      - {when: {sign: drowning}, go: drowned}
      - {go: needs_breaths}
    basis: procedure

  - id: mouth
    say:
      ja: 口の中に物が見えたときだけ取ってください。指で探らず、押し続けてください。
      en: Take something out of the mouth only if you see it. Don't feel for it. Keep pushing.
    beat: true
    basis: [15, 25]
    go: needs_breaths

  - id: drowned
    say:
      ja: お腹は押さないでください。水は吐かせずに、胸を押し続けてください。
      en: Don't press the belly to get water out. Keep pushing on the chest.
    beat: true
    basis: [18, 19]

  - id: needs_breaths
    route:
      - {when: {sign: no_breaths}, go: ongoing}
      - {when: {age: ..15}, go: offer_breaths}
      - {when: {age: 16.., not: {sign: drowning}}, go: ongoing}
      - {when: {age: 16..}, go: offer_breaths}
      - {when: {any: [{sign: size_infant}, {sign: size_child}]}, go: offer_breaths}
      - {when: {sign: [size_adult, drowning]}, go: offer_breaths}
      - {when: {sign: size_adult}, go: ongoing}
    say:
      ja: 押しながら教えてください。大人ですか、子どもですか、赤ちゃんですか？
      en: Keep pushing while you tell me. Is it an adult, a child or a baby?
    beat: true
    basis: [9, 17, unverified]
    unconfirmed:
      ja: 小児に人工呼吸を加える点と、15歳という区切りは未確認。
      en: Adding breaths for a child, and ending childhood at 15, are unconfirmed.
    choices:
      infant:
        label: {ja: 1歳未満, en: Under 1}
        go: needs_breaths
        sign: size_infant
      child:
        label: {ja: 1〜15歳, en: 1 to 15}
        go: needs_breaths
        sign: size_child
      adult:
        label: {ja: 大人, en: Adult}
        go: needs_breaths
        sign: size_adult

  - id: offer_breaths
    say:
      ja: 押しながら答えてください。人工呼吸はできそうですか？
      en: Keep pushing while you answer. Can you give rescue breaths?
    note:
      ja: ためらうなら胸骨圧迫だけでよい。有毒ガス、青酸、農薬が疑われるときはさせない。
      en: If they hesitate, compressions alone will do. No breaths if toxic gas, cyanide or pesticide is suspected.
    beat: true
    basis: [7, 17, unverified]
    unconfirmed:
      ja: 小児に人工呼吸を加える点と中毒での禁止は未確認。溺水の人工呼吸はAHA/AAP 2024による。
      en: Breaths for a child, and their ban in poisoning, are unconfirmed. Breaths for drowning follow AHA/AAP 2024.
    choices:
      aed:
        label: {ja: AEDが届いた, en: AED is here}
        go: aed.start
      unable:
        label: {ja: できない・させない, en: "Cannot, or must not"}
        go: ongoing
      able:
        label: {ja: できる, en: Can give breaths}
        go: airway
        sign: breaths

  - id: airway
    route:
      - {when: {sign: no_breaths}, go: no_breaths}
      - {when: {age: ..0}, go: breaths_infant}
      - {when: {age: 1..}, go: breaths}
      - {when: {sign: size_infant}, go: breaths_infant}
      - {go: breaths}
    basis: procedure

  - id: breaths
    route:
      - {when: {sign: no_breaths}, go: no_breaths}
    say:
      ja: 30回押したら、あごを上げて鼻をつまみ、口から息を1秒ずつ2回吹き込んでください。
      en: After 30 pushes, lift the chin, pinch the nose, and give two breaths of one second each.
    note:
      ja: 入らなくても2回まで。10秒以内に圧迫へ戻す。
      en: Two tries only, even if they fail. Back to compressions within ten seconds.
    beat: true
    basis: [7, 13, unverified]
    unconfirmed:
      ja: 気道確保の方法と「2回まで」は出典で確認していない。小児の30対2は伝聞。10秒はAHA 2025による。
      en: No source was checked for opening the airway or for two tries only. 30 to 2 for a child is second-hand. Ten seconds is from AHA 2025.
    go: ongoing

  - id: breaths_infant
    route:
      - {when: {sign: no_breaths}, go: no_breaths}
    say:
      ja: 30回押したら、頭は水平のまま、口と鼻をあなたの口でおおい、息を2回吹き込んでください。
      en: After 30 pushes, keep the head level, cover the mouth and nose with your mouth, and give two breaths.
    note:
      ja: 1回約1秒。10秒以内に圧迫へ戻す。
      en: About one second each. Back to compressions within ten seconds.
    beat: true
    basis: [7, 13, unverified]
    unconfirmed:
      ja: 乳児の頭の位置、口と鼻をおおう方法、30対2は伝聞。10秒はAHA 2025による。
      en: The infant's head position, covering mouth and nose, and 30 to 2 are second-hand. Ten seconds is from AHA 2025.

  - id: ongoing
    route:
      - {when: {sign: aed_attached}, go: aed.keep}
      - {when: {sign: breaths, not: {sign: no_breaths}}, go: cycle}
      - {go: keep}
    basis: procedure

  - id: keep
    sign: coached
    say:
      ja: その調子です。救急隊が代わるまで、止めずに押し続けてください。
      en: You're doing well. Keep pushing, and don't stop until the crew takes over.
    note:
      ja: 人がいれば1〜2分ごとに交代させ、玄関の鍵を開けさせる。あえぎやぴくつきでは止めない。
      en: If others are there, have them swap every 1 to 2 minutes and unlock the door. Do not stop for gasps or twitches.
    beat: true
    end: true
    basis: [2, 9, aichi, unverified]
    unconfirmed:
      ja: 胸骨圧迫のみの口頭指導は現行のJRCでは未確認。交代の間隔と中止の基準も未確認。
      en: Compression-only coaching is unconfirmed for the current JRC, as are the interval for swapping and when to stop.
    choices:
      aed:
        label: {ja: AEDが届いた, en: AED is here}
        go: aed.start
      life:
        label: {ja: 嫌がる・呼吸が戻った, en: "Resists, or breathes normally"}
        go: position.recheck
        forget: [arrest, cpr]

  - id: cycle
    route:
      - {when: {sign: no_breaths}, go: no_breaths}
    sign: coached
    say:
      ja: 30回押して、息を2回吹き込みます。救急隊が代わるまで繰り返してください。
      en: Thirty pushes, then two breaths. Keep that up until the crew takes over.
    note:
      ja: 人がいれば1〜2分ごとに交代させ、玄関の鍵を開けさせる。あえぎやぴくつきでは止めない。
      en: If others are there, have them swap every 1 to 2 minutes and unlock the door. Do not stop for gasps or twitches.
    beat: true
    end: true
    basis: [2, 7, unverified]
    unconfirmed:
      ja: 小児の30対2、交代の間隔、中止の基準は未確認。
      en: 30 to 2 for a child, the interval for swapping and when to stop are unconfirmed.
    choices:
      unable:
        label: {ja: 人工呼吸ができない, en: Cannot give breaths}
        go: keep
        forget: breaths
      aed:
        label: {ja: AEDが届いた, en: AED is here}
        go: aed.start
      life:
        label: {ja: 嫌がる・呼吸が戻った, en: "Resists, or breathes normally"}
        go: position.recheck
        forget: [arrest, cpr]

  # A baby just born has its own steps, because the call's age is the mother's.
  - id: newborn_push
    sign: arrest
    say:
      ja: 赤ちゃんの胸の真ん中を、片方の手のひらの付け根で、厚さの3分の1まで速く押してください。
      en: With the heel of one hand, push fast on the centre of the baby's chest, a third of the way in.
    beat: true
    basis: [8, 13, 16, unverified]
    unconfirmed:
      ja: 出生直後の児に乳児の方法を当てはめている。新生児蘇生の出典は確認していない。
      en: This applies infant CPR to a baby just born. No source on newborn resuscitation was checked.
    choices:
      started:
        label: {ja: 押し始めた, en: Pushing}
        go: newborn_cycle
        began: true

  - id: newborn_cycle
    say:
      ja: 30回押して、口と鼻に息を2回吹き込みます。救急隊が代わるまで繰り返してください。
      en: Thirty pushes, then two breaths into the mouth and nose. Keep that up until the crew takes over.
    note:
      ja: 傷病者は母と児の2名。救急隊に伝える。
      en: Tell the crew that there are two patients, mother and baby.
    beat: true
    end: true
    basis: [7, unverified]
    unconfirmed:
      ja: 出生直後の児に乳児の30対2を当てはめている。新生児蘇生の出典は確認していない。
      en: This applies an infant's 30 to 2 to a baby just born. No source on newborn resuscitation was checked.
    choices:
      life:
        label: {ja: 泣いた・普通に呼吸, en: "Crying, or breathing well"}
        go: childbirth.warm
        forget: [arrest, cpr]
