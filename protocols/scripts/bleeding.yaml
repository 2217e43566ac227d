# yaml-language-server: $schema=../schema/script.schema.json
id: bleeding
title: {ja: 止血, en: Bleeding}
order: 5
urgent: true
steps:
  - id: press
    route:
      - {when: {sign: unresponsive}, go: breathing}
    say:
      ja: きれいな布を傷に当てて、上から強く押さえてください。
      en: Put a clean cloth on the wound and press down hard.
    note:
      ja: 血に触れないよう、あれば手袋かビニール袋を使わせる。
      en: Have them use gloves or a plastic bag, if to hand, to keep off the blood.
    basis: [24, 30]
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        sign: unresponsive
      embedded:
        label: {ja: 物が刺さっている, en: Object in the wound}
        go: embedded
      pressing:
        label: {ja: 押さえている, en: Pressing}
        go: check

  - id: embedded
    say:
      ja: 刺さった物は抜かずに、そのすぐ横を強く押さえ続けてください。
      en: Leave the object in. Press hard beside it, and keep pressing.
    end: true
    basis: unverified
    unconfirmed:
      ja: 刺さった物を残して横を圧迫する点は未確認。
      en: Leaving an object in and pressing beside it is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        sign: unresponsive

  - id: check
    say:
      ja: 手は離さずに見てください。血が布からしみ出してきますか？
      en: Look without letting go. Is blood soaking through the cloth?
    basis: 30
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        sign: unresponsive
      soaking:
        label: {ja: しみ出してくる, en: Soaking through}
        go: harder
      stopped:
        label: {ja: 止まっている, en: Holding}
        go: hold

  - id: harder
    say:
      ja: 布を重ねて、血の出ている所を真上から、もっと強く押さえてください。
      en: Add more cloth, and press harder, right on the spot that bleeds.
    note:
      ja: 止血帯は訓練を受けた人だけ。
      en: A tourniquet is for trained people only.
    basis: [30, unverified]
    unconfirmed:
      ja: 日本で止血帯を訓練を受けた人に限る点は未確認。AHA 2024は圧迫の次に止血帯を勧める。
      en: That Japan keeps tourniquets for trained people is unconfirmed. AHA 2024 advises one after pressure.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        sign: unresponsive
      soaking:
        label: {ja: まだ止まらない, en: Still bleeding}
        go: site
      pressing:
        label: {ja: 押さえている, en: Pressing}
        go: hold

  # The only way to body weight, which could crush a skull, an airway or a small child.
  - id: site
    route:
      - {when: {any: [{age: ..5}, {sign: size_infant}]}, go: hold}
    say:
      ja: 押さえたまま教えてください。傷は体のどこですか？
      en: Keep pressing while you tell me. Where on the body is the wound?
    note:
      ja: わかっていれば聞かずに選ぶ。頭、顔、首の傷と小さな子には、体重をかけさせない。
      en: If you already know, choose without asking. No body weight on the head, face or neck, or on a small child.
    basis: [30, unverified]
    unconfirmed:
      ja: 頭、顔、首と小さな子に体重をかけない点と、6歳未満という区切りは出典で確認していない。
      en: No source was checked for keeping weight off the head, face, neck or a small child, or for taking small as under 6.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        sign: unresponsive
      small_child:
        label: {ja: 小さな子（部位を問わず）, en: "Small child, any wound"}
        go: hold
      head:
        label: {ja: 頭・顔・首・不明, en: "Head, face, neck, or unsure"}
        go: hold
      elsewhere:
        label: {ja: それ以外, en: Elsewhere}
        go: weight

  - id: weight
    route:
      - {when: {any: [{age: ..5}, {sign: size_infant}]}, go: hold}
    say:
      ja: 血の出ている所を真上から、体重をかけて押さえてください。
      en: Press right on the spot that bleeds, and lean your weight on it.
    basis: 30
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        sign: unresponsive
      pressing:
        label: {ja: 押さえている, en: Pressing}
        go: hold

  - id: hold
    say:
      ja: 救急隊が代わるまで、手を離さずに押さえ続けてください。
      en: Keep pressing, and don't let go until the crew takes over.
    end: true
    basis: [24, 30]
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        sign: unresponsive
      soaking:
        label: {ja: しみ出してくる, en: Soaking through}
        go: harder

  - id: breathing
    say:
      ja: 傷を布で強く押さえたまま、胸とお腹を見てください。普段どおりの呼吸ですか？
      en: Press a cloth hard on the wound, and watch their chest and belly. Are they breathing normally?
    note:
      ja: 10秒以内。あえぎやいびきは心停止を疑う。心肺蘇生中の止血はほかの人に頼む。
      en: Ten seconds at most. Gasping or snoring can be cardiac arrest. During CPR, someone else presses on the wound.
    timer: true
    basis: [2, 7, 8, 12, 24]
    unconfirmed:
      ja: いびきやうめきを死戦期呼吸とみる点は米国の資料による。
      en: Snoring and moaning as signs of agonal breathing are from a US source.
    choices:
      abnormal:
        label: {ja: 普段と違う・不明, en: "Not normal, or unsure"}
        go: cpr.begin
      normal:
        label: {ja: 普段どおり, en: Breathing normally}
        go: hold_and_watch

  - id: hold_and_watch
    say:
      ja: 傷を強く押さえ続けて、呼吸が変わったら、すぐ教えてください。
      en: Keep pressing hard on the wound. Tell me at once if the breathing changes.
    note:
      ja: しみ出すなら布を重ねて、もっと強く。吐いたら、押さえたまま横向きに。刺さった物は抜かない。
      en: If it soaks through, more cloth and more pressure. If they vomit, onto their side, still pressing. An embedded object stays in.
    end: true
    basis: [30, 37, unverified]
    unconfirmed:
      ja: けが人を動かす条件と、刺さった物を残す点は未確認。
      en: When to move an injured person, and leaving an object in, are unconfirmed.
    choices:
      abnormal:
        label: {ja: 呼吸がおかしい・不明, en: "Breathing abnormal, or unsure"}
        go: cpr.begin
