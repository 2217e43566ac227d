# The parts of the call slip, on paper and on the screen for entering one.
book_log: {ja: 事案記録簿・部隊動態表, en: Incident log and unit sheet}
slip_serial: {ja: 受付番号, en: Slip number}
slip_taken_by: {ja: 受付者, en: Taken by}
said_slip_line: {ja: "紙の受付票：{words}", en: "Paper slip: {words}"}
slip_parts: {ja: 受付票の欄, en: Parts of the slip}
slip_part_received: {ja: 受付, en: Received}
slip_part_caller: {ja: 場所, en: Place}
slip_part_incident: {ja: 種別, en: Type}
slip_part_triage: {ja: 聴取, en: Answers}
slip_part_units: {ja: 部隊, en: Units}
slip_part_hospitals: {ja: 病院, en: Hospitals}
slip_part_times: {ja: 時刻, en: Times}
slip_part_log: {ja: 経過, en: Log}
limit_changed: {ja: 変更あり, en: Changed since}
limit_changed_by: {ja: "次の記述は変更前のもので、今は当てはまらないことがあります。変更：{changes}", en: "This was written before these changes, and may no longer hold: {changes}"}
limits_changed: {ja: 変更に関係する、わかっている限界, en: Known limits that the changes bear on}
binder: {ja: 冊子の差し替え, en: Replacement pages}
books_outdated:
  ja: 下のPDFと救急隊用リファレンスは、アプリで規則を変更する前の内容です。冊子は「冊子の差し替え」で直せます。救急隊の端末にはこの表示が出ないので、変更を伝えてください。
  en: The PDFs and the crew reference below are from before the rules were changed in the app. “Replacement pages” updates the book. Crews' phones do not show this, so tell them of the change.
dossier_making: {ja: 変更した規則の審査資料を作っています…, en: Making the dossier of the changed rules…}
dossier_make: {ja: 下書きの審査資料を作る, en: Make the draft's dossier}
