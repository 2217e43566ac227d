# yaml-language-server: $schema=../../schema/card.schema.json
id: 8
title: {ja: 暴行（凶器なし）, en: "Assault, no weapon"}
source: S:864-906
reading:
  ja: スキャンで質問番号が失われているため、年齢の行も含めて1から順に数えた。
  en: "The scan lost the question numbers. They are counted from 1, the age line included."
phrases:
  ja:
    暴行（凶器なし）: ぼうこうきょうきなし
    暴行: ぼうこう
    殴られた: なぐられた
    蹴られた: けられた
    けんか: けんか
    暴力: ぼうりょく
    襲われた: おそわれた
    突き飛ばされた: つきとばされた
  en: [assault, beaten up, punched, kicked, fight, attacked]
notes:
  - ja: 止まらない出血がないか、どのように受傷したかに注意する。
    en: "Watch for bleeding that will not stop, and consider how they were hurt."
  - {ja: 心肺蘇生が必要な状態でないか注意する。, en: Consider whether anyone needs CPR.}
  - {ja: 銃や刃物が使われたときはカード8A。, en: "For a gun or a knife, use card 8A."}
rows:
  - rule: 8.police
    source: S:867
    label: {ja: 警察へ連絡, en: Police to be told}
    then: {actions: police}
  - rule: 8.injured
    source: S:866
    label: {ja: けがの通報, en: Injury reported}
    then: {sign: injured}
  - ask: 8.1
    source: S:872
    free_text: true
    label: {ja: 暴行の内容, en: How assaulted}
    say: {ja: どのような暴行を受けましたか？, en: "What did the attacker do to them?"}
  - ask: 8.2
    source: S:873-880
    label: {ja: 加害者の所在, en: Attacker present}
    say: {ja: 加害者はまだその場にいますか？, en: "Is the attacker still on the scene?"}
    answers:
      yes: {ja: まだいる, en: Still there}
      no: {ja: もういない, en: Gone}
    normal: no
    worst: yes
    then:
      yes:
        actions: police
        note:
          ja: 警察が着くまで待機するよう、隊に助言する。
          en: Advise crews to stand by until the police arrive.
      no:
        actions: police
        note: {ja: 注意して活動するよう、隊に助言する。, en: Advise crews to use caution.}
      unknown:
        actions: police
        note: {ja: 注意して活動するよう、隊に助言する。, en: Advise crews to use caution.}
    reading:
      ja: 原典はどの答えにもSPDと記し、情報のみと添えている。SPDは警察への連絡と読み、けがの質問を続ける。待機するのは、原典の「SPD units」ではなく消防の隊と読む。
      en: "Every answer is marked SPD, and the line as information only. SPD is read as telling the police, and the injury questions go on. The units that stand by, scanned as SPD, are read as the fire department's."
  - patient: 8.3
    source: S:882
  - ask: 8.4
    source: S:883
    free_text: true
    label: {ja: けがの部位, en: Where hurt}
    say: {ja: どこをけがしていますか？, en: "Which part of the body is hurt?"}
  - ask: 8.4A
    source: S:885
    observe: true
    label: {ja: 別カードのけが, en: Injury for another card}
    say: {ja: けがの内容に合うカードが別にあるか。, en: "Does another card fit the injury?"}
    note:
      ja: 軽いとは限らないけがは、カード24（けが）や11（出血）で確認できる。
      en: Cards 24 (injuries) and 11 (bleeding) ask about injuries that may not be minor.
    answers:
      yes: {ja: 別のカードで聞く, en: Use another card}
      no: {ja: このカードで続ける, en: Stay on this card}
    normal: no
    then:
      yes: {go: index}
      no: next
  - ask: 8.5
    source: S:887-889
    label: {ja: 軽傷・程度不明, en: Minor or unknown injury}
    say: {ja: 軽いけがや、程度のわからないけがはありますか？, en: "Is there a minor injury, or one that you cannot judge?"}
    answers:
      yes: {ja: 軽傷・程度不明, en: Minor or unclear}
      no: {ja: 当てはまらない, en: Not that}
    normal: no
    then:
      yes: {level: AID}
      no: next
      unknown: {level: AID}
  - ask: 8.6
    source: S:890-893
    when: {not: {answer: {8.5: yes}}}
    label: {ja: けがなし警察希望, en: "Unhurt, wants police"}
    say: {ja: けがはなく、警察の助けを希望していますか？, en: "Are they unhurt, and asking for the police?"}
    parts:
      - say: {ja: けがをしていますか？, en: "Are they hurt?"}
        yes: no
        no: next
      - say: {ja: 警察の助けは必要ですか？, en: "Do they want the police?"}
        yes: yes
        no: no
    answers:
      yes: {ja: けがなし・警察を希望, en: "Unhurt, wants police"}
      no: {ja: 当てはまらない, en: Not that}
    normal: no
    worst: no
    then:
      yes: {level: SPD}
      no: next
default: {level: AID, source: S:885-889}
