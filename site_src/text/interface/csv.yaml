# The CSV files. The headings of release 1's columns are in records.yaml, and those of the times in times.yaml.
export_trips: {ja: 出動隊のCSV, en: Trips CSV}
export_trips_use: {ja: 入電から帰署まで, en: every unit's times}
export_inquiries: {ja: 病院照会のCSV, en: Inquiries CSV}
export_inquiries_use: {ja: 照会ごとの時刻と回答, en: each with its time}

csv_arrest: {ja: 心肺停止の判断, en: Arrest recognised}
csv_shock_count: {ja: ショック回数, en: Shocks}
csv_first_shock: {ja: 初回ショック時刻, en: First shock}
csv_joined_label: {ja: 統合先の受付番号, en: Joined to call}
csv_incident_label: {ja: 事案の受付番号, en: First call of the incident}
csv_months: {ja: 月齢, en: Age (months)}
csv_incident: {ja: 事案の種別, en: Type of incident}
csv_category: {ja: 事故種別, en: Category}
csv_category_by: {ja: 事故種別の根拠, en: Category set by}
csv_answers: {ja: 聴取事項（選択）, en: Answers (chosen)}
csv_typed_answers: {ja: 聴取事項（入力）, en: Answers (typed)}
csv_count_red: {ja: 傷病者数（赤）, en: Casualties (red)}
csv_count_yellow: {ja: 傷病者数（黄）, en: Casualties (yellow)}
csv_count_green: {ja: 傷病者数（緑）, en: Casualties (green)}
csv_count_black: {ja: 傷病者数（黒）, en: Casualties (black)}
csv_colour: {ja: 災害時の区分, en: Disaster colour}
csv_proposed_colour: {ja: 災害時の区分（shireiの提案）, en: Disaster colour (proposed)}
csv_onset_kind: {ja: 発症時刻の意味, en: What that time is}
csv_onset_began: {ja: 発症, en: Symptoms began}
csv_onset_last_well: {ja: 最終健常, en: Last seen well}
csv_onset_unknown: {ja: 不明, en: Not known}
csv_condition: {ja: 病態, en: Condition}
csv_signs: {ja: 該当した徴候, en: Signs present}
csv_onset: {ja: 発症時刻, en: Onset}
csv_usual_doctor: {ja: かかりつけ, en: Usual doctor}
csv_patient_outcome: {ja: 傷病者の転帰, en: Outcome for the patient}
csv_operator: {ja: 受付者, en: Taken by}
csv_recognised: {ja: 覚知（入電と別の記録）, en: Recognised}
csv_call_backs: {ja: 折り返し, en: Call-backs}
csv_notices: {ja: 関係機関への連絡, en: Services notified}
csv_log: {ja: 経過記録, en: Log}
csv_corrected: {ja: 時刻の訂正, en: A time was corrected}
csv_ended_as: {ja: 種別（訂正を反映）, en: Outcome (as corrected)}
csv_done: {ja: 実施した対応と時刻, en: Sent or done}
csv_not_done: {ja: 実施の記録がない対応, en: "Indicated, not recorded as done"}
csv_ambulance: {ja: 担当救急隊, en: Ambulance}
csv_ambulance_dispatched: {ja: 救急隊の指令, en: Ambulance dispatched}
csv_ambulance_en_route: {ja: 救急隊の出動, en: Ambulance en route}
csv_ambulance_on_scene: {ja: 救急隊の現着, en: Ambulance on scene}
csv_ambulance_at_patient: {ja: 救急隊の接触, en: Ambulance at patient}
csv_ambulance_loaded: {ja: 救急隊の車内収容, en: Ambulance patient on board}
csv_ambulance_transporting: {ja: 救急隊の現発, en: Ambulance left scene}
csv_ambulance_at_hospital: {ja: 救急隊の病着, en: Ambulance at hospital}
csv_ambulance_transferred: {ja: 救急隊の医師引継ぎ, en: Ambulance handed to doctor}
csv_ambulance_free: {ja: 救急隊の引揚, en: Ambulance free}
csv_ambulance_at_station: {ja: 救急隊の帰署, en: Ambulance back at station}
csv_taken_to: {ja: 搬送先, en: Destination}

csv_unit: {ja: 部隊, en: Unit}
csv_unit_kind: {ja: 部隊の種別, en: Kind of unit}
csv_aid: {ja: 応援, en: Mutual aid}
csv_destination: {ja: 転院先, en: Transfer to}

csv_inquiry_number: {ja: 照会の順番, en: Inquiry number}
csv_asked_at: {ja: 照会時刻, en: Time of inquiry}
csv_asked: {ja: 照会先, en: Hospital}
csv_reply: {ja: 回答, en: Reply}
csv_reason: {ja: 受入不能の理由, en: Reason for refusal}
