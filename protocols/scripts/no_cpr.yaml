# yaml-language-server: $schema=../schema/script.schema.json
# Nothing here changes what is sent. Every step is one tap from CPR.
id: no_cpr
title: {ja: 手当ができない・望まない（DNAR）, en: "Cannot or will not help (DNAR)"}
order: 29
urgent: true
handles: hazard_trapped
steps:
  - id: why
    before_cpr: unable
    say:
      ja: 大丈夫です。私が順にお伝えします。一緒にやってみませんか？
      en: It's all right. I'll tell you each step. Will you try it with me?
    note:
      ja: 理由がわかっていれば、読まずに選ぶ。出動は変えない。
      en: If you know the reason, choose it without reading this out. The dispatch stays as it is.
    basis: procedure
    choices:
      cannot_turn:
        label: {ja: 仰向けにできない, en: Cannot turn them over}
        go: turn
        minor: true
      cannot_reach:
        label: {ja: 手が届かない・そばにいない, en: "Cannot reach them, or not there"}
        go: reach
        minor: true
      dnar:
        label: {ja: 蘇生を望まない意思（DNAR）, en: A DNAR wish}
        go: dnar
      afraid:
        label: {ja: 怖い・したくない, en: "Afraid, or unwilling"}
        go: hands_only
      will_try:
        label: {ja: やってみる, en: Will try}
        go: cpr.again

  - id: turn
    before_cpr: unable
    say:
      ja: 肩と腰を持って、手前に転がしてください。近くに人がいれば、手伝ってもらってください。
      en: Hold their shoulder and hip, and roll them towards you. If anyone is near, get them to help.
    basis: unverified
    unconfirmed:
      ja: 仰向けにする方法は出典で確認していない。
      en: No source was checked for how to turn someone over.
    choices:
      declines:
        label: {ja: どうしてもできない, en: Still cannot}
        go: stay
        reports: declines
      turned:
        label: {ja: 仰向けにした, en: On their back}
        go: cpr.again

  - id: reach
    before_cpr: unable
    sign: out_of_reach
    say:
      ja: 無理はしないでください。声をかけ続けて、誰かの手が届いたら、すぐ教えてください。
      en: Don't put yourself at risk. Keep calling to them, and tell me as soon as anyone can reach them.
    note:
      ja: そばにいないなら、見に行かせるか、近くの人に行ってもらう。
      en: A caller who is not there goes to look, or sends someone.
    end: true
    basis: procedure
    choices:
      reached:
        label: {ja: 安全に手が届いた, en: Can reach them safely}
        go: cpr.again
        forget: [out_of_reach, hazard_trapped]

  - id: hands_only
    before_cpr: unable
    say:
      ja: 口はつけなくて構いません。胸を押すだけです。できそうですか？
      en: You don't need to use your mouth. It is only pushing on the chest. Can you do that?
    basis: 9
    unconfirmed:
      ja: 胸骨圧迫のみの口頭指導は現行のJRCでは未確認。
      en: Compression-only coaching is unconfirmed for the current JRC.
    choices:
      declines:
        label: {ja: しない, en: Will not}
        go: stay
        reports: declines
      will_try:
        label: {ja: やってみる, en: Will try}
        go: cpr.again

  - id: dnar
    before_cpr: unable
    sign: dnar
    route:
      - {when: {not: {sign: [unresponsive, cpr]}}, go: wish}
    say:
      ja: ご希望は救急隊に伝えます。救急隊が代わるまで、心臓マッサージをしていただけますか？
      en: I'll pass that wish to the crew. Will you give CPR until a crew takes over?
    note:
      ja: 出動は続ける。書面とかかりつけ医の連絡先を用意させる。地域の取り決めがあれば従う。
      en: The dispatch goes on. Have them find any written order, and the doctor's number. Follow local policy if there is one.
    basis: [m53, m54, m55]
    unconfirmed:
      ja: 指令員向けの国の基準はない。出動して希望を伝える扱いは、救急隊向けの資料からの推論。
      en: There is no national rule for dispatchers. Sending and passing on the wish is inferred from guidance for crews.
    choices:
      declines:
        label: {ja: しない, en: Will not}
        go: stay
        reports: declines
      will_try:
        label: {ja: やってみる, en: Will try}
        go: cpr.again

  - id: wish
    say:
      ja: ご希望は救急隊に伝えます。書面と、かかりつけ医の連絡先を用意しておいてください。
      en: I'll pass that wish to the crew. Have any written order ready, and the doctor's number.
    basis: [m53, m54]
    unconfirmed:
      ja: 指令員向けの国の基準はない。救急隊向けの資料からの推論。
      en: There is no national rule for dispatchers. This is inferred from guidance for crews.
    go: cpr.again

  - id: stay
    before_cpr: unable
    sign: cpr_declined
    say:
      ja: わかりました。玄関の鍵を開けて、そばにいてください。できそうなら、いつでも言ってください。
      en: I understand. Unlock the door, and stay with them. If you feel able to try, tell me at any time.
    end: true
    basis: procedure
    choices:
      will_try:
        label: {ja: やってみる, en: Will try}
        go: cpr.again
        forget: cpr_declined
