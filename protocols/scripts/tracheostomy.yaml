# yaml-language-server: $schema=../schema/script.schema.json
id: tracheostomy
title: {ja: 気管切開, en: Tracheostomy}
order: 14
urgent: true
in_arrest: cpr.stoma
steps:
  - id: cap
    sign: stoma
    route:
      - {when: {sign: unresponsive}, go: cpr.assess}
    say:
      ja: 首の管に、キャップや人工鼻、発声用のバルブがついていれば、外してください。
      en: If there is a cap, filter or speaking valve on the tube in their neck, take it off.
    note:
      ja: 管そのものは抜かせない。人工呼吸器は、吸引の間だけ外す。
      en: The tube itself stays in. A ventilator comes off only for suction.
    basis: [m38, unverified]
    unconfirmed:
      ja: 英国の医療者向け資料による。人工呼吸器の扱いは出典で確認していない。
      en: From a UK manual for staff. No source was checked for the ventilator.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      tube_out:
        label: {ja: 管が抜けている, en: Tube has come out}
        go: tube_out
      removed:
        label: {ja: 外した・ついていない, en: "Off, or none"}
        go: suction

  - id: suction
    say:
      ja: 吸引器があれば、いつものやり方で、管の中を吸引してください。
      en: If you have a suction machine, suction the tube the way you usually do.
    basis: m38
    unconfirmed:
      ja: 英国の医療者向け資料による。家族に電話で指導する点は未確認。
      en: From a UK manual for staff. Coaching a family by telephone is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      unable:
        label: {ja: 吸引できない, en: Cannot suction}
        go: blocked
      suctioned:
        label: {ja: 吸引した, en: Suctioned}
        go: better

  - id: better
    say:
      ja: 呼吸は楽になりましたか？
      en: Is their breathing easier?
    basis: procedure
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      same:
        label: {ja: 変わらない・不明, en: "No, or unsure"}
        go: blocked
      easier:
        label: {ja: 楽になった, en: Easier}
        go: watch

  - id: blocked
    say:
      ja: 首の穴をふさがないようにして、本人が一番息をしやすい姿勢にしてください。
      en: Keep the opening in their neck uncovered, and help them into whatever position eases their breathing.
    note:
      ja: 管の交換は指導しない。詰まっていることを出動隊に伝える。
      en: No tube change is coached. Tell the crew that it is blocked.
    end: true
    basis: [m8, unverified]
    unconfirmed:
      ja: 吸引で改善しないときの手順は出典で確認していない。
      en: No source was checked for what a lay caller does when suction fails.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      again:
        label: {ja: もう一度吸引する, en: Suction again}
        go: suction
      easier:
        label: {ja: 楽になった, en: Easier}
        go: watch

  - id: tube_out
    say:
      ja: 首の穴を、服や布でふさがないようにして、呼吸を見ていてください。
      en: Keep clothes and bedding off the opening in their neck, and watch their breathing.
    note:
      ja: 入れ直しは指導しない。主治医に習った家族がするのは止めない。穴は狭くなるので、すぐ出動隊に伝える。
      en: Putting it back is not coached, but do not stop a carer whom their doctor has taught. The opening narrows, so tell the crew at once.
    end: true
    basis: [m40, unverified]
    unconfirmed:
      ja: 出典は速やかな再挿入を勧める。電話で指導しないのは本プロジェクトの判断。
      en: The source advises putting it back promptly. Not coaching that is this project's choice.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response

  - id: watch
    say:
      ja: そばにいてください。呼吸や顔色が変わったら、すぐ教えてください。
      en: Stay with them. Tell me at once if their breathing or colour changes.
    end: true
    basis: procedure
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      worse:
        label: {ja: また苦しそう, en: Struggling again}
        go: suction
      tube_out:
        label: {ja: 管が抜けている, en: Tube has come out}
        go: tube_out
