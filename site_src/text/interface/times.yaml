# Entering and correcting times, and the Utstein items. The shell fills in the words whose keys begin with `said_`.
times: {ja: 時刻, en: Times}
times_and_category: {ja: 事故種別, en: Category}
category_missing: {ja: 事故種別 未設定, en: Category not set}
times_note:
  ja: 2352 や 235210 のように入力し、Enterで記録します。日付は自動で決まります。12時間以上離れた時刻は「12/31 2352」と入力します。最初の記録も残ります。
  en: Type 2352 or 235210, then Enter. The day is worked out; for a time over 12 hours away, type 12/31 2352. The first value stays in the record.
times_call: {ja: 通報, en: The call}
times_ticks: {ja: 対応のチェック, en: Ticked by hand}
times_unit: {ja: 出動した隊の時刻を記録, en: Record a unit's times}
times_unit_name: {ja: 隊の名前, en: Name of the unit}
times_unit_add: {ja: 隊を追加, en: Add the unit}
times_unit_note:
  ja: チェックの時刻が指令の時刻になります。引揚か帰署を入れるまで、隊は「事案」に出動中と出ます。
  en: The tick gives its time of dispatch. The board shows it as out until you enter when it was free or back at station.
times_unit_untimed: {ja: 先に、出動させた対応の時刻を上に入力してください。, en: First enter above when it was sent.}
times_contacts: {ja: 連絡, en: Contacts}
times_log: {ja: 経過記録, en: Log}
times_others: {ja: 同じ事案のほかの通報, en: Other calls of this incident}
times_of: {ja: "{label}の時刻", en: "Times of {label}"}
time_received: {ja: 入電, en: Call received}
time_recognised: {ja: 覚知, en: Recognised}
time_ended: {ja: 通話終了, en: Call ended}
time_finished: {ja: 事案終了, en: Finished}
time_dispatched: {ja: 指令, en: Dispatched}
time_en_route: {ja: 出動, en: En route}
time_on_scene: {ja: 現着, en: On scene}
time_at_patient: {ja: 接触, en: At patient}
time_loaded: {ja: 車内収容, en: Patient on board}
time_transporting: {ja: 現発, en: Left scene}
time_at_hospital: {ja: 病着, en: At hospital}
time_transferred: {ja: 医師引継ぎ, en: Handed to doctor}
time_free: {ja: 引揚, en: Free}
time_at_station: {ja: 帰署, en: Back at station}
time_diverted: {ja: 転進, en: Diverted}
time_mistaken: {ja: 二重出動の取消（出動せず）, en: Sent in error (never went)}
time_called_back: {ja: 折り返し, en: Called back}
time_no_answer: {ja: 折り返し（応答なし）, en: "Called back, no answer"}
time_notified: {ja: "{who}へ連絡", en: "Notified: {who}"}
time_shock: {ja: "ショック{n}回目", en: "Shock {n}"}
time_blank: {ja: 未記録, en: Not recorded}
time_hint: {ja: 時分, en: HHMM}
time_first: {ja: "訂正前 {time}", en: "First: {time}"}
time_out_of_order: {ja: "{label}より前です", en: "Before “{label}”"}
time_undo: {ja: 取消, en: Undo}
time_now: {ja: いまの時刻, en: Now}
said_time_unreadable: {ja: 時刻を読めません。2352 や 23:52:10 のように入力してください。, en: "This is not a time. Type it as 2352 or 23:52:10."}
said_time_future: {ja: "{time} は未来の時刻のため、記録しません。", en: "{time} is in the future, and is not recorded."}
said_time_early: {ja: "{time} は{label}（{limit}）より前のため、記録しません。", en: "{time} is before “{label}” ({limit}), and is not recorded."}
said_time_late: {ja: "{time} は{label}（{limit}）より後のため、記録しません。", en: "{time} is after “{label}” ({limit}), and is not recorded."}
said_time_received: {ja: 入電, en: Call received}
said_time_previous: {ja: 前の動態, en: the step before}
said_paper_recorded:
  ja: "紙の通報 {label}：{what}の時刻を {time} としました。受付票の時刻は？"
  en: "Paper call {label}: {what} was recorded at {time}. The time on the slip:"

utstein: {ja: 心肺停止の記録（ウツタイン・任意）, en: "Cardiac arrest (Utstein, optional)"}
utstein_witnessed: {ja: 心肺停止の目撃, en: Arrest witnessed}
utstein_witness: {ja: 目撃者, en: Witness}
utstein_witnessed_at: {ja: 目撃時刻, en: Time witnessed}
utstein_bystander_cpr: {ja: バイスタンダーCPR, en: Bystander CPR}
utstein_compressions: {ja: 胸骨圧迫, en: Compressions}
utstein_breaths: {ja: 人工呼吸, en: Rescue breaths}
utstein_defibrillation: {ja: 市民等による除細動, en: Public defibrillation}
utstein_cpr_at: {ja: CPR開始時刻, en: CPR began}
utstein_newborn_cpr_at: {ja: 新生児のCPR開始時刻, en: CPR began on the newborn}
utstein_cpr_certainty: {ja: CPR開始時刻の確度, en: How sure that time is}
utstein_assisted: {ja: 口頭指導, en: Dispatcher-assisted}
utstein_is_yes: {ja: あり, en: "yes"}
utstein_is_no: {ja: なし, en: "no"}
utstein_is_family: {ja: 家族, en: family}
utstein_is_friend: {ja: 友人, en: friend}
utstein_is_colleague: {ja: 同僚, en: colleague}
utstein_is_passer_by: {ja: 通行人, en: passer-by}
utstein_is_other: {ja: その他, en: other}
utstein_is_fire_crew: {ja: 消防隊, en: fire crew}
utstein_is_ambulance_crew: {ja: 救急隊, en: ambulance crew}
utstein_is_exact: {ja: 確定, en: exact}
utstein_is_estimated: {ja: 推定, en: estimated}
utstein_is_unknown: {ja: 不明, en: unknown}
