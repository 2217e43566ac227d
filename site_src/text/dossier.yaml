# The review dossier's own words. It uses those of the interface too.

dossier: {ja: 審査資料, en: Review dossier}
dossier_version: {ja: "第{version}版 {hash}", en: "version {version}, {hash}"}
dossier_as_built:
  ja: この資料を作成した時点の状態です。その後に端末で記録した承認は、端末の設定画面に表示されます。
  en: That is how it stood when this dossier was built. An approval recorded since on a tablet is shown in its settings.
dossier_how:
  ja: "まず1〜5章をお読みください。原典と異なる点と、疑問の残る点をまとめています。いまの設定で起こる警告は{live}件です。全項目は8章と9章に、署名欄は最後にあります。灰色の英数字は、変更を書くときに使うIDです。"
  en: "Read parts 1 to 5 first: they hold what departs from the source, and what is in doubt. Warnings that arise under the settings in use: {live}. Parts 8 and 9 have every row and step, and the place to sign is last. The grey codes are the ids by which a change names things."
dossier_contents: {ja: 目次, en: Contents}
dossier_count: {ja: "（{n}件）", en: "({n})"}
dossier_none: {ja: ありません。, en: There are none.}
dossier_between: {ja: ／, en: "; "}

# The parts
dossier_changes: {ja: 本部による変更, en: This HQ's changes}
dossier_settings: {ja: 設定・安全策・危険徴候, en: "Options, safeguards and red flags"}
dossier_limits: {ja: わかっている限界, en: Known limits}
dossier_warnings: {ja: 自動検査の警告, en: The checker's warnings}
dossier_unconfirmed: {ja: 根拠が未確認の口頭指導, en: First aid that rests on unconfirmed facts}
dossier_readings: {ja: 原典の解釈, en: How the source was read}
dossier_results: {ja: 区分と対応, en: Levels and actions}
dossier_cards: {ja: カードの全項目, en: Every card}
dossier_scripts: {ja: 口頭指導の対応表と全文, en: "First aid: what opens each script, and every step"}
dossier_foreign: {ja: 外国語の定型文, en: Phrases for foreign callers}
dossier_sources: {ja: 出典, en: Sources}
dossier_approval: {ja: 承認, en: Approval}

# Changes and settings
dossier_no_changes: {ja: 項目と口頭指導は、標準のままです。, en: This headquarters has changed no row and no script.}
dossier_why: {ja: 理由, en: "Why:"}
dossier_before: {ja: 変更前, en: Before}
dossier_after: {ja: 変更後, en: Now}
dossier_shipped: {ja: "本部が変更（標準は{value}）", en: "Set by this HQ (ships as {value})"}
dossier_cost: {ja: 代償, en: "Its cost:"}
dossier_arrest_cost:
  ja: 反応がなく呼吸が普段と違えば心停止として扱うため、いびきをかいている脳卒中や、けいれんの直後など、心停止でない人にも胸骨圧迫を始めることがあります。
  en: No response with breathing that is not normal is taken for an arrest. So compressions are started on some people who are not in arrest, such as in a snoring stroke or just after a seizure.
dossier_way_out:
  ja: 胸骨圧迫のどの手順にも、動く・声を出す・払いのけるときの選択肢があり、選ぶと反応と呼吸を確かめ直します。
  en: Every step of compressions has a choice for a patient who moves, cries or pushes away, which leads to a fresh check.
dossier_no_way_out:
  ja: "次の胸骨圧迫の手順には、動く・声を出す・払いのけるときの選択肢がありません：{steps}"
  en: "These steps of compressions have no choice for a patient who moves, cries or pushes away: {steps}."

# Red flags
dossier_flags_how:
  ja: 原典のカードが見逃す危険な症状で、原典にはありません。指令のあと、カードの最後にまとめて聞きます。聞くのは、区分が上がるか口頭指導が加わるものだけで、「わからない」は所見になりません。1項目ずつ設定で外せます。基準は公開資料によります（URLは11章）。
  en: These are dangers that the published cards pass over, and are not in the source. They are asked together, after dispatch, as a card's last question, and only while they could raise the level or open a script. Unknown finds nothing. Each has an option that turns it off. The criteria are public, and part 11 has their addresses.
dossier_flags_ours:
  ja: 緊急・準緊急の別は、このプロジェクトの判断であり、どの出典によるものでもありません。
  en: The tiers, emergency and urgent, are this project's own judgement, and no source's.
dossier_tier_emergency: {ja: 緊急, en: Emergency}
dossier_tier_urgent: {ja: 準緊急, en: Urgent}
dossier_flag_cards: {ja: "カード：{cards}", en: "Cards: {cards}"}
dossier_criterion: {ja: 根拠, en: "Criterion:"}

# Warnings
dossier_proved:
  ja: この内容は自動検査に合格しています。検査した範囲では、どの通報にも区分が付き、7章の心停止を意味する回答は心停止の対応につながり（例外は下の警告）、安全策によって対応が下がることはありません。口頭指導は、言葉が年齢に合い、胸骨圧迫は心停止を示す最新の報告があるときだけ指導します（例外は下の警告）。検査するのは論理だけで、原典との一致や医学的な正しさは保証しません。
  en: "This content has passed the checker. Within what it explores, every call gets a level, the answers that mean arrest in part 7 give the arrest response (but for the warnings below), and no safeguard lowers a result. The words of first aid fit the patient's age, and compressions are coached only on a latest report that calls for them (but for the warnings below). That is logic alone: it does not show that the content matches its source or is clinically right."
dossier_warnings_how:
  ja: 警告は誤りとは限らず、医師の判断を求める箇所です。「対応が軽くなる」とは、ほかの回答が同じなのに、区分が下がる、対応が抜ける、またはCPRが始まらないことです。
  en: A warning need not be a fault. It is a place for a doctor's judgement. “Less” is a lower level, an action missed, or no CPR, for a caller who answers all else alike.
dossier_no_warnings: {ja: 警告はありません。, en: There are no warnings.}
dossier_live: {ja: いまの設定で起こるもの, en: Under the settings in use}
dossier_closed: {ja: 原典どおりの場合だけ起こるもの（いまの安全策や設定では起こらない）, en: "Only as published: the safeguards or options in use close these"}
dossier_whole_pack: {ja: 全体, en: The whole protocol}
dossier_warn_age: {ja: "{ages}歳では、1歳下より対応が軽くなることがある。", en: "Age {ages} can give less than a year younger."}
dossier_warn_patient: {ja: "{what}が不明だと、わかっているときより対応が軽くなることがある。", en: "An unknown {what} can give less than a known one."}
dossier_warn_unknown: {ja: "{places}が「わからない」だと、異常なしの回答より対応が軽くなることがある。", en: "Unknown at {places} can give less than the normal answer."}
dossier_warn_answer: {ja: "{places}は、異常なしの回答より対応が軽くなることがある。", en: "{places} can give less than the normal answer."}
dossier_warn_finding: {ja: "次の所見は、同じ質問の「わからない」より対応が軽くなることがある。{places}", en: "These findings can give less than unknown to the same question: {places}."}
dossier_warn_arrest: {ja: "心停止の判断に必要な{places}を聞かないまま進み、CPRの指導が始まらないことがある。", en: "The call can go on without asking {places}, which would show an arrest, and so CPR does not open."}
dossier_warn_circle: {ja: "回答によってはカードが一巡する（{route}）。画面では止まるが、紙では繰り返しになる。", en: "Some answers lead round in a circle ({route}). The screen stops there, but a reader of the book would not."}
dossier_warn_incomplete: {ja: 大きすぎて、警告をすべては挙げられなかった。, en: It is too large for all its warnings to be listed.}
dossier_place: {ja: "「{words}」（{id}）", en: "“{words}” ({id})"}
dossier_age: {ja: 年齢, en: age}
dossier_sex: {ja: 性別, en: sex}
dossier_aged: {ja: "{n}歳", en: "Age {n}"}
dossier_age_unknown: {ja: 年齢不明, en: Age unknown}
dossier_card: {ja: "カード「{card}」", en: "card {card}"}
dossier_else_normal: {ja: ほかは異常なし, en: all else normal}
dossier_example: {ja: 例, en: Example}
dossier_against: {ja: 比較, en: Against}

dossier_unconfirmed_how:
  ja: 伝聞、記憶、弱い出典、または国外の資料だけに基づく手順です。承認の前に、最新の「救急蘇生法の指針」と照らし合わせてください。
  en: Each rests on a fact that is second-hand, from memory, weakly sourced or confirmed only outside Japan. Hold them against the current Japanese resuscitation guidelines before approving.
dossier_readings_how:
  ja: 原典全体にかかわる解釈です。個々の項目の解釈は、8章のその項目の下にあります。
  en: These concern the source as a whole. The reading of a single row stands under that row, in part 8.

# Levels and actions
dossier_levels: {ja: 区分（緊急度の高い順）, en: "Levels, most urgent first"}
dossier_ends_questions: {ja: 質問を終える, en: Ends the questions}
dossier_beside: {ja: ほかの区分と並べて指令, en: Sent beside the other codes}
dossier_own_card_only: {ja: ほかのカードの「該当なし」を妨げない, en: Does not stop another card's default}
dossier_opening_only: {ja: 最初の質問と急変時だけで付く, en: Set only by the opening or sudden collapse}
dossier_actions: {ja: 対応, en: Actions}
dossier_up_to: {ja: "{level}より緊急なら行わない", en: "not above {level}"}
dossier_always: {ja: すべての通報, en: Every call}
dossier_arrest: {ja: 心停止への対応, en: The response to an arrest}
dossier_arrest_means: {ja: 次の回答の組み合わせは心停止を意味し、この対応とCPRの指導になります。, en: "These sets of answers mean arrest, and give that response with CPR."}
dossier_raise_only: {ja: 区分を下げない, en: Never lowers a level}
dossier_line_cards: {ja: "カード{cards}のみ", en: "Only on cards {cards}"}
dossier_line_except_cards: {ja: "カード{cards}を除く", en: "Not on cards {cards}"}
dossier_responses: {ja: 区分ごとの出動, en: What each code sends}
dossier_terms: {ja: 用語, en: Terms}

# Cards
dossier_cards_how:
  ja: カードは上から順に読みます。左が質問と出典（記号と行番号）、右が回答とその結果です。所見は加算され、最も緊急な区分が採られます。年齢・性別の条件は、外れるとわかっているときだけ飛ばします。
  en: A card is read downward. On the left is the question with its source (a key and line numbers), and on the right what each answer gives. Findings add up, and the most urgent level stands. A condition on age or sex holds unless the patient is known to be outside it.
dossier_row_patient: {ja: 年齢と性別を聞く, en: Ask age and sex}
dossier_row_default: {ja: ここまでで区分が付かないとき, en: If nothing has set a level}
dossier_floors: {ja: ほかのカードだけで区分が付いているとき, en: If only another card has set a level}
dossier_first_fits: {ja: 最初に当てはまるものだけを使う。, en: Only the first that holds applies.}
dossier_nothing: {ja: 所見なし, en: No finding}
dossier_off: {ja: いまの設定では使わない, en: Off as configured}
dossier_under: {ja: "設定「{name}」が{state}のとき", en: "With “{name}” {state}"}
dossier_counts_as: {ja: "「{answer}」として扱う（{why}）", en: "Counts as “{answer}” ({why})"}
dossier_reading: {ja: 解釈, en: "Reading:"}
dossier_old_reading: {ja: 原典の解釈（本部の変更前）, en: "Reading of the source, before this HQ's change:"}
dossier_note: {ja: "指令員への注記：{words}", en: "Note to the dispatcher: {words}"}
dossier_safety: {ja: "安全確保の指示「{words}」", en: "safety step: “{words}”"}
dossier_sign: {ja: "「{name}」と記録", en: "noted as “{name}”"}
dossier_kept: {ja: 後の判定のために記録, en: noted for a later rule}
dossier_skip: {ja: "項目{row}へ進む", en: "go on at row {row}"}
dossier_skip_end: {ja: このカードの残りの質問を飛ばす, en: skip the rest of this card's questions}
dossier_computed: {ja: "質問せず、年齢から判定する：{condition}", en: "Not asked, but worked out from the age: {condition}"}
dossier_after_dispatch: {ja: 指令の後で, en: After dispatch}
dossier_typed: {ja: 自由記入, en: Typed in}
dossier_same_as: {ja: "{id}と同じ質問（一度だけ聞く）", en: "The same question as {id}, asked once"}
dossier_as_on: {ja: "「{card}」に示したとおり", en: "as under {card}"}
dossier_twin: {ja: "{ages}用。外れるとわかっていれば「{card}」へ。", en: "For patients {ages}. One known to be outside that goes to {card}."}
dossier_at_once: {ja: 選ぶと、最初の質問に代わってすぐ始まる。, en: "When picked, it starts at once in place of the opening."}
dossier_override_card: {ja: 索引にはなく、判定変更としてだけ使う。, en: "It is not in the index, and is entered only as an override."}
dossier_phrases: {ja: "検索語：{words}", en: "Found by: {words}"}

# Signs and scripts
dossier_signs_open: {ja: 口頭指導を開く所見, en: Signs that open a script}
dossier_signs_open_how:
  ja: 左が所見と開く指導、右がこのプロトコルでその所見になるカードと回答です。原典が指定していないものは、安全策「口頭指導の追加」が有効なときだけ開きます。カードの項目や危険徴候が直接開く指導は、8章と2章にあります。
  en: On the left are the sign and its script, and on the right the cards and answers that find it in this protocol. Where the source names no script, it opens only with the safeguard for additional first aid. Rows and red flags that open a script themselves are in parts 8 and 2.
dossier_signs_other: {ja: 指導の分岐や引継ぎに使う所見, en: "Signs that choose a branch, or go to the crew"}
dossier_signs_other_how: {ja: それだけで指導を開くことはありません。, en: None of these opens a script by itself.}
dossier_sign_nowhere: {ja: この表では、どの回答にも割り当てていない, en: The table gives it to no answer of this protocol}
dossier_sign_by_script: {ja: 口頭指導の手順や個々の項目が記録する場合だけ, en: Only where a step or a row notes it}
dossier_tell_crew: {ja: 隊へ引き継ぐ, en: Goes to the crew}
dossier_unopened: {ja: どの所見でも開かない口頭指導, en: Scripts that no finding opens}
dossier_unopened_how:
  ja: このプロトコルの回答からは始まりません。指令員が自分で開くか、ほかの指導から移ります。
  en: No answer of this protocol starts these. The dispatcher opens them, or another script leads to them.

# Scripts
dossier_steps: {ja: 全手順, en: Every step}
dossier_scripts_how:
  ja: 左が伝える言葉と根拠（[ ]の番号は11章）、右が通報者の答えと次の手順です。手順の番号は冊子と同じです。* の付いた手順は、冊子に載りません。
  en: On the left are the words and what they rest on (the numbers in brackets are in part 11), and on the right the caller's answer and the next step. Steps have the book's numbers, and one with * is not printed there.
dossier_resuscitation: {ja: ほかの指導より優先, en: No finding displaces it}
dossier_urgent: {ja: 残りの質問より先に行う, en: Comes before the remaining questions}
dossier_fallback: {ja: ほかの指導に譲る, en: Gives way to any other}
dossier_lasts: {ja: あとで年齢が合わないとわかれば言い直す, en: Said afresh if the age turns out not to fit}
dossier_before_cpr_safety: {ja: 心停止でも先に言う：安全の確保, en: "May come before CPR: safety"}
dossier_before_cpr_convulsing: {ja: 心停止でも先に言う：けいれん中, en: "May come before CPR: convulsing now"}
dossier_before_cpr_unable: {ja: 心停止でも先に言う：通報者ができない・望まない, en: "May come before CPR: the caller cannot or will not"}
dossier_before_cpr_which_patient: {ja: 心停止でも先に言う：母か児かの確認, en: "May come before CPR: mother or baby"}
dossier_reports: {ja: "報告：{words}", en: "Reports: {words}"}
dossier_report_responds: {ja: 反応あり, en: responds}
dossier_report_no_response: {ja: 反応なし・不明, en: "no response, or unsure"}
dossier_report_breathing_normal: {ja: 普段どおりの呼吸, en: normal breathing}
dossier_report_breathing_abnormal: {ja: 呼吸が普段と違う・不明, en: abnormal or doubtful breathing}
dossier_report_choking_collapse: {ja: 窒息して倒れた, en: a collapse while choking}
dossier_report_convulsing: {ja: けいれん中, en: convulsing now}
dossier_report_convulsing_stopped: {ja: けいれんが止まった, en: the convulsions have stopped}
dossier_report_signs_of_life: {ja: 動きや声がある, en: signs of life}
dossier_report_pushing: {ja: 胸骨圧迫中, en: compressions under way}
dossier_report_declines: {ja: 通報者ができない・望まない, en: the caller cannot or will not}
dossier_report_newborn_breathing: {ja: 新生児が呼吸している, en: the newborn is breathing}
dossier_report_newborn_not_revived: {ja: 新生児が人工呼吸でも呼吸しない, en: breaths have not revived the newborn}
dossier_junction: {ja: 分岐のみ（何も言わない）, en: "A junction: nothing is said"}
dossier_route: {ja: "{condition}とわかっていれば、言わずに", en: "Passed over if known: {condition}"}
dossier_arrest_step: {ja: 心停止の対応を指令, en: Gives the arrest response}
dossier_last_step: {ja: 最後の手順, en: Last step}
dossier_basis_procedure: {ja: 進行上の手順, en: procedure}
dossier_basis_unverified: {ja: 出典未確認, en: unverified}
dossier_basis_hq: {ja: 本部の文言, en: this HQ's words}

# Sources and approval
dossier_sources_how:
  ja: 「A:427」は、資料Aを文字に起こしたテキストの427行目です。紙のページ番号ではありません。
  en: “A:427” is line 427 of the text taken from source A. It is not a page number.
dossier_bases: {ja: 口頭指導と危険徴候, en: First aid and red flags}
dossier_bases_how:
  ja: 多くは要約や教育用のページで、ガイドラインの全文は参照していません。
  en: Most are summaries and teaching pages. The full guidelines were not read.
dossier_quick: {ja: 救急隊用リファレンスの早見表, en: The crew reference's quick cards}
dossier_quick_how:
  ja: 早見表は承認の対象外で、ハッシュにも含まれません。文言はモデルが書きました。読んだのは各ページの保存版の冒頭部分で、題名は内容を表すために付けたものを含みます。
  en: The quick cards are outside the approval and its hash. Their words are model-written. Only the opening part of a stored copy of each page was read, and some titles describe the page.
dossier_covers:
  ja: 承認の対象は、日本語と英語の両方の、カードの全項目と文言、索引と検索語、区分と対応、区分ごとの出動、運用時間、設定と安全策、危険徴候、口頭指導とそれを開く所見、外国語の定型文です。どれかが変わると臨床内容のハッシュが変わり、承認は無効になります。
  en: An approval covers, in both languages, every row and its words, the index and its search words, levels and actions, what each code sends, operating hours, options and safeguards, the red flags, the first-aid scripts and what opens them, and the foreign phrases. A change to any of them changes the hash of the clinical content, and voids the approval.
dossier_not_covered:
  ja: 本部名、電話番号、部隊、医療機関、各種の一覧、出動計画（どの種類の隊や病院を候補に出すか）、出典や解釈の記載、変更の理由、shirei自体のプログラムと画面の文言は対象外で、変えても承認は続きます。
  en: It does not cover, and outlasts a change to, the HQ's name, telephone numbers, units, hospitals, lists, the response plan (which kinds of unit and hospital are suggested), citations, readings, the reasons for changes, or shirei's own program and interface.
dossier_i_approve: {ja: "次のハッシュで示される「{title}」の臨床内容を承認します。", en: "I approve the clinical content of {title} that has this hash."}
dossier_date: {ja: 日付, en: Date}
dossier_signature: {ja: 署名, en: Signature}
dossier_crew_phrases: {ja: 救急隊が現場で使う外国語の言葉, en: The crew's phrases at the scene}
dossier_crew_phrases_how:
  ja: 承認の対象外で、ハッシュにも含まれません。訳はモデルが書いたもので、母語話者の確認は受けていません。
  en: They are outside the approval and its hash. The translations are model-written, and no native speaker has checked them.
dossier_of_draft: {ja: 下書きの審査資料です。承認して使い始めるまで、通報には使われません。, en: This is the dossier of a draft. No call uses it until it is approved and goes live.}
dossier_of_live: {ja: アプリで変更し、使い始めた規則の審査資料です。, en: This is the dossier of rules that were changed in the app and have gone live.}
dossier_row_after: {ja: "{card} の「{row}」の次", en: "On {card}, after “{row}”"}
dossier_row_first: {ja: "{card} の最初", en: "First on {card}"}
