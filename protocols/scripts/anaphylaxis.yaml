# yaml-language-server: $schema=../schema/script.schema.json
id: anaphylaxis
title: {ja: アナフィラキシー, en: "Anaphylaxis, no injector"}
order: 10
steps:
  - id: still
    route:
      - {when: {sign: unresponsive}, go: adrenaline.breathing}
    say:
      ja: 立たせたり歩かせたりしないでください。本人のエピペンかネフィーはありますか？
      en: Don't let them stand or walk. Do they have their own EpiPen or neffy?
    basis: m17
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: adrenaline.breathing
        reports: no_response
      device:
        label: {ja: エピペン・ネフィーがある, en: Has an EpiPen or neffy}
        go: adrenaline.start
      none:
        label: {ja: ない・不明, en: "No, or unsure"}
        go: posture

  - id: posture
    route:
      - {when: {sign: unresponsive}, go: adrenaline.side}
      - {when: {sign: breathless}, go: sit}
      - {when: {sign: pregnant}, go: left_side}
    say:
      ja: 仰向けに寝かせて、足を高くしてください。立たせないでください。
      en: Lay them flat and raise their legs. Don't let them stand.
    note:
      ja: 息が苦しい、または妊娠中とわかっていれば、読まずにそちらを選ぶ。
      en: If you know they are short of breath or pregnant, choose that without reading this out.
    basis: [48, m17, m18]
    unconfirmed:
      ja: 体位は英国の資料と非公式の資料による。日本の指針は未確認。
      en: The position is from a UK source and an unofficial page. Japan's advice is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: adrenaline.breathing
        reports: no_response
      breathless:
        label: {ja: 息が苦しい, en: Short of breath}
        go: sit
        sign: breathless
      pregnant:
        label: {ja: 妊娠中, en: Pregnant}
        go: left_side
        sign: pregnant
      lying:
        label: {ja: 寝かせた, en: Lying down}
        go: fetch_aed

  - id: left_side
    say:
      ja: 体の左側を下にして寝かせてください。立たせないでください。
      en: Lay her on her left side. Don't let her stand.
    basis: 48
    unconfirmed:
      ja: 英国の資料による。日本の指針は未確認。
      en: From a UK source. Japan's advice is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: adrenaline.breathing
        reports: no_response
      breathless:
        label: {ja: 息が苦しい, en: Short of breath}
        go: sit
        sign: breathless
      lying:
        label: {ja: 寝かせた, en: Lying down}
        go: fetch_aed

  - id: sit
    say:
      ja: 上半身をゆっくり起こしてください。立たせないでください。
      en: Sit them up gently. Don't let them stand.
    basis: 48
    unconfirmed:
      ja: 英国の資料による。日本の指針は未確認。
      en: From a UK source. Japan's advice is unconfirmed.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: adrenaline.breathing
        reports: no_response
      sitting:
        label: {ja: 起こした, en: Sitting up}
        go: fetch_aed
      faint:
        label: {ja: 気が遠くなる, en: Feels faint}
        go: lie_back

  - id: lie_back
    say:
      ja: すぐに、もう一度寝かせてください。
      en: Lay them down again at once.
    note:
      ja: 足を高くする。妊婦は左側を下に。
      en: Legs raised. In pregnancy, on the left side.
    basis: [48, unverified]
    unconfirmed:
      ja: 起こして気が遠くなったら寝かせる点は出典で確認していない。
      en: No source was checked for lying down again when sitting brings faintness.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: adrenaline.breathing
        reports: no_response
      lying:
        label: {ja: 寝かせた, en: Lying down}
        go: fetch_aed

  - id: fetch_aed
    say:
      ja: ほかに人がいれば、念のため、AEDを持ってきてもらってください。
      en: If anyone else is there, send them for an AED, just in case.
    basis: m17
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: adrenaline.breathing
        reports: no_response
      device:
        label: {ja: エピペン・ネフィーがある, en: Has an EpiPen or neffy}
        go: adrenaline.start
      understood:
        label: {ja: 伝えた, en: Told them}
        go: watch

  - id: watch
    say:
      ja: そばで反応と呼吸を見ていてください。吐きそうなら、顔を横に向けてください。
      en: Stay close, and watch that they keep responding and breathing. If they feel sick, turn their face to the side.
    end: true
    basis: [m17, m18]
    unconfirmed:
      ja: 顔を横に向ける点は非公式の資料による。
      en: Turning the face aside is from an unofficial page.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: adrenaline.breathing
        reports: no_response
      device:
        label: {ja: エピペン・ネフィーがある, en: Has an EpiPen or neffy}
        go: adrenaline.start
      breathless:
        label: {ja: 息が苦しい, en: Short of breath}
        go: sit
        sign: breathless
