# Pre-control: the patient's condition, the hospitals to ask, and what to tell them.
condition: {ja: 病態, en: Condition}
condition_found: {ja: 病態（聴取内容から。押すと変更）, en: "Condition (from the call; tap to change)"}
condition_chosen: {ja: 病態（指令員が選択。点線は聴取内容から）, en: "Condition (chosen; dashed ones are from the call)"}
precontrol_arrest: {ja: 心肺停止, en: Cardiac arrest}
precontrol_trauma: {ja: 重症外傷, en: Major trauma}
precontrol_birth: {ja: 産科, en: Obstetric}
precontrol_aortic: {ja: 大動脈疾患, en: Aortic}
precontrol_coronary: {ja: 急性冠症候群, en: Heart attack}
precontrol_stroke: {ja: 脳卒中, en: Stroke}
precontrol_amputation: {ja: 四肢・指の切断, en: Amputation}
precontrol_burn: {ja: 重症熱傷, en: Severe burn}
precontrol_eye: {ja: 眼科, en: Eye}
precontrol_psychiatric: {ja: 精神科, en: Psychiatric}
precontrol_child: {ja: 小児, en: Child}
precontrol_general: {ja: 一般, en: General}

line_onset: {ja: 発症, en: Onset}
line_usual_doctor: {ja: かかりつけ, en: Usual doctor}
onset_began: {ja: "{time}ごろ", en: "about {time}"}
onset_last_well: {ja: "最終健常 {time}ごろ", en: "last seen well about {time}"}
onset_unknown: {ja: 時刻不明, en: time not known}
onset_in_doubt: {ja: 聴取内容と不一致・要確認, en: "contradicts an answer; to be checked"}
onset_dated: {ja: "{month}月{day}日 {time}", en: "{time} on {day} {month_name}"}

tell_said_yes: {ja: "「{words}」に「はい」", en: "yes to “{words}”"}
tell_either: {ja: "{first}または{last}", en: "{first} or {last}"}
tell_any_of: {ja: "{words}のいずれか", en: "at least one of these: {words}"}
tell_and: {ja: "{first}、{last}", en: "{first} and {last}"}
tell_semicolon: {ja: 、, en: "; "}
tell_greeting: {ja: "こちら{hq}です。", en: "This is {hq}."}
tell_patient: {ja: "傷病者は{age}の{sex}です。", en: "The patient is {sex}, {age}."}
tell_patient_no_age: {ja: "傷病者は{sex}で、年齢は不明です。", en: "The patient is {sex}, age unknown."}
tell_patient_no_sex: {ja: "傷病者は{age}で、性別は不明です。", en: "The patient is {age}, sex unknown."}
tell_patient_no_age_no_sex: {ja: 傷病者の年齢と性別は不明です。, en: "The patient's age and sex are unknown."}
tell_age: {ja: "{words}", en: "{words} old"}
tell_decade: {ja: "{words}", en: "in their {words}"}
tell_days_old: {ja: "生後{n}日", en: "{n} days old"}
tell_baby: {ja: 0歳, en: under a year old}
tell_about: {ja: "{words}くらい", en: "about {words}"}
tell_condition: {ja: "{words}の疑いです。", en: "We suspect {words}."}
tell_also: {ja: "{words}も疑われます。", en: "We also suspect {words}."}
tell_compressions: {ja: "{time}に胸骨圧迫を始めました。", en: "Compressions began at {time}."}
tell_recovered: {ja: その後、心肺蘇生を中断する変化があったとのことです。, en: The caller has since reported a change that stopped CPR.}
tell_complaint: {ja: "{words}ということで通報がありました。", en: "The call is about: {words}."}
tell_quoted: {ja: "「{words}」との通報です。", en: "The caller said: “{words}”."}
tell_responds: {ja: 呼びかけへの反応はあります。, en: They respond.}
tell_states: {ja: "{words}状態です。", en: "They are {words}."}
tell_states_before: {ja: "急変の前は、{words}状態でした。", en: "Before they got worse, they were {words}."}
tell_signs: {ja: "{words}があります。", en: "They have {words}."}
tell_signs_before: {ja: "急変の前は、{words}がありました。", en: "Before they got worse, they had {words}."}
tell_some_of: {ja: "{first}、{second}などのどれかに当てはまるそうですが、詳しくは未確認です。", en: "They have one of several signs, such as {first} or {second}. We do not yet know which."}
tell_some_of_before: {ja: "急変の前は、{first}、{second}などのどれかに当てはまったそうです。", en: "Before they got worse, they had one of several signs, such as {first} or {second}."}
tell_circumstances: {ja: "{words}とのことです。", en: "Circumstances: {words}."}
tell_onsets_and: {ja: で、, en: ", and "}
tell_onsets: {ja: "{words}です。", en: "The caller reports {words}."}
tell_onsets_before: {ja: "急変の前の症状は、{words}でした。", en: "Of the first symptoms, the caller reported {words}."}
tell_labelled: {ja: "{label}については、{words}とのことです。", en: "{label}: {words}."}
tell_labelled_before: {ja: "急変の前、{label}については、{words}とのことでした。", en: "Before they got worse: {label}, {words}."}
tell_alerts: {ja: "特記事項は、{words}です。", en: "Please note: {words}."}
tell_typed: {ja: "{label}は、「{words}」とのことです。", en: "{label}: {words}."}
tell_onset_began: {ja: "発症は{time}ごろ、{ago}です。", en: "It began at about {time}, {ago}."}
tell_onset_last_well: {ja: "最後に元気な様子が確認されたのは{time}ごろ、{ago}です。", en: "They were last seen well at about {time}, {ago}."}
tell_onset_in_doubt: {ja: ただし、この時刻は確認中です。, en: We are still checking that time.}
tell_onset_unknown: {ja: 発症時刻は不明です。, en: The time of onset is unknown.}
tell_doctor: {ja: "かかりつけは、{words}です。", en: "Their usual doctor is {words}."}
tell_request: {ja: 受入れをお願いできますか？, en: "Can you take them?"}
suspected_arrest: {ja: 心肺停止, en: cardiac arrest}
suspected_trauma: {ja: 重症外傷, en: major trauma}
suspected_birth: {ja: 産科救急, en: an obstetric emergency}
suspected_aortic: {ja: 大動脈解離などの大動脈疾患, en: an aortic emergency}
suspected_coronary: {ja: 急性冠症候群, en: an acute coronary syndrome}
suspected_stroke: {ja: 脳卒中, en: a stroke}
suspected_amputation: {ja: 四肢や指の切断, en: an amputation}
suspected_burn: {ja: 重症熱傷, en: a severe burn}
suspected_eye: {ja: 眼科救急, en: an eye emergency}
suspected_psychiatric: {ja: 精神科救急, en: a psychiatric emergency}
elapsed_none: {ja: たった今, en: just now}
elapsed_minutes: {ja: "約{minutes}分前", en: "{minutes} min ago"}
elapsed_hours: {ja: "約{hours}時間前", en: "{hours} h ago"}
elapsed_both: {ja: "約{hours}時間{minutes}分前", en: "{hours} h {minutes} min ago"}
elapsed_days: {ja: "約{n}日前", en: "{n} days ago"}

signs_present: {ja: 該当する症状, en: Which signs}
signs_marked: {ja: "{n}件", en: "{n} marked"}
signs_unmarked: {ja: 未選択, en: None marked}
signs_none: {ja: 複数の症状をまとめて聞く質問に当てはまると、どれがあったかをここで選べます。, en: "Once a question that lists several signs is met, mark here which were present."}
not_entered: {ja: 未入力, en: Not entered}
onset_time: {ja: 発症時刻, en: Time of onset}
onset_0_ago: {ja: たった今, en: Just now}
onset_10_ago: {ja: 10分前, en: 10 min ago}
onset_30_ago: {ja: 30分前, en: 30 min ago}
onset_60_ago: {ja: 1時間前, en: 1 h ago}
onset_not_known: {ja: 不明, en: Unknown}
onset_clear: {ja: 消す, en: Clear}
onset_as_began: {ja: この時刻に発症, en: It began then}
onset_as_last_well: {ja: この時刻まで元気, en: Last seen well then}
onset_placeholder: {ja: 23:50、45分前, en: "23:50, 45 min"}
onset_hint: {ja: ほかの時刻は、入力してから右のボタンを押します。, en: "For another time, type it and tap a button beside it."}
onset_unreadable: {ja: 「23:50」「2350」「45分前」「昨夜10時」のように入力してください。, en: "Type it as 23:50, 2350, 45 min or yesterday 10pm."}
onset_read_as: {ja: "{time}（{ago}）", en: "{time} ({ago})"}
onset_read_on_slip: {ja: "{time}（紙の時刻 {slip} から見て{ago}）", en: "{time} ({ago}, at the slip's {slip})"}
onset_read_as_yesterday: {ja: "今日ではなく、昨日の時刻です：{reading}", en: "This is yesterday, not today: {reading}"}
onset_contradicts: {ja: "この時刻は、回答の「{words}」と合いません。時刻か回答を直してください。", en: "This time contradicts the answer “{words}”. Correct the time or the answer."}
doctor_placeholder: {ja: かかりつけの病院・医院（なければ「なし」）, en: Their usual hospital or clinic}

hospital_search: {ja: 病院名・よみで検索（一覧にない病院も入力できます）, en: "Search by name, or type one that is not listed"}
hospital_unsuited: {ja: 候補外, en: Not a candidate}
hospital_agreed: {ja: "転院搬送です。搬送先は{name}に決まっています。", en: "This is a transfer. {name} has already agreed."}
hospital_agreed_unnamed: {ja: 転院搬送です。搬送先は、依頼元の医療機関に確認します。, en: "This is a transfer. Ask the sending hospital where it goes."}
flag_ring_again: {ja: 病院再連絡, en: Re-ring hospital}
flag_two_beds: {ja: 搬送先が重複, en: Two hospitals}
two_beds_ask: {ja: 複数の病院がこの傷病者を待っています。搬送先を選び、ほかの病院には断りの連絡をしてください。, en: "More than one hospital expects this patient. Choose one, and ring the others off."}
two_beds_choose: {ja: "{name}へ搬送", en: "Go to {name}"}
bed_one_of: {ja: "未確定（{names}が受入可。指令室で確認中）", en: "not settled: {names} have each accepted"}
ring_off: {ja: "{name}には搬送しません。断りの連絡をしてください。", en: "Not going to {name}. Ring them off."}
reply_released: {ja: 受入可・搬送せず, en: "Accepted, not used"}
reply_to_another: {ja: "別の傷病者：{time} {reply}", en: "Another patient: {time} {reply}"}
reply_outdated: {ja: 心肺停止の前の受入可, en: Accepted before the arrest}
hospital_ring_again: {ja: "{name}の受入可は、心肺停止になる前の回答です。もう一度連絡してください。", en: "{name} accepted before the arrest. Ring them again."}
hospitals_fits: {ja: "該当する病院：{kinds}", en: "Hospitals that fit: {kinds}"}
hospitals_planned: {ja: "出動計画の指定：{kinds}", en: "Named by the response plan: {kinds}"}
hospitals_emergency: {ja: そのほかの救急病院・総合病院, en: Other emergency and general hospitals}
hospitals_unsorted: {ja: 種別が未登録の病院（診療科を確かめてください）, en: "Hospitals with no kinds: check what they treat"}
hospitals_rest: {ja: 候補外の病院（この病態には合わないおそれがあります）, en: Hospitals that may not suit this condition}
hospitals_asked: {ja: 照会したそのほかの病院, en: Others that were asked}
hospitals_found: {ja: 検索結果, en: Found}
hospitals_unlisted: {ja: 一覧にない病院として記録, en: Record as a hospital that is not listed}
hospitals_none_of: {ja: "{kinds}の病院は登録されていません。", en: "No hospital of these kinds is set up: {kinds}."}
hospitals_more: {ja: "続きを表示（残り{n:,}件）", en: "Show more ({n:,} left)"}
hospitals_no_order: {ja: 現場の位置がわからないため、近い順ではありません。, en: "The place has no known position, so these are not in order of distance."}
hospitals_for_condition: {ja: "{condition}の搬送先候補", en: "Hospitals to ask: {condition}"}
inquiries_none: {ja: まだ照会していません。, en: No hospital has been asked yet.}
on_duty: {ja: "当番 {kinds}", en: "On duty: {kinds}"}
