# An incident's log, who is at the desk, and the shift summary.
log: {ja: 経過, en: Log}
log_title: {ja: "事案の経過 {label}", en: "Incident log {label}"}
log_type: {ja: 隊からの報告などを入力, en: Type a crew's report}
log_done: {ja: 記入, en: Enter}
log_correct: {ja: 訂正, en: Correct}
log_time: {ja: 時刻, en: Time}
log_call: {ja: 通報, en: Call}
log_what: {ja: 内容, en: What happened}
log_needs_engine: {ja: 入力は保存されます。経過の一覧は、判定エンジンが起動すると表示します。, en: What you type is saved. The log appears once the engine is running.}
log_time_unreadable: {ja: 日付と時刻を最後まで入れてください。時刻は変えていません。, en: Enter a whole date and time. The time has not been changed.}
log_time_future: {ja: まだ来ていない時刻です。時刻は変えていません。, en: That time has not come yet. The time has not been changed.}
log_time_early: {ja: この事案の最初の通報より前です。時刻は変えていません。, en: That is before the incident's first call. The time has not been changed.}
log_erased: {ja: （消去済み）, en: (erased)}
log_opened: {ja: 119番受信, en: Call received}
log_taken_by: {ja: "受付：{name}", en: "taken by {name}"}
log_recognised: {ja: 覚知, en: Recognised}
log_level: {ja: "区分：{what}", en: "Level: {what}"}
log_collapsed: {ja: 急変, en: Sudden collapse}
log_classified: {ja: "種別：{what}", en: "Type: {what}"}
log_category: {ja: "事故種別：{what}", en: "Accident category: {what}"}
log_counted: {ja: "傷病者数：{what}{n}人", en: "Casualties: {what} {n}"}
log_coloured: {ja: "災害時の区分：{what}", en: "Disaster colour: {what}"}
log_no_unit: {ja: 空き部隊なし, en: No unit free}
log_bed_released: {ja: "受入れを辞退：{what}", en: "Bed given up: {what}"}
log_inquiry: {ja: "病院照会：{what}", en: "Inquiry: {what}"}
log_called_back: {ja: "折り返し：{what}", en: "Call-back: {what}"}
log_notified: {ja: "連絡：{what}", en: "Notified: {what}"}
log_handed_over: {ja: 隊に伝達, en: Told the crew}
log_separated: {ja: 統合を解除, en: Merge undone}
log_closed: {ja: 通報終了, en: Call ended}
log_reopened: {ja: 通報を再開, en: Call reopened}
log_finished: {ja: 事案終了, en: Finished}
log_unfinished: {ja: 一覧に戻した, en: Put back on the board}
print_page: {ja: 印刷, en: Print}

operator_ask: {ja: この台の担当者（任意。これから受ける通報に記録します）, en: Who is at this desk (optional; recorded on the calls taken from now on)}
operator_unnamed: {ja: 名前なし, en: no name}
operator_lamp: {ja: 担当, en: At the desk}

shift: {ja: 勤務のまとめ, en: Shift summary}
shift_sheet: {ja: 担当・まとめ, en: Shift}
shift_last: {ja: "直近{n}時間", en: "Last {n} hours"}
shift_week: {ja: 直近7日, en: Last 7 days}
shift_from: {ja: 開始, en: From}
shift_to: {ja: 終了（この時刻の前まで）, en: Up to}
shift_make: {ja: 集計, en: Show}
shift_no_start: {ja: 開始の日付と時刻を入れてください。, en: Enter the date and time at which the period starts.}
shift_no_end: {ja: 終了の日付と時刻を入れてください。, en: Enter the date and time at which the period ends.}
shift_backwards: {ja: 終了は、開始より後にしてください。, en: The end must be later than the start.}
shift_future: {ja: 開始が、まだ来ていない日時です。, en: The period starts in the future.}
shift_working: {ja: 集計しています。その間も通報を受けられます。, en: Counting. You can take calls meanwhile.}
shift_failed: {ja: 集計できませんでした：, en: "The summary could not be made:"}
shift_totals: {ja: "通報{calls}件、事案{incidents}件、出動{runs}回（うち応援{aid}回）、病院照会{inquiries}回（うち受入不能{refused}回）", en: "Calls {calls}, incidents {incidents}, units sent {runs} (mutual aid {aid}), hospital inquiries {inquiries} (refused {refused})"}
shift_by_type: {ja: 種別：, en: "By type:"}
shift_by_level: {ja: 区分：, en: "By level:"}
shift_by_outcome: {ja: 通報の結果：, en: "By outcome:"}
shift_by_reason: {ja: 事案終了の理由：, en: "Finished as:"}
shift_by_operator: {ja: 受付：, en: "Taken by:"}
shift_no_type: {ja: 種別なし, en: No type}
shift_declared: {ja: "{time}宣言（{name}）", en: "declared {time} ({name})"}
shift_ended: {ja: "{time}解除（{name}）", en: "ended {time} ({name})"}
shift_in_force: {ja: 継続中, en: still in force}
shift_waiting: {ja: "まだ待っている：{n}件（{time}現在）", en: "Still waiting: {n} (as of {time})"}
shift_served: {ja: "対応中：{n}件（{time}現在）", en: "Being served: {n} (as of {time})"}
shift_patient: {ja: 傷病者・内容, en: Patient}
shift_last_line: {ja: 最後の経過, en: Last log line}
shift_calls: {ja: 期間の通報, en: Calls in the period}
shift_no_calls: {ja: この期間の通報はありません。, en: No call was received in this period.}
shift_rest_in_print: {ja: "ほかの{n}件は、印刷に載ります。", en: "The other {n} are in the printed summary."}
shift_cut: {ja: "一覧は最初の{n}件までです。件数はすべて数えています。全件は「記録」からCSVで書き出せます。", en: "Only the first {n} calls are listed, though all are counted. The CSV under Calls has every one."}
shift_unread: {ja: "{n}件は判定エンジンが読めておらず、区分・出動・照会の数に入っていません。", en: "The engine has not read {n} of the calls, so their levels, trips and inquiries are not counted."}
shift_unread_call: {ja: 状況を読めない事案（要確認）：, en: "On the board, and not read by the engine:"}
