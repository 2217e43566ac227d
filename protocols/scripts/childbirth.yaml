# yaml-language-server: $schema=../schema/script.schema.json
# The call's patient is the mother: `unresponsive`, and the age, are hers. The baby has its own steps and signs.
id: childbirth
title: {ja: 出産, en: Childbirth}
order: 12
urgent: true
in_arrest: two_patients
steps:
  - id: stage
    route:
      - {when: {sign: newborn_arrest}, go: cpr.who}
      - {when: {sign: [born, unresponsive]}, go: cpr.who}
      - {when: {sign: born}, go: dry}
      - {when: {sign: unresponsive}, go: cpr.assess}
    say:
      ja: 赤ちゃんは、もう生まれましたか？
      en: Has the baby been born?
    basis: procedure
    choices:
      other_part:
        label: {ja: へその緒・手足・お尻が出ている, en: "Cord, limb or bottom showing"}
        go: other_part
        minor: true
      head:
        label: {ja: 頭が見えている, en: Head showing}
        go: support
        minor: true
      born:
        label: {ja: 生まれた, en: Born}
        go: dry
        sign: born
      not_yet:
        label: {ja: まだ生まれていない, en: Not yet}
        go: showing

  - id: showing
    say:
      ja: 赤ちゃんの体やへその緒は、見えていますか？
      en: Can you see any part of the baby, or the cord?
    basis: unverified
    unconfirmed:
      ja: へその緒、手足、お尻が先の場合を最優先とする点は未確認。
      en: That cord, limb or bottom first is top priority is unconfirmed.
    choices:
      bleeding:
        label: {ja: 出血が多い, en: Heavy bleeding}
        go: heavy_bleeding
        minor: true
      other_part:
        label: {ja: へその緒・手足・お尻, en: "Cord, limb or bottom"}
        go: other_part
      head:
        label: {ja: 頭が見える, en: Head showing}
        go: support
      nothing:
        label: {ja: 見えない, en: Nothing showing}
        go: lie

  - id: lie
    say:
      ja: ご本人は下着を脱いで、毛布の上に座るか、横になってください。
      en: Have her take off her underwear, and sit or lie on a blanket.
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
        reports: no_response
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
    sign: [birth_emergency, wrong_part_first]
    say:
      ja: 見えている所は、引っぱらず、押し戻さないでください。へその緒が先に出ていますか？
      en: Don't pull on anything that you can see, and don't push it back. Has the cord come out first?
    note:
      ja: 最優先。救急隊に伝え、医師の指示を求める。
      en: Top priority. Tell the crew, and get a doctor's instructions.
    basis: [54, m46, unverified]
    unconfirmed:
      ja: 押し戻さない点と、骨盤位への対応は未確認。緊急の区分とするのはこのプロジェクトの判断。
      en: Never pushing it back, and the handling of a breech, are unconfirmed. The emergency tier is this project's choice.
    choices:
      collapsed:
        label: {ja: 母親の反応がない, en: Mother unresponsive}
        go: cpr.breathing
        reports: no_response
        minor: true
      born:
        label: {ja: 生まれた, en: Born}
        go: dry
        sign: born
        minor: true
      cord:
        label: {ja: へその緒が先, en: Cord first}
        go: hips_up
      not_cord:
        label: {ja: 手足・お尻・その他, en: "Limb, bottom or other"}
        go: hands_off

  - id: hips_up
    say:
      ja: ご本人はひざをつき、胸を床につけて、お尻を高く上げてください。へその緒には触りません。
      en: Have her kneel with her chest on the floor and her hips high. Don't touch the cord.
    note:
      ja: できなければ、横になって腰の下に枕を重ねさせる。
      en: If she cannot, she lies with her hips raised on pillows.
    end: true
    basis: [m45, m46]
    unconfirmed:
      ja: 体位は海外の一般向け資料による。
      en: The position is from a foreign guide for the public.
    choices:
      collapsed:
        label: {ja: 母親の反応がない, en: Mother unresponsive}
        go: cpr.breathing
        reports: no_response
      born:
        label: {ja: 生まれた, en: Born}
        go: dry
        sign: born

  - id: hands_off
    say:
      ja: 触らずにそばにいて、変化があればすぐ教えてください。
      en: Stay with her without touching it, and tell me at once if anything changes.
    note:
      ja: 見えているものを、救急隊に伝える。
      en: Tell the crew what is showing.
    end: true
    basis: procedure
    choices:
      collapsed:
        label: {ja: 母親の反応がない, en: Mother unresponsive}
        go: cpr.breathing
        reports: no_response
      born:
        label: {ja: 生まれた, en: Born}
        go: dry
        sign: born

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
        reports: no_response
      stuck:
        label: {ja: 体が出てこない, en: Body not coming}
        go: other_part
      cord:
        label: {ja: 首にへその緒, en: Cord round the neck}
        go: neck
      born:
        label: {ja: 生まれた, en: Born}
        go: dry
        sign: born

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
    newborn: true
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
      mother:
        label: {ja: 母親の手当へ, en: To the mother}
        go: cpr.mother
        minor: true
      none:
        label: {ja: 息なし・あえぎ・不明, en: "No breath, gasps, or unsure"}
        go: rub
      breathing:
        label: {ja: 泣いた・普通に呼吸, en: "Crying, or breathing well"}
        go: warm
        reports: newborn_breathing

  - id: two_patients
    route:
      - {when: {sign: born}, go: cpr.who}
      - {go: cpr.resume}
    basis: procedure

  - id: baby
    newborn: true
    route:
      - {when: {sign: newborn_cpr}, go: cpr.newborn_push}
      - {when: {sign: newborn_arrest}, go: breaths}
    say:
      ja: 赤ちゃんは、泣いたり、普通に息をしたりしていますか？
      en: Is the baby crying, or breathing normally?
    basis: 53
    unconfirmed:
      ja: 米国の一般向け資料による。日本の指針は未確認。
      en: From a US guide for the public. Japan's advice is unconfirmed.
    choices:
      mother:
        label: {ja: 母親の手当へ, en: To the mother}
        go: cpr.mother
        minor: true
      none:
        label: {ja: 息なし・あえぎ・不明, en: "No breath, gasps, or unsure"}
        go: rub
      breathing:
        label: {ja: 泣いた・普通に呼吸, en: "Crying, or breathing well"}
        go: warm
        reports: newborn_breathing

  - id: rub
    route:
      - {when: {sign: newborn_cpr}, go: cpr.newborn_push}
    newborn: true
    say:
      ja: 背中をこすり、足の裏をたたいてください。泣いたり、普通に息をしたりしていますか？
      en: Rub the baby's back and tap the soles of the feet. Is the baby crying, or breathing normally now?
    basis: 53
    unconfirmed:
      ja: 米国の一般向け資料による。日本の指針は未確認。
      en: From a US guide for the public. Japan's advice is unconfirmed.
    choices:
      mother:
        label: {ja: 母親の手当へ, en: To the mother}
        go: cpr.mother
        minor: true
      none:
        label: {ja: 息なし・あえぎ・不明, en: "No breath, gasps, or unsure"}
        go: breaths
      breathing:
        label: {ja: 泣いた・普通に呼吸, en: "Crying, or breathing well"}
        go: warm
        reports: newborn_breathing

  - id: breaths
    newborn: true
    sign: newborn_arrest
    say:
      ja: 仰向けの赤ちゃんの口と鼻を、あなたの口でおおい、そっと5回吹き込みます。息を始めましたか？
      en: Lay the baby face up, cover the mouth and nose with your mouth, and give five gentle puffs. Has the baby started to breathe?
    note:
      ja: ほおにためた分だけの息を、ゆっくり。顔は真上に向け、肩の下に布を入れる。胸が上がらなければ向きを直す。
      en: Slow, cheek-sized puffs. The face points straight up, with a cloth under the shoulders. Reposition if the chest does not rise.
    basis: [53, m49, unverified]
    unconfirmed:
      ja: 回数と方法は海外の助産師向け資料による。胸骨圧迫へ進む時期の出典はない。新生児科医の確認が必要。
      en: The number and method are from a foreign guide for midwives. No source says when to go on to compressions. A neonatologist must check it.
    choices:
      mother:
        label: {ja: 母親の手当へ, en: To the mother}
        go: cpr.mother
        minor: true
      none:
        label: {ja: 息なし・あえぎ・不明, en: "No breath, gasps, or unsure"}
        go: cpr.newborn_push
        reports: newborn_not_revived
      breathing:
        label: {ja: 泣いた・普通に呼吸, en: "Crying, or breathing well"}
        go: warm
        reports: newborn_breathing

  - id: warm
    route:
      - {when: {sign: unresponsive}, go: cpr.mother}
    say:
      ja: 赤ちゃんをご本人の胸に直接のせ、顔は出して、乾いたタオルをかけてください。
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
    route:
      - {when: {sign: newborn_arrest}, go: baby}
    say:
      ja: 赤ちゃんの呼吸と、ご本人の様子を見ていてください。変わったら教えてください。
      en: Watch the baby's breathing, and watch the mother. Tell me if anything changes.
    end: true
    basis: procedure
    choices:
      collapsed:
        label: {ja: 母親の反応がない, en: Mother unresponsive}
        go: cpr.breathing
        reports: no_response
      baby:
        label: {ja: 赤ちゃんの呼吸がおかしい, en: Baby not breathing well}
        go: rub
      bleeding:
        label: {ja: 出血が多い, en: Heavy bleeding}
        go: heavy_bleeding

  - id: heavy_bleeding
    sign: [birth_emergency, birth_bleeding]
    say:
      ja: ご本人を平らに寝かせ、毛布をかけて温めてください。
      en: Lay her flat, and keep her warm with a blanket.
    note:
      ja: 最優先。救急隊に伝え、医師の指示を求める。生まれる前なら左側を下にさせる。
      en: Top priority. Tell the crew, and get a doctor's instructions. Before the birth, she lies on her left side.
    basis: [48, unverified]
    unconfirmed:
      ja: 寝かせて温める点は未確認。緊急の区分とするのはこのプロジェクトの判断。
      en: Lying flat and keeping warm are unconfirmed. The emergency tier is this project's choice.
    choices:
      collapsed:
        label: {ja: 母親の反応がない, en: Mother unresponsive}
        go: cpr.breathing
        reports: no_response
      baby:
        label: {ja: 赤ちゃんの呼吸がおかしい, en: Baby not breathing well}
        go: rub
        sign: born
        minor: true
      coming:
        label: {ja: 赤ちゃんが出てくる, en: Baby is coming}
        go: support
        minor: true
      lying:
        label: {ja: 寝かせた, en: Lying down}
        go: womb

  - id: womb
    route:
      - {when: {not: {sign: born}}, go: wait}
    say:
      ja: おへその下がやわらかければ、かたくなるまで、しっかりさすってください。
      en: Feel just below her navel. If it is soft, rub it firmly until it goes hard.
    note:
      ja: へその緒は引かせない。授乳も助けになる。反応が鈍くなったらすぐ言わせる。
      en: Nobody pulls the cord. Breastfeeding helps. Have them say at once if she gets harder to rouse.
    end: true
    basis: m47
    unconfirmed:
      ja: 海外の救急隊向け資料による。市民に指導してよいかは未確認。
      en: From a foreign guide for crews. Coaching a lay caller in it is unconfirmed.
    choices:
      collapsed:
        label: {ja: 母親の反応がない, en: Mother unresponsive}
        go: cpr.breathing
        reports: no_response
      baby:
        label: {ja: 赤ちゃんの呼吸がおかしい, en: Baby not breathing well}
        go: rub
        sign: born
