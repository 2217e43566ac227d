# yaml-language-server: $schema=../schema/script.schema.json
# The call's patient is the mother: `unresponsive`, and the age, are hers.
id: childbirth
title: {ja: 出産, en: Childbirth}
order: 12
urgent: true
steps:
  - id: stage
    route:
      - {when: {sign: unresponsive}, go: cpr.assess}
    say:
      ja: 赤ちゃんは、もう生まれましたか？まだなら、何か見えていますか？
      en: Has the baby been born? If not, can you see any part of it?
    basis: unverified
    unconfirmed:
      ja: へその緒、手足、お尻が先の場合を最優先とする点は未確認。
      en: That cord, limb or bottom first is top priority is unconfirmed.
    choices:
      other_part:
        label: {ja: へその緒・手足・お尻, en: "Cord, limb or bottom"}
        go: other_part
      born:
        label: {ja: 生まれた, en: Born}
        go: dry
      head:
        label: {ja: 頭が見える, en: Head showing}
        go: support
      not_yet:
        label: {ja: まだ見えない, en: Nothing showing}
        go: lie

  - id: lie
    say:
      ja: お母さんは下着を脱いで、毛布の上に座るか、横になってください。
      en: Have the mother take off her underwear, and sit or lie on a blanket.
    basis: 53
    unconfirmed:
      ja: 米国の一般向け資料による。日本の指針は未確認。
      en: From a US guide for the public. Japan's advice is unconfirmed.

  - id: prepare
    say:
      ja: 玄関の鍵を開け、手を洗って、タオルを何枚か用意してください。
      en: Unlock the door, wash your hands, and fetch some towels.
    basis: 53
    unconfirmed:
      ja: 米国の一般向け資料による。日本の指針は未確認。
      en: From a US guide for the public. Japan's advice is unconfirmed.

  - id: wait
    say:
      ja: そばにいて、何か見えてきたら、すぐ教えてください。
      en: Stay with her, and tell me as soon as you see anything coming.
    end: true
    basis: procedure
    choices:
      collapsed:
        label: {ja: 母親の反応がない, en: Mother unresponsive}
        go: cpr.breathing
        sign: unresponsive
      other_part:
        label: {ja: へその緒・手足・お尻, en: "Cord, limb or bottom"}
        go: other_part
      bleeding:
        label: {ja: 出血が多い, en: Heavy bleeding}
        go: heavy_bleeding
      head:
        label: {ja: 頭が見える, en: Head showing}
        go: support

  - id: other_part
    say:
      ja: 見えている所を、絶対に引っぱらないでください。すぐ救急隊に伝えます。
      en: Whatever you can see, do not pull on it. I'm telling the crew now.
    note:
      ja: 最優先。救急隊に伝え、医師の指示を求める。
      en: Top priority. Tell the crew, and get a doctor's instructions.
    end: true
    basis: [54, unverified]
    unconfirmed:
      ja: 臍帯脱出や骨盤位への対応は未確認。体位などの指示は出典がなく、載せていない。
      en: Handling a prolapsed cord or a breech is unconfirmed. No position is given, for want of a source.
    choices:
      collapsed:
        label: {ja: 母親の反応がない, en: Mother unresponsive}
        go: cpr.breathing
        sign: unresponsive
      born:
        label: {ja: 生まれた, en: Born}
        go: dry

  - id: support
    say:
      ja: 引っぱらずに、出てくる頭と体を支えてください。滑るので気をつけてください。
      en: Support the head and body as they come, without pulling. The baby will be slippery.
    basis: 54
    unconfirmed:
      ja: 米国の一般向け資料による。日本の指針は未確認。
      en: From a US guide for the public. Japan's advice is unconfirmed.
    choices:
      collapsed:
        label: {ja: 母親の反応がない, en: Mother unresponsive}
        go: cpr.breathing
        sign: unresponsive
      stuck:
        label: {ja: 体が出てこない, en: Body not coming}
        go: other_part
      cord:
        label: {ja: 首にへその緒, en: Cord round the neck}
        go: neck
      born:
        label: {ja: 生まれた, en: Born}
        go: dry

  - id: neck
    say:
      ja: 首のへその緒は、赤ちゃんの頭をくぐらせて、そっと外してください。
      en: Gently slip the cord over the baby's head.
    basis: 54
    unconfirmed:
      ja: 米国の一般向け資料による。日本の指針は未確認。
      en: From a US guide for the public. Japan's advice is unconfirmed.
    choices:
      stuck:
        label: {ja: 外れない, en: Will not come off}
        go: other_part
      freed:
        label: {ja: 外れた, en: Cord is off}
        go: support

  - id: dry
    say:
      ja: タオルで赤ちゃんの体を拭いてください。泣いたり、普通に息をしたりしていますか？
      en: Dry the baby with a towel. Is the baby crying, or breathing normally?
    note:
      ja: 生まれた時刻を記録する。
      en: Record the time of birth.
    basis: [53, 54, unverified]
    unconfirmed:
      ja: 米国の一般向け資料による。時刻の記録は未確認。
      en: From US guides for the public. Recording the time is unconfirmed.
    choices:
      none:
        label: {ja: 息なし・あえぎ・不明, en: "No breath, gasps, or unsure"}
        go: rub
      breathing:
        label: {ja: 泣いた・普通に呼吸, en: "Crying, or breathing well"}
        go: warm

  - id: rub
    say:
      ja: 背中をこすり、足の裏をたたいてください。泣いたり、普通に息をしたりしていますか？
      en: Rub the baby's back and tap the soles of the feet. Is the baby crying, or breathing normally now?
    basis: 53
    unconfirmed:
      ja: 米国の一般向け資料による。日本の指針は未確認。
      en: From a US guide for the public. Japan's advice is unconfirmed.
    choices:
      none:
        label: {ja: 息なし・あえぎ・不明, en: "No breath, gasps, or unsure"}
        go: breaths
      breathing:
        label: {ja: 泣いた・普通に呼吸, en: "Crying, or breathing well"}
        go: warm

  - id: breaths
    sign: arrest
    say:
      ja: 赤ちゃんをあお向けにし、口と鼻を口でおおい、そっと息を2回吹き込んでください。呼吸は普通ですか？
      en: Lay the baby face up, cover the mouth and nose with your mouth, and give two gentle breaths. Is the breathing normal now?
    basis: [53, unverified]
    unconfirmed:
      ja: 人工呼吸は米国の一般向け資料による。回数、方法、胸骨圧迫へ進む時期は乳児の方法からの類推。
      en: Breaths are from a US guide for the public. Their number, the method and when to go on to compressions are borrowed from infant CPR.
    choices:
      none:
        label: {ja: 息なし・あえぎ・不明, en: "No breath, gasps, or unsure"}
        go: cpr.newborn_push
      breathing:
        label: {ja: 泣いた・普通に呼吸, en: "Crying, or breathing well"}
        go: warm
        forget: arrest

  - id: warm
    say:
      ja: 赤ちゃんをお母さんの胸に直接のせ、顔は出して、乾いたタオルをかけてください。
      en: Lay the baby on the mother's bare chest, and cover it with a dry towel, leaving the face clear.
    basis: [53, 54, unverified]
    unconfirmed:
      ja: 米国の一般向け資料による。日本の指針と、顔を出しておく点は未確認。
      en: From US guides for the public. Japan's advice, and leaving the face clear, are unconfirmed.
    choices:
      baby:
        label: {ja: 赤ちゃんの呼吸がおかしい, en: Baby not breathing well}
        go: rub
      covered:
        label: {ja: できた, en: Done}
        go: cord

  - id: cord
    say:
      ja: へその緒は、切ったり引っぱったりしないでください。胎盤が出たら、そばに置きます。
      en: Don't cut or pull the cord. If the placenta comes out, keep it beside the baby.
    basis: [26, 53, unverified]
    unconfirmed:
      ja: 米国の資料による。へその緒を引かない点は未確認。
      en: From US sources. Never pulling the cord is unconfirmed.

  - id: watch
    say:
      ja: 赤ちゃんの呼吸と、お母さんの様子を見ていてください。変わったら教えてください。
      en: Watch the baby's breathing, and watch the mother. Tell me if anything changes.
    end: true
    basis: procedure
    choices:
      collapsed:
        label: {ja: 母親の反応がない, en: Mother unresponsive}
        go: cpr.breathing
        sign: unresponsive
      baby:
        label: {ja: 赤ちゃんの呼吸がおかしい, en: Baby not breathing well}
        go: rub
      bleeding:
        label: {ja: 出血が多い, en: Heavy bleeding}
        go: heavy_bleeding

  - id: heavy_bleeding
    say:
      ja: すぐ救急隊に伝えます。お母さんの反応が鈍くなったら、すぐ教えてください。
      en: I'm telling the crew now. Tell me at once if the mother gets harder to rouse.
    note:
      ja: 最優先。救急隊に伝え、医師の指示を求める。
      en: Top priority. Tell the crew, and get a doctor's instructions.
    end: true
    basis: unverified
    unconfirmed:
      ja: 大量出血を最優先とする点は未確認。止血の指示は出典がなく、載せていない。
      en: That heavy bleeding is top priority is unconfirmed. No treatment is given, for want of a source.
    choices:
      collapsed:
        label: {ja: 母親の反応がない, en: Mother unresponsive}
        go: cpr.breathing
        sign: unresponsive
      baby:
        label: {ja: 赤ちゃんの呼吸がおかしい, en: Baby not breathing well}
        go: rub
      coming:
        label: {ja: 赤ちゃんが出てくる, en: Baby is coming}
        go: support
