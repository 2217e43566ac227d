# The sheet of replacement pages (shell/binder/).
binder_title: {ja: 冊子の差し替え, en: Replacement pages}
binder_working: {ja: 冊子と、いま使っている規則を比べています…, en: Comparing the book with the rules in use…}
binder_current: {ja: 差し替えるページはありません。冊子は、いま使っている規則と同じです。, en: No page needs replacing. The binder has the rules in use.}
binder_outdated: {ja: "冊子の次のページが古くなっています。差し替え一覧を含めて、{n}枚を印刷します。", en: "These pages of the binder are out of date. There are {n} sheets to print, with the filing sheet."}
binder_book: {ja: "ページ下のハッシュが {hash} の冊子が対象です。違う冊子なら、先に設定から冊子全体を印刷してください。", en: "This is for the book whose footer has the hash {hash}. If yours has another, first print the whole book from Settings."}
binder_section: {ja: 内容, en: Section}
binder_out: {ja: 抜くページ, en: Take out}
binder_in: {ja: 入れるページ, en: Put in}
binder_print: {ja: 印刷する, en: Print}
binder_filed: {ja: 差し替えを終えた, en: They are in the binder}
binder_whole: {ja: 一度も差し替えていない冊子の分, en: For a binder that has had none}
binder_own: {ja: 前回の差し替えからの分, en: Only those since the last filing}
binder_paper: {ja: A4・片面・倍率100%で、ヘッダーとフッターを付けずに印刷します。, en: "Print on A4, single-sided, at 100%, with no header or footer."}
binder_again: {ja: もう一度, en: Try again}
binder_interrupted: {ja: 通報のため中断しました。, en: A call interrupted this.}
binder_failed: {ja: "差し替えページを作れませんでした：{cause}", en: "The pages could not be made: {cause}"}
binder_not_kept: {ja: この端末に記録できませんでした。差し替え一覧を冊子にとじて、記録にしてください。, en: This device could not record that. Keep the filing sheet in the binder as the record.}
binder_close: {ja: 閉じる, en: Close}
binder_no_record:
  ja: この端末には差し替えの記録がありません。ここに出ないのに「差し替え」と書かれたページが冊子にあれば、PDFの同じページに戻してください。
  en: This device has no record of earlier filing. If the binder has a page marked “Revised” that is not listed here, put the PDF's page back.
