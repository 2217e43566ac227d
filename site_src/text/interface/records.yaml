# Past calls.
open_summary: {ja: 概要, en: Summary}
in_progress: {ja: 対応中, en: Open}
no_records: {ja: 記録はまだありません。, en: No calls yet.}
records_unreadable: {ja: 端末の記録を読めません。この画面を開いてからの通報だけを表示・書き出しします。, en: Stored calls cannot be read. Only calls since this page opened are listed and exported.}
more: {ja: さらに表示, en: Show more}
export: {ja: JSONで書き出す, en: Export as JSON}
export_note: {ja: 住所と電話番号を含みます。, en: It includes addresses and phone numbers.}
not_persistent:
  ja: ブラウザが記録を消すことがあります。ホーム画面に追加し、こまめに書き出してください。
  en: The browser may clear these records. Install the app, and export often.
