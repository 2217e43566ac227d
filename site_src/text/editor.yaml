# The pages and forms of the protocol editor. Its frame has its words in editor-shell/.

# Lists and cards.
edit_cards: {ja: カード, en: Cards}
edit_cards_about:
  ja: 変えたいカードを選んでください。変更は下書きに入り、検査と承認が済むまで通報には使われません。
  en: "Choose the card to change. Changes go into a draft, which no call uses until it is proved and approved."
edit_every_call: {ja: すべての通報に共通, en: For every call}
edit_complaints: {ja: 症状・事故ごとのカード, en: By complaint}
edit_add_card: {ja: ＋ カードを加える, en: "+ Add a card"}
edit_new_card: {ja: 新しいカード, en: A new card}
edit_new_card_about:
  ja: カードを保存してから、質問を加えます。
  en: "Save the card first, and then add its questions."
edit_back_to_cards: {ja: "← カード一覧", en: "← All cards"}
edit_card_itself: {ja: 名前・検索語, en: Title and search words}
edit_twin:
  ja: "このカードは{ages}が対象です。ほかの年齢は「{card}」へ移ります。"
  en: "This card is for patients {ages}. Others go to “{card}”."
edit_row_patient: {ja: 年齢と性別, en: Age and sex}
edit_row_default: {ja: どれにも当たらないとき, en: When nothing is found}
edit_add_ask: {ja: ＋ 質問を加える, en: "+ Add a question"}
edit_add_rule: {ja: ＋ 質問せずに決める項目を加える, en: "+ Add a rule that asks nothing"}
edit_new_ask: {ja: 新しい質問, en: A new question}
edit_new_rule: {ja: 質問せずに決める項目, en: A rule that asks nothing}
edit_removed_rows:
  ja: "下書きで削除した項目：{rows}。「変更と検査」で取り消せます。"
  en: "Removed in the draft: {rows}. Take that back under “Changes and proof”."
edit_flags_here: {ja: このカードの最後に聞く危険徴候, en: Red flags asked at the end of this card}
edit_on_or_off: {ja: 有効・無効, en: On or off}
edit_change: {ja: 変更, en: Change}
edit_change_named: {ja: "変更：{name}", en: "Change: {name}"}
edit_drafted: {ja: 下書き, en: Draft}
edit_was: {ja: "下書き（使用中は {value}）", en: "Draft (in use: {value})"}
edit_not_found:
  ja: "「{name}」は、このプロトコルにありません。下の一覧から選んでください。"
  en: "This protocol has no “{name}”. Choose from the list below."
edit_options: {ja: 設定と安全策, en: Options and safeguards}
edit_options_about:
  ja: 安全策は、原典にない追加です。無効にすると、その部分は原典のとおりになります。
  en: "A safeguard is an addition to the source. With it off, that part is as published."
edit_flags_about:
  ja: 原典のカードが見逃す危険な症状です。1つずつ有効・無効を選べます。
  en: Dangers that the published cards pass over. Each can be turned on or off.
edit_no_flags: {ja: このプロトコルに危険徴候はありません。, en: This protocol has no red flags.}
edit_flags_off:
  ja: 安全策「危険徴候」が無効のため、どれも聞きません。
  en: "The safeguard “Red flags” is off, so none is asked."
edit_asked_on: {ja: "聞くカード：{cards}", en: "Asked on: {cards}"}
edit_actions: {ja: 対応, en: Actions}
edit_actions_about:
  ja: 答えに応じて出すものです。ここで加えた対応は、カードの項目の「＋ 対応を加える」で選べます。
  en: What an answer can give. One that you add here is offered under “+ Add an action” in a card's rows.
edit_add_new_action: {ja: ＋ 新しい対応を作る, en: "+ Make a new action"}
edit_new_action: {ja: 新しい対応, en: A new action}
edit_scripts_about:
  ja: 手順で伝える言葉を変えられます。口頭指導は、すべてのプロトコルに共通です。
  en: The words of each step can be changed. All protocols share these scripts.
edit_back_to_scripts: {ja: "← 口頭指導一覧", en: "← All scripts"}

# Forms.
edit_save: {ja: 下書きに保存, en: Save to the draft}
edit_cancel: {ja: やめる, en: Cancel}
edit_remove: {ja: この項目を削除, en: Remove this row}
edit_drop: {ja: 外す, en: Remove}
edit_drop_named: {ja: "外す：{name}", en: "Remove: {name}"}
edit_why: {ja: 変更の理由, en: Reason for the change}
edit_why_hint: {ja: 審査資料と履歴に残ります。, en: It is kept in the dossier and the history.}
edit_both: {ja: 英語の文も書く, en: Write the Japanese too}
edit_both_off:
  ja: 書かないと、変えた文は英語の画面にも日本語のまま出ます。
  en: Otherwise words that you change appear in English on the Japanese screen too.
edit_both_on: {ja: 日本語と英語が同じ意味になるようにしてください。, en: Make both languages say the same.}
edit_other_language: {ja: "{label}（英語）", en: "{label} (Japanese)"}
edit_for: {ja: 対象の傷病者, en: Whom it is for}
edit_for_hint:
  ja: どちらの年齢も含みます。年齢や性別が不明の傷病者は、対象に入ります。
  en: Both ages are included. A patient whose age or sex is unknown is included too.
edit_computed_hint:
  ja: 質問はせず、この年齢に入れば該当とします。どちらの年齢も含みます。
  en: "Nothing is asked: a patient of these ages meets it. Both ages are included."
edit_twin_hint:
  ja: "ほかの年齢は「{card}」へ移ります。そのカードの年齢も合わせて変わります。"
  en: "Other ages go to “{card}”, whose ages change to match."
edit_everyone: {ja: 全員, en: Everyone}
edit_age_from: {ja: 何歳から, en: From age}
edit_age_to: {ja: 何歳まで, en: Up to age}
edit_no_limit: {ja: 制限なし, en: No limit}
edit_add_ages: {ja: ＋ 別の年齢, en: "+ Other ages"}
edit_sex: {ja: 性別, en: Sex}
edit_any_sex: {ja: どちらも, en: Either}
edit_only_male: {ja: 男性だけ, en: Male only}
edit_only_female: {ja: 女性だけ, en: Female only}
edit_only_if: {ja: "ほかの条件：{condition}", en: "Also only if {condition}"}
edit_only_for: {ja: この結果を一部の傷病者に限る, en: Limit this result to some patients}
edit_shared_row:
  ja: "この項目は{n}枚のカードに共通です（{cards}など）。変更はそのすべてに及びます。"
  en: "This row is on {n} cards, such as {cards}. A change applies to all of them."
edit_patient_row:
  ja: 年齢と性別を聞く項目です。位置を変えるか、削除できます。
  en: This row asks for the age and sex. It can be moved or removed.
edit_question: {ja: 質問, en: The question}
edit_label: {ja: 見出し, en: Short name}
edit_say: {ja: 伝える言葉, en: Words to say}
edit_asked: {ja: 質問, en: Question}
edit_part: {ja: "質問 {n}", en: "Question {n}"}
edit_whole: {ja: ひとまとめの言い方, en: The question as a whole}
edit_whole_hint:
  ja: 通報の画面は、上の短い質問を順に聞きます。ここだけを変えると、短い質問をやめて、この言い方で聞きます。
  en: "The call screen asks the short questions above. If you change only these words, it asks them instead."
edit_point: {ja: 続けて読む項目, en: Point to read out}
edit_add_points: {ja: ＋ 続けて読む項目, en: "+ A point to read out"}
edit_note: {ja: 指令員への注意, en: Note to the dispatcher}
edit_add_notes: {ja: ＋ 指令員への注意, en: "+ A note to the dispatcher"}
edit_optional: {ja: 任意の質問にする（答えを待たずに進む）, en: Make it optional (the call goes on without its answer)}
edit_how_asked: {ja: 聞き方, en: How it is asked}
edit_worded_elsewhere:
  ja: "質問と答えの言葉は「{row}」と共通です。"
  en: "The words of the question and its answers are those of “{row}”."
edit_open_wording: {ja: その項目で言葉を変える, en: Change the words there}
edit_answer: {ja: ボタンの言葉, en: Words on the button}
edit_answer_finding: {ja: 所見のある答え, en: An answer that finds something}
edit_answer_normal: {ja: 心配のない答え, en: The least worrying answer}
edit_answer_unknown: {ja: わからない, en: Unknown}
edit_add_answer: {ja: ＋ 答えを加える, en: "+ Add an answer"}
edit_answer_gives: {ja: "「{answer}」のとき", en: "“{answer}” gives"}
edit_gives: {ja: 結果, en: It gives}
edit_given_if: {ja: "{words}（{condition}のとき）", en: "{words} (if {condition})"}
edit_add_action: {ja: ＋ 対応を加える, en: "+ Add an action"}
edit_level: {ja: 緊急度, en: Level}
edit_determinant: {ja: コード, en: Code}
edit_script: {ja: 口頭指導, en: First aid}
edit_none: {ja: なし, en: "None"}
edit_jump: {ja: そのあと, en: Then}
edit_go_on: {ja: 次の項目へ, en: go on to the next row}
edit_skip_to: {ja: "「{row}」まで飛ばす", en: "skip to “{row}”"}
edit_skip_to_end: {ja: 残りの項目を飛ばす, en: skip the rest of the card}
edit_as_it_is: {ja: 今のまま, en: as it is}
edit_more: {ja: 指示・注意・年齢別の結果, en: "Instruction, note, or a result by age"}
edit_instruct: {ja: 指令のあと通報者に伝える指示, en: Instruction to the caller after dispatch}
edit_add_effect: {ja: ＋ 結果をもう1つ（年齢・性別で分けるとき）, en: "+ Another result (for some ages, or one sex)"}
edit_safeguard_stays:
  ja: "安全策「{name}」による追加は、そのまま残ります。"
  en: "What the safeguard “{name}” adds stays."
edit_default_hint:
  ja: カードの質問が終わっても緊急度が決まらないときの結果です。
  en: What the card gives if its questions end with no level.
edit_position: {ja: 位置, en: Position}
edit_at_top: {ja: いちばん上, en: At the top}
edit_after_row: {ja: "「{row}」の次", en: "After “{row}”"}
edit_shared_position:
  ja: "{place}（共通の質問。ほかのカードにも入ります）"
  en: "{place} (shared questions, so on other cards too)"
edit_title: {ja: カードの名前, en: Title}
edit_number: {ja: 番号, en: Number}
edit_group: {ja: 索引の見出し, en: Heading in the index}
edit_phrases: {ja: 索引の検索語, en: Search words for the index}
edit_phrases_hint: {ja: 通報者が使いそうな言葉を、1行に1つ書きます。, en: "Words that callers use, one to a line."}
edit_reading: {ja: カードの名前のよみ（ひらがな）, en: "Reading of the Japanese title, in hiragana"}
edit_phrases_ja: {ja: 日本語の検索語, en: Japanese search words}
edit_phrases_en: {ja: 英語の検索語, en: English search words}
edit_reading_hint:
  ja: 漢字には、よみを付けます。例：熱がある（ねつがある）
  en: "Give kanji their reading, as in 熱がある（ねつがある）"
edit_value: {ja: 値, en: Value}
edit_action_label: {ja: 対応の名前, en: Name}
edit_about: {ja: 説明（任意）, en: Description (optional)}
edit_kind: {ja: 種類, en: Kind}
edit_kind_send: {ja: 出動・要請, en: Send or request}
edit_kind_hospital: {ja: 病院の選定, en: Find a hospital}
edit_kind_notify: {ja: 連絡, en: Notify}
edit_implies: {ja: この対応が出たときの緊急度, en: Level that it implies}
edit_step: {ja: 手順の言葉, en: The words of a step}
edit_step_numbers:
  ja: 番号は冊子と同じです。* の付いた手順は、冊子に載りません。
  en: The numbers are the book's. A step with * is not printed there.
edit_step_hint:
  ja: 検査は言葉の意味を確かめません。手順の内容と対象の年齢に合うことを、ご自身で確かめてください。
  en: "The proof does not read what words mean. See for yourself that they fit the step, and the ages that it is for."

# Mistakes.
edit_needed: {ja: 入力してください。, en: Fill this in.}
edit_too_long:
  ja: "長すぎます。{most}文字以内にしてください。"
  en: "This is too long. Keep it to {most} characters."
edit_why_needed:
  ja: 変更の理由を書いてください。変更しないときは「やめる」を押します。
  en: "Give the reason for this change, or press Cancel."
edit_why_needed_to_remove:
  ja: 削除の理由を書いてから、もう一度「この項目を削除」を押してください。
  en: "Give the reason, and press “Remove this row” again."
edit_not_an_age:
  ja: "「{typed}」は年齢として読めません。0〜{oldest}の整数を入れてください。"
  en: "“{typed}” is not an age. Type a whole number from 0 to {oldest}."
edit_months_only_to:
  ja: 月齢は、「何歳から」を空けて「何歳まで」にだけ使えます。例：2か月
  en: "Months can be used only under “Up to age”, with “From age” empty, as in “2 months”."
edit_ages_reversed:
  ja: "{low}歳から{high}歳までに入る人はいません。小さい年齢を先にしてください。"
  en: "Nobody is from {low} up to {high}. Put the lower age first."
edit_twin_ages:
  ja: 「何歳から」か「何歳まで」の、どちらか一方を歳で入れてください。
  en: "Fill in just one of the two ages, in years."
edit_far:
  ja: "{value}は、もとの値（{shipped}）と大きく違います。打ち間違いでなければ、下で確認してから保存してください。"
  en: "{value} is far from the shipped value, {shipped}. If it is not a slip, confirm it below and save again."
edit_sure: {ja: "{value}で間違いありません", en: "I do mean {value}"}
edit_not_a_count:
  ja: "「{typed}」は使えません。1〜{most}の整数を入れてください。"
  en: "“{typed}” cannot be used. Type a whole number from 1 to {most}."
edit_not_a_number: {ja: 番号は、25 や 12B のように書いてください。, en: Write the number as 25 or 12B.}
edit_number_taken: {ja: "この番号は「{card}」が使っています。", en: "“{card}” has this number."}
edit_reading_needed:
  ja: "「{word}」のよみを、ひらがなで入れてください。"
  en: "Give the reading of “{word}” in hiragana."
edit_phrase_reading_needed:
  ja: "「{word}」のあとに、よみを（ ）で付けてください。"
  en: "Put the reading of “{word}” after it, in brackets."
edit_action_taken: {ja: 同じ名前の対応がすでにあります。, en: There is an action of this name already.}
edit_no_such_option:
  ja: "「{name}」という設定はありません。かっこ {{ }} を外すか、元の形に戻してください。"
  en: "There is no option “{name}”. Take the braces off, or put it back as it was."
edit_level_needed: {ja: 緊急度の決まる結果を選んでください。, en: Choose a result that sets a level.}
edit_gives_nothing: {ja: この項目の結果を選んでください。, en: Choose what this rule gives.}
edit_optional_cannot:
  ja: 任意の質問では、ほかの項目やカードへ移ったり、心停止として質問を終えたりできません。
  en: "An optional question cannot jump, or end the questions as an arrest does."
edit_refused:
  ja: ほかの規則と合わなくなるため、この変更はできません。下書きは変わっていません。
  en: "This cannot be done, because other rules would no longer fit. The draft is as it was."
edit_needed_by:
  ja: "「{row}」が、これを使っています。先にそちらを変更するか、削除してください。"
  en: "“{row}” depends on it. Change or remove that first."
edit_needed_by_pack:
  ja: 心停止の判定など、プロトコル全体の定めが、この項目や答えを使っています。
  en: The protocol as a whole uses this row or answer, as it does to tell an arrest.
edit_stale:
  ja: 入力の途中で、この項目の規則が変わりました。今の内容を確かめて、入力し直してください。
  en: "This rule changed while it was being edited. Read it as it is now, and enter your change again."
edit_broken:
  ja: 使用中の規則かアプリが変わったため、下書きの一部が当てはまらなくなりました。その変更を取り消してください。
  en: "The rules in use or the app have changed, and part of the draft no longer fits. Take that change back."

# The changes, and what the one button found.
edit_changes: {ja: "下書きの変更（{n}件）", en: "Changes in the draft ({n})"}
edit_changes_about:
  ja: 「検査して比べる」を押すと、傷病者への対応がどう変わるかが出ます。
  en: Press “Prove and compare” to see what changes for patients.
edit_no_changes:
  ja: 変更はまだありません。カードや設定を変更すると、ここに並びます。
  en: There are none yet. What you change on a card or in the options is listed here.
edit_how_added: {ja: 追加, en: Added}
edit_how_changed: {ja: 変更, en: Changed}
edit_how_moved: {ja: 移動, en: Moved}
edit_how_removed: {ja: 削除, en: Removed}
edit_gone: {ja: "今はない項目（{name}）", en: "Something that is gone ({name})"}
edit_open: {ja: 開く, en: Open}
edit_open_named: {ja: "開く：{name}", en: "Open: {name}"}
edit_take_back: {ja: 取り消す, en: Take back}
edit_take_back_named: {ja: "取り消す：{name}", en: "Take back: {name}"}
edit_discard: {ja: すべての変更を取り消す, en: Take back every change}
edit_proof_passed: {ja: 検査に合格しました, en: The proof passed}
edit_proof_passed_about:
  ja: どの通報にも緊急度が付き、心停止は心肺蘇生の指導に届きます。医学的に正しいかどうかは、下の違いを読んで判断してください。
  en: "Every call gets a level, and every arrest reaches CPR. Whether it is clinically right is for you to judge, from the differences below."
edit_proof_failed: {ja: 検査に合格しませんでした, en: The proof failed}
edit_proof_failed_about:
  ja: このままでは承認できません。下の通報で問題が起きます。変更を直すか、取り消してください。
  en: "This draft cannot be approved. The calls below go wrong. Correct the change, or take it back."
edit_to_approval: {ja: 承認へ進む, en: Go on to approval}
edit_result: {ja: 下書きでの結果, en: Result under the draft}
edit_play: {ja: 通報の画面で再生, en: Play on the call screen}
edit_other_settings: {ja: 今と違う設定のとき, en: Under other settings}
edit_only_with: {ja: "今と違う設定のとき：{settings}", en: "Under other settings: {settings}"}
edit_no_safeguards: {ja: 安全策がすべて無効, en: every safeguard off}
edit_setting_is: {ja: "「{name}」が{value}", en: "“{name}” {value}"}
edit_passes: {ja: この通報が通る変更, en: Change on this call's way}
edit_other_failures: {ja: "同じ種類の問題が起きる、ほかの通報（{n}件）", en: "Other calls that fail in the same ways ({n})"}
edit_downgrades: {ja: 対応が下がる, en: Downgrades}
edit_no_downgrades: {ja: どのプロトコルにもありません, en: None in any protocol}
edit_uncompared: {ja: 比べられなかったため不明, en: "not known, since the comparison failed"}
edit_altered: {ja: 聞くことが変わる, en: What is asked changes}
edit_altered_about:
  ja: 「はい」と答える通報者がどれだけ増えるか、減るかは、この比較では分かりません。
  en: The comparison cannot tell how many more callers, or fewer, will answer yes.
edit_more_below: {ja: "ほか{n}件は下にあります。", en: "{n} more are below."}
edit_past: {ja: この端末のこれまでの通報, en: This desk's past calls}
edit_past_count:
  ja: "{all}件のうち{differ}件で結果が変わる（下がる {down}件、上がる {up}件）"
  en: "{differ} of {all} would have gone differently ({down} down, {up} up)"
edit_past_undecided:
  ja: "{n}件は、当時聞いていない質問の答えしだい"
  en: "{n} depend on a question that was not asked"
edit_no_past: {ja: 比べられる通報はまだありません, en: None to compare yet}
edit_warnings: {ja: この変更で加わった注意点, en: Warnings that this draft adds}
edit_warnings_about:
  ja: 不合格ではありません。意図したとおりかを確かめてください。
  en: They do not fail the proof. See that each is what you intend.
edit_nothing_differs: {ja: 使用中の規則との違いはありません。, en: Nothing differs from the rules in use.}

# Trying the draft.
edit_try: {ja: 下書きを試す, en: Try the draft}
edit_try_about: {ja: 記録にも成績にも残らず、実際の通報は変わりません。, en: "Nothing is recorded or counted, and real calls do not change."}
edit_try_free: {ja: 自由に通報を受けてみる, en: Take a call of your own}
edit_try_free_about: {ja: 筋書きも採点もありません。好きなカードと答えを選べます。, en: "No scenario and no marks. Pick any card and any answer."}
edit_try_cards: {ja: 変更したカードの訓練, en: Drills on the changed cards}
edit_try_others: {ja: ほかの訓練, en: Other drills}
edit_try_list: {ja: すべての訓練から選ぶ, en: Choose from all the drills}
