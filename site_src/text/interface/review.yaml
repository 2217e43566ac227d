# The review sheet. The report's own words are in ../review.yaml.
review: {ja: 事後検証, en: Review}
review_use: {ja: 報告書を作る, en: Make a report}
review_about:
  ja: 件数、所要時間、受入照会、検証候補の通報をまとめます。転帰ファイルを選ぶと、判定の精度も集計します。訓練は含みません。
  en: Counts, times, hospital inquiries and calls worth reviewing; with outcomes, the accuracy of triage too. Drills are left out.
review_with_device: {ja: この端末の通報を含める, en: "Include this device's calls"}
review_with_personal: {ja: 個人情報を載せる, en: Show personal fields}
review_choose_files: {ja: 通報ファイルを選ぶ, en: Choose exported calls}
review_about_files: {ja: 任意。ほかの端末で書き出したJSON（複数可）, en: "Optional: JSON files from other devices"}
review_choose_outcomes: {ja: 転帰ファイルを選ぶ, en: Choose outcomes}
review_about_outcomes: {ja: 任意。記入済みのCSVかExcel, en: "Optional: the filled-in CSV or workbook"}
review_clear: {ja: ファイルを外す, en: Clear the files}
review_make: {ja: 報告書を作成, en: Make the report}
review_save_html: {ja: 報告書を保存, en: Save the report}
review_about_html: {ja: ブラウザで開いて印刷できます, en: To open in a browser and print}
review_save_zip: {ja: すべての表を保存, en: Save every table}
review_about_zip: {ja: 報告書とCSVのZIP, en: "The report and its CSV files, zipped"}
review_save_csv: {ja: 転帰の記入用CSVを保存, en: Save outcomes to fill in}
review_about_csv: {ja: Excelで傷病程度と心停止を記入, en: "For severity and arrest, in Excel"}
replay: {ja: 経過と検証コメント, en: Replay and note}
review_note: {ja: 検証コメント, en: "Reviewer's note"}
review_note_hint: {ja: 入力すると、この通報の記録に自動で保存されます, en: It is saved with the call as you type}
said_review_reading: {ja: "この端末の通報を読んでいます（{n}/{total}件）", en: "Reading this device's calls: {n} of {total}"}
said_review_reading_file: {ja: "{file} を読んでいます（{n}件）", en: "Reading {file}: {n} calls so far"}
said_review_waiting: {ja: 見本の通報がそろうのを待っています…, en: Waiting for the invented calls…}
said_review_counting: {ja: 集計しています…, en: Counting…}
said_review_made: {ja: 報告書ができました。端末には残らないので、必要なら保存してください。, en: "The report is below. It is not kept on this device unless you save it."}
said_review_rechosen: {ja: 条件が変わりました。もう一度「報告書を作成」を押してください。, en: The choices have changed. Make the report again.}
said_review_outdated:
  ja: この報告書は最新ではありません。作成後に、通報の記録、ファイル、設定のいずれかが変わりました。保存するには、作成し直してください。
  en: "This report is out of date: a call, a file or a setting has changed since it was made. Make it again to save it."
said_print_viewer: {ja: この文書は、画面の「印刷」ボタンで印刷してください。, en: Print this document with the Print button above it.}
print_board_partial: {ja: 一覧の一部です。画面に見えていた付近の行だけを印刷しています。, en: "This is only part of the board: the rows near those on the screen."}
said_review_failed: {ja: 報告書を作成できませんでした。, en: The report could not be made.}
said_review_damaged: {ja: "隔離されている破損記録{n}件は読んでいません", en: "damaged records that were set aside are not read: {n}"}
said_review_choose_again: {ja: "{file} を読めません。選んだ後に保存し直した場合は、もう一度選んでください。", en: "{file} cannot be read. If it was saved again after you chose it, choose it once more."}
said_replay_failed: {ja: 経過を表示できませんでした。, en: The replay could not be shown.}
