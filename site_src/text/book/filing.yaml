# Replacement pages, and the sheet that comes with them.
binder_stamp: {ja: "差し替え #{hash}", en: "Revised #{hash}"}
binder_badge: {ja: 差替, en: Filing}
binder_sheet: {ja: 差し替え一覧, en: Filing sheet}
binder_how:
  ja: 冊子を使っていないときに、全部を一度に差し替え、抜いたページは捨てます。31a は 31 の続き、31-1 は 31（と 31a）の後に入る新しいページです。この一覧は表紙の裏にとじます。差し替えないページの下にある版と承認は、この一覧が優先します。
  en: >-
    Replace them all at once while the binder is not in use, and throw the old pages away. Page 31a continues 31, and
    31-1 is a new page that follows 31 and any 31a. Keep this sheet inside the cover. It overrides the version and the
    approval in the footer of the pages that stay.
binder_steps: {ja: 差し替えるページ, en: Pages to replace}
binder_section: {ja: 内容, en: Section}
binder_out: {ja: 抜くページ, en: Take out}
binder_in: {ja: 入れるページ, en: Put in}
binder_no_page: {ja: なし, en: None}
binder_gone: {ja: 使わなくなったページ, en: No longer used}
binder_others: {ja: 冊子のほかに古くなったもの, en: Also out of date}
binder_old_slip: {ja: 受付票が古くなっています。手元の用紙を捨て、冊子の差し替えた受付票をコピーしてください。, en: "The loose call slips are out of date. Throw them away, and photocopy the binder's new one."}
binder_old_chart: {ja: 掲示用早見表が古くなっています。外してください。新しいものは、本部ファイルからのビルドで作ります。, en: "The wall chart is out of date. Take it down. A build from the HQ file makes a new one."}
binder_old_pocket: {ja: ポケット版が古くなっています。回収してください。新しいものは、本部ファイルからのビルドで作ります。, en: "The pocket edition is out of date. Collect it. A build from the HQ file makes a new one."}
binder_check: {ja: 差し替え後の確認（ページの下の表示）, en: "Afterwards, each page's footer must show"}
binder_rest: {ja: そのほかの全ページ, en: Every other page}
binder_rest_show: {ja: "{hash}（「差し替え」の表示なし）", en: "{hash}, without “Revised”"}
binder_date: {ja: 差し替えた日, en: Filed on}
binder_by: {ja: 差し替えた人, en: Filed by}
