# yaml-language-server: $schema=../schema/script.schema.json
id: amputation
title: {ja: 指や手足の切断, en: Severed finger or limb}
order: 6
steps:
  - id: press
    route:
      - {when: {sign: unresponsive}, go: bleeding.breathing}
    say:
      ja: 傷口をガーゼか布で強く押さえてください。なければ、手で押さえてください。
      en: Press hard on the wound with gauze or cloth, or with your hand if there is none.
    basis: [24, 34, unverified]
    unconfirmed:
      ja: 布がないときに手で押さえる点は出典で確認していない。
      en: No source was checked for pressing by hand when there is no cloth.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: bleeding.breathing
        reports: no_response
      soaking:
        label: {ja: 血が止まらない, en: Still bleeding}
        go: harder
      pressing:
        label: {ja: 押さえている, en: Pressing}
        go: part

  - id: harder
    say:
      ja: 布を重ねて、血の出ている所を真上から、もっと強く押さえてください。
      en: Add more cloth, and press harder, right on the spot that bleeds.
    basis: 30
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: bleeding.breathing
        reports: no_response
      soaking:
        label: {ja: まだ止まらない, en: Still bleeding}
        go: bleeding.site
      stopped:
        label: {ja: 止まっている, en: Holding}
        go: part

  - id: part
    say:
      ja: 切れた部分は、完全に切り離されていますか？
      en: Is the part completely off?
    basis: procedure
    choices:
      missing:
        label: {ja: 見つからない, en: Cannot be found}
        go: hold
      severed:
        label: {ja: 切り離されている, en: Completely off}
        go: wrap
      attached:
        label: {ja: つながっている, en: Still attached}
        go: attached

  - id: attached
    say:
      ja: つながっている所は、切ったり引っぱったりしないでください。
      en: Don't cut or pull what is still attached.
    basis: 36
    go: hold

  - id: wrap
    say:
      ja: 切れた部分を湿らせたガーゼで包み、ビニール袋に入れて、袋の口を閉じてください。
      en: Wrap the severed part in damp gauze, and seal it in a plastic bag.
    note:
      ja: 傷口の圧迫は続けさせる。
      en: Pressure on the wound must go on.
    basis: [34, 35]

  - id: chill
    say:
      ja: 袋ごと氷水で冷やし、救急隊に渡してください。水や氷には直接つけないでください。
      en: Put the bag in iced water, and give it to the crew. The part itself must not touch water or ice.
    note:
      ja: ドライアイスは使わせない。
      en: No dry ice.
    basis: [34, 35, unverified]
    unconfirmed:
      ja: 消防庁の口頭指導手順が冷却をどう指示しているかは未確認。
      en: What the FDMA telephone flow says about cooling is unconfirmed.

  - id: hold
    say:
      ja: 救急隊が代わるまで、傷口を押さえ続けてください。
      en: Keep pressing on the wound until the crew takes over.
    end: true
    basis: [24, 34]
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: bleeding.breathing
        reports: no_response
      soaking:
        label: {ja: 血が止まらない, en: Still bleeding}
        go: bleeding.harder
      found:
        label: {ja: 切れた部分が見つかった, en: Part found}
        go: wrap
