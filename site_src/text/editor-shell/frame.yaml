# The frame of the protocol editor. Its pages have their words in ../editor.yaml.
title: {ja: プロトコルの編集, en: Edit the protocol}
close: {ja: 閉じる, en: Close}
tab_cards: {ja: カード, en: Cards}
tab_options: {ja: 設定と安全策, en: Options and safeguards}
tab_flags: {ja: 危険徴候, en: Red flags}
tab_actions: {ja: 対応, en: Actions}
tab_scripts: {ja: 口頭指導, en: First aid}
tab_changes: {ja: 変更と検査, en: Changes and proof}
tab_history: {ja: 履歴と鍵, en: History and key}
undo: {ja: 元に戻す, en: Undo}
redo: {ja: やり直す, en: Redo}
try: {ja: 訓練で試す, en: Try as a drill}
stop: {ja: 中止, en: Stop}
retry: {ja: もう一度開く, en: Open again}
check: {ja: 検査して比べる, en: Prove and compare}
no_changes: {ja: 変更はまだありません。, en: No changes yet.}
typing: {ja: 入力中です。承認されるまで、通報には使われません。, en: Editing. No call uses it until it is approved.}
changes_made:
  ja: 下書きの変更 {n}件。承認されるまで、通報には使われません。
  en: "Changes in the draft: {n}. No call uses them until they are approved."
working: {ja: 処理しています…, en: Working…}
stage_start: {ja: 編集の準備をしています…, en: Starting the editor…}
stage_calls: {ja: これまでの通報を読んでいます…, en: Reading past calls…}
stage_compile: {ja: 下書きを読み込んでいます…, en: Reading the draft…}
stage_prove: {ja: すべての通報を検査しています…, en: Proving every call…}
stage_compare: {ja: 使用中の規則と比べています…, en: Comparing with the rules in use…}
stage_past: {ja: これまでの通報に当てはめています…, en: Replaying past calls…}
proved: {ja: 検査に合格しました。, en: The proof passed.}
not_proved: {ja: 検査に合格しませんでした。, en: The proof failed.}
stopped: {ja: 中断しました。下書きは残っています。もう一度押すと、やり直します。, en: Stopped. The draft is kept. Press again to start over.}
failed: {ja: "できませんでした。下書きは残っています。{why}", en: "That failed. The draft is kept. {why}"}
undone: {ja: 1つ前に戻しました。, en: Undone.}
discarded: {ja: すべての変更を取り消しました。「元に戻す」で戻せます。, en: Every change was taken back. Undo brings them back.}
no_such_pack: {ja: "このアプリに「{pack}」というプロトコルはありません。", en: "This app has no protocol “{pack}”."}
trial_in_call: {ja: 通報の途中です。通報を終えるか、保留にしてから試してください。, en: A call is open. End it or hold it first.}
trial_no_engine: {ja: 判定機能がまだ動いていません。少し待ってから試してください。, en: The engine is not running yet. Try again in a moment.}
