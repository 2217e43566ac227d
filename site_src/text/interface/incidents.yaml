# Types of incident, the situations of a call, and contacts. What is said and asked is in protocols/incidents.yaml.

incident_sheet: {ja: 種別・状況, en: Type and more}
incident_type: {ja: 事案の種別, en: Type of incident}
incident_undo: {ja: 取消, en: Undo}
incident_undo_long: {ja: 種別を取消, en: Undo the type}
incident_say_first: {ja: 最初に伝える言葉, en: Say this first}
incident_more: {ja: 追加：, en: "Also send: "}
incident_send: {ja: "{type}の出動", en: "{type} response"}
incident_response: {ja: 種別に応じた出動, en: Response for the type of incident}
incident_no_units: {ja: 出動計画に部隊の指定なし, en: The plan names no unit}
incident_if_hurt: {ja: 傷病者がいれば, en: If anyone is hurt}
incident_unavailable: {ja: この種別・状況の質問を読み込めません。選び直すと、もう一度読み込みます。, en: "These questions could not be loaded. Choose the type or situation again to retry."}
incident_close_other: {ja: 問合せ等で終了, en: End as an enquiry}
situation: {ja: 通報の状況, en: Situation}
situation_clear: {ja: 解除, en: Clear}

category: {ja: 事故種別, en: Accident category}
category_unset: {ja: 未設定, en: Not set}
category_by_person: {ja: 指令員が選択, en: chosen by the dispatcher}
category_by_type: {ja: 種別からの既定, en: default for the type}
category_by_card: {ja: カードからの既定, en: default for the card}
category_illness: {ja: 急病, en: Sudden illness}
category_injury: {ja: 一般負傷, en: General injury}
category_traffic: {ja: 交通事故, en: Traffic accident}
category_self_harm: {ja: 自損行為, en: Self-harm}
category_work: {ja: 労働災害, en: Work accident}
category_assault: {ja: 加害, en: Assault}
category_sport: {ja: 運動競技, en: Sport}
category_fire: {ja: 火災, en: Fire}
category_water: {ja: 水難, en: Water accident}
category_natural_disaster: {ja: 自然災害, en: Natural disaster}
category_transfer: {ja: その他（転院搬送）, en: Other (transfer)}
category_other: {ja: その他, en: Other}

casualty_red: {ja: 赤, en: Red}
casualty_yellow: {ja: 黄, en: Yellow}
casualty_green: {ja: 緑, en: Green}
casualty_black: {ja: 黒, en: Black}
casualty_count: {ja: "{colour}{n}", en: "{colour} {n}"}
casualty_more: {ja: "{colour}を1人増やす", en: "One more: {colour}"}
casualty_fewer: {ja: "{colour}を1人減らす", en: "One fewer: {colour}"}
casualties_counted: {ja: 傷病者数, en: Casualties}
casualty_total: {ja: 合計, en: In all}
casualty_unreadable: {ja: 人数は4桁までの数字で入力してください。, en: Type a whole number of up to four digits.}

ring_back: {ja: すぐかけ直す, en: Ring back now}
ring_back_no_number: {ja: 着信番号を電話番号の欄に入力, en: Type the caller's number in the phone box}
ring_back_answered: {ja: 応答あり, en: Answered}
ring_back_no_answer: {ja: 応答なし, en: No answer}
ring_back_attempt: {ja: かけ直し, en: Rung back}
ring_back_attempts: {ja: かけ直した時刻, en: Attempts}
ring_back_undo: {ja: 最後の1回を取消, en: Undo the last}

contacts: {ja: 連絡先, en: Contacts}
contacts_none: {ja: 連絡先は未登録です。設定の地域データで登録できます。, en: "No contacts have been entered. Add them in the settings, under local data."}
contact_no_number: {ja: 番号は未登録, en: No number entered}
contact_notified: {ja: 連絡済み, en: Notified}
contact_notify_police: {ja: 警察へ連絡, en: Notify the police}
contact_purpose: {ja: 用途, en: What it is for}
contact_purpose_hint: {ja: この用途の対応が出たとき、その横に番号を表示します。, en: The number is shown beside any action that calls for it.}
contact_purpose_by_name: {ja: 名前から判断, en: Go by its name}
contact_purpose_guessed: {ja: "{purpose}（名前から判断）", en: "{purpose} (going by its name)"}
purpose_none: {ja: なし（一覧にのみ表示）, en: Nothing (listed only)}
purpose_police: {ja: 警察, en: Police}
purpose_helicopter: {ja: ヘリ, en: Helicopter}
purpose_doctor_car: {ja: ドクターカー, en: Doctor car}
purpose_dmat: {ja: DMAT, en: DMAT}
purpose_special_unit: {ja: 特命隊, en: Special unit}
purpose_health_center: {ja: 保健所, en: Public health centre}
purpose_nurse_line: {ja: 救急電話相談, en: Nurse line}
purpose_power_company: {ja: 電力会社, en: Power company}
purpose_gas_company: {ja: ガス会社, en: Gas company}
purpose_animal_control: {ja: 動物管理, en: Animal control}
