## プロトコルへの変更です。ファイル名は、変えるプロトコルのIDにします（fdma-v3.yaml など）。
## 項目、回答、対応のIDは、審査資料に灰色の英数字で載っています。変更には必ず理由（why）を書きます。
## 記入例は、行頭の「#」だけを消すと有効になります。どれも書き方の例で、医学的な推奨ではありません。
## Changes to a protocol. The file is named after the pack that it changes, such as fdma-v3.yaml.
## The dossier shows the ids of rows, answers and actions in grey. Every change says why it is made.
## To use an example, delete only the "#" from each of its lines. They show the form, and are not clinical advice.

changes:

## 質問の言い方を変える。日本語と英語の両方を書きます。
## Reword a question. Give both languages.
#  - row: 16.4
#    set:
#      say: {ja: 高い所から落ちたのですか？, en: "Did they fall from a height?"}
#    why: 短く聞くため

## 質問する年齢を変える。「40..」は40歳以上、「..12」は12歳以下、「12..50」はその間です。
## Change who is asked. "40.." is 40 and over, "..12" is 12 and under, and "12..50" is between.
#  - row: 16.2
#    set:
#      when: {age: 40..}
#    why: {ja: 記入例, en: An example}

## 回答の結果を変える。書いた回答の結果は丸ごと置き換わるので、残す対応も書きます。ほかの回答はそのままです。
## Change what an answer gives. Its whole result is replaced, so repeat what is to stay. Other answers are left alone.
#  - row: 20.4
#    set:
#      then:
#        yes: {actions: [tertiary, support]}
#    why: {ja: 記入例, en: An example}

## 質問を加える。after はその項目の後、before は前です。normal は異常なしの回答、next は「次へ進む」です。
## Add a question, after a row or before one. "normal" is the answer that finds nothing, and "next" goes on.
#  - after: 16.4
#    add:
#      - ask: 16.stairs
#        label: {ja: 搬出, en: Carrying out}
#        say: {ja: 階段でしか降りられない所にいますか？, en: "Are stairs the only way down?"}
#        answers:
#          yes: {ja: 階段のみ, en: Stairs only}
#          no: {ja: 1階・エレベーターあり, en: Ground floor or lift}
#        normal: no
#        then:
#          yes: {actions: support}
#          no: next
#    why: {ja: 記入例, en: An example}

## 項目を削除する。
## Remove a row.
#  - remove: 16.1
#    why: {ja: 記入例, en: An example}

## カードに、指令員への注記を付ける。
## Give a card a note for the dispatcher.
#  - card: 20
#    set:
#      notes:
#        - {ja: お薬手帳を用意してもらう。, en: Ask them to have their list of medicines ready.}
#    why: {ja: 記入例, en: An example}

## 本部独自の対応を加えて使う。kind は send（出動）、hospital（医療機関）、notify（連絡）のいずれかです。
## 「actions:」から下は、ファイルの最後に置きます。
## Add an action of your own, and use it. Its kind is send, hospital or notify.
## Keep "actions:" and what follows it at the end of the file.
#  - row: 16.3
#    set:
#      then:
#        yes: {actions: [obstetrics, call_doctor]}
#    why: {ja: 記入例, en: An example}
#actions:
#  call_doctor:
#    label: {ja: MC指示医へ連絡, en: Call medical control}
#    kind: notify
#    why: {ja: 記入例, en: An example}
