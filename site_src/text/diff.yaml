# The words of `shirei diff`. It uses those of the interface, the dossier and the report too.

diff_title: {ja: 変更による判定の違い, en: What this change does to calls}
diff_how:
  ja: 同じ通報を変更前と変更後の両方で判定し、結果が変わるものをすべて、原因ごとに示します。対応が下がるものが先です。「通報の型」は、原因・結果の変わり方・最初に選ぶカードの組み合わせの数で、実際の件数ではありません。同じ答えでも、ほかの所見で結果が保たれる通報もあります。
  en: The same calls were taken under both versions. Every one that ends differently is here, by cause, with downgrades first. A “kind of call” is one cause, one change of result and one first card; it says nothing of how often that happens. Another finding may keep the result of some calls with the same answer.
diff_made: {ja: "{date} 作成", en: "Made on {date}."}
diff_old: {ja: 変更前, en: Before}
diff_new: {ja: 変更後, en: After}
diff_other_language: {ja: "In English: add --lang en", en: 日本語で表示するには --lang ja を付けます}
diff_wrote: {ja: "{file} を作成しました。ブラウザで開いて印刷できます。", en: "Wrote {file}. Open it in a browser to print it."}
diff_only_old: {ja: "「{title}」は変更後にはないため、比較していません。", en: "“{title}” is no longer offered, so it is not compared."}
diff_only_new: {ja: "「{title}」は変更前にはないため、比較していません。", en: "“{title}” is newly offered, so it is not compared."}
diff_default:
  ja: "最初に開くプロトコルが「{old}」から「{new}」に変わります。"
  en: "The pack that opens first changes from “{old}” to “{new}”."

# Punctuation
diff_label: {ja: "{label}：", en: "{label}: "}
diff_aside: {ja: "（{words}）", en: " ({words})"}
diff_quoted: {ja: "「{words}」", en: " “{words}”"}
diff_between: {ja: ；, en: "; "}
diff_stop: {ja: 。, en: ". "}
diff_plus: {ja: ＋, en: " + "}
diff_from_to: {ja: "{old} → {new}", en: "{old} → {new}"}
diff_leads: {ja: "「{answers}」なら {words}", en: "“{answers}” gives {words}"}
diff_if: {ja: "〔{condition}のとき〕{words}", en: "[if {condition}] {words}"}

# The lists
diff_down: {ja: 対応が下がる（緊急度が下がる、出動や口頭指導がなくなる）, en: "Downgrades (a lower level, or something no longer given)"}
diff_other: {ja: 上下はないが、対応が変わる, en: "Different, but neither higher nor lower"}
diff_up: {ja: 対応が上がる（緊急度が上がる、出動や口頭指導が加わる）, en: "Upgrades (a higher level, or something more given)"}
diff_arrangements: {ja: 設定・出動内容・質問の増減, en: "Settings, responses, and questions added or dropped"}
diff_arrangements_how:
  ja: 判定が同じでも、ここが変われば出る隊や聞くことが変わります。判定への影響は、あれば上に示してあります。
  en: Even where a call's result is the same, these change what is sent or asked. Any effect on results is listed above.
diff_wording: {ja: 文言の変更, en: Wording}
diff_wording_how:
  ja: 比較では、文言が変わっても通報者は同じように答えるものとしています。意味が変わっていないか、お確かめください。
  en: The comparison takes a caller to answer a reworded question as before. Judge whether its meaning has changed.
diff_kinds: {ja: "{causes}、{kinds}", en: "{kinds}, from {causes}"}
diff_kind_one: {ja: 通報の型1通り, en: 1 kind of call}
diff_kind_many: {ja: "通報の型{n:,}通り", en: "{n:,} kinds of call"}
diff_cause_one: {ja: 原因1件, en: 1 cause}
diff_cause_many: {ja: "原因{n}件", en: "{n} causes"}
diff_count: {ja: "{n}件", en: "{n}"}
diff_none: {ja: なし, en: none}

# Causes
diff_rule_changed: {ja: "項目の変更：{rule}（{id}）", en: "Rule changed: {rule} ({id})"}
diff_rule_added: {ja: "項目の追加：{rule}（{id}）", en: "Rule added: {rule} ({id})"}
diff_rule_removed: {ja: "項目の削除：{rule}（{id}）", en: "Rule removed: {rule} ({id})"}
diff_card_changed: {ja: "カードの対象年齢・入り方・項目の順序の変更：{card}", en: "Card changed in its ages, its entry or its order of rows: {card}"}
diff_card_added: {ja: "カードの追加：{card}", en: "Card added: {card}"}
diff_card_removed: {ja: "カードの削除：{card}", en: "Card removed: {card}"}
diff_script_changed: {ja: "口頭指導の手順の変更：{title}", en: "First-aid steps changed: {title}"}
diff_turned_on: {ja: "有効にした設定：{name}", en: "Turned on: {name}"}
diff_turned_off: {ja: "無効にした設定：{name}", en: "Turned off: {name}"}
diff_cause_always: {ja: すべての通報に共通の対応, en: What every call gets}
diff_cause_arrest: {ja: 口頭指導中に心停止と分かったときの対応, en: What an arrest found during first aid gets}
diff_cause_waiting: {ja: ほかに口頭指導がない通報の最後の指導, en: The script that ends a call with no other first aid}
diff_cause_tables: {ja: 区分の順位や出動の条件など、プロトコル全体の定め, en: "The pack as a whole, such as the order of its levels or the limits of its actions"}
diff_on_card: {ja: "{card} › {row}", en: "{card} › {row}"}
diff_row_default: {ja: ほかで区分が付かないとき, en: When nothing else sets a level}
diff_row_patient: {ja: 年齢と性別, en: Age and sex}
diff_row_rule: {ja: 規則, en: Rule}
diff_row_ask: {ja: 質問, en: Question}
diff_asks: {ja: 質問, en: Question}
diff_rule_old: {ja: 変更前の定め, en: Rule before}
diff_rule_new: {ja: 変更後の定め, en: Rule after}
diff_only_on: {ja: "（{cards}では）", en: "(on {cards}) "}
diff_no_such_answer: {ja: この答えはない, en: There is no such answer}
diff_about: {ja: 内容, en: What it does}
diff_why: {ja: 変更の理由, en: Reason given}
diff_step_ways: {ja: "手順{n}{say} {ways}", en: "Step {n}{say} {ways}"}

# Calls
diff_loses: {ja: "{name}がなくなる", en: "No longer given: {name}"}
diff_how_lost: {ja: なくなるわけ, en: Why it goes}
diff_flag_not_asked:
  ja: "変更後は先に「{level}」になるため、危険徴候「{flags}」を聞かなくなり、その「はい」で加わっていた{action}が付きません。今の区分より軽い対応しか加えない危険徴候は、聞かないしくみです。"
  en: "The call now reaches “{level}” first, so the red flag “{flags}” is no longer asked, and its “yes” no longer adds {action}. A red flag is not asked when it would give only a lower level than the call has."
diff_gains: {ja: "{name}が加わる", en: "Now given: {name}"}
diff_steps: {ja: "{name}の手順が変わる", en: "Different steps in {name}"}
diff_script: {ja: "口頭指導「{title}」", en: "first aid “{title}”"}
diff_no_level: {ja: 区分なし, en: no level}
diff_answered: {ja: 答え, en: Answer}
diff_patients: {ja: 対象の傷病者, en: Patients}
diff_cards: {ja: 最初のカード, en: First card}
diff_example: {ja: 最短の例, en: Shortest call}
diff_no_card: {ja: 該当なし, en: No card fits}
diff_any_card: {ja: どのカードでも, en: any card}
diff_any_card_but: {ja: "次を除くどのカードでも：{cards}", en: "any card except {cards}"}
diff_before_card: {ja: カードを選ばない通報, en: none picked}
diff_age_known: {ja: 年齢が分かっている, en: any known age}
diff_sex_unknown: {ja: 性別不明, en: sex unknown}
diff_picks: {ja: "カード「{card}」を選ぶ", en: "card “{card}”"}
diff_collapses: {ja: ここで急変, en: then sudden collapse}
diff_by_hand: {ja: この口頭指導を開くすべての通報, en: Any call in which this script is opened}

# Edits
diff_where: {ja: 箇所, en: Where}
diff_absent: {ja: （なし）, en: (none)}
diff_present: {ja: あり, en: present}
diff_asked: {ja: 質問する, en: asked}
diff_optional: {ja: 任意で質問する, en: optional}
diff_for_ages: {ja: "対象：{ages}", en: "for patients {ages}"}
diff_flag: {ja: "危険徴候「{name}」", en: "Red flag “{name}”"}
diff_table_sign: {ja: "所見「{name}」", en: "Sign “{name}”"}
diff_by_answers: {ja: "回答：{answers}", en: "Answers: {answers}"}
diff_unless: {ja: "（{names}を除く）", en: " (except for {names})"}
diff_floors: {ja: 「該当なし」の区分を下限として残す, en: Defaults that still count as a floor}
diff_setting: {ja: "設定「{name}」", en: "Setting “{name}”"}
diff_hours: {ja: "「{action}」の運用時間", en: "Hours of “{action}”"}
diff_open: {ja: "{opens}〜{closes}。時間外：{otherwise}", en: "{opens} to {closes}; otherwise: {otherwise}"}
diff_response: {ja: "「{code}」の出動内容", en: "Response to “{code}”"}
diff_plan: {ja: "「{code}」で提案する隊・病院", en: "Units and hospitals suggested for “{code}”"}
diff_line: {ja: "指令員の判断による変更「{name}」", en: "Override “{name}”"}
diff_card: {ja: "カード「{card}」", en: "Card “{card}”"}
diff_question: {ja: "質問「{where}」", en: "Question “{where}”"}
diff_answer: {ja: "{where}の答え「{answer}」", en: "{where}, answer “{answer}”"}
diff_step: {ja: "{script}の手順{n}", en: "Step {n} of {script}"}
diff_part: {ja: "{where}：{part}", en: "{where}: {part}"}
diff_in_ja: {ja: （日本語版）, en: " (in Japanese)"}
diff_in_en: {ja: （英語版）, en: " (in English)"}
diff_text_label: {ja: 名称, en: name}
diff_text_say: {ja: 話す言葉, en: words to say}
diff_text_parts: {ja: 分けて聞く言葉, en: the parts asked}
diff_text_points: {ja: 確認する点, en: points to check}
diff_text_note: {ja: 注記, en: note}
diff_text_answer: {ja: 答えの表示, en: an answer}
diff_text_phrases: {ja: 検索の言葉, en: search phrases}
diff_text_instruct: {ja: 通報者への指示, en: instruction to the caller}

# Exported calls
diff_past: {ja: 過去の通報に当てはめた結果, en: The exported calls}
diff_past_how:
  ja: 記録された答えを、変更前と変更後の両方に当てはめました。指令員の判断による区分の変更は含めていません。聞いていない質問はすべての答えを試し、答え次第で変わるかどうかが分かれる通報だけを「判定できない」としています。
  en: Each call's recorded answers were taken under both versions, without the dispatcher's overrides of the level. For a question that was never asked every answer was tried, and the call cannot be decided only if they disagree.
diff_tally: {ja: "{words}：{n:,}件", en: "{words}: {n:,}"}
diff_past_all: {ja: 当てはめた通報, en: Calls taken again}
diff_past_differ: {ja: 結果が変わっていた通報, en: Would have gone differently}
diff_past_down: {ja: 対応が下がる, en: Downgraded}
diff_past_other: {ja: 上下はないが変わる, en: Neither higher nor lower}
diff_past_up: {ja: 対応が上がる, en: Upgraded}
diff_past_undecided: {ja: 判定できない通報, en: Cannot be decided}
diff_past_same: {ja: 変わらない通報, en: Would have gone the same}
diff_past_foreign: {ja: 別のプロトコルで受けたため、数えていない通報, en: "Not counted, as taken under an unrelated pack"}
diff_past_forked: {ja: 2台の指令台で同時に続けたため、数えていない通報, en: "Not counted, as they went on at two desks at once"}
diff_past_untriaged: {ja: 聴取の記録がないため、数えていない通報, en: "Not counted, as nothing was asked"}
diff_past_unasked: {ja: "「{question}」を聞いていない", en: "“{question}” was never asked"}
diff_if_normal_same: {ja: 。該当しなければ変わらない, en: "; with nothing found there, no change"}
diff_if_normal_down: {ja: 。該当しなければ対応が下がる, en: "; with nothing found there, a downgrade"}
diff_if_normal_other: {ja: 。該当しなければ対応が変わる, en: "; with nothing found there, a change"}
diff_if_normal_up: {ja: 。該当しなければ対応が上がる, en: "; with nothing found there, an upgrade"}
diff_past_no_card: {ja: どのカードを選んでいたかが分からない, en: The card that would have been picked is not known}
diff_past_script: {ja: 記録された口頭指導の手順が当てはまらない, en: The recorded first-aid steps no longer fit}
diff_past_either_way: {ja: 聞いていない質問にどう答えても変わる, en: "Different, whatever the answer to a question never asked"}
diff_past_more: {ja: "、ほか{n:,}件", en: " and {n:,} more"}
diff_drills: {ja: "訓練の記録{n:,}件は数えていません。", en: "Drills, which are not counted: {n:,}."}
diff_invented: {ja: 見本のデータで受けた通報が含まれています。, en: Some of these calls were taken with demonstration data.}

# Signing
diff_sign: {ja: 確認と署名, en: Sign-off}
diff_scope:
  ja: 比較した範囲：すべての年齢・性別・答え、2枚までのカード、1回の急変または専用カードへの切り替え。答えの訂正、指令員の判断による区分の変更、急変から回復して元の質問に戻る通報は含みません。
  en: "Compared: every age, sex and answer, up to two cards picked, and one sudden collapse or override card. Not compared: corrections, a dispatcher's override of the level, and calls that return to their questions after a collapse."
diff_i_accept: {ja: 上記の違いを確認し、次の変更を了承します。, en: "I have read the differences above, and accept this change."}
diff_then_approve:
  ja: この用紙に署名しても、端末の表示は変わりません。承認は、変更後の臨床内容の番号を確かめたうえで、shirei approve か端末の設定画面で記録してください。
  en: Signing this page changes nothing on the tablets. Record the approval with shirei approve or in the app's settings, and check that its number is the one after the change.
