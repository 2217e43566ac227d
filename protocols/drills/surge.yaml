# yaml-language-server: $schema=../schema/drill_surge.schema.json
# The drill for the board. Each call is a scenario, already triaged by the pack. The places and numbers are invented.
units:
  - {ja: 訓練救急1, en: Drill 1}
  - {ja: 訓練救急2, en: Drill 2}
calls:
  back: {scenario: loud-caller-sore-back, phone: 090-0000-0101, place: {ja: 緑町5丁目12番3号, en: 5-12-3 Midorimachi}}
  stomach: {scenario: heart-attack-as-indigestion, phone: 090-0000-0102, place: {ja: 栄町1丁目8番2号, en: 1-8-2 Sakaemachi}}
  arrest: {scenario: gasping-as-snoring, phone: 090-0000-0103, place: {ja: 本町2丁目3番5号, en: 2-3-5 Honmachi}}
  again: {repeats: back, phone: 090-0000-0101, place: {ja: 緑町5-12-3, en: Midorimachi 5-12-3}}
  tearing: {scenario: tearing-back-pain, phone: 090-0000-0104, place: {ja: 港町3丁目6番1号, en: 3-6-1 Minatomachi}}
rounds:
  - minute: 0
    calls: [back, stomach]
    news:
      ja: 同時に2件の通報です。聞き取りはほかの指令員が済ませました。救急隊は2隊で、応援は頼めません。
      en: Two calls have come at once, and colleagues have triaged them. You have two ambulances, and no mutual aid.
    lesson:
      ja: 隊が空いていれば、緊急度の高い順にすぐ出します。
      en: While a unit is free, send it at once, to the most urgent first.
  - minute: 3
    calls: [arrest]
    news:
      ja: 3件目の通報です。通報者が胸骨圧迫をしています。出動した隊は、まだ現場に着いていません。
      en: A third call. The caller is doing compressions. No crew has reached its patient yet.
    lesson:
      ja: 心停止には、いちばん緊急度の低い傷病者へ向かっている隊を回します。隊が来なくなった通報者には、折り返して伝えます。
      en: An arrest gets the unit that is on its way to the least urgent patient. Ring that caller back to say so.
  - minute: 7
    arrived: [stomach, arrest]
    calls: [again, tearing]
    news:
      ja: また2件です。1件は「さっき電話した者です。救急車はまだですか！　様子は変わりません」と言っています。
      en: "Two more calls. One says, \"I rang just now. Where's the ambulance? He's just the same!\""
    lesson:
      ja: 同じ傷病者についての通報は、一つの事案にまとめます。傷病者に付いている隊は動かしません。
      en: Calls about one patient are joined into one incident. A crew that is with its patient stays there.
  - minute: 28
    delivered: [stomach]
    news:
      ja: 時間がたちました。待っている傷病者を見直してください。
      en: Time has passed. Look again at who is waiting.
    lesson:
      ja: 空いた隊は、長く待った順ではなく、緊急度の高い順に出します。まだ待つ通報者には折り返します。
      en: A freed unit goes to the most urgent, not to the longest wait. Ring back whoever must go on waiting.
  - minute: 35
    arrived: [tearing]
    delivered: [arrest]
    news:
      ja: 新しい通報はありません。取り残された傷病者はいませんか。
      en: No new calls. Has anybody been left behind?
    lesson:
      ja: 緊急度が低くても、隊が着くまで事案一覧から外しません。
      en: However low the urgency, a patient stays on the board until help has come.
