# The crew reference's own words. It also uses those in interface/. {name} stands for a value.

# Every page
ref_title: {ja: 救急隊用リファレンス, en: Crew reference}
ref_short_title: {ja: 指令早見, en: Crew ref}
ref_menu: {ja: メニュー, en: Menu}
ref_home: {ja: ホーム, en: Home}
ref_hospitals: {ja: 病院, en: Hospitals}
ref_search: {ja: 検索, en: Search}
ref_codes: {ja: 区分, en: Codes}
ref_about: {ja: この版について, en: About this edition}
ref_version: {ja: "版 {version}・{hash}", en: "v{version} · {hash}"}
ref_update: {ja: 新しい版があります, en: A new version is ready}
ref_take_update: {ja: 切り替える, en: Switch}
ref_choose_pack: {ja: 使うプロトコルと言語を選んでください。, en: Choose a protocol and a language.}
ref_language: {ja: 日本語, en: English}

# The first page
ref_search_hint: {ja: 番号・コード・症状・病名・病院, en: "Code, complaint or hospital"}
ref_results: {ja: 検索結果, en: Results}
ref_all_levels: {ja: このプロトコルの区分の一覧, en: All of this protocol's levels}
ref_no_match: {ja: 見つかりません。下の一覧から選んでください。, en: Nothing matches. Choose from the list below.}
ref_near_miss: {ja: 一致するものはありません。似た言葉の候補です。, en: Nothing matches. These have similar words.}
ref_clear: {ja: 消す, en: Clear}
ref_phones: {ja: 本部の電話番号, en: Headquarters' numbers}
ref_no_phones: {ja: 本部の電話番号は登録されていません。, en: The headquarters has listed no phone numbers.}
ref_interpreter: {ja: 通訳, en: Interpreter}
ref_card_numbers: {ja: カード番号, en: Card numbers}
ref_levels: {ja: 出動区分, en: Levels and codes}
ref_any_call: {ja: どの通報にも共通, en: On any call}
ref_by_complaint: {ja: 症状・事故の種類から探す, en: By complaint}
ref_card: {ja: カード, en: Card}
ref_level: {ja: 出動区分, en: Level}
ref_action: {ja: 対応, en: Action}
ref_term: {ja: 用語, en: Term}
ref_asks: {ja: "質問：{label}", en: "Asks about: {label}"}

# Hospitals
ref_hospitals_title: {ja: 病院と連絡先, en: Hospitals and contacts}
ref_duty_now: {ja: いま当番, en: On duty now}
ref_duty_clock: {ja: この端末の時計（日本時間）, en: "By this phone's clock, in Japan time:"}
ref_no_duty: {ja: 輪番表では、この時間の当番はありません。, en: The rota has nobody on duty at this time.}
ref_rota: {ja: 輪番表, en: The whole rota}
ref_rota_note: {ja: 日をまたぐ当番は、始まる日の当番です。, en: A duty that passes midnight belongs to the day on which it starts.}
ref_by_kind: {ja: 種別から探す, en: By kind}
ref_other_hospitals: {ja: そのほか・種別が未登録, en: "Others, and those of no known kind"}
ref_speciality: {ja: "{kind}の専門病院", en: "Specialist: {kind}"}
ref_only_on_duty: {ja: "{kind}は当番のときのみ", en: "{kind} only while on duty"}
ref_no_number: {ja: 電話番号は未登録, en: No number is listed}
ref_no_hospitals: {ja: 病院は登録されていません。, en: The headquarters has listed no hospitals.}
ref_why_unlisted:
  ja: この端末に入るのは、この版を作るときに組み込んだ病院と連絡先だけです。指令台で入力しただけでは届きません。
  en: This phone has only the hospitals and contacts that this edition was built with. Entering them at a desk does not send them here.
ref_unlisted_now:
  ja: いまは：番号は指令室に聞いてください。指令台が決めた病院は引継ぎQRで届き、照会は病院名を入力すれば記録できます。
  en: "For now: ask the dispatch room for a number. The desk's hospital comes with the hand-over, and you can log an inquiry by typing a name."
ref_unlisted_fix:
  ja: 管理者へ：指令台の設定で「本部ファイルを保存」し、「shirei build --hq ファイル名」で作り直して、端末で新しい版に切り替えてください。
  en: "For the administrator: save the HQ file in a desk's settings, run shirei build --hq FILE, and switch each phone to the new version."
ref_hospitals_note:
  ja: この版を作った時点の登録内容です。その後の当番の交代や、いまの受入れ状況は反映されません。
  en: This is what was listed when this edition was made. It does not show later changes of duty, or who has a bed now.

# Quick cards
ref_quick: {ja: 早見表, en: Quick cards}
ref_quick_card: {ja: 早見表, en: Quick card}
ref_phrases: {ja: 外国語・通訳, en: "Phrases, interpreter"}
ref_phrases_short: {ja: 外国語, en: Phrases}
ref_phrases_note: {ja: 傷病者に自分の言語を指さしてもらい、画面を見せるか、カナを読みます。, en: "Have the patient point to their language. Then show the screen, or read the kana."}
ref_crew_phrases: {ja: 救急隊が現場で使う文, en: For the crew at the scene}
ref_desk_phrases: {ja: 指令員が電話で使う文, en: The dispatcher's phrases}
ref_no_interpreter: {ja: 通訳の電話番号は登録されていません。, en: The headquarters has listed no interpreter.}
ref_untestable: {ja: 調べられない, en: Cannot be tested}
ref_total: {ja: "合計 {total}", en: "Total {total}"}
ref_missing: {ja: "未入力 あと{count}項目", en: "Incomplete: {count} to go"}
ref_no_total: {ja: NT のため合計なし, en: "No total, as one is NT"}
ref_choose_age: {ja: 年齢を選んでください, en: Choose the age}
ref_score_clear: {ja: クリア, en: Clear}
ref_score_note:
  ja: 入力は保存されず、ページを離れるか10分たつと消えます。
  en: Nothing is saved. It clears when you leave the page, or after 10 minutes.
ref_score_restart:
  ja: 最後のタップから30秒（入力の途中なら2分）たってからタップすると、新しい採点になります。
  en: A tap 30 seconds after the last (2 minutes, if it was incomplete) starts a new score.
ref_region_none: {ja: なし, en: None}
ref_region_half: {ja: 半分, en: Half}
ref_region_all: {ja: 全体, en: All}
ref_palms: {ja: そのほかの小さな熱傷（手のひら何枚分）, en: "Other small burns, in palms"}
ref_quick_standing:
  ja: このカードは MC の承認の対象外です。地域のプロトコルがあれば、それに従ってください。
  en: Medical control's approval does not cover this card. Where you have a local protocol, follow that.

# What a code means
ref_on_page: {ja: このページの項目, en: On this page}
ref_to_found: {ja: 所見, en: Found}
ref_to_also: {ja: 対応, en: Sent}
ref_to_told: {ja: 指示, en: Told}
ref_to_asked: {ja: 質問, en: Asked}
ref_opening_first: {ja: カードの前に聞く質問, en: Asked before the card}
ref_found: {ja: 考えられる所見, en: What was probably found}
ref_found_card:
  ja: 区分は、最初の質問やほかのカードで決まることもあります。
  en: The code that was sent can also have come from the opening, or from another card.
ref_found_any:
  ja: 次のどれかに当たった通報です。指令員の判断による場合もあります。実際の所見は指令室に確認してください。
  en: One or more of these was found, or the dispatcher overrode. Ask the dispatch room which.
ref_found_none: {ja: どの質問からも決まりません。指令員の判断で使います。, en: No question gives this. A dispatcher can choose it.}
ref_no_code: {ja: 区分を決めない所見, en: Findings that set no level}
ref_units: {ja: 出動する隊, en: Units}
ref_units_by_code: {ja: 出動する隊はコードごとに異なります。, en: The units depend on the full code.}
ref_always: {ja: すべての通報で, en: On every call}
ref_floor: {ja: 最低でもこの区分, en: At least this level}
ref_always_floor: {ja: どの通報も、最低でもこの区分になります。, en: Every call is at least this level.}
ref_always_sent: {ja: すべての通報で行います。, en: This is done on every call.}
ref_also: {ja: 所見によって加わる対応, en: What else may have been sent}
ref_told: {ja: 通報者に伝えた可能性のある指示, en: What the caller may have been told}
ref_told_none: {ja: このカードに決まった指示はありません。ほかの質問や指令員の判断で、口頭指導をしていることはあります。, en: "This card gives none. Another question, or the dispatcher, may still have opened a first-aid script."}
ref_told_cards: {ja: カードごとの指示は、各カードにあります。, en: A card may have instructions of its own.}
ref_asked: {ja: 聞いたこと, en: What was asked}
ref_asked_note:
  ja: 所見が出た時点で指令し、残りの質問は続けて聞きます。指令の時点では、まだ聞いていない質問もあります。
  en: Units are sent at the first finding, and the questions go on. Some may not have been asked yet.
ref_arrest: {ja: 口頭指導中に心停止とわかった, en: An arrest was found during first aid}
ref_shared: {ja: 複数のカードに共通, en: On several cards}
ref_jump: {ja: カード番号で探す, en: Jump to a card}
ref_beside: {ja: ほかの区分と並べて指令します。, en: It is sent beside any other code.}
ref_up_to: {ja: "「{level}」より緊急なら行いません。", en: "Not done when the call is more urgent than {level}."}
ref_kind_send: {ja: 出動・要請, en: Units sent}
ref_kind_hospital: {ja: 搬送先, en: Hospitals}
ref_kind_notify: {ja: 連絡, en: Notifications}
ref_codes_title: {ja: 出動区分と対応, en: Codes and actions}
ref_response_table: {ja: コード別の出動隊, en: Units by code}
ref_only_cards: {ja: "カード{cards}のみ", en: "Only on cards {cards}"}
ref_except_cards: {ja: "カード{cards}を除く", en: "Except on cards {cards}"}

# A card's rows
ref_row_patient: {ja: 年齢・性別, en: Age and sex}
ref_row_default: {ja: ここまで区分が決まらない, en: No level found so far}
ref_first_fits: {ja: 上から順に、最初に当てはまるものだけ, en: Only the first that fits}
ref_flags_ours: {ja: 区分は原典ではなく、このプロジェクトの判断です。, en: "What each gives is this project's own judgement, not the source's."}
ref_questions_end: {ja: 質問は終了, en: the questions end}
ref_no_finding: {ja: 次へ, en: next}
ref_noted: {ja: 記録して次へ, en: "noted, then next"}
ref_computed: {ja: 年齢から判定, en: Worked out from the age}
ref_after_dispatch: {ja: 指令後に聞く, en: Asked after dispatch}
ref_timed: {ja: 10秒計測, en: Timed for ten seconds}
ref_at_once: {ja: 最初の質問を待たずに始めるカードです。, en: "This card starts at once, in place of the opening."}
ref_override_card: {ja: 指令員が理由を付けて判定を変えるときだけ使うカードです。, en: "Entered only as an override, with a reason."}
ref_dispatcher_notes: {ja: 指令員への注意, en: Notes to the dispatcher}

# Folded away
ref_flow: {ja: 流れ図, en: Flow diagram}
ref_flow_of: {ja: "{card}の流れ図。内容は「聞いたこと」と同じです。", en: "Flow diagram of {card}. It says the same as What was asked."}
ref_flow_key:
  ja: 上から下へ進み、当てはまる答えがあれば右の対応を加えます。行き先の指定がなければ、次の質問へ進みます。
  en: Go down. An answer adds what is to its right, and the next question follows unless the box says otherwise.
ref_flow_instruct: {ja: 通報者へ指示, en: instruct the caller}
ref_flow_note: {ja: 指令員への注意あり, en: note to the dispatcher}
ref_safeguard: {ja: 安全策（原典外）, en: "Safeguard, not in the source"}
ref_safeguard_adds: {ja: 安全策（原典外）で追加：, en: "A safeguard, not in the source, adds:"}
ref_arrivals: {ja: ほかのカードから来る場合, en: How other cards lead here}
ref_callers_words: {ja: 通報者の言葉, en: Callers' words}
ref_grounds: {ja: 出典と読み方, en: Source and readings}
ref_sources: {ja: 出典, en: Sources}
ref_source_key: {ja: 記号は資料、数字はその資料の行番号です。, en: "A letter names a text, and a number is a line of it."}
ref_readings: {ja: 原典の読み方, en: How the source was read}

# First aid
ref_scripts_note:
  ja: 指令員が電話で通報者に伝える内容です。救急隊の活動基準ではありません。
  en: What a dispatcher tells a caller by telephone. These are not a crew's treatment protocols.
ref_hazard_first: {ja: 現場に危険があれば、先に伝える, en: "Said first, if the scene is dangerous"}
ref_junction: {ja: 分岐（わかっていることのうち、最初に当てはまるもの）, en: Junction (the first that is known to hold)}
ref_passed_over: {ja: すでに次のどれかとわかっていれば、この手順は飛ばす, en: "If one of these is already known, skip this step"}
ref_last_step: {ja: 最後の手順, en: Last step}
ref_waiting: {ja: "{when}、この指導で通報を終えます。", en: "{when}, a call ends with this script."}
ref_script_grounds: {ja: 手順の出典について, en: Notes on the steps' sources}
ref_opened_by: {ja: この指導が始まる所見, en: Findings that open it}

# More words that find a script, with / between them
ref_find_cpr: {ja: しんぱいそせい/胸骨圧迫/きょうこつあっぱく/心停止/しんていし/CPA/息をしていない/いきをしていない, en: compressions/cardiac arrest/is not breathing normally}
ref_find_aed: {ja: 除細動/じょさいどう/電気ショック/でんきしょっく, en: defibrillator}
ref_find_choking: {ja: きどういぶつ/窒息/ちっそく, en: back blows/abdominal thrusts}
ref_find_position: {ja: 回復体位/かいふくたいい, en: recovery position}
ref_find_bleeding: {ja: しけつ/出血/しゅっけつ, en: direct pressure}
ref_find_burn: {ja: 熱傷/ねっしょう/やけど, en: scald}
ref_find_amputation: {ja: 切断/せつだん, en: severed finger}
ref_find_seizure: {ja: けいれん/痙攣, en: convulsion}
ref_find_poisoning: {ja: 中毒/ちゅうどく, en: poison}
ref_find_adrenaline: {ja: エピペン/アナフィラキシー, en: EpiPen/anaphylaxis}
ref_find_heat: {ja: 熱中症/ねっちゅうしょう, en: heatstroke}
ref_find_childbirth: {ja: 出産/しゅっさん/分娩/ぶんべん, en: delivery/labour}
ref_find_water_rescue: {ja: 溺水/できすい/溺れ/おぼれ, en: drowning}
ref_find_live_current: {ja: 感電/かんでん, en: electric shock}
ref_find_anaphylaxis: {ja: アレルギー/じんましん/蕁麻疹, en: allergy/hives}
ref_find_inhaler: {ja: 喘息/吸入/きゅうにゅう, en: wheeze/puffer}
ref_find_low_sugar: {ja: ていけっとう/糖尿病/とうにょうびょう/ブドウ糖, en: hypoglycaemia/hypoglycemia/diabetes/glucose}
ref_find_tracheostomy: {ja: きかんせっかい/カニューレ/吸引/きゅういん, en: stoma/suction}
ref_find_hypothermia: {ja: ていたいおん/凍え/こごえ, en: cold/exposure}
ref_find_snake_bite: {ja: 蛇/へび/マムシ/ハブ/咬傷/こうしょう, en: viper/venom}
ref_find_bath: {ja: よくそう/風呂/ふろ/入浴/にゅうよく, en: bathtub}
ref_find_sinking_car: {ja: くるまのすいぼつ/冠水/かんすい, en: submerged vehicle/flood}
ref_find_hanging: {ja: くびつり/首吊り/縊頸/いけい, en: noose/strangulation}
ref_find_fumes: {ja: いっさんかたんそ/練炭/れんたん/硫化水素/りゅうかすいそ, en: gas/hydrogen sulphide}
ref_find_fire: {ja: かさい/火事/かじ/ちゃくいちゃっか, en: smoke/escape}
ref_find_debris: {ja: したじき/いきうめ/がれき/倒壊/とうかい, en: crush/rubble/buried}
ref_find_suicidal: {ja: じさつ/死にたい/しにたい/自損/じそん, en: suicide/self-harm}
ref_find_waiting: {ja: とうちゃくをまつ/待機/たいき, en: waiting/before arrival}
ref_find_no_cpr: {ja: てあてができない/蘇生拒否/そせいきょひ, en: DNR/do not resuscitate/refuses CPR}
ref_find_safety: {ja: あんぜんのかくほ, en: hazard}

# The glossary and the edition
ref_glossary_title: {ja: 用語集, en: Glossary}
ref_own_terms: {ja: このリファレンスの言葉, en: Words of this reference}
ref_term_finding: {ja: 所見, en: Finding}
ref_means_finding: {ja: 区分や対応につながる、通報者の答え。電話で聞いた内容で、観察の結果ではありません。, en: "A caller's answer that gives a level or an action. It was heard by telephone, not examined."}
ref_term_unknown: {ja: わからない, en: Unknown}
ref_means_unknown: {ja: 通報者が答えられなかったこと。「ない」とは違うので、現場で確認してください。, en: "The caller could not say. It is not a no, so check it at the scene."}
ref_term_safeguard: {ja: 安全策, en: Safeguard}
ref_means_safeguard: {ja: 原典の抜けを補うために加えた規則。原典にはないため、点線の枠で示します。, en: "A rule added to close a gap in the source. It is marked with a dashed outline."}
ref_term_floor: {ja: 最低でも（下限）, en: At least (a floor)}
ref_means_floor: {ja: ほかの答えにかかわらず、これより低い区分にはしないという規則。, en: "Whatever else is answered, the call is not given a lower level than this."}
ref_install: {ja: 端末に入れる, en: Keep it on this phone}
ref_install_how:
  ja: 通信できる場所で、ブラウザの「ホーム画面に追加」を選び、そのアイコンから一度開きます。上に「オフライン可」と出れば、全ページが両方の言語で端末に入っています。
  en: >-
    While online, choose Add to Home Screen in the browser and open it once from that icon. When the top of the page
    says Ready offline, every page is on the phone in both languages.
ref_other_packs: {ja: ほかのプロトコル（通信が必要）, en: Other protocols (needs a network)}

# The hand-over's QR code
ref_scan: {ja: 引継ぎQRを読む, en: Read a hand-over code}
ref_scan_note: {ja: 指令の画面か引継票のQRコードを読みます。通信は使いません。スマートフォンのカメラアプリでも読めます。, en: "Reads the code on the desk's screen or slip, with no network. A phone's camera app reads it too."}
ref_scan_camera: {ja: カメラで読む, en: Use the camera}
ref_scan_photo: {ja: 写真から読む, en: From a photo}
ref_scan_no_camera: {ja: カメラを使えません。使用を許可するか、「写真から読む」を使ってください。, en: "The camera cannot be used. Allow it, or read from a photo."}
ref_scan_no_code: {ja: QRコードが見つかりません。正面から、全体が入るように撮り直してください。, en: "No QR code was found. Take it again, square on, with all of it in view."}
ref_scan_not_ours: {ja: この版で読める引継ぎではありません。内容：, en: "This is not a hand-over that this version knows. It says:"}
ref_scan_other_pack: {ja: 別のプロトコルの引継ぎです。このリファレンスのカード番号とは対応しません：, en: "It was made under another protocol, so its numbers are not those of this reference:"}
ref_scan_paste: {ja: または引継ぎの文を貼り付ける, en: Or paste the hand-over's text}
ref_scan_older: {ja: この事案は、もっと新しい引継ぎを読み取り済みです。内容は変えていません。, en: "This phone has a later hand-over of this job, and has kept it."}
ref_scan_take_older: {ja: それでもこの引継ぎにする, en: Use this one anyway}
ref_scan_other_unit: {ja: この端末の隊には指令されていない事案です。まだ取り込んでいません。指令された隊：, en: "This call was not sent to this phone's unit, and has not been taken. It went to:"}
ref_scan_leave: {ja: 取り込まずに戻る, en: Go back without it}
ref_scan_as_own: {ja: "{unit}もこの事案に出動する", en: "{unit} is going to it too"}
ref_scan_as_other: {ja: "この端末を{unit}に変えて取り込む", en: "Make this phone {unit}, and take it"}
ref_scan_not_saved: {ja: この端末に保存できません。内容：, en: "It cannot be saved on this phone. It says:"}

# The current job
ref_job: {ja: 出動中の事案, en: Current job}
ref_job_practice: {ja: 訓練・デモ, en: Practice}
ref_job_open: {ja: 未返却の事案, en: "Not handed back:"}
ref_job_returned: {ja: 返却済み, en: "Handed back:"}
ref_job_returned_jobs: {ja: 返却済みの事案, en: Jobs handed back}
ref_job_erased: {ja: 引継ぎの内容は消去済みです。時刻・照会・転帰は残っています。, en: "The hand-over has been erased. The times, inquiries and outcome are still here."}
ref_job_destination: {ja: 搬送先, en: Going to}
ref_job_undecided: {ja: 搬送先未定, en: No hospital yet}
ref_job_ring_again: {ja: 再連絡が必要：心肺停止になる前の受入可です。, en: "Ring again: they accepted before the arrest."}
ref_job_refused: {ja: 受入可のあと受入不能：, en: "Accepted, and then refused:"}
ref_job_same_hospital: {ja: 似た名前で受入不能の記録があります。同じ病院でないか確認：, en: "A refusal is logged under a similar name. Check that it is not this hospital:"}
ref_job_sent_instead: {ja: 引継ぎにこの隊の名前がありません。指令された隊：, en: "The hand-over does not name your unit. It went to:"}
ref_job_clock: {ja: この端末の時計は指令台より遅れています。時刻を記録する前に合わせてください。, en: "This phone's clock is behind the desk's. Set it before you stamp a time."}
ref_job_not_saved: {ja: 保存できませんでした。紙に控えてください。, en: That was not saved. Write it down.}
ref_job_stamp: {ja: いまの時刻で記録, en: Stamp it now}
ref_job_times_note: {ja: 記録した時刻は、もう一度押すと直せます。, en: Tap a stamped time to mend it.}
ref_job_early: {ja: 順序が逆, en: Out of order}
ref_job_mend: {ja: を直す, en: "should be:"}
ref_job_time_hint: {ja: 例 0905, en: e.g. 0905}
ref_job_time_set: {ja: この時刻にする, en: Set this time}
ref_job_time_unreadable: {ja: 時刻を 0905 のように入力してください。, en: Type a time such as 0905.}
ref_job_time_future: {ja: まだ来ていない時刻です。, en: That time has not come yet.}
ref_job_remove: {ja: 消す, en: Remove}
ref_job_copy: {ja: 同乗の傷病者の時刻を写す, en: Same vehicle? Copy the times of}
ref_job_inquiries: {ja: 病院への照会, en: Hospital inquiries}
ref_job_choose: {ja: 一覧から病院を選ぶ, en: Choose a listed hospital}
ref_job_hospital: {ja: 照会する病院の名前, en: The hospital that you are asking}
ref_job_which_hospital: {ja: 先に病院を選ぶか、名前を入力してください。, en: "First choose the hospital, or type its name."}
ref_job_which_meant: {ja: まだ記録していません。どの病院の回答ですか：, en: "Not logged yet. Which hospital gave this reply:"}
ref_job_as_typed: {ja: 別の病院。入力どおりに記録, en: Another hospital. Log it as typed}
ref_job_by_desk: {ja: 指令台, en: Desk}
ref_job_most_inquiries: {ja: "照会は{n}件までです。続きは指令に伝えてください。", en: "A job holds {n} inquiries. Tell the desk of any more."}
ref_job_no_outcome: {ja: 転帰は未入力, en: No outcome yet}

# Handing it back
ref_job_hand_back: {ja: 指令へ返す, en: Hand back}
ref_job_none: {ja: 返す事案がありません。, en: There is no job to hand back.}
ref_job_unit: {ja: 隊名, en: Your unit}
ref_job_which_unit: {ja: 隊名を選ぶか入力すると、QRコードが出ます。, en: "Choose or type your unit, and the code will appear."}
ref_job_unit_not_sent: {ja: この隊名は引継ぎにありません。下の隊名を確かめてください。, en: The hand-over did not name this unit. Check it below.}
ref_job_show: {ja: 指令台の「事案」→「隊のQR」で読み取ります。何度読んでも二重には記録されません。, en: "The desk scans this under Board, then Crew's code. Scanning it again adds nothing twice."}
ref_job_read: {ja: 指令台が取り込んだ, en: The desk has it}
ref_job_keep: {ja: 消さずに残す, en: Keep it for now}
ref_job_erase: {ja: 場所や所見をこの端末から消す, en: Erase the place and the findings}
ref_job_still_out: {ja: まだ引揚の時刻がありません。元に戻せません。, en: "You have not cleared yet, and this cannot be undone."}
ref_job_as_text: {ja: 文字で送る, en: Send it as text}
ref_job_copy_code: {ja: コードをコピー, en: Copy the code}
ref_job_copied: {ja: コピーしました。, en: Copied.}
ref_job_not_copied: {ja: コピーできません。コードを長押しして選んでください。, en: It could not be copied. Press and hold the code to select it.}
ref_job_too_long: {ja: QRコードに入りきりません。「文字で送る」を使ってください。, en: It is too long for a QR code. Send it as text.}
ref_job_discard: {ja: 返さずに削除する, en: Delete without handing back}
ref_job_discard_note: {ja: 引継ぎの内容も、時刻・照会・転帰も消えます。元に戻せません。, en: "This deletes the hand-over, the times, the inquiries and the outcome. It cannot be undone."}
ref_job_discard_now: {ja: この事案を削除, en: Delete this job}
ref_outdated:
  ja: このリファレンスは古くなっています。指令台では、その後アプリで変更した規則を使っています。
  en: This reference is out of date. The desk uses rules that have been changed in the app since.
