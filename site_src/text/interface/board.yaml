# The board, and the units, hospitals and hand-over of a call.
hold: {ja: 保留, en: Hold}
held: {ja: 保留中の通報, en: Calls on hold}
board: {ja: 事案, en: Board}
board_empty: {ja: 対応中の事案はありません。, en: No incident is open.}
board_needs_engine:
  ja: 事案の一覧には判定エンジンが必要です。保留中の通報は画面の上から、終了した通報は「記録」から開けます。
  en: The board needs the engine. Calls on hold are at the top of the screen, and ended ones are under Calls.
needs_engine: {ja: 判定エンジンが起動すると表示します。, en: This appears once the engine is running.}
desk_failed: {ja: 事案の一覧を更新できません：, en: "The board could not be brought up to date: "}
no_place: {ja: 場所未入力, en: No place yet}
on_the_line: {ja: 通話中・保留, en: On the line}
flag_no_unit: {ja: 未出動, en: No unit}
flag_lacks: {ja: "{kinds} 未出動", en: "Not sent: {kinds}"}
flag_too_few: {ja: "{kinds} 不足", en: "More needed: {kinds}"}
flag_callback: {ja: 要折り返し, en: Call back}
flag_no_bed: {ja: 照会3回・病院未定, en: "3 inquiries, no bed"}
flag_unaccounted: {ja: 転帰未確認, en: No outcome}
flag_conflict: {ja: 二重出動, en: On two trips}
flag_disputed: {ja: 記録に食い違い, en: Desks disagree}
flag_worse: {ja: 悪化, en: Worse}
called_back: {ja: 折り返した, en: Called back}
unfinish: {ja: 一覧に戻す, en: Put back}
add_patient: {ja: "傷病者\u200b追加", en: Add patient}
join_same: {ja: 同じ事案, en: Same incident}
join_worse: {ja: 容体が悪化, en: Patient worse}
join_patient: {ja: 別の傷病者, en: Another patient}
join_new: {ja: 別の事案, en: New incident}
other_call: {ja: 同じ傷病者の別の通報, en: Another call about this patient}
joined_to: {ja: "{how}：{label}", en: "{how}: {label}"}
separate: {ja: 統合を戻す, en: Undo merge}
same_number: {ja: 同じ電話番号, en: Same number}
same_place: {ja: 同じ場所, en: Same place}
more_repeats: {ja: "ほかに{n}件", en: "and {n} more"}

board_patients: {ja: 傷病者の一覧, en: Patients}
board_search: {ja: 場所・電話・主訴・部隊, en: "Place, phone, unit…"}
board_filters: {ja: 絞り込み, en: Filters}
board_no_match: {ja: 該当する事案はありません。, en: Nothing matches.}
board_loading: {ja: まだ一覧に出ていない通報があります。, en: "Some calls are not on the board yet. "}
board_news: {ja: 新着・悪化, en: New or worse}
board_news_others: {ja: "ほか{n}件", en: "and {n} more"}
board_sort: {ja: 並べ直す, en: Sort}
group_all: {ja: すべて, en: All}
group_waiting: {ja: 未出動, en: Waiting}
group_out: {ja: 出動中, en: Unit out}
group_callback: {ja: 折り返し, en: Call back}
group_check: {ja: 要確認, en: To check}
group_finished: {ja: 終了, en: Finished}
filter_level: {ja: 区分, en: Level}
filter_type: {ja: 種別, en: Type}
what_answer: {ja: "{label}：{answer}", en: "{label}: {answer}"}
what_arrest: {ja: 心停止の疑い, en: Suspected arrest}
short_years: {ja: "{n}歳", en: "{n} y"}
short_months: {ja: "{n}か月", en: "{n} mo"}
short_male: {ja: 男, en: M}
short_female: {ja: 女, en: F}
patient_number: {ja: "同一 {n}/{of}", en: "{n} of {of}"}
wait_minutes: {ja: "{minutes}分", en: "{minutes} min"}
wait_hours_minutes: {ja: "{hours}時間{minutes}分", en: "{hours} h {minutes} m"}
wait_hours: {ja: "{hours}時間", en: "{hours} h"}
casualties_left: {ja: "残り{n}/{of}人", en: "{n} of {of} left"}
casualties_heading: {ja: 傷病者数（搬送した人も含む）, en: "Casualties, with those already carried"}
ahead: {ja: "より緊急の事案が{kind}待ち", en: "Someone more urgent needs: {kind}"}
row_merged: {ja: この通報は、ほかの行にまとめられました。, en: This call is now part of another row.}
next_none_free: {ja: 空きなし, en: None free}
next_choose: {ja: 部隊を選ぶ, en: Pick a unit}
next_conflict: {ja: 出動先を確認, en: Which trip?}
next_details: {ja: 詳細, en: Details}
next_call_back: {ja: 折り返す, en: Call back}
next_outcome: {ja: 転帰を記録, en: Outcome}
short_finished: {ja: 転帰, en: Outcome}
short_called_back: {ja: 折り返し, en: Call-back}
short_dispatched: {ja: 指令, en: Send}

details: {ja: 傷病者の詳細, en: The patient's details}
details_close: {ja: 一覧へ, en: Back}
details_calls: {ja: この傷病者の通報, en: Calls about this patient}
why_heading: {ja: 転帰（一覧から外す理由）, en: Outcome (why they leave the board)}
why_delivered: {ja: 搬送済み, en: Taken to hospital}
why_not_transported: {ja: 不搬送, en: Not transported}
why_cancelled: {ja: 要請取消, en: Cancelled}
why_referred: {ja: "他機関へ\u200b案内", en: Referred}
why_done: {ja: 活動終了, en: Done}
scene_done: {ja: "現場の\u200b活動終了", en: Scene done}
scene_done_note: {ja: 現場の活動と傷病者は、別々に終えます。どちらかが残る間は、一覧に残ります。, en: "The scene and its patient are ended apart. The row stays until both are."}
part_ended_undo: {ja: 転帰の記録を取り消す, en: Undo the outcome}
hospital_unknown: {ja: 病着していますが、受入病院の記録がありません。「病院」で記録できます。, en: "The unit reached a hospital, but none is recorded as accepting. Hospitals can record it."}
outcome_given: {ja: "{desk}が、この傷病者に「{why}」を入力しました。", en: "{desk} has given this patient an outcome: {why}."}
outcome_waits: {ja: 了承するまで、一覧に残ります。, en: They stay on the board until you agree.}
outcome_stands: {ja: このままでは、通報終了で一覧から外れます。, en: They leave the board when this call ends.}
outcome_undo: {ja: 元に戻して対応を続ける, en: Undo it and carry on}
outcome_agree: {ja: "{why}を了承", en: "Agree: {why}"}
outcome_mark: {ja: "{why}：了承待ち", en: "{why}: not agreed"}
outcome_asking: {ja: 通報を受けている指令台が了承するまで、一覧に残ります。その台が応答できないときは、通報を引き取ってください。, en: "They stay on the board until the desk on the call agrees. If it cannot, take the call over."}
outcome_unanswered: {ja: 確定するには、もう一度押してください。, en: Tap it again to make it stand.}
outcome_proposed: {ja: 転帰の了承を依頼, en: Outcome proposed}
why_unsaid: {ja: 終了, en: Finished}
about_unaccounted: {ja: 隊は引き揚げましたが、傷病者がどうなったかの記録がありません。隊に確認して、転帰を選んでください。, en: "The unit is free again, and nothing says what became of the patient. Ask the crew, and choose an outcome."}
about_disputed: {ja: 2台の指令台で記録が異なるため、緊急度の高いほうを採っています。通報を開いて確認してください。, en: "Two desks recorded this differently, and the more urgent stands. Open the call to settle it."}
call_back_on: {ja: 折り返し先, en: Call back on}
no_number: {ja: 電話番号なし, en: No number}
correct_place: {ja: 場所の訂正, en: Correct the place}
correct_place_do: {ja: 訂正する, en: Correct}
correct_place_note: {ja: この事案のすべての傷病者と、引継ぎに反映します。出動中の隊には無線で伝えてください。, en: It changes for every patient of this incident and in their hand-overs. Tell any crew that is out.}
conflict_ask: {ja: "{unit}が複数の事案に出動した記録になっています。隊に確認して、実際の出動先を選んでください。選ばなかった傷病者は未出動に戻ります。", en: "{unit} is recorded on more than one trip. Ask the crew, and choose the true one. The other patient will be waiting."}
conflict_here: {ja: この傷病者, en: This patient}
conflict_there: {ja: 別の傷病者, en: The other patient}

units: {ja: 部隊, en: Units}
no_units: {ja: 部隊が未登録です。「設定」の「部隊・病院・地域データ」で登録すると、出動候補が出ます。, en: "No units are set up. Enter them in Settings, and they will be suggested."}
plan: {ja: 出動計画, en: Response plan}
no_plan: {ja: 計画に部隊の指定なし, en: The plan names no unit}
send_unit: {ja: "{unit}に指令", en: "Send {unit}"}
none_free: {ja: "{kind}：空きなし", en: "{kind}: none free"}
units_sent: {ja: この通報の部隊, en: Sent to this call}
units_free: {ja: 待機中（押して指令）, en: Free (tap to send)}
units_busy: {ja: ほかの傷病者に出動中（押すと、その隊をこちらへ転進）, en: Out for someone else (a tap takes it from them)}
divert_waits: {ja: この傷病者は未出動に戻ります, en: This patient will be waiting again}
divert_carrying: {ja: 搬送中です。この傷病者は未出動に戻ります, en: It is carrying them. They will be waiting again}
divert_leaves: {ja: この現場から隊が抜けます, en: This scene will lose the unit}
divert_done: {ja: この傷病者への対応は済んでいます, en: It has finished with this patient}
no_unit: {ja: 空き部隊なしを記録, en: "Record: no unit free"}
no_unit_at: {ja: 空き部隊なし, en: No unit free}
aid: {ja: 応援, en: Mutual aid}
aid_name: {ja: 応援の部隊名, en: Name of the assisting unit}
aid_kind: {ja: 部隊の種別, en: Kind of unit}
aid_send: {ja: 応援出動を記録, en: Record mutual aid}
status_dispatched: {ja: 指令済, en: Dispatched}
status_on_scene: {ja: 現着, en: On scene}
status_transporting: {ja: 現発, en: Left scene}
status_at_hospital: {ja: 病着, en: At hospital}
status_free: {ja: 引揚, en: Free}
status_diverted: {ja: 転進, en: Diverted}
unit_ready: {ja: 待機, en: Free}
unit_off: {ja: 運用不可, en: Out of service}
unit_toggle: {ja: 待機中の部隊を押すと、運用不可に切り替わります。, en: Tap a free unit to take it out of service.}
undo: {ja: 取消, en: Undo}

hospitals: {ja: 病院, en: Hospitals}
no_hospitals: {ja: 病院が未登録です。「設定」の「部隊・病院・地域データ」で登録するか、一覧を取り込んでください。, en: No hospitals are set up. Enter or import them in Settings.}
hq_unnamed: {ja: 消防の指令室, en: ambulance dispatch}
no_phone: {ja: 電話番号未登録, en: No number}
no_position: {ja: 位置不明, en: Position unknown}
metres: {ja: "{n}m", en: "{n} m"}
kilometres: {ja: "{n}km", en: "{n} km"}
about_distance: {ja: "約{distance}", en: "about {distance}"}
from_town: {ja: "距離は{name}の中心からの目安（直線）です。", en: "Distances are estimates, in a straight line from the centre of {name}."}
from_landmark: {ja: "距離は{name}からの直線です。", en: "Distances are in a straight line from {name}."}
inquiries: {ja: 照会, en: Inquiries}
reply_accepted: {ja: 受入可, en: Accepted}
reply_no_answer: {ja: 応答なし, en: No answer}
reply_refused: {ja: 受入不能, en: Refused}
reason_busy: {ja: 手術中・患者対応中, en: In surgery or with a patient}
reason_no_bed: {ja: ベッド満床, en: No bed}
reason_cannot_treat: {ja: 処置困難, en: Cannot treat}
reason_no_specialty: {ja: 専門外, en: Outside its specialties}
reason_no_doctor: {ja: 医師不在, en: No doctor}
reason_new_patient: {ja: 初診・かかりつけ医なし, en: "New patient, no regular doctor"}
reason_other: {ja: 理由不明・その他, en: Other or not given}

place_suggestions: {ja: 場所の候補, en: Suggested places}
aeds: {ja: 近くのAED, en: Nearest AEDs}
aeds_no_list: {ja: AEDの一覧が未登録です。近くにあるかは、通報者に聞いてください。, en: No AED list is loaded. Ask the caller whether there is one nearby.}
aeds_no_place: {ja: 現場の位置がわからず、距離を出せません。場所欄の候補から町名を選んでください。, en: "The place has no known position, so there are no distances. Choose a town from its suggestions."}
aeds_type_place: {ja: 現場の位置がわからず、距離を出せません。場所欄に市町村名と町名を入れてください。, en: "The place has no known position, so there are no distances. Type its municipality and town."}
aeds_none_near: {ja: "{name}の近くに、わかっているAEDはありません。近くにあるかは、通報者に聞いてください。", en: "No AED is known near {name}. Ask the caller whether there is one nearby."}
aeds_by_address: {ja: 住所の文字が合うものです。距離はわかりません。, en: These match the address in words. Their distance is not known.}
aeds_unplaced: {ja: "一覧のうち{n}件は位置がなく、距離では探せません。", en: "{n} in the list have no position, and cannot be found by distance."}
aed_open: {ja: 利用時間内, en: Open now}
aed_closed: {ja: 時間外, en: Closed now}
aed_unknown: {ja: 利用時間不明, en: Hours unknown}

handover: {ja: 引継ぎ, en: Hand-over}
handover_title: {ja: "119番 引継ぎ {label}", en: "119 hand-over {label}"}
handover_line: {ja: "{label}：{text}", en: "{label}: {text}"}
handover_radio: {ja: 無線文, en: Radio message}
handover_update: {ja: 続報, en: Update}
handover_update_line: {ja: "続報 {label}。{changes}", en: "Update on {label}. {changes}"}
handover_done: {ja: 隊に伝えた, en: Told the crew}
handover_told: {ja: 隊に伝達済み。その後の変更はありません。, en: "The crew has been told, and nothing has changed."}
handover_print: {ja: 引継票を印刷, en: Print the slip}
handover_personal: {ja: 氏名と電話番号を含める, en: Include name and phone number}
handover_qr: {ja: 引継ぎのQRコード, en: QR code of the hand-over}
handover_qr_text: {ja: QRコードの内容, en: What the QR code holds}
full_stop: {ja: 。, en: ". "}
name: {ja: 氏名, en: Name}
line_place: {ja: 場所, en: Place}
line_level: {ja: 区分, en: Level}
line_alerts: {ja: 要注意, en: Alert}
line_patient: {ja: 年齢・性別, en: Age and sex}
line_complaint: {ja: 主訴, en: Complaint}
line_findings: {ja: 所見, en: Findings}
line_unconfirmed: {ja: 未確認, en: Unconfirmed}
line_first_aid: {ja: 口頭指導, en: First aid}
line_hospital: {ja: 病院, en: Hospital}
line_name: {ja: 氏名, en: Name}
line_phone: {ja: 電話, en: Phone}
nothing: {ja: なし, en: none}
not_known: {ja: 不明, en: not known}
not_confirmed: {ja: 未確認, en: not confirmed}
age_not_known: {ja: 年齢不明, en: age unknown}
sex_not_known: {ja: 性別不明, en: sex unknown}
questions_left: {ja: 未聴取の質問あり, en: questions not yet asked}
before_collapse: {ja: "急変前 {words}", en: "before the collapse: {words}"}
began_at: {ja: "胸骨圧迫 {time}開始", en: "compressions from {time}"}
newborn_began_at: {ja: "新生児の胸骨圧迫 {time}開始", en: "compressions on the newborn from {time}"}
no_bed_yet: {ja: 未定, en: not yet secured}
no_bed_after: {ja: "未定（照会{n}回）", en: "not yet secured ({n} asked)"}

paper: {ja: 紙, en: Paper}
paper_enter: {ja: 紙で受けた通報を入力, en: Enter a call taken on paper}
paper_note:
  ja: 受付票の入電時刻を入れて始めます。その後は、画面の上の時刻を受付票に合わせてから、回答や出動を押します。
  en: Begin with the time on the slip. Then set the time at the top of the screen before each answer, dispatch or status.
paper_received: {ja: 入電, en: Call received}
paper_begin: {ja: 入力を始める, en: Begin}
paper_future: {ja: 過去の日時を入れてください。, en: Enter a date and time in the past.}
paper_time: {ja: 紙の通報を入力中。次の操作を記録する時刻, en: "Entering a paper call. The next tap is recorded at"}
