# yaml-language-server: $schema=../schema/script.schema.json
id: choking
title: {ja: 気道異物, en: Choking}
order: 3
urgent: true
in_arrest: collapsed
steps:
  - id: cough
    route:
      - {when: {sign: [unresponsive, breathes_normally]}, go: cpr.breathing}
      - {when: {sign: unresponsive}, go: collapsed}
    say:
      ja: 声を出すか、強いせきができますか？反応がなければ、すぐ教えてください。
      en: Can they speak, cry or cough hard? Tell me at once if they are not responding.
    note:
      ja: 弱いせきは「できない」。「できない」は、反応がない場合もある。背中をたたかせる前に確かめる。
      en: A feeble cough counts as "cannot". A caller also says "cannot" of someone unresponsive. Tell the two apart before any back blows.
    basis: [24, 25]
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: collapsed
        reports: choking_collapse
      blocked:
        label: {ja: できない・不明, en: "Cannot, or unsure"}
        go: size
      coughing:
        label: {ja: 声か強いせきが出る, en: Can speak or cough hard}
        go: keep_coughing

  - id: keep_coughing
    say:
      ja: そのまま、せきを続けさせてください。せきが弱くなったら、すぐ教えてください。
      en: Keep them coughing. Tell me at once if the cough gets weak.
    end: true
    basis: 24
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: collapsed
        reports: choking_collapse
      blocked:
        label: {ja: せきが弱い・出ない, en: "Weak cough, or none"}
        go: size
      out:
        label: {ja: 取れた, en: It came out}
        go: cleared

  - id: size
    route:
      - {when: {age: ..0}, go: infant_blows}
      - {when: {age: 1..}, go: blows}
      - {when: {sign: size_infant}, go: infant_blows}
      - {when: {any: [{sign: size_child}, {sign: size_adult}]}, go: blows}
    say:
      ja: 大人の方ですか？
      en: Is it an adult?
    note:
      ja: わかっていれば聞かずに選ぶ。子どもなら「1歳になっていますか」。
      en: If you already know, choose without asking. For a child, ask "Are they one year old yet?"
    basis: [15, 25]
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

  - id: blows
    sign: choked
    ages: 1..
    otherwise: size
    say:
      ja: 前かがみにさせて、背中の肩甲骨の間を、手のひらの付け根で5回強くたたいてください。
      en: Lean them forward. With the heel of your hand, hit hard between the shoulder blades five times.
    basis: [25, 26, unverified]
    unconfirmed:
      ja: 5回という回数はAHA 2025で確認。日本の2025年版は伝聞。
      en: The count of five is confirmed for AHA 2025. Japan's 2025 manual is second-hand.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: collapsed
        reports: choking_collapse
      stuck:
        label: {ja: 取れない, en: Still stuck}
        go: pregnancy
      out:
        label: {ja: 取れた, en: It came out}
        go: cleared

  # The only way to abdominal thrusts. It is asked after the first blows, which suit everyone.
  - id: pregnancy
    ages: 1..
    otherwise: size
    route:
      - {when: {any: [{sign: pregnant}, {sign: no_thrusts}]}, go: blows_only}
      - {when: {any: [{sex: male}, {age: [1..9, 56..]}, {sign: not_pregnant}]}, go: fist}
    say:
      ja: 妊娠している可能性はありますか？
      en: Could they be pregnant?
    note:
      ja: 男性、幼児、高齢者とわかっていれば、聞かずに選ぶ。
      en: For a man, a small child or an elderly person, choose without asking.
    basis: [24, unverified]
    unconfirmed:
      ja: 10歳未満と56歳以上には聞かない点と、不明を妊娠中と同じに扱う点は出典で確認していない。
      en: No source was checked for not asking under 10 or over 55, or for treating doubt as pregnancy.
    choices:
      possible:
        label: {ja: 妊娠中・不明, en: "Pregnant, or unsure"}
        go: blows_only
        sign: no_thrusts
      not_pregnant:
        label: {ja: 妊娠していない, en: Not pregnant}
        go: fist
        sign: not_pregnant

  - id: fist
    ages: 1..
    otherwise: size
    route:
      - {when: {sign: pregnant}, go: blows_only}
    say:
      ja: 後ろから抱え、握りこぶしを、おへその少し上に当ててください。
      en: Reach round from behind. Put your fist just above the navel.
    note:
      ja: みぞおちには当てさせない。乳児、妊婦、高度の肥満には行わない。
      en: Keep it well below the breastbone. Never for an infant, in pregnancy, or for someone very obese.
    basis: [24, 25, 26, unverified]
    unconfirmed:
      ja: 高度の肥満で背部叩打だけにする点は未確認。
      en: Back blows alone for the very obese is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: collapsed
        reports: choking_collapse
      unable:
        label: {ja: できない・高度の肥満, en: "Cannot, or very obese"}
        go: blows_only
        sign: no_thrusts
      placed:
        label: {ja: 当てた, en: Fist in place}
        go: thrusts

  - id: thrusts
    ages: 1..
    otherwise: size
    route:
      - {when: {sign: pregnant}, go: blows_only}
    say:
      ja: こぶしをもう片方の手で握り、手前の斜め上へ、すばやく5回引き上げてください。
      en: Grip your fist with your other hand, and pull sharply in and up five times.
    basis: [25, 26, unverified]
    unconfirmed:
      ja: 5回という回数はAHA 2025で確認。日本の2025年版は伝聞。
      en: The count of five is confirmed for AHA 2025. Japan's 2025 manual is second-hand.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: collapsed
        reports: choking_collapse
      stuck:
        label: {ja: 取れない, en: Still stuck}
        go: alternate
      out:
        label: {ja: 取れた, en: It came out}
        go: cleared

  - id: alternate
    ages: 1..
    otherwise: size
    route:
      - {when: {sign: pregnant}, go: blows_only}
    say:
      ja: 背中を5回、お腹を5回、取れるまで繰り返します。ぐったりしたら教えてください。
      en: Five back blows, five belly thrusts, until it comes out. Tell me if they go limp.
    end: true
    basis: [25, 26, unverified]
    unconfirmed:
      ja: 5回ずつ交互に行う方法はAHA 2025で確認。日本の2025年版は伝聞。
      en: Alternating in fives is confirmed for AHA 2025. Japan's 2025 manual is second-hand.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: collapsed
        reports: choking_collapse
      out:
        label: {ja: 取れた, en: It came out}
        go: cleared

  - id: blows_only
    ages: 1..
    otherwise: size
    say:
      ja: お腹は押さず、取れるまで背中をたたいてください。ぐったりしたら教えてください。
      en: Don't press the belly. Keep hitting the back until it comes out. Tell me if they go limp.
    end: true
    basis: [24, 25, unverified]
    unconfirmed:
      ja: 妊婦と高度の肥満で背部叩打だけにする点は未確認。AHA 2025は胸部突き上げを加える。
      en: Back blows alone in pregnancy and obesity is unconfirmed. AHA 2025 adds chest thrusts.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: collapsed
        reports: choking_collapse
      out:
        label: {ja: 取れた, en: It came out}
        go: cleared

  - id: infant_blows
    sign: choked
    ages: ..0
    otherwise: size
    say:
      ja: あごを支えて腕かひざにうつ伏せにのせ、頭を低くして、背中を5回強くたたいてください。
      en: Lay the baby face down on your forearm or lap, jaw supported and head low. Hit the back firmly five times.
    note:
      ja: 手のひらの付け根で、肩甲骨の間を。お腹は押させない。
      en: Heel of the hand, between the shoulder blades. Nobody presses the belly.
    basis: [15, 25, 26, 27]
    unconfirmed:
      ja: 頭を低くする点はAHA 2025の要約でのみ確認。
      en: Keeping the head low is confirmed only in a summary of AHA 2025.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: collapsed
        reports: choking_collapse
      stuck:
        label: {ja: 取れない, en: Still stuck}
        go: infant_chest
      out:
        label: {ja: 取れた, en: It came out}
        go: cleared

  - id: infant_chest
    ages: ..0
    otherwise: size
    say:
      ja: 頭を支えて仰向けにし、胸の真ん中を、片方の手のひらの付け根で5回押してください。
      en: Support the head and turn the baby face up. Push the centre of the chest five times with the heel of one hand.
    note:
      ja: 頭は低いまま。お腹は押させない。
      en: The head stays low. Nobody presses the belly.
    basis: [15, 26, 27, unverified]
    unconfirmed:
      ja: 片手の付け根で押す方法はAHA 2025で確認。日本の2025年版は伝聞で、それ以前は指2本。
      en: The heel of one hand is confirmed for AHA 2025. Japan's 2025 manual is second-hand, and earlier ones use two fingers.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: collapsed
        reports: choking_collapse
      stuck:
        label: {ja: 取れない, en: Still stuck}
        go: infant_alternate
      out:
        label: {ja: 取れた, en: It came out}
        go: cleared

  - id: infant_alternate
    ages: ..0
    otherwise: size
    say:
      ja: 背中を5回、胸を5回、取れるまで繰り返します。ぐったりしたら教えてください。
      en: Five on the back, five on the chest, until it comes out. Tell me if the baby goes limp.
    end: true
    basis: [15, 26]
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: collapsed
        reports: choking_collapse
      out:
        label: {ja: 取れた, en: It came out}
        go: cleared

  - id: cleared
    say:
      ja: そばを離れずに、呼吸を見続けてください。
      en: Stay with them, and keep watching their breathing.
    note:
      ja: 腹部突き上げをしたら、取れても受診が必要。救急隊に伝える。
      en: After abdominal thrusts they need a doctor even so. Tell the crew.
    end: true
    basis: 28
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: collapsed
        reports: choking_collapse
      blocked:
        label: {ja: また詰まった, en: Choking again}
        go: size

  # No breathing check: someone who chokes and stops responding needs compressions.
  - id: collapsed
    sign: [choked, cpr]
    route:
      - {when: {sign: coached}, go: cpr.resume}
      - {go: cpr.begin}
    basis: [15, 25]
