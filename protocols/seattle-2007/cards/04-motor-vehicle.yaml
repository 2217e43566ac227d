# yaml-language-server: $schema=../../schema/card.schema.json
id: 4
title: {ja: 自動車事故, en: Car crash}
source: S:744-786
phrases:
  ja:
    自動車事故: じどうしゃじこ
    交通事故: こうつうじこ
    衝突: しょうとつ
    追突: ついとつ
    横転: おうてん
    車がぶつかった: くるまがぶつかった
    車に閉じ込められた: くるまにとじこめられた
    高速道路: こうそくどうろ
  en: [car crash, traffic accident, collision, rear-ended, rolled over, trapped in a car]
notes:
  - {ja: 心肺蘇生が必要な状態でないか注意する。, en: Consider whether anyone needs CPR.}
  - ja: 動けない状態か、どのように受傷したかに注意する。
    en: "Consider whether they can move, and how they were hurt."
rows:
  - rule: 4.police
    source: S:747
    label: {ja: 警察へ連絡, en: Police to be told}
    then: {actions: police}
  - rule: 4.injured
    source: S:746
    label: {ja: けがの通報, en: Injury reported}
    then: {sign: injured}
  - rule: 4.instructions
    source: S:783-784
    label: {ja: 到着までの指示, en: Pre-arrival instructions}
    then:
      - instruct:
          ja: けがをした方を動かさないでください。
          en: "Please leave the injured person where they are, without moving them."
      - instruct:
          ja: 体が冷えたり濡れたりしないようにしてください。
          en: Please stop them from getting cold or wet.
  - ask: 4.1
    source: S:750
    label: {ja: 車内に閉じ込め, en: Trapped in a car}
    say: {ja: 車の中に閉じ込められている人はいますか？, en: "Is anybody trapped in a vehicle?"}
    answers:
      yes: {ja: 閉じ込められている, en: Someone trapped}
      no: {ja: 閉じ込めなし, en: Nobody trapped}
    normal: no
    worst: yes
    then:
      yes: {sign: hazard_trapped, safeguard: scene}
      no: next
  - ask: 4.1A
    source: S:751-756
    when: {answer: {4.1: yes}}
    label: {ja: 重救助の条件, en: Heavy rescue}
    say: {ja: 次のどれかに当てはまりますか？, en: "Is any of these true?"}
    points:
      - {ja: 2台以上の車に、人が閉じ込められている, en: People are trapped in two or more vehicles}
      - ja: 業務用トラック、建物、列車、重機が関わっている
        en: "A commercial truck, a building, a train or heavy machinery is involved"
      - {ja: 車の下敷きになっている人がいる, en: Someone is caught underneath a vehicle}
      - {ja: 車が道路の外にある、または近づきにくい, en: "The car has left the road, or is hard to reach"}
      - {ja: 横倒しや逆さまなど、車がタイヤで立っていない, en: The car is not standing on its four wheels}
    parts:
      - say: {ja: 人が閉じ込められている車は、2台以上ですか？, en: "Are people trapped in two or more vehicles?"}
        yes: yes
        no: next
        unknown: next
      - say: {ja: 車の下敷きになっている人はいますか？, en: "Is anyone caught underneath a vehicle?"}
        yes: yes
        no: next
        unknown: next
      - say: {ja: 車は、横倒しや逆さまになっていますか？, en: "Is the car off its wheels, as on its side or roof?"}
        yes: yes
        no: next
        unknown: next
      - say: {ja: 車は、道路の外や近づきにくい場所にありますか？, en: "Is the car off the road, or hard to reach?"}
        yes: yes
        no: next
        unknown: next
      - say:
          ja: 業務用トラック、列車、重機、建物が関わる事故ですか？
          en: "Is a commercial truck, a train, heavy machinery or a building involved?"
        yes: yes
        no: no
    answers:
      yes: {ja: 救出が難しい状況, en: A difficult rescue}
      no: {ja: どれも当てはまらない, en: None of them}
    normal: no
    then:
      yes: {level: RESHVY}
      no: next
    reading:
      ja: 復元：原典の条件Eは四輪で立っているかを尋ねるが、重救助になるのは立っていない場合と読む。
      en: "Reconstructed: condition E asks whether the car is on its wheels. Heavy rescue is for a car that is not."
  - rule: 4.1B
    source: S:757
    when: {answer: {4.1: yes}, not: {answer: {4.1A: yes}}}
    label: {ja: 通常の車両救助, en: Standard extrication}
    then: {level: RESCAR}
    reading:
      ja: 閉じ込めがあり、重救助の条件が確認されなければ、通常の車両救助とする。改めて質問はしない。
      en: "Someone trapped, with no heavy-rescue condition confirmed, is a standard extrication. It is not asked separately."
  - ask: 4.2
    source: S:758-760
    observe: true
    label: {ja: 指定の場所, en: Listed location}
    say: {ja: 現場は次のいずれかの場所か。, en: "Is the crash at one of these places?"}
    points:
      - ja: W. Marginal Way（SW SpokaneからSW Michiganまで）
        en: "West Marginal Way, between SW Spokane and SW Michigan"
      - {ja: オーロラ橋、またはバラード橋, en: The Aurora Bridge or the Ballard Bridge}
    answers:
      yes: {ja: 指定の場所, en: A listed place}
      no: {ja: それ以外の場所, en: Somewhere else}
    normal: no
    then:
      yes: {level: MED7}
      no: next
  - ask: 4.3
    source: S:761
    label: {ja: 煙・炎, en: Smoke or flames}
    say: {ja: 煙や炎は出ていますか？, en: "Can you see smoke or flames?"}
    answers:
      yes: {ja: 煙・炎がある, en: Smoke or flames}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: [{level: CAR}, {sign: hazard_fumes, safeguard: scene}]
      no: next
  - ask: 4.4
    source: S:771
    label: {ja: 建物に衝突, en: Hit a building}
    say: {ja: 車は建物に突っ込みましたか？, en: "Has the vehicle hit a building?"}
    answers:
      yes: {ja: 建物に衝突した, en: Hit a building}
      no: {ja: 建物には当たっていない, en: No building hit}
    normal: no
    then:
      yes: {level: RESHVY}
      no: next
  - ask: 4.5
    source: S:772
    label: {ja: 車ごと水没, en: Under water}
    say: {ja: 車に乗ったまま水に沈んでいる人はいますか？, en: "Is anybody in the vehicle under water?"}
    answers:
      yes: {ja: 水没している人がいる, en: Someone under water}
      no: {ja: 水没していない, en: Nobody under water}
    normal: no
    then:
      yes: [{level: RESWA, sign: drowning}, {sign: hazard_water, safeguard: scene}]
      no: next
    reading:
      ja: 原典はYESのあとに「or」とあり、続く語が欠けている。「不明」だった可能性があるが、補っていない。
      en: "The scan has \"or\" after yes, and nothing after that. The lost word may be \"unknown\", but it is not supplied."
  - ask: 4.6
    source: S:773
    label: {ja: 全員歩ける, en: All walking}
    say: {ja: 全員、立って歩いていますか？, en: "Is everybody on their feet and walking?"}
    answers:
      yes: {ja: 全員歩いている, en: All walking}
      no: {ja: 歩いていない人がいる, en: Not all walking}
    normal: yes
    worst: yes
    then:
      yes: next
      no: next
  - ask: 4.6A
    source: S:774
    when: {answer: {4.6: yes}}
    label: {ja: 高速道路, en: On a freeway}
    say: {ja: 現場は高速道路ですか？, en: "Is the crash on a freeway?"}
    answers:
      yes: {ja: 高速道路, en: Freeway}
      no: {ja: 一般道, en: Not a freeway}
    normal: no
    then:
      yes: {level: MVAF}
      no: next
    reading:
      ja: 6Aは6の高速道路版である。全員歩いているとき、高速道路ならMVAF、それ以外はMVAとし、両方は出さない。
      en: "Line 6A is line 6 on a freeway. With everybody walking, a freeway gives MVAF and anywhere else MVA, never both."
  - rule: 4.walking
    source: S:773
    when: {answer: {4.6: yes}, not: {answer: {4.6A: yes}}}
    label: {ja: 全員歩ける, en: All walking}
    then: {level: MVA}
  - rule: 4.floor
    safeguard: floors
    when: {answer: {4.6: [no, unknown]}}
    label: {ja: 動けるか未確認, en: Not known to be up and moving}
    then: {floor: AID}
  - ask: 4.7
    source: S:775
    label: {ja: 重いけが・急病, en: Serious injury or illness}
    say: {ja: 重いけがや、重い症状の人はいますか？, en: "Is anybody seriously hurt or seriously ill?"}
    answers:
      yes: {ja: 重症者がいる, en: Someone is serious}
      no: {ja: 重症者はいない, en: Nobody is serious}
    normal: no
    then:
      yes: {level: MED7}
      no: next
  - ask: 4.7A
    same_as: 4.7
    source: S:776
    then:
      yes: {level: MED7}
      no: next
    reading:
      ja: 高速道路でも質問とコードは7と同じなので、一度だけ聞く。
      en: "On a freeway the question and the code are those of line 7, so it is asked once."
  - patient: 4.8
    source: S:777
  - ask: 4.9
    source: S:778
    when: {not: {answer: {4.7: yes}}}
    label: {ja: けが人なし, en: Nobody hurt}
    say: {ja: けがをした人はいますか？, en: "Is anybody hurt?"}
    answers:  # the first button is what a caller's "yes" means
      no: {ja: けが人がいる, en: Someone is hurt}
      yes: {ja: けが人はいない, en: Nobody hurt}
    normal: yes
    worst: no
    then:
      yes: {level: SPD}
      no: next
    reading:
      ja: 警察のみ（SPD/WSP）とするのは、けが人がいないと確認できた場合に限る。
      en: Police alone (SPD/WSP) is given only when it is confirmed that nobody is hurt.
default:
  level: AID
  reading:
    ja: 復元：けが人がいて、どの行にも当てはまらない場合の行は原典にない。AIDとする。
    en: "Reconstructed: no printed line covers an injury that meets none of the rows. It gives AID."
