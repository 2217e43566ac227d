# yaml-language-server: $schema=../../schema/card.schema.json
id: 29
title: {ja: 自殺企図・精神, en: "Suicide, psychiatric"}
source: S:1564-1586
phrases:
  ja:
    自殺企図・精神: じさつきとせいしん
    自殺: じさつ
    死にたい: しにたい
    飛び降りた: とびおりた
    首を吊った: くびをつった
    手首を切った: てくびをきった
    リストカット: りすとかっと
    錯乱: さくらん
    精神: せいしん
  en: [suicide attempt, psychiatric, wants to die, jumper, hanging, cut their wrist, mental health]
rows:
  - patient: 29.1
    source: S:1569
  - ask: 29.2
    source: S:1570
    label: {ja: 水へ飛び込み, en: Jumped into water}
    say: {ja: 水の中へ飛び込んだのですか？, en: "Have they jumped into water?"}
    answers:
      yes: {ja: 水へ飛び込んだ, en: Jumped into water}
      no: {ja: 飛び込んでいない, en: Did not}
    normal: no
    then:
      yes: [{level: RESWA, actions: police, sign: drowning}, {sign: hazard_water, safeguard: scene}]
      no: next
  - ask: 29.3
    source: S:1571
    label: {ja: 3m超の飛び降り, en: Jumped over 10 feet}
    say:
      ja: 3メートルを超える高さから、地面へ飛び降りたのですか？
      en: "Have they jumped to the ground from higher than 10 feet?"
    answers:
      yes: {ja: 3m超から飛び降りた, en: Jumped over 10 feet}
      no: {ja: 当てはまらない, en: Not that}
    normal: no
    then:
      yes: {level: MED7, actions: police, sign: injured}
      no: next
  - ask: 29.4
    source: S:1572
    label: {ja: 飛び降りのおそれ, en: Threatening to jump}
    say: {ja: 飛び降りると言ったり、飛び降りようとしたりしていますか？, en: "Are they threatening to jump?"}
    answers:
      yes: {ja: 飛び降りようとしている, en: Threatening to jump}
      no: {ja: その様子はない, en: No such threat}
    normal: no
    then:
      yes: {level: RESROP, actions: police}
      no: next
  - ask: 29.5
    source: S:1573
    label: {ja: 凶器, en: Weapon}
    say: {ja: 銃や刃物などの武器を、持ったり使ったりしていますか？, en: "Is a weapon involved, such as a gun or knife?"}
    answers:
      yes: {ja: 凶器がある, en: Weapon involved}
      no: {ja: 凶器はない, en: No weapon}
    normal: no
    then:
      yes: {level: AWW7, actions: police}
      no: next
  - ask: 29.6
    source: S:1574
    label: {ja: 凶器で軽傷, en: "Weapon, minor injury"}
    say:
      ja: 銃や刃物などが関係した、軽いけがはありますか？
      en: "Is there a minor injury that involved something like a gun or a knife?"
    parts:
      - say: {ja: けがをしていますか？, en: "Are they hurt?"}
        yes: next
        no: no
      - say:
          ja: そのけがに、銃や刃物などは関係していますか？
          en: "Did the injury involve something like a gun or a knife?"
        yes: next
        no: no
      - say: {ja: けがは軽いものですか？, en: "Is the injury minor?"}
        yes: yes
        no: no
    note:
      ja: 武器がないと確かにわかっていれば、聞かずに「当てはまらない」を選ぶ。ここで武器がわかったら、前の答えも訂正する。
      en: "If there is certainly no weapon, answer without asking. If one comes to light here, correct the answer before as well."
    answers:
      yes: {ja: 凶器があり軽傷, en: "Weapon, minor injury"}
      no: {ja: 当てはまらない, en: Not that}
    normal: no
    then:
      yes: {level: AWWA, actions: police, sign: injured}
      no: next
    reading:
      ja: 原典は、カード8Aと違って6を5の例外とは書いていない。両方に該当すればAWW7は残り、AWWAが加わる。
      en: "Unlike card 8A, the source does not make this line an exception to line 5. If both hold, AWW7 stands and AWWA is added."
  - ask: 29.7
    source: S:1575
    label: {ja: 首つり, en: Hanging}
    say: {ja: 首をつったのですか？, en: "Have they hanged themselves?"}
    answers:
      yes: {ja: 首をつった, en: Hanging}
      no: {ja: 首はつっていない, en: No hanging}
    normal: no
    then:
      yes: {level: MED7, actions: police, sign: injured}
      no: next
  - ask: 29.8
    source: S:1576
    label: {ja: 過量服薬, en: Overdose}
    say: {ja: 薬を飲みすぎたり、使いすぎたりしましたか？, en: "Have they taken an overdose?"}
    answers:
      yes: {ja: 過量にとった, en: Overdose}
      no: {ja: 確認されていない, en: None confirmed}
    normal: no
    then:
      yes: {level: MED, actions: police}
      no: next
  - ask: 29.9
    source: S:1577
    when: {not: {answer: {29.8: yes}}}
    label: {ja: 過量服薬の疑い, en: Suspected overdose}
    say: {ja: 薬を飲みすぎたり使いすぎたりした可能性は、ありますか？, en: "Might they have taken an overdose?"}
    answers:
      yes: {ja: 可能性がある, en: Possible}
      no: {ja: 可能性はない, en: Not suspected}
    normal: no
    then:
      yes: {level: AID}
      no: next
  - ask: 29.10
    source: S:1578
    label: {ja: 手首の切創, en: Cut wrist}
    say: {ja: 手首を切っていますか？, en: "Have they cut their wrist?"}
    answers:
      yes: {ja: 手首を切った, en: Wrist cut}
      no: {ja: 切っていない, en: Not cut}
    normal: no
    then:
      yes: {level: AID, sign: injured}
      no: next
  - ask: 29.11
    source: S:1579
    label: {ja: 精神症状で暴力的, en: "Disturbed, violent"}
    say:
      ja: 精神的に何か不調がある様子で、暴力的になっていますか？
      en: "Is there an unclear mental problem, and are they violent?"
    parts:
      - say: {ja: 精神的に、何か不調がある様子ですか？, en: "Do they seem to have some mental problem?"}
        yes: next
        no: no
      - say: {ja: 暴力的になっていますか？, en: "Are they violent?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 不調があり暴力的, en: Disturbed and violent}
      no: {ja: 当てはまらない, en: Not that}
    normal: no
    then:
      yes: {level: AID, actions: police}
      no: next
  - ask: 29.12
    source: S:1580
    when: {not: {answer: {29.11: yes}}}
    label: {ja: 精神症状で暴力なし, en: "Disturbed, not violent"}
    say: {ja: 精神的に、何か不調がある様子ですか？, en: "Do they seem to have some mental problem?"}
    answers:
      yes: {ja: 不調がある, en: Seems disturbed}
      no: {ja: 当てはまらない, en: Not that}
    normal: no
    then:
      yes: {level: AID}
      no: next
    reading:
      ja: 暴力のある場合は前の行で除かれるので、不調の有無だけを聞く。
      en: "The line before takes someone who is violent, so only the problem is asked."
  - ask: 29.13
    source: S:1581
    label: {ja: 精神科で治療中, en: In psychiatric care}
    say:
      ja: 今、精神的な不調で治療を受けていますか？
      en: "Are they being treated for a mental health problem at present?"
    answers:
      yes: {ja: 治療中, en: In treatment}
      no: {ja: 治療していない, en: Not in treatment}
    normal: no
    worst: no
    then:
      yes: {level: AMB}
      no: next
default:
  level: AID
  reading:
    ja: 復元：原典のこのカードには締めくくりの行がない。所見がなければAIDとする。
    en: "Reconstructed: the printed card has no closing line. With nothing found, it gives AID."
