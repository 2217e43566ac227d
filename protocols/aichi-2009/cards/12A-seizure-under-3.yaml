# yaml-language-server: $schema=../../schema/card.schema.json
id: 12A
title: {ja: けいれん（3歳未満）, en: "Seizure, under 3"}
source: A:443
ages: ..2
otherwise: 12
phrases:
  ja:
    けいれん（3歳未満）: けいれんさんさいみまん
    けいれん: けいれん
    痙攣: けいれん
    てんかん: てんかん
    ひきつけ: ひきつけ
    熱性けいれん: ねっせいけいれん
    赤ちゃんがけいれん: あかちゃんがけいれん
    子どもがけいれん: こどもがけいれん
    赤ちゃんがひきつけ: あかちゃんがひきつけ
    熱でけいれん: ねつでけいれん
    赤ちゃんが震える: あかちゃんがふるえる
    ピクピク: ぴくぴく
    手足が突っ張る: てあしがつっぱる
    白目: しろめ
    目が上を向く: めがうえをむく
  en:
    - baby seizure
    - infant seizure
    - toddler having a fit
    - febrile seizure
    - fever fit
    - convulsion
    - baby jerking
    - baby gone stiff
    - eyes rolled back
rows:
  - patient: 12A.1
    source: A:446
    reading:
      ja: 年齢は聞き直さず、入力された年齢でカード12と12Aを切り替える。年齢不明のときは選んだカードのまま進む。
      en: The age already entered chooses between cards 12 and 12A. With no age, the card that was picked stands.

  - rule: 12A.first_aid
    safeguard: first_aid
    label: {ja: けいれんの手当, en: First aid for a seizure}
    then: {script: seizure}

  - ask: 12A.2
    source: A:447
    label: {ja: けいれん持続, en: Still seizing}
    say: {ja: けいれんは今も続いていますか？, en: "Is the seizure still going on?"}
    answers:
      yes: {ja: 続いている, en: Still going on}
      no: {ja: 止まった, en: Stopped}
    normal: no
    then:
      yes: {actions: pre_control}
      no: next

  - ask: 12A.3
    source: A:448
    label: {ja: 落下・頭のけが, en: Fall or head injury}
    say: {ja: どこかから落ちたり、頭にけがをしたりしましたか？, en: "Did the child have a fall, or hurt their head?"}
    answers:
      yes: {ja: 落下か頭のけが, en: Fall or head injury}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {actions: tertiary, sign: injured}
      no: next
    reading:
      ja: 並べて書かれた二つは、どちらか一方で該当と読む。
      en: The two items are printed side by side with no conjunction. Either one is enough.

  - ask: 12A.4
    source: A:449
    label: {ja: 薬物中毒, en: Drug poisoning}
    say:
      ja: 薬を間違って飲んだり、飲みすぎたりしましたか？
      en: Did the child take a drug by mistake, or too much of one?
    answers:
      yes: {ja: 誤飲・飲みすぎあり, en: Wrong drug or too much}
      no: {ja: 薬物中毒はない, en: No drug poisoning}
    normal: no
    then:
      yes: {actions: tertiary}
      no: next

  - ask: 12A.5
    source: A:450
    label: {ja: 初めてのけいれん, en: First seizure}
    say: {ja: けいれんを起こしたのは、今回が初めてですか？, en: "Is this the first seizure they have ever had?"}
    note:
      ja: 初めてだと確認できたときだけ該当。はっきりしなければ「わからない」を選ぶ。
      en: It counts only when known to be the first. If the caller is unsure, record unknown.
    answers:
      yes: {ja: 確かに初めて, en: Definitely the first}
      no: {ja: 前にもあった, en: Has had one before}
    normal: no
    then:
      yes: {actions: tertiary}
      no: next

default: {actions: ambulance, source: A:451}
