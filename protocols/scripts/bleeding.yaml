# yaml-language-server: $schema=../schema/script.schema.json
id: bleeding
title: {ja: 止血, en: Bleeding}
order: 5
urgent: true
options:
  tourniquet:
    label: {ja: 止血帯を指導する, en: Coach a tourniquet}
    about:
      ja: 体重をかけても止まらない腕や脚の出血に、止血帯を指導する。米国の資料による。日本では訓練を受けた人に限るとされる（未確認）。
      en: Coaches a tourniquet for an arm or leg that still bleeds under body weight. From US sources. Japan is thought to keep it for trained people (unconfirmed).
steps:
  - id: press
    route:
      - {when: {sign: unresponsive}, go: breathing}
    say:
      ja: 傷を布で強く押さえてください。布がなければ、手で押さえてください。
      en: Press hard on the wound with a cloth, or with your hand if there is none.
    note:
      ja: 布はきれいな物がよいが、探させない。あれば手袋かビニール袋で血を避ける。吐血や下血なら、読まずに「傷はない」。
      en: A clean cloth is best, but nobody goes looking. Gloves or a plastic bag, if to hand, keep off the blood. For blood vomited or passed, choose "No wound" without reading this out.
    basis: [24, 30, unverified]
    unconfirmed:
      ja: 布がないときに手で押さえる点は出典で確認していない。
      en: No source was checked for pressing by hand when there is no cloth.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      embedded:
        label: {ja: 物が刺さっている, en: Object in the wound}
        go: embedded
      pressing:
        label: {ja: 押さえている, en: Pressing}
        go: check
      no_wound:
        label: {ja: 傷はない（吐血など）, en: "No wound (vomited blood, say)"}
        go: no_wound

  - id: no_wound
    route:
      - {when: {sign: unresponsive}, go: cpr.assess}
    say:
      ja: 押さえる必要はありません。楽な姿勢で休ませ、吐くときは横向きにしてください。
      en: There is nothing to press on. Let them rest as is comfortable, on their side if they vomit.
    basis: unverified
    unconfirmed:
      ja: 傷のない出血での体位は出典で確認していない。
      en: No source was checked for the position when there is bleeding with no wound.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      resting:
        label: {ja: 休ませた, en: Resting}
        go: waiting.no_food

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
        reports: no_response

  - id: check
    say:
      ja: 手は離さずに見てください。血がしみ出してきますか？
      en: Look without letting go. Is blood still coming through?
    basis: 30
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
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
    basis: 30
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      soaking:
        label: {ja: まだ止まらない, en: Still bleeding}
        go: site
      pressing:
        label: {ja: 押さえている, en: Pressing}
        go: hold

  # The only way to body weight, which could crush a skull, an airway or a small child.
  - id: site
    ages: 6..
    otherwise: hold
    route:
      - {when: {sign: size_infant}, go: hold}
    say:
      ja: 押さえたまま教えてください。傷があるのは、頭か顔か首ですか？
      en: Keep pressing while you tell me. Is the wound on the head, face or neck?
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
        reports: no_response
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
    ages: 6..
    otherwise: hold
    route:
      - {when: {sign: size_infant}, go: hold}
    say:
      ja: 血の出ている所を真上から、体重をかけて押さえてください。
      en: Press right on the spot that bleeds, and lean your weight on it.
    basis: 30
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      pressing:
        label: {ja: 押さえている, en: Pressing}
        go: hold
      soaking:
        label: {ja: まだ止まらない, en: Still bleeding}
        go: pressure_failed

  - id: pressure_failed
    route:
      - {when: {option: tourniquet}, go: limb}
      - {go: hold}
    basis: 31
    unconfirmed:
      ja: 圧迫の次に止血帯を使う点はAHA 2024による。
      en: A tourniquet after pressure follows AHA 2024.

  - id: limb
    ages: 6..
    otherwise: hold
    say:
      ja: 押さえたまま教えてください。傷があるのは、腕か脚ですか？
      en: Keep pressing while you tell me. Is the wound on an arm or a leg?
    basis: [31, m19]
    unconfirmed:
      ja: 止血帯の手順は米国の資料による。6歳以上に限るのは本プロジェクトの判断。
      en: The tourniquet steps are from US sources. Keeping them to 6 years and over is this project's choice.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      elsewhere:
        label: {ja: いいえ・不明, en: "No, or unsure"}
        go: hold
      limb:
        label: {ja: 腕・脚, en: Arm or leg}
        go: tourniquet

  - id: tourniquet
    ages: 6..
    otherwise: hold
    say:
      ja: 止血帯を、傷より5センチから8センチ付け根側に、関節を避けて巻いてください。
      en: Put a tourniquet 5 to 8 centimetres above the wound, and not on a joint.
    note:
      ja: できれば、ほかの人が傷を押さえ続ける。
      en: If possible, someone else keeps pressing on the wound.
    basis: m19
    unconfirmed:
      ja: 止血帯の手順は米国の資料による。6歳以上に限るのは本プロジェクトの判断。
      en: The tourniquet steps are from US sources. Keeping them to 6 years and over is this project's choice.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      none:
        label: {ja: 止血帯がない, en: No tourniquet}
        go: improvise
      placed:
        label: {ja: 巻いた, en: It is on}
        go: tighten

  - id: improvise
    ages: 6..
    otherwise: hold
    say:
      ja: 幅3センチ以上の布を同じ場所に結び、結び目に棒を通してください。
      en: Tie a cloth at least 3 centimetres wide at that place, and put a stick through the knot.
    basis: [m19, m20]
    unconfirmed:
      ja: 布と棒の方法は、定期的にゆるめると教える古い国内資料による。ゆるめる点は採らない。
      en: The cloth and stick are from an older Japanese page that also teaches loosening, which is not followed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      unable:
        label: {ja: できない, en: Cannot}
        go: hold
      placed:
        label: {ja: 結んだ, en: Tied}
        go: tighten

  - id: tighten
    ages: 6..
    otherwise: hold
    say:
      ja: 血が止まるまで棒を回して締め、戻らないように留めてください。
      en: Twist the rod until the bleeding stops, and fix it so that it can't unwind.
    basis: [m19, m20]
    unconfirmed:
      ja: 止血帯の手順は米国の資料による。6歳以上に限るのは本プロジェクトの判断。
      en: The tourniquet steps are from US sources. Keeping them to 6 years and over is this project's choice.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      unable:
        label: {ja: できない・止まらない, en: "Cannot, or still bleeding"}
        go: hold
      stopped:
        label: {ja: 止まった, en: Stopped}
        go: leave_tight

  - id: leave_tight
    say:
      ja: 痛がっても、絶対にゆるめないでください。締めた時刻を救急隊に伝えてください。
      en: Never loosen it, even if it hurts. Tell the crew what time it went on.
    note:
      ja: 締めた時刻を記録する。
      en: Record when it was tightened.
    end: true
    basis: m19
    unconfirmed:
      ja: 米国の資料による。日本の指針は未確認。
      en: From a US source. Japan's advice is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: breathing
        reports: no_response
      soaking:
        label: {ja: また出血した, en: Bleeding again}
        go: tighten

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
        reports: no_response
      soaking:
        label: {ja: しみ出してくる, en: Soaking through}
        go: harder

  - id: breathing
    say:
      ja: 傷を強く押さえたまま、胸とお腹を見てください。普段どおりの呼吸ですか？
      en: Press hard on the wound, and watch their chest and belly. Are they breathing normally?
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
        reports: breathing_abnormal
      normal:
        label: {ja: 普段どおり, en: Breathing normally}
        go: hold_and_watch
        reports: breathing_normal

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
        reports: breathing_abnormal
      no_wound:
        label: {ja: 傷はない（吐血など）, en: "No wound (vomited blood, say)"}
        go: position.side
