# yaml-language-server: $schema=../../schema/card.schema.json
id: 30A
title: {ja: けいれん（3歳未満）, en: "Seizure, under 3"}
source: S:1633-1676
ages: ..2
otherwise: 30
at_once: true
reading:
  ja: スキャンで質問番号が失われているため、年齢を1として順に数えた。
  en: "The scan lost the question numbers. They are counted from 1, the age line included."
phrases:
  ja:
    けいれん（3歳未満）: けいれんさんさいみまん
    けいれん: けいれん
    熱性けいれん: ねっせいけいれん
    ひきつけ: ひきつけ
    赤ちゃんのけいれん: あかちゃんのけいれん
    子どものけいれん: こどものけいれん
    白目: しろめ
    突っ張る: つっぱる
  en: [infant seizure, baby having a fit, febrile seizure, toddler convulsing, baby shaking, eyes rolled back]
rows:
  - rule: 30A.seizure
    source: S:1592
    label: {ja: けいれんの通報, en: Seizure reported}
    then: {sign: not_fully_awake}
  - rule: 30A.first_aid
    safeguard: first_aid
    label: {ja: けいれんの手当, en: Seizure first aid}
    then: {script: seizure}
  - rule: 30A.instructions
    source: S:1676
    label: {ja: 到着までの指示, en: Pre-arrival instructions}
    then:
      - instruct: {ja: 周りの物でけがをしないようにしてください。, en: Please keep them safe from injury.}
      - instruct:
          ja: 熱があれば、服を脱がせてください。
          en: "If the child has a fever, please take off their clothes."
  - patient: 30A.1
    source: S:1642
  - ask: 30A.2
    source: S:1643-1648
    label: {ja: けいれん継続中, en: Still seizing}
    say:
      ja: 今も、けいれんが続いていたり、体がガクガク動いたりしていますか？
      en: "Is the seizure still going on, or are they still jerking?"
    note: {ja: もう一度、目で見て確かめてもらう。, en: Have the caller look at the child again to be sure.}
    answers:
      yes: {ja: 今も続いている, en: Still seizing}
      no: {ja: 止まっている, en: Has stopped}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - use: after_seizure
    when: {answer: {30A.2: [no, unknown]}}
  - ask: 30A.3
    source: S:1649-1652
    label: {ja: 複数回のけいれん, en: Several seizures}
    say: {ja: けいれんは、2回以上ありましたか？, en: "Has there been more than one seizure?"}
    answers:
      yes: {ja: 2回以上, en: More than one}
      no: {ja: 1回だけ, en: Only one}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 30A.4
    source: S:1653-1656
    label: {ja: 転落・頭のけが, en: "Fall, head injury"}
    say: {ja: 転んだり、落ちたり、頭を打ったりしましたか？, en: "Has the child had a fall, or hurt their head?"}
    answers:
      yes: {ja: 転落・頭のけがあり, en: Fall or head injury}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {level: MED, sign: injured}
      no: next
  - ask: 30A.5
    source: S:1657-1660
    label: {ja: 過量服薬, en: Overdose}
    say: {ja: 薬を多く飲んでしまいましたか？, en: "Has the child taken too much of any drug?"}
    answers:
      yes: {ja: 多く飲んだ, en: Overdose}
      no: {ja: 飲んでいない, en: No overdose}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 30A.6
    source: S:1661-1664
    when: {not: {answer: {30A.2: yes}}}
    label: {ja: 初回で止まった, en: "First seizure, stopped"}
    say: {ja: 初めてのけいれんで、今は止まっていますか？, en: "Was it a first seizure, which has now stopped?"}
    parts:
      - say: {ja: けいれんは、今回が初めてですか？, en: "Is this the child's first seizure?"}
        yes: next
        no: no
      - say: {ja: 今は止まっていますか？, en: "Has it stopped now?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 初めてで止まった, en: "First, and stopped"}
      no: {ja: 当てはまらない, en: Not that}
    normal: no
    then:
      yes: {level: AID}
      no: next
  - ask: 30A.7
    source: S:1665-1667
    when: {not: {any: [{answer: {30A.2: yes}}, {answer: {30A.6: yes}}]}}
    label: {ja: 既往ありで止まった, en: "Past seizures, stopped"}
    say:
      ja: 以前にもけいれんがあり、今は止まっていますか？
      en: "Has the child had seizures before, and has this one stopped?"
    parts:
      - say: {ja: 以前にも、けいれんを起こしたことはありますか？, en: "Has the child had a seizure before?"}
        yes: next
        no: no
      - say: {ja: 今回のけいれんは、止まっていますか？, en: "Has this one stopped?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 既往があり止まった, en: "Had them before, stopped"}
      no: {ja: 当てはまらない, en: Not that}
    normal: no
    then:
      yes: {level: AID}
      no: next
default:
  level: AID
  reading:
    ja: 復元：原典のこのカードには締めくくりの行がない。所見がなければAIDとする。
    en: "Reconstructed: the printed card has no closing line. With nothing found, it gives AID."
