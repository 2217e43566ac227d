# The words of the review report and of the replay. They are loaded only when one is made.
report_title: {ja: 119番通報 事後検証報告書, en: Review of 119 calls}
report_period: {ja: "対象期間 {first}〜{last}", en: "{first} to {last}"}
report_made: {ja: "{day}作成", en: "made on {day}"}
report_contents: {ja: 目次, en: Contents}
report_demonstration: {ja: 見本の通報だけを集計しています。実際の通報ではありません。, en: These are demonstration calls. None of them is real.}
report_personal: {ja: 個人情報（住所・電話番号・自由記載など）を含みます。取扱いに注意してください。, en: "This holds personal fields: addresses, phone numbers and free text. Handle it with care."}
report_damage: {ja: 次のファイルには読めない部分があり、その分は集計に入っていません。, en: "These files could not be read in full, and what was lost is in no figure."}
report_unused: {ja: "転帰ファイルの{n:,}行は使えませんでした。5章の末尾に一覧があります。", en: "Rows of the outcomes file that could not be used: {n:,}. They are listed at the end of section 5."}
report_unfilled:
  ja: 転帰ファイルは、1行も記入されていません。アンダートリアージと心停止の見逃しは判断できないため、「—」としています。
  en: No row of the outcomes file is filled in. Under-triage and missed arrests are not known, and are shown as a dash.
report_unmatched:
  ja: 転帰ファイルに、この期間の傷病者と照合できた行がありません。アンダートリアージと心停止の見逃しは判断できないため、「—」としています。
  en: No row of the outcomes file matches a patient of this period. Under-triage and missed arrests are not known, and are shown as a dash.
report_no_severity: {ja: 重症以上かどうかがわかる傷病者がいないため、アンダートリアージは判断できません。, en: "No patient is known to be serious or not, so under-triage is not known."}
report_no_arrest: {ja: 心停止の有無がわかる傷病者がいないため、心停止の見逃しは判断できません。, en: "No patient is known to be in arrest or not, so missed arrests are not known."}
no_calls: {ja: 集計できる通報がありません。, en: There are no calls to report on.}
none_found: {ja: 該当なし, en: None.}
rows_shown: {ja: "{total:,}行のうち上位{n}行です。すべての行は {file}.csv にあります。", en: "These are the first {n} of {total:,} rows. All are in {file}.csv."}
csv_only: {ja: "「{title}」の表は {file}.csv にあります。", en: "{title}: the table is in {file}.csv."}
csv_share_part: {ja: "{heading}（分子）", en: "{heading} (numerator)"}
csv_share_whole: {ja: "{heading}（分母）", en: "{heading} (denominator)"}
csv_share_percent: {ja: "{heading}（%）", en: "{heading} (%)"}
csv_share_low: {ja: "{heading}（95%信頼区間の下限）", en: "{heading} (95% CI, lower)"}
csv_share_high: {ja: "{heading}（95%信頼区間の上限）", en: "{heading} (95% CI, upper)"}

tile_calls: {ja: 通報（件）, en: Calls}
tile_patients: {ja: 傷病者（人）, en: Patients}
tile_flagged: {ja: 検証候補（人）, en: Worth reviewing}
tile_n: {ja: "{n:,}人", en: "n = {n:,}"}
tile_target: {ja: "{verdict}（目標 {n}秒）", en: "{verdict} (target {n} s)"}
tile_under: {ja: アンダートリアージ率, en: Under-triage}
tile_over: {ja: オーバートリアージ率, en: Over-triage}
tile_arrest_found: {ja: 心停止の認識率, en: Arrests recognised}
tile_interval: {ja: "95%信頼区間 {bounds}%", en: "95% CI {bounds}%"}
second: {ja: 秒, en: s}

section_volume: {ja: 通報の件数, en: Calls}
section_times: {ja: 所要時間, en: Times}
section_conduct: {ja: 聴取と指令の状況, en: "Questions, red flags and overrides"}
section_inquiries: {ja: 医療機関への受入照会, en: Hospital inquiries}
section_accuracy: {ja: 判定と転帰の照合, en: Triage against outcomes}
section_cpr: {ja: 心肺蘇生の口頭指導, en: Telephone CPR}
section_changes: {ja: プロトコル変更の前後, en: Before and after a change}
section_review: {ja: 検証候補の通報, en: Calls worth reviewing}
section_sources: {ja: 集計の対象と除外, en: "What was counted, and what was left out"}

# Calls
about_volume:
  ja: 傷病者とは、緊急度区分が表示されたか、「救急」で終了した通報の対象者です。指令員が同じ傷病者として統合した再通報は、合わせて1人と数えます。
  en: A patient is the subject of a call that showed a level or was closed as an ambulance call. Repeat calls that the dispatcher joined count as one patient.
about_levels:
  ja: 区分は、その傷病者について最初に判定が出た通報で、最後に画面に表示されていたものです（判定変更を含む）。再通報で区分が上がっても置き換えません。
  en: The level is the last one on the screen, overrides included, in the first call that had one. A repeat call does not replace it.
about_cards:
  ja: カードは、指令員が最初に選んだものです（取り消したものを除く）。選んでいなければ、プロトコルが最初に進んだカードです。
  en: The card is the first that the dispatcher picked and did not take back, or else the first that the protocol led to.
about_high: {ja: "この報告書で「高緊急」とする区分：{levels}", en: "High priority in this report means: {levels}."}
before_cards: {ja: カードに進まず（導入のみ）, en: Opening only}
level_none: {ja: 判定なし, en: No level}
table_hours: {ja: 時間帯別の通報件数, en: Calls by hour}
table_closed: {ja: 終了区分別の通報件数, en: Calls by how they were closed}
table_levels: {ja: 緊急度区分別の傷病者数, en: Patients by level}
table_cards: {ja: カード別の傷病者数, en: Patients by card}
table_cards_by_level: {ja: カード別・区分別の傷病者数, en: Patients by card and level}

# Times
measure_dispatch: {ja: 出動指令まで, en: To dispatch}
measure_arrest: {ja: 心停止の認識まで, en: To recognising arrest}
measure_compression: {ja: 胸骨圧迫の開始まで, en: To first compression}
median: {ja: 中央値, en: Median}
p90: {ja: 90%値, en: 90th percentile}
met: {ja: 達成, en: Met}
missed: {ja: 未達成, en: Not met}
no_target: {ja: 目標なし, en: No target}
no_times: {ja: 計測なし, en: No times}
line: {ja: "{point} {n}秒", en: "{point} {n} s"}
target_line: {ja: "目標（{point}）{n}秒", en: "Target: {point} {n} s"}
chart_times: {ja: "{measure}の時間の分布（{n:,}人）", en: "{measure} (n = {n:,})"}
about_times:
  ja: 起点は、この画面への最初の入力です。119番の入電時刻ではないため、入電から測った時間より短く出ます。
  en: The clock starts at the first input on the screen, not when the phone rang, so these times are shorter than the telephone system's.
about_dispatch:
  ja: 出動指令まで：最初の通報から、部隊の出動を記録するか、出動の項目にチェックするまで（取り消したものを除く）。対象はすべての傷病者です。
  en: "To dispatch: from the first call until a unit was sent, or something to send was ticked, and not undone. It applies to every patient."
about_arrest:
  ja: 心停止の認識まで：口頭指導が心停止の手順に入るまで（回答の訂正で取り消されたものを除く）。再通報で認識した場合は、その通報から測ります。
  en: "To recognising arrest: until the script reached its steps for an arrest, unless a correction took that back. It is measured within the call that recognised it."
about_compression:
  ja: 胸骨圧迫の開始まで：圧迫を始めたことを指令員が記録するまで。対象は、心停止を認識した傷病者です。
  en: "To first compression: until the dispatcher recorded that compressions had begun. It applies to patients whose arrest was recognised."
about_percentile:
  ja: 90%値は90パーセンタイルです。線形補間（ExcelのPERCENTILE.INCと同じ）で求め、目標以下を達成とします。1人ごとの値は patients.csv にあります。
  en: Percentiles are by linear interpolation, as Excel's PERCENTILE.INC. A target is met at or below it. Each patient's times are in patients.csv.
about_no_targets:
  ja: 目標は設定されていません。設定画面の「基本」か、hq.yaml の targets で決められます。
  en: No target has been set. Set them in the app's settings, or under targets in hq.yaml.
about_gaps:
  ja: 紙の通報は、時刻が後からの入力なので除きます。時刻の異常とは、負の値、24時間超、通報中に端末の時計が戻ったものです。長いだけの時間は除きません。
  en: Paper calls are left out because their times were typed in later. A time is impossible if it is negative or over 24 hours, or the device's clock went back during the call. A time that is only long is kept.
about_collapse:
  ja: 通報中に心停止になった傷病者は、時間が長く出ます。最初の聴取で見落とした場合も同じ記録になるため、全体の値からは除いていません。
  en: A patient who arrests during the call has longer times. An arrest missed at first leaves the same record, so neither is left out of the figures above.
gap_paper: {ja: 紙の通報, en: Paper call}
gap_missing: {ja: 記録なし, en: Never recorded}
gap_under_way: {ja: 指導前から実施中, en: Already under way}
gap_impossible: {ja: 時刻の異常, en: Impossible time}
after_collapse: {ja: 急変の操作の後に認識, en: After sudden collapse}
no_collapse: {ja: それ以外, en: The others}
table_times: {ja: 所要時間と目標, en: Times and targets}
table_gaps: {ja: 計測できなかった傷病者, en: Patients with no time}
table_dispatch: {ja: 区分別の出動指令までの時間, en: Time to dispatch by level}
table_collapse: {ja: 通報中の急変の有無別, en: With and without sudden collapse}

# Unknowns, corrections and overrides
about_conduct:
  ja: 傷病者ごとに、最初に判定が出た通報を数えます。「わからない」は、訂正されずに残った回答です。判定変更は、取り消されなかったものです。危険徴候への回答は、別の表で数えます。
  en: Each patient counts once, by the first call that had a level. An unknown is an answer that was left as unknown. An override is one that was not undone. Red flags are counted only in their own table.
about_asked: {ja: 分母は、その質問に回答があった傷病者です。件数の多い順に並べています。, en: The denominator is the patients for whom that question was answered. The commonest come first.}
about_unticked:
  ja: 分母は、最後の判定でその対応が示された傷病者です（対応中の通報を除く）。未チェックは記録がないという意味で、実施しなかったとは限りません。運用時間外だった対応も含みます。
  en: The denominator is the patients whose last result indicated it, less calls still open. Not ticked means not recorded, which need not mean not done. Actions outside their operating hours are included.
with_unknown: {ja: 「わからない」が残った（回答があった傷病者のうち）, en: "Had an unknown, of those with any answer"}
with_correction: {ja: 回答を訂正した（回答があった傷病者のうち）, en: "Had a correction, of those with any answer"}
with_override: {ja: 判定を変更した（全傷病者のうち）, en: "Had an override, of all patients"}
override_lowered: {ja: 判定変更のうち、区分を下げた, en: Overrides that lowered the level}
override_raised: {ja: 判定変更のうち、区分を上げたか新たに決めた, en: Overrides that raised or first set the level}
override_card: {ja: 判定変更のうち、特例のカードを使った, en: Overrides by an override card}
override_same: {ja: 判定変更のうち、区分は変えなかった, en: Overrides that left the level as it was}
override_unexplained: {ja: 判定変更のうち、理由が未記入, en: Overrides with no reason written}
table_offers: {ja: 入力からの候補, en: Suggestions from the caller's words}
about_offers: {ja: 指令員の選択と一致した割合です。候補が選択に影響するため、正解率より高く出ます。, en: "This is agreement with the dispatcher, whom a suggestion can sway. It overstates how often they were right."}
offered_first: {ja: 第1候補のカードが選ばれた（候補が出てカードを選んだ傷病者のうち）, en: "The first card was the one picked, of patients with cards offered and one picked"}
offered_any: {ja: 3つの候補のどれかが選ばれた（同上）, en: "One of the three was the one picked, of the same patients"}
offered_arrest: {ja: 心停止が認識された（急変・CPRを勧めた傷病者のうち）, en: "An arrest was recognised, of patients for whom Collapse / CPR was offered"}
table_offers_by_card: {ja: 選ばれたカード別の候補との一致, en: Suggestions by the card that was picked}
table_red_flags: {ja: 危険徴候, en: Red flags}
flags_answered: {ja: "傷病者{total:,}人のうち{n:,}人で、危険徴候に回答がありました。", en: "Patients with any red flag answered: {n:,} of {total:,}."}
about_red_flags:
  ja: 分母は、その危険徴候に回答があった傷病者です。表示されて回答がなかったものは、記録に残りません。重症以上の割合は、転帰がわかった傷病者だけの値です。
  en: The denominator is the patients for whom that flag was answered. One that was offered and left alone leaves no record. The serious are counted among those with a known outcome.
any_flag: {ja: いずれかの危険徴候, en: Any red flag}
with_unticked: {ja: 未チェックの対応が残った（対応が示され、終了した傷病者のうち）, en: "Left something unticked, of closed calls that indicated any"}
did_lowered: {ja: 引下げ, en: Lowered}
did_raised: {ja: 引上げ, en: Raised}
did_card: {ja: 特例のカード, en: Override card}
did_same: {ja: 区分は同じ, en: Same level}
table_conduct: {ja: 全体, en: Overall}
table_unknowns: {ja: 「わからない」が多い質問, en: Questions left unknown}
table_corrections: {ja: 訂正が多い質問, en: Questions corrected}
table_overrides: {ja: カード別の判定変更, en: Overrides by card}
table_unticked: {ja: 示されたがチェックされなかった対応, en: Indicated but never ticked}

# Hospital inquiries
about_inquiries:
  ja: 愛知県の報告書（2009年）にならい、照会3回以上の傷病者を疾病・回数・年齢・理由で集計します。救急隊が現場から行った照会は、隊のQRを読み取った場合だけ入ります。応答がなかった電話も1回と数えます。
  en: As in the Aichi report of 2009, patients with three inquiries or more are tabulated by condition, number of calls, age and reason. Those that a crew made from the scene count only if the crew's code was scanned. A call that was not answered counts as one.
about_conditions:
  ja: カードは通報時の訴えで、診断名ではありません。傷病程度と疾病分類は、転帰ファイルに記入があれば表示します。
  en: A card is the complaint on the phone, not a diagnosis. Severity and condition appear where the outcomes file gives them.
about_reasons:
  ja: 傷病者ではなく、受入れに至らなかった照会の回数です。「応答なし」は、愛知県の7分類とは別に示します。
  en: These count inquiries that were not accepted, not patients. No answer is shown apart from the Aichi report's seven reasons.
asked_any: {ja: 照会の記録がある（全傷病者のうち）, en: "Had an inquiry, of all patients"}
asked_often: {ja: 照会3回以上（照会した傷病者のうち）, en: "Three or more, of those with any"}
asked_in_vain: {ja: 受入可の記録がない（照会した傷病者のうち）, en: "No acceptance recorded, of those with any"}
serious_twice: {ja: 照会2回以上（照会した重症以上の傷病者のうち）, en: "Two or more, of serious patients with any"}
serious_often: {ja: 照会3回以上（照会した重症以上の傷病者のうち）, en: "Three or more, of serious patients with any"}
n_calls: {ja: "{n}回", en: "{n}"}
decade: {ja: "{low}歳代", en: "{low}–{high} years"}
table_inquiries: {ja: 全体, en: Overall}
table_conditions: {ja: 疾病別・重症度別（照会3回以上）, en: "By condition and severity, three inquiries or more"}
table_asked_cards: {ja: カード別・重症度別（照会3回以上）, en: "By card and severity, three inquiries or more"}
table_asked_counts: {ja: 電話照会の回数別, en: By number of calls}
table_asked_ages: {ja: 年齢別, en: By age}
table_reasons: {ja: 受入不能の理由別, en: By reason for refusal}
grade_mild: {ja: 軽症, en: Mild}
grade_moderate: {ja: 中等症, en: Moderate}
grade_severe: {ja: 重症, en: Severe}
grade_arrest: {ja: CPA, en: Arrest}
grade_dead: {ja: 死亡, en: Dead}
grade_other: {ja: その他, en: Other}
grade_unknown: {ja: 転帰不明, en: Not known}
condition_obstetric: {ja: 産科・周産期, en: Obstetric or perinatal}
condition_psychiatric: {ja: 精神, en: Psychiatric}
condition_stroke: {ja: 脳卒中, en: Stroke}
condition_infarction: {ja: 心筋梗塞, en: Myocardial infarction}
condition_high_energy: {ja: 外傷（高エネルギー）, en: High-energy trauma}
condition_amputation: {ja: 外傷（切断肢）, en: Amputation}
condition_burns: {ja: 広範囲熱傷, en: Extensive burns}
condition_influenza: {ja: インフルエンザ, en: Influenza}
condition_child: {ja: 小児, en: Child}
condition_other: {ja: その他, en: Other}
condition_unknown: {ja: 記入なし, en: Not given}

# Outcomes
about_no_outcomes:
  ja: 転帰ファイルが指定されていません。転帰の記入用CSV（outcomes-blank.csv）に傷病程度と心停止の有無を入れ、別の名前で保存して読み込ませると、アンダートリアージ率などを集計します。
  en: No outcomes were given. Fill in the severity and arrest columns of outcomes-blank.csv, save it under another name and make the report with it, to get under-triage and the other measures.
about_serious:
  ja: 重症以上：初診時の傷病程度が重症（重篤を含む）か死亡、または心停止あり。軽症と中等症は重症以上ではないものとし、空欄・不明・その他は分母に入れません。
  en: "Serious: severe (or critical) or dead at hospital, or in arrest. Mild and moderate are not serious. Blank, unknown and other are in no denominator."
about_under:
  ja: アンダートリアージ率：重症以上だった傷病者のうち、高緊急と判定しなかった割合（1−感度）。「判定なし」は高緊急でないものとします。
  en: "Under-triage: of serious patients, the share not given high priority (1 − sensitivity). No level counts as not high."
about_over:
  ja: オーバートリアージ率：高緊急と判定した傷病者のうち、重症以上でなかった割合（1−陽性的中率）。文献によっては1−特異度を指すので、比べるときは定義を確かめてください。
  en: "Over-triage: of patients given high priority, the share who were not serious (1 − PPV). Some papers mean 1 − specificity, so check before comparing."
about_sensitivity:
  ja: 感度：重症以上のうち高緊急とした割合。陽性的中率：高緊急のうち重症以上だった割合。特異度：重症以上でないもののうち高緊急としなかった割合。陰性的中率：高緊急としなかったもののうち重症以上でなかった割合。
  en: "Sensitivity: of the serious, the share given high priority. Positive predictive value (PPV): of high priority, the share who were serious. Specificity: of the not serious, the share not given high priority. Negative predictive value (NPV): of those not given it, the share who were not serious."
about_arrest_accuracy:
  ja: 心停止の認識率（感度）：心停止ありの傷病者のうち、いずれかの通報で口頭指導が心停止の手順に入った割合（区分を上げただけのものは含みません）。通報が終わってから心停止になった傷病者も、認識できなかった側に入ります。
  en: "Arrests recognised (sensitivity): of patients in arrest, the share in whom any call reached the script's steps for an arrest; raising the level alone does not count. A patient who arrested after the call ended counts as missed."
about_wilson:
  ja: 括弧内は95%信頼区間です（Wilsonのスコア法、連続修正なし）。傷病者どうしは独立とみなし、多重比較の調整はしていません。人数の少ないカードは、区間の幅を見て判断してください。
  en: Brackets hold 95% confidence intervals by Wilson's score method, with no continuity correction. Patients are taken as independent, and nothing is adjusted for comparing many cards. Where numbers are small, go by the interval.
about_bias:
  ja: 転帰がわかった傷病者だけの値です。わかる傷病者に偏りがあれば（高緊急だけ追跡した場合など）、値も偏ります。また、入院の長さで決まる傷病程度は、緊急度そのものではありません。
  en: Only patients with a known outcome count. If those were chosen unevenly, as by following up high priority alone, the figures are biased. Severity, which goes by length of stay, is also not the same thing as urgency.
about_cut_offs:
  ja: どの区分までを高緊急とするかは、メディカルコントロールが決めることです。線の引き方を変えた場合の値を示します。
  en: Where high priority ends is for medical control to decide. These are the figures with the line drawn at each place.
about_arrest_cards:
  ja: 心停止も、その認識もなかったカードは省き、合計には含めています。
  en: Cards with no arrest, real or recognised, have no row but are in the total.
rows_used: {ja: 照合できた行, en: Rows matched to a patient}
rows_blank: {ja: 未記入の行, en: Rows left blank}
rows_outside: {ja: 対象期間外の通報の行, en: Rows for calls outside the period}
rows_unused: {ja: 使えなかった行, en: Rows that could not be used}
known_severity: {ja: 重症以上かどうかがわかる傷病者, en: Patients known to be serious or not}
known_arrest: {ja: 心停止の有無がわかる傷病者, en: Patients known to be in arrest or not}
all_cards: {ja: 全体, en: All}
level_or_above: {ja: "{level} 以上", en: "{level} or above"}
unused_unreadable: {ja: "「{cell}」を読み取れません。見出しにある言葉で記入してください", en: "“{cell}” was not understood; use the words in the heading"}
unused_no_call: {ja: 該当する通報がありません, en: No call matches}
unused_ambiguous: {ja: 同じ受付番号の通報が複数あります。通報IDを記入してください, en: Several calls have this number; give the call ID}
unused_mismatch: {ja: 通報IDと受付番号が合いません。行がずれていないか確かめてください, en: The call ID and number disagree; check that no column has slipped}
unused_no_patient: {ja: この通報には判定がなく、救急でもありません, en: This call had no level and was not an ambulance call}
unused_conflict: {ja: 同じ傷病者の別の行と内容が違います, en: Another row for this patient says otherwise}
arrest_yes: {ja: あり, en: "yes"}
arrest_no: {ja: なし, en: "no"}
table_matched: {ja: 転帰ファイルの照合, en: The outcomes file}
table_accuracy: {ja: カード別の判定精度, en: Accuracy by card}
table_severity: {ja: 区分別・重症度別の傷病者数, en: Patients by level and severity}
table_cut_offs: {ja: 高緊急の範囲を変えた場合, en: At each cut-off}
table_cut_offs_by_card: {ja: 高緊急の範囲別・カード別の判定精度, en: Accuracy by cut-off and card}
table_arrest: {ja: カード別の心停止の認識, en: Recognition of arrest by card}
table_unused: {ja: 使えなかった転帰の行, en: Rows that could not be used}
table_unread_conditions: {ja: 疾病分類を読み取れなかった行, en: Rows whose condition was not understood}
about_unread_conditions:
  ja: 疾病分類だけを未記入として扱います。そのために傷病程度と心停止が集計から外れることはありません。疾病分類は、見出しにある言葉で記入してください。
  en: Only the condition is taken as not given. It does not keep the row's severity and arrest out of the figures. Use the words in the heading.
unread_conditions:
  ja: "疾病分類を読み取れず、その欄だけ未記入とした行 {n:,}（最初は{row}行目の「{cell}」。outcomes-unread-conditions.csv を参照）"
  en: "conditions not understood, and taken as not given: {n:,} (the first is “{cell}” in row {row}; see outcomes-unread-conditions.csv)"
table_under_triage_rows: {ja: アンダートリアージがあったカードと、見直す項目, en: "Cards that under-triaged, and the rows to look at"}
about_missed_rows:
  ja: そのカードで高緊急になりうる項目ごとに、アンダートリアージの傷病者が該当しなかった理由を数えます。指令員が区分を下げた傷病者は、理由に数えません。見直す手がかりであり、項目の誤りを意味しません。
  en: For each row of the card that can give high priority, this counts why it did not for the under-triaged patients, less those whose level the dispatcher lowered. It says where to look, not that the row is wrong.
about_missed_flags:
  ja: 危険徴候は、無効だったものと、有効なのに回答がないもの（尋ねなかったか、表示の条件に当たらなかった）だけを載せます。
  en: A red flag is listed only if it was off, or was on and has no answer (it was not asked, or its condition was not met).
about_row_links: {ja: 通報の番号を押すとその傷病者の経過が、項目を押すと編集画面が開きます。, en: "A call's number leads to that patient's replay, and a row's name to the editor."}
not_replayed: {ja: "経過を載せていない{n:,}人は review.csv に", en: "{n:,} with no replay here: see review.csv"}
back_to_missed: {ja: アンダートリアージの表に戻る, en: Back to the table of under-triage}
cause_limits: {ja: 年齢・性別が対象外, en: Outside its age or sex}
cause_unknown: {ja: わからない, en: Unknown}
cause_answered: {ja: ほかの回答, en: Another answer}
cause_unasked: {ja: 未聴取・条件外, en: Not asked or not met}
missed_flag_still_off: {ja: "危険徴候が無効（{n:,}人。期間の最後も無効）：{names}", en: "Red flag off for {n:,}, and still off at the period's end: {names}"}
missed_flag_off: {ja: "危険徴候が当時は無効（{n:,}人）：{names}", en: "Red flag off at the time, for {n:,}: {names}"}
missed_flag_unasked: {ja: "危険徴候が未聴取（{n:,}人）：{names}", en: "Red flag not asked, for {n:,}: {names}"}
default_row: {ja: どれにも該当しないとき, en: If nothing else applies}

# Telephone CPR
about_cpr:
  ja: 米国心臓協会（AHA）の口頭指導の評価指標にならっています。「認識できる心停止」の範囲と「検証済み」の数え方は、この報告書が決めたものです。
  en: These follow the American Heart Association's measures of telephone CPR. What counts as recognisable, and as audited, is this report's own definition.
about_cpr_limits:
  ja: 120秒と180秒、全例の検証は、AHAが以前に示した目標で、現行の目標は確認していません。AHAは入電から測りますが、ここでは最初の入力から測るため、実際より良く出ます。
  en: The 120 and 180 seconds, and auditing every call, are the association's earlier targets. Its current ones have not been checked. It times from the ring and this report from the first input, so these figures flatter.
about_cpr_verdict:
  ja: この章では、達成・未達成を判定しません。現行の目標を確認できておらず、時間の起点と「検証済み」の意味もAHAと同じではないため、「達成」と書くと誤りになりうるからです。本部が決めた時間の目標に対する判定は、2章にあります。
  en: This section gives no verdict of met or not met. The current targets are unconfirmed, and neither the start of the clock nor "audited" is the association's, so "met" could be false. Section 2 judges the times against the headquarters' own targets.
cpr_no_outcomes: {ja: 最初の2つには、心停止の有無を記入した転帰ファイルが必要です。, en: The first two need outcomes that say who was in arrest.}
table_cpr: {ja: 評価指標, en: The measures}
table_cpr_times: {ja: 時間の中央値, en: Median times}
cpr_recognised: {ja: 心停止を認識した, en: Arrest recognised}
cpr_recognised_of: {ja: 転帰が心停止の傷病者, en: Patients whose outcome was arrest}
cpr_recognisable: {ja: 認識できる心停止を認識した, en: Recognisable arrest recognised}
cpr_recognisable_of:
  ja: 転帰が心停止の傷病者。どの通報も無言・途中で切れた・通報者が現場にいない、のいずれかだった傷病者を除く
  en: "Patients whose outcome was arrest, less those whose every call was silent, dropped or from somebody elsewhere"
cpr_coached: {ja: 口頭指導で胸骨圧迫を始めた, en: Compressions begun on instruction}
cpr_coached_of: {ja: 心停止を認識した傷病者。指導前から実施中を除く, en: "Recognised arrests, less those with compressions already under way"}
cpr_recognised_in: {ja: "{n}秒未満で認識した", en: "Recognised in under {n} s"}
cpr_recognised_in_of: {ja: 認識までの時間を計測できた傷病者, en: Those with a time to recognition}
cpr_compressions_in: {ja: "{n}秒未満で胸骨圧迫を始めた", en: "First compression in under {n} s"}
cpr_compressions_in_of: {ja: 圧迫開始までの時間を計測できた傷病者, en: Those with a time to first compression}
cpr_compressions_from_place: {ja: "場所の確認から{n}秒未満で始めた", en: "First compression under {n} s after the place was confirmed"}
cpr_compressions_from_place_of: {ja: 場所の確認と圧迫開始の、両方の時刻がある傷病者, en: Those with times for both confirming the place and the first compression}
cpr_audited: {ja: 検証済み（検証コメントあり）, en: "Audited: it has a reviewer's note"}
cpr_audited_of: {ja: 心停止を認識したか、転帰が心停止の傷病者, en: "Arrests, whether recognised or by outcome"}

# Before and after a change
about_no_changes:
  ja: この期間に、プロトコルの変更をまたぐ通報はありません。前後を比べるには、変更した日の前後を含む期間を指定してください。
  en: No protocol's rules changed among these calls. To compare, choose dates on both sides of a change.
about_changes:
  ja: 通報には、受信したときのプロトコルと設定が記録されています。それが同じ傷病者を1つの版にまとめ、1つ前の版と比べます。元に戻した後の傷病者は、元の版に入ります。
  en: Each call records the rules and options that it began under. Patients under the same ones form an edition, which is compared with the one before. After a change is taken back, patients count with the earlier edition again.
about_verdicts:
  ja: "どちらかが{fewest}人未満なら判断しません。割合は、差の95%信頼区間（Newcombe法）が0を含まなければ「増えた・減った」、±{points}ポイント以内に収まれば「ほぼ同じ」とします。時間は、Mann-WhitneyのU検定（有意水準5%）で判断します。"
  en: "Nothing is concluded from fewer than {fewest} patients on either side. A share is higher or lower if the 95% interval of the difference (Newcombe's) excludes 0, and about the same if it lies within ±{points} points. Times go by the Mann-Whitney test at 5%."
about_causes:
  ja: 差があっても、変更が原因とは限りません。季節、指令員、転帰の追跡の違いでも差は出ます。また、20項目を比べれば1つほどは、偶然に差があるように見えます。
  en: A difference need not be the change's doing. The season, the dispatchers and the follow-up of outcomes differ too, and about one comparison in twenty shows a difference by chance.
table_editions: {ja: 使われた版, en: Editions of the rules}
table_change: {ja: "第{before}版と第{after}版（{day}から）：割合", en: "Edition {before} against edition {after} (from {day}): shares"}
table_change_times: {ja: "第{before}版と第{after}版（{day}から）：時間", en: "Edition {before} against edition {after} (from {day}): times"}
changed_cards: {ja: "変更があったカード：{names}", en: "Changed cards: {names}."}
changed_options: {ja: "変更があった設定：{names}", en: "Changed options: {names}."}
changed_why: {ja: "変更の理由：{names}", en: "Reasons given: {names}"}
changed_elsewhere: {ja: カードと設定は同じです。口頭指導など、それ以外に違いがあります。, en: "The cards and options are the same. Something else differs, such as first aid."}
editions_overlap: {ja: 2つの版は、使われた期間が重なっています（更新前の端末があったか、元に戻したため）。, en: "The two editions overlap in time: a desk still had the earlier one, or the change was taken back."}
setting_on: {ja: 有効, en: "on"}
setting_off: {ja: 無効, en: "off"}
scope_all: {ja: 全傷病者, en: All patients}
scope_cards: {ja: 変更があったカード, en: Changed cards}
compared_high: {ja: 高緊急と判定, en: Given high priority}
compared_under: {ja: アンダートリアージ率, en: Under-triage}
compared_over: {ja: オーバートリアージ率, en: Over-triage}
compared_arrest: {ja: 心停止の認識率, en: Arrests recognised}
compared_unknown: {ja: 「わからない」が残った, en: Had an unknown}
compared_override: {ja: 判定を変更した, en: Had an override}
difference_range: {ja: "（{low}〜{high}）", en: "({low} to {high})"}
shares_higher: {ja: 増えた, en: Higher}
shares_lower: {ja: 減った, en: Lower}
shares_alike: {ja: ほぼ同じ, en: About the same}
shares_unclear: {ja: この人数では偶然と区別できない, en: Too few to tell from chance}
shares_too_few: {ja: 人数が少なく判断できない, en: Too few to tell}
times_higher: {ja: 長くなった, en: Longer}
times_lower: {ja: 短くなった, en: Shorter}
times_unclear: {ja: 偶然と区別できない, en: Cannot be told from chance}
times_too_few: {ja: 人数が少なく判断できない, en: Too few to tell}

# Calls worth reviewing
about_review:
  ja: 次のどれかに当たる傷病者です。見直すきっかけであり、対応の誤りを意味しません。1人が複数に当たることがあります。「—」は、転帰、目標、計測した時間のどれかがなく、判断できないものです。0人という意味ではありません。
  en: These patients meet one or more of the reasons below. Each is a reason to look, not a finding of fault. A dash is not 0. It means not known, for want of outcomes, a target or times.
review_among_known:
  ja: "「{reason}」は、{total:,}人のうち、転帰から判断できる{n:,}人だけの数です。"
  en: "{reason}: counted only among the {n:,} of {total:,} patients whose outcome tells."
review_missed_arrest: {ja: 心停止を認識せず, en: Arrest not recognised}
review_missed_arrest_is: {ja: 転帰は心停止だが、口頭指導が心停止の手順に入っていない, en: "The outcome was arrest, and no call reached the steps for one"}
review_under_triage: {ja: アンダートリアージ, en: Under-triage}
review_under_triage_is: {ja: 重症以上だったが、高緊急と判定していない, en: "Serious, and not given high priority"}
review_worse: {ja: 悪化で再通報, en: "Called again, worse"}
review_worse_is: {ja: 再通報を「容体が悪化」として統合した, en: A repeat call was joined as “patient worse”}
review_lowered: {ja: 判定を引下げ, en: Level lowered}
review_lowered_is: {ja: 判定変更で区分を下げたか、特例のカードを使った, en: "An override lowered the level, or used an override card"}
review_no_compressions: {ja: 胸骨圧迫の記録なし, en: No compressions}
review_no_compressions_is: {ja: 心停止を認識したが、圧迫の開始を記録していない, en: "Arrest was recognised, and no start of compressions was recorded"}
review_slow: {ja: 目標時間を超過, en: Over a target}
review_slow_is: {ja: 高緊急か心停止で、いずれかの時間が90%値の目標を超えた, en: "High priority or arrest, with a time over its 90th-percentile target"}
review_unsent: {ja: 出動が未チェック, en: Not ticked as sent}
review_unsent_is: {ja: 高緊急で、示された出動の項目にチェックがない, en: "High priority, and something to send was never ticked"}
review_no_unit: {ja: 空き部隊なし, en: No unit free}
review_no_unit_is: {ja: 出動できる部隊がないと記録した, en: It was recorded that no unit was free}
review_inquiries: {ja: 照会3回以上, en: Three inquiries}
review_inquiries_is: {ja: 医療機関への照会が3回以上, en: Hospitals were asked three times or more}
review_unexplained: {ja: 変更理由なし, en: No reason}
review_unexplained_is: {ja: 判定変更の理由が未記入, en: An override has no written reason}
review_reviewed: {ja: 検証コメントあり, en: Has a note}
review_reviewed_is: {ja: 検証者がコメントを残した, en: A reviewer left a note}
table_flags: {ja: 抽出の理由, en: Reasons}
table_cases: {ja: 通報ごとの経過, en: Each call step by step}
cases_all: {ja: "{total:,}人すべてを載せています。", en: "All {total:,} are here."}
cases_some:
  ja: "{total:,}人のうち、理由ごとに新しいものから{n}人を載せています。全員の一覧は review.csv にあります。"
  en: "This page holds {n} of the {total:,}: the latest under each reason. All are listed in review.csv."
cases_open: {ja: 行を押すと経過が開きます。印刷には、開いたものだけが出ます。, en: Open a line to see its steps. Only those that are open are printed.}
review_write_note: {ja: 検証コメントを書く, en: Write a note}
outcome_was: {ja: "転帰：{grade}", en: "Outcome: {grade}"}

# What was counted
about_sources:
  ja: 判定は、通報の当時に画面に表示されたものを、その通報が使ったプロトコルで読んでいます。現在のプロトコルで判定し直した値ではありません。再通報は、最初の通報の日付で期間に入れます。
  en: Every result is the one that was on the screen at the time, read with that call's own protocol. Nothing is triaged again under today's. A repeat call goes with the date of the first call.
left_copies: {ja: 除外：ファイル間の重複（1件にまとめた）, en: "Left out: further copies of a call (merged into one)"}
left_unread: {ja: 除外：記録が壊れている通報, en: "Left out: calls whose record is damaged"}
left_drills: {ja: 除外：訓練, en: "Left out: drills"}
left_demonstration: {ja: 除外：見本の通報, en: "Left out: demonstration calls"}
left_outside: {ja: 除外：対象期間外, en: "Left out: outside the period"}
flow_calls: {ja: 集計した通報, en: Calls counted}
flow_others: {ja: うち、判定がなく救急でもない通報（件数にだけ入れる）, en: "Of these, with no level and not an ambulance call (counted as calls only)"}
flow_repeats: {ja: うち、同じ傷病者の再通報（1人にまとめた）, en: "Of these, repeat calls (merged into one patient)"}
flow_patients: {ja: 傷病者, en: Patients}
flow_paper: {ja: うち、紙で受けた通報（所要時間からだけ除く）, en: "Of these, taken on paper (left out of times only)"}
this_device: {ja: この端末の記録, en: This device's records}
file_sound: {ja: 問題なし, en: Read in full}
file_unread: {ja: "読めません：{cause}", en: "not read: {cause}"}
file_cut: {ja: "途中までの{n:,}件だけを読みました：{cause}", en: "calls read before the damage: {n:,}; {cause}"}
file_calls_unread: {ja: "通報{n:,}件を除きました（{causes}）", en: "calls left out: {n:,} ({causes})"}
file_too_large:
  ja: "ファイルが{n}MBを超えています。期間を分けて書き出すか、shirei report コマンドを使ってください"
  en: "the file is over {n} MB; export shorter periods, or use the command shirei report"
table_flow: {ja: 通報から傷病者まで, en: From calls to patients}
table_files: {ja: 読み込んだファイル, en: Files read}
table_packs: {ja: 使われたプロトコル, en: Protocols used}

# Headings of columns
column_missed: {ja: 傷病者の経過, en: Their replays}
column_rule: {ja: 高緊急になりうる項目, en: Row that can give high priority}
column_flag: {ja: 危険徴候, en: Red flag}
column_found: {ja: 該当あり, en: Found}
column_found_serious: {ja: 該当ありのうち重症以上, en: "Serious, of those found"}
column_picked: {ja: 選ばれたカード, en: Card picked}
column_offered_first: {ja: 第1候補だった, en: Was the first suggestion}
column_offered_any: {ja: 候補にあった, en: Was among them}
column_among: {ja: 分母, en: Among}
column_edition: {ja: 版, en: Edition}
column_hash: {ja: ハッシュ, en: Hash}
column_first: {ja: 最初の通報, en: First call}
column_last: {ja: 最後の通報, en: Last call}
column_scope: {ja: 対象, en: Patients}
column_before: {ja: 変更前, en: Before}
column_after: {ja: 変更後, en: After}
column_points: {ja: 差（ポイント）, en: Difference (points)}
column_range: {ja: 差の95%信頼区間, en: Its 95% CI}
column_reading: {ja: 判断, en: Reading}
column_timed_before: {ja: 変更前の計測数, en: Timed before}
column_median_before: {ja: 変更前の中央値（秒）, en: Median before (s)}
column_timed_after: {ja: 変更後の計測数, en: Timed after}
column_median_after: {ja: 変更後の中央値（秒）, en: Median after (s)}
column_hour: {ja: 受信時刻（時）, en: Hour received}
column_calls: {ja: 通報件数, en: Calls}
column_patients: {ja: 傷病者数, en: Patients}
column_count: {ja: 件数, en: Count}
column_total: {ja: 計, en: Total}
column_item: {ja: 項目, en: Item}
column_closed: {ja: 終了区分, en: Closed as}
column_level: {ja: 区分, en: Level}
column_card: {ja: カード, en: Card}
column_high: {ja: うち高緊急, en: High priority}
column_measure: {ja: 時間, en: Time}
column_figure: {ja: 指標, en: Figure}
column_eligible: {ja: 対象者数, en: Patients}
column_timed: {ja: 計測数, en: Timed}
column_seconds: {ja: 秒, en: Seconds}
column_target: {ja: 目標（秒）, en: Target (s)}
column_verdict: {ja: 評価, en: Verdict}
column_within: {ja: 目標以内の傷病者, en: Patients within it}
column_median: {ja: 中央値（秒）, en: Median (s)}
column_p90: {ja: 90%値（秒）, en: 90th percentile (s)}
column_course: {ja: 経過, en: Course}
column_question: {ja: 質問, en: Question}
column_unknowns: {ja: わからない, en: Unknown}
column_corrections: {ja: 訂正, en: Corrected}
column_overridden: {ja: 判定変更, en: Overridden}
column_lowered: {ja: 引下げ, en: Lowered}
column_raised: {ja: 引上げ, en: Raised}
column_action: {ja: 対応, en: Code or action}
column_unticked: {ja: 未チェック, en: Never ticked}
column_condition: {ja: 疾病分類, en: Condition}
column_inquiries: {ja: 照会回数, en: Inquiries}
column_hard: {ja: 照会3回以上の事案, en: Three inquiries or more}
column_asked: {ja: 照会したすべての事案, en: All with an inquiry}
column_reason: {ja: 理由, en: Reason}
column_known: {ja: 転帰判明, en: Outcome known}
column_under: {ja: アンダートリアージ率, en: Under-triage}
column_over: {ja: オーバートリアージ率, en: Over-triage}
column_sensitivity: {ja: 感度, en: Sensitivity}
column_specificity: {ja: 特異度, en: Specificity}
column_ppv: {ja: 陽性的中率, en: PPV}
column_npv: {ja: 陰性的中率, en: NPV}
column_cut_off: {ja: 高緊急の範囲, en: High priority is}
column_row: {ja: 行, en: Row}
column_why: {ja: 理由, en: Why}
column_flags: {ja: 抽出の理由, en: Reason to review}
column_meaning: {ja: 条件, en: Meaning}
column_file: {ja: ファイル, en: File}
column_state: {ja: 状態, en: State}
column_pack: {ja: プロトコル, en: Protocol}
column_version: {ja: 版, en: Version}
column_id: {ja: 通報ID, en: Call ID}
column_label: {ja: 受付番号, en: Call number}
column_received: {ja: 受信日時, en: Received}
column_age: {ja: 年齢, en: Age}
column_dispatch_seconds: {ja: 出動指令まで（秒）, en: To dispatch (s)}
column_dispatch_gap: {ja: 出動指令の除外理由, en: Why no time to dispatch}
column_arrest_seconds: {ja: 心停止の認識まで（秒）, en: To recognising arrest (s)}
column_arrest_gap: {ja: 心停止の認識の除外理由, en: Why no time to recognition}
column_compression_seconds: {ja: 胸骨圧迫の開始まで（秒）, en: To first compression (s)}
column_compression_gap: {ja: 胸骨圧迫の除外理由, en: Why no time to compression}
column_unknown_count: {ja: わからないの数, en: Unknowns}
column_corrected_count: {ja: 訂正した質問の数, en: Questions corrected}
column_override: {ja: 判定変更, en: Override}
column_unticked_items: {ja: 未チェックの対応, en: Never ticked}
column_severity: {ja: 傷病程度, en: Severity}
column_arrest: {ja: 心停止, en: Arrest}
column_fill_severity: {ja: 傷病程度（軽症・中等症・重症・死亡・その他）, en: Severity (mild / moderate / severe / dead / other)}
column_fill_arrest: {ja: 心停止（あり・なし）, en: Arrest (yes / no)}
column_fill_condition:
  ja: 疾病分類（任意：産科・精神・脳卒中・心筋梗塞・高エネルギー外傷・切断肢・広範囲熱傷・インフルエンザ・小児・その他）
  en: "Condition (optional: obstetric / psychiatric / stroke / infarction / high-energy trauma / amputation / burns / influenza / child / other)"
column_place: {ja: 場所, en: Place}
column_phone: {ja: 電話番号, en: Phone}
column_name: {ja: 氏名, en: Name}
column_complaint: {ja: 通報内容, en: What happened}
column_override_reason: {ja: 判定変更の理由, en: Reason for override}
column_review_note: {ja: 検証コメント, en: Reviewer's note}
column_elapsed: {ja: 経過, en: Elapsed}
column_clock: {ja: 時刻, en: Time}
column_step: {ja: 操作, en: Step}
column_detail: {ja: 内容, en: Detail}

# The replay
replay_paper: {ja: 紙で受けた通報です。時刻は後から入力されたものです。, en: This call was taken on paper. Its times were typed in later.}
milestone_arrest: {ja: 心停止を認識, en: Arrest recognised}
milestone_newborn_began: {ja: 新生児の胸骨圧迫の開始, en: Compressions began on the newborn}
began_withdrawn: {ja: "{time} の記録は誤り", en: "The start recorded at {time} was a mistake"}
not_confirmed_place: {ja: 場所の確認を取消, en: Place no longer confirmed}
other_field: {ja: その他の入力, en: Other field}
text_withheld: {ja: （個人情報のため非表示）, en: "(personal, not shown)"}
text_removed: {ja: （消去済み）, en: (removed)}
step_stale: {ja: 反映されず（二度押しなど）, en: "Had no effect, as with a second tap"}
step_was_undone: {ja: 取消済み, en: undone}
milestone_ambulance: {ja: 救急隊の現場到着, en: Ambulance on scene}
step_refused: {ja: 反映できない記録, en: Not applicable}
step_opened: {ja: 受信, en: Opened}
step_shown: {ja: 判定の表示, en: Result shown}
step_answered: {ja: 回答, en: Answer}
step_corrected: {ja: 訂正, en: Correction}
step_picked: {ja: カード選択, en: Card picked}
step_unpicked: {ja: カード取消, en: Card taken back}
step_collapsed: {ja: 急変, en: Sudden collapse}
step_noted: {ja: 入力, en: Typed}
step_ticked: {ja: チェック, en: Ticked}
step_overridden: {ja: 判定変更, en: Override}
step_override_cleared: {ja: 判定変更の取消, en: Override undone}
step_script_opened: {ja: 口頭指導の開始, en: First aid opened}
step_script_closed: {ja: 口頭指導の終了, en: First aid closed}
step_script_stepped: {ja: 口頭指導, en: First aid}
step_script_back: {ja: 口頭指導を戻る, en: Step back}
step_began_corrected: {ja: 圧迫開始の取消, en: Start of compressions withdrawn}
step_handed_over: {ja: 隊へ伝達, en: Crew told}
step_closed: {ja: 通報終了, en: Closed}
step_reopened: {ja: 再開, en: Reopened}
step_unit_sent: {ja: 出動指令, en: Unit sent}
step_unit_moved: {ja: 動態, en: Unit}
step_unit_undone: {ja: 動態の取消, en: Unit status undone}
step_no_unit: {ja: 空き部隊なし, en: No unit free}
step_inquired: {ja: 受入照会, en: Inquiry}
step_refusal_explained: {ja: 受入不能の理由, en: Reason for refusal}
step_bed_released: {ja: 受入れの辞退, en: Bed given up}
step_inquiry_undone: {ja: 照会の取消, en: Inquiry undone}
step_called_back: {ja: 折り返し, en: Called back}
step_joined: {ja: 統合, en: Joined}
step_separated: {ja: 統合の取消, en: Separated}
step_distinguished: {ja: 別の事案と判断, en: New incident}
step_crew_reported: {ja: 隊の報告, en: Crew's report}
step_crew_declined: {ja: 隊の報告との相違を確認（記録のまま）, en: Record kept against a crew's report}
step_finished: {ja: 事案終了, en: Finished}
step_unfinished: {ja: 事案一覧に戻す, en: Put back}
step_undone: {ja: 取消, en: Undone}
step_retimed: {ja: 時刻の訂正, en: Time corrected}
step_classified: {ja: 事案の種別, en: Type of incident}
step_detailed: {ja: 聴取事項, en: Detail}
step_counted: {ja: 傷病者数, en: Casualties}
step_coloured: {ja: 災害時の区分, en: Disaster colour}
step_notified: {ja: 関係機関へ連絡, en: Another service told}
step_recognised: {ja: 覚知, en: Recognised}
step_held: {ja: 保留, en: Held}
step_at_desk: {ja: "{what}（指令台{n}）", en: "{what} (desk {n})"}
step_disputed: {ja: 記録の食い違い, en: The desks disagree}
step_settled: {ja: 食い違いを確認, en: Disagreement settled}
step_caught_up: {ja: 別の指令台の記録を引き継ぎ, en: Took up another desk's record}
step_resumed: {ja: 保留解除, en: Resumed}
