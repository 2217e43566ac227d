# yaml-language-server: $schema=../../schema/card.schema.json
id: 8
title: {ja: 脳卒中, en: Stroke}
source: A:398-399
phrases:
  ja:
    脳卒中: のうそっちゅう
    脳梗塞: のうこうそく
    脳出血: のうしゅっけつ
    くも膜下: くもまくか
    ろれつ: ろれつ
    呂律が回らない: ろれつがまわらない
    言葉が出ない: ことばがでない
    うまく話せない: うまくはなせない
    会話がおかしい: かいわがおかしい
    しゃべり方がおかしい: しゃべりかたがおかしい
    手足が動かない: てあしがうごかない
    手が動かない: てがうごかない
    足が動かない: あしがうごかない
    麻痺: まひ
    半身: はんしん
    片側: かたがわ
    力が入らない: ちからがはいらない
    顔がゆがんだ: かおがゆがんだ
    口がゆがんだ: くちがゆがんだ
    しびれ: しびれ
    箸を落とした: はしをおとした
    まっすぐ歩けない: まっすぐあるけない
    目が見えない: めがみえない
    二重に見える: にじゅうにみえる
  en:
    - stroke
    - slurred speech
    - cannot speak
    - talking strangely
    - face drooping
    - weak on one side
    - cannot move an arm
    - cannot move a leg
    - paralysed
    - numb
    - lost balance
    - cannot see
rows:
  - patient: 8.1
    source: A:401

  - ask: 8.2
    source: A:402-403
    label: {ja: 突然の神経症状, en: Sudden stroke signs}
    say:
      ja: この{stroke_minutes}分以内に、次のどれかが突然起きましたか？
      en: Did any of these start suddenly in the last {stroke_minutes} minutes?
    points:
      - {ja: ろれつが回らない、言葉がうまく出ない, en: "Slurred speech, or trouble with words"}
      - {ja: 体の片側が動かない、力が入らない, en: One side of the body is weak or will not move}
      - {ja: 顔の片側が動かない、ゆがんでいる, en: One side of the face droops or will not move}
      - {ja: ふらつく、手足を思いどおりに使えない, en: Loss of balance or coordination}
      - {ja: 目が見えにくい、見え方がおかしい, en: Trouble seeing}
    parts:
      - say:
          ja: "この{stroke_minutes}分以内に、急にうまく話せなくなりましたか？"
          en: "In the last {stroke_minutes} minutes, have they suddenly had trouble speaking?"
        yes: yes
        no: next
        unknown: next
      - say:
          ja: "この{stroke_minutes}分以内に、急に体の片側に力が入らなくなりましたか？"
          en: "In the last {stroke_minutes} minutes, has one side of the body suddenly gone weak?"
        yes: yes
        no: next
        unknown: next
      - say:
          ja: "この{stroke_minutes}分以内に、急に顔の片側がゆがみましたか？"
          en: "In the last {stroke_minutes} minutes, has one side of the face suddenly drooped?"
        yes: yes
        no: next
        unknown: next
      - say:
          ja: "この{stroke_minutes}分以内に、急にふらついたり、手足をうまく使えなくなったりしましたか？"
          en: "In the last {stroke_minutes} minutes, have they suddenly lost their balance or coordination?"
        yes: yes
        no: next
        unknown: next
      - say:
          ja: "この{stroke_minutes}分以内に、急に目の見え方がおかしくなりましたか？"
          en: "In the last {stroke_minutes} minutes, have they suddenly had trouble seeing?"
        yes: yes
        no: no
    note:
      ja: ふらつきや手足の使いにくさは、失調のこと。症状はあるが、いつ始まったかわからないときは「わからない」にする。
      en: "Loss of balance or coordination is ataxia. If there are signs but nobody knows when they began, record unknown."
    answers:
      yes: {ja: "{stroke_minutes}分以内に突然出た", en: "Sudden, within {stroke_minutes} min"}
      no: {ja: 当てはまらない, en: "None, gradual or earlier"}
    normal: no
    then:
      yes: {actions: [pre_control, helicopter, support]}
      no: next
    reading:
      ja: 五つの症状は、どれか一つで該当と読む。原典の時間は90分で、設定で変更できる。
      en: Any one of the five signs is enough. The printed window is 90 minutes, and an option can change it.

  - ask: 8.3
    source: A:404
    label: {ja: 激しい頭痛・嘔吐, en: "Severe headache, vomiting"}
    say: {ja: 激しい頭痛があったり、吐いたりしていますか？, en: "Do they have a severe headache, or have they vomited?"}
    answers:
      yes: {ja: 激しい頭痛か嘔吐, en: Severe headache or vomiting}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {actions: [tertiary, helicopter]}
      no: next
    reading:
      ja: 並べて書かれた二つは、どちらか一方で該当と読む。
      en: The two items are printed side by side with no conjunction. Either one is enough.

default: {actions: ambulance, source: A:405}
