## 本部の設定です。「##」の行は説明、「#」が1つの行は記入例です。
## 記入例は、行頭の「#」だけを消すと有効になります。字下げは半角スペースのままにしてください。
## The headquarters' settings. A line with "##" explains, and a line with one "#" is an example.
## To use an example, delete only the "#" from each of its lines. Keep the spaces that indent them.

## 使うプロトコル。最初のものが標準です。aichi-2009、fdma-v3、fdma-2014、seattle-2007 から選びます。
## 独自のプロトコルは packs/ID/ に置き、そのIDをここに書きます（docs/pack-format.md）。
## The protocols offered, the default first: aichi-2009, fdma-v3, fdma-2014 or seattle-2007.
## A private pack goes in packs/ID/, and its id here (docs/pack-format.md).
packs: [aichi-2009]

## 本部の名前。画面、冊子、リファレンスに載ります。
## The name on the screen, the book and the reference.
#name: {ja: 見本消防本部, en: Example Fire HQ}

## 通訳の電話番号と、画面・冊子・リファレンスに載せる連絡先。purpose（police、helicopter、doctor_car など）を
## 書くと、その対応の横に番号が出ます。
## The interpreter's number, and the contacts for the screen, the book and the reference. With a purpose (police,
## helicopter, doctor_car and so on), a number stands beside the action that calls for it.
#interpreter: 000-0000-0001
#contacts:
#  - {name: {ja: 通信指令室, en: Dispatch room}, phone: 000-0000-0002}
#  - {name: {ja: MC指示医, en: On-call medical control}, phone: 000-0000-0003}
#  - {name: {ja: 見本運航センター, en: Example flight centre}, phone: 000-0000-0004, purpose: helicopter}

## ======== 臨床内容：変えると再承認が必要です。数値は書き方の例で、推奨ではありません。
## ======== Clinical content: a change here needs a new approval. The values show the form, and are not advice.

## 設定と安全策。IDは審査資料の2章にあります。true は有効、false は無効です。
## 危険徴候は「flag_ID: false」で1つずつ外せます。止血帯（tourniquet）と本人のニトログリセリン
## （nitroglycerine）の口頭指導は、MCが true にするまで出ません。
## Options and safeguards, by the ids in part 2 of the dossier. true is on, and false is off.
## "flag_ID: false" turns one red flag off. A tourniquet and the patient's own nitroglycerine are
## coached only once medical control sets them to true.
#options:
#  aichi-2009:
#    stroke_minutes: 270
#    finish_card: true
#    flag_drooling: false
#    tourniquet: true
#    nitroglycerine: true

## 対応の運用時間と、時間外に代わりにすること。
## When an action is available, and what to do instead outside those hours.
#hours:
#  helicopter:
#    open: 08:30-17:00
#    otherwise: {ja: ドクターカーを要請する, en: Request the doctor car}

## 区分やコードの横に表示する出動の内容。
## What each level or code sends, shown beside it.
#responses:
#  aichi-2009:
#    - {code: code_blue, units: {ja: 救急隊とポンプ隊, en: Ambulance and engine}, mode: hot}

## 災害モードで、「救急車はまだ向かえません」のあとに伝える言葉。red、yellow、green のうち、書いた色だけ替わります。
## In disaster mode, what follows "no ambulance can come yet". Of red, yellow and green, only those written here change.
#hold_words:
#  green:
#    - {ja: 歩ける方は、見本小学校の救護所へ行ってください。, en: "If you can walk, go to the first-aid post at Example School."}
#    - {ja: 悪くなったら、すぐにもう一度119番してください。, en: "If they get worse, call 119 again straight away."}

## ======== 地域データ：変えても承認は続きます。アプリの設定画面でも入力できます。
## ======== Local data: an approval outlasts a change here. The app's settings can enter it too.

## 部隊。kind は ambulance、engine、rescue、helicopter、doctor_car、command のいずれかです。
## Units. The kind is ambulance, engine, rescue, helicopter, doctor_car or command.
#units:
#  - {name: 見本救急1, kind: ambulance, station: 本署}
#  - {name: 見本ポンプ1, kind: engine, station: 本署}

## 出動計画。区分や対応ごとに、候補に出す部隊と医療機関の種類を決めます。
## The response plan: the kinds of unit and hospital suggested for a level or an action.
#plan:
#  aichi-2009:
#    - {code: code_blue, units: [ambulance, engine], hospitals: [tertiary]}
#    - {code: support, units: [engine]}

## 医療機関、AED、町名の一覧（CSVかExcel）。lists にあるのは架空の見本です。実際の一覧に置き換えてください。
## Lists of hospitals, AEDs and places, as CSV or Excel. Those in lists/ are invented: replace them with your own.
#lists:
#  hospital: lists/hospitals.csv
#  aed: lists/aeds.csv
#  places: lists/places.csv

## 一覧にない医療機関と、目標物。
## Hospitals that are in no list, and landmarks.
#hospitals:
#  - {name: 見本総合病院, phone: 000-0000-0700, kinds: [tertiary], lat: 34.0712, lon: 137.6035}
#landmarks:
#  - {name: 見本城公園, kana: みほんじょうこうえん, address: 見本市東区本町二丁目9}

## 署所の位置と、病態ごとに照会する医療機関の種類。輪番（rota）の書き方は docs/headquarters.md にあります。
## Where the stations are, and the kinds of hospital to ask for a condition. docs/headquarters.md describes the rota.
#stations:
#  - {name: 本署, lat: 34.0031, lon: 137.5046}
#conditions:
#  stroke: [neurosurgery]

## 隊が着いていない通報者にかけ直すまでの分数と、個人情報を残す日数。
## The minutes before a caller with no unit on scene is called back, and the days for which personal fields are kept.
#callback_minutes: 10
#keep_days: 365

## 検証報告で使う目標時間（最初の入力からの秒数）。数値は記入例です。
## Target times for the review report, in seconds from a call's first input. The values are examples.
#targets: {dispatch_median: 45, dispatch_p90: 90, arrest_p90: 90, compression_p90: 150}

## 共同指令センターなどのYjsサーバーで指令台をつなぐ場合だけ書きます。shirei hub を使うなら不要です（docs/team.md）。
## Only if a Yjs server, such as a joint centre's, links the desks. `shirei hub` does not need it (docs/team.md).
#hub: {url: "wss://yjs.centre.example/shirei", protocol: y-websocket}
