# The menu.
drill: {ja: 訓練, en: "Training"}
drill_failed: {ja: 訓練を続けられません：, en: "Training cannot go on: "}
drill_in_call:
  ja: 実際の通報に対応中です。訓練は、通話を終えるか保留にしてから始められます。
  en: "A real call is on the screen. End it or put it on hold before you train."
drill_preparing: {ja: 準備しています…, en: "Preparing…"}
drill_trainee: {ja: 訓練者の名前, en: "Trainee's name"}
drill_nameless: {ja: 名前なし, en: "No name"}
drill_next: {ja: 次の訓練を始める, en: "Start the next drill"}
drill_next_note: {ja: 苦手なカードは早めに出ます, en: "Weak cards come back sooner"}
drill_how:
  ja: 通報者の言葉が画面の上に出ます。実際と同じように、答えを選び、指令した項目にチェックを入れ、最後に「通報終了」を押してください。住所や年齢は、その欄を押すと通報者が答えます。
  en: "The caller's words appear at the top. Work as on a real call: choose answers, tick what you send, and finish with \"End call\". To ask for the address or the age, tap its box."
drill_pack: {ja: 訓練に使うプロトコル（実際の通報の設定は変わりません）, en: "Protocol to train on (real calls keep theirs)"}
drill_written: {ja: "シナリオ（{n}件）", en: "Scenarios ({n})"}
drill_model_written:
  ja: 同梱のシナリオはAIモデルが書いたもので、医師や指令員の確認は受けていません。正解は、このプロトコルから計算しています。
  en: "The scenarios that ship were written by an AI model. No clinician or dispatcher has reviewed them. The right answers are worked out from this protocol."
drill_own: {ja: 本部作成, en: "Our own"}
drill_untried: {ja: 未実施, en: "Not tried"}
drill_weak: {ja: ▲ 要復習, en: "▲ To revisit"}
drill_known: {ja: ● 合格, en: "● Passed"}
drill_score: {ja: "{tries}回中{passes}回合格", en: "{passes} of {tries} passed"}
drill_weak_cards: {ja: 要復習のカード：, en: "Cards to revisit:"}
drill_by_card: {ja: カード別の練習と成績, en: "Practice and progress by card"}
drill_by_card_note:
  ja: プロトコルから自動で作る練習です。繰り返すと、そのカードのすべての行を通ります。
  en: "These are generated from the protocol. Taken in turn, they pass every row of the card."
drill_print_all: {ja: "指導者用シートを印刷（{n}件）", en: "Print the instructor's sheets ({n})"}
drill_print_one: {ja: この訓練の指導者用シートを印刷, en: "Print the instructor's sheet for this drill"}
drill_forget_heading: {ja: 成績の削除, en: "Delete progress"}
drill_forget: {ja: "「{name}」の成績をすべて削除する", en: "Delete all progress of \"{name}\""}

# During a drill.
drill_label: {ja: 訓練, en: "DRILL"}
drill_not_real: {ja: 実際の通報ではありません, en: "Not a real call"}
drill_leave: {ja: 実際の通報へ, en: "Real call"}
drill_leave_note: {ja: 訓練をやめる, en: "Leave the drill"}
drill_caller: {ja: 通報者, en: "Caller"}
drill_debrief: {ja: 振り返り, en: "Debrief"}
drill_quote: {ja: "「{words}」", en: "“{words}”"}
drill_gist: {ja: "（答えの要旨：{gist}）", en: "(The gist of the reply: {gist})"}
drill_years: {ja: "{n}歳", en: "{n} years old"}
drill_months: {ja: "生後{n}か月", en: "{n} months old"}
drill_age_unknown: {ja: 年はわかりませんが, en: "I don't know the age"}
drill_male: {ja: "{age}、男性です。", en: "{age}, male."}
drill_female: {ja: "{age}、女性です。", en: "{age}, female."}

# The debrief.
drill_passed: {ja: ● 合格, en: "● Passed"}
drill_not_passed: {ja: ▲ 要復習, en: "▲ To revisit"}
drill_again: {ja: もう一度, en: "Try again"}
drill_menu: {ja: 一覧と成績, en: "List and progress"}
drill_time: {ja: 経過, en: "Time"}
drill_time_dispatch: {ja: 最初の指令まで, en: "To the first dispatch"}
drill_time_recognised: {ja: 心停止の認識まで, en: "To recognising arrest"}
drill_time_compressions: {ja: 胸骨圧迫の開始まで, en: "To the first compression"}
drill_time_whole: {ja: 通話全体, en: "Whole call"}
drill_from_collapse: {ja: （急変から）, en: " (from the collapse)"}
drill_missed: {ja: できなかったこと, en: "What was missed"}
drill_advice: {ja: 参考（合否には含めません）, en: "Worth noting (not marked)"}
drill_lesson: {ja: この訓練のねらい, en: "The point of this drill"}
drill_taken: {ja: あなたの対応, en: "What you did"}
drill_right: {ja: 正しい対応, en: "The right way"}
drill_caller_said: {ja: 通報者の言葉, en: "What the caller said"}
drill_result: {ja: 結果, en: "Result"}
drill_colon: {ja: ：, en: ": "}
drill_correction: {ja: （訂正）, en: " (corrected)"}
drill_stay: {ja: そのまま続ける, en: "Carry on as you are"}
drill_picked: {ja: カードを選択, en: "Picked a card"}
drill_unpicked: {ja: カードの選択を取り消し, en: "Took back a card"}
drill_collapsed: {ja: 「急変・CPR」を押す, en: "Sudden collapse"}
drill_overridden: {ja: 判定を変更, en: "Override"}
drill_script_opened: {ja: 口頭指導を開く, en: "Opened a script"}
drill_script_back: {ja: 口頭指導を一つ戻す, en: "Went back a step"}
drill_began_corrected: {ja: 圧迫開始の取消, en: "Withdrew the start of compressions"}
drill_script_closed: {ja: 口頭指導を閉じる, en: "Closed the script"}
drill_noted: {ja: わかった年齢を入力, en: "Entered the age, once it was known"}
drill_miss_collapse:
  ja: 通報者が急変を伝えたとき、すぐに「急変・CPR」へ切り替えませんでした。
  en: "When the caller reported the collapse, you did not switch to sudden collapse at once."
drill_miss_no_compressions:
  ja: 心停止でしたが、胸骨圧迫が始まりませんでした。
  en: "This was an arrest, and compressions never began."
drill_miss_no_newborn_compressions:
  ja: 赤ちゃんへの胸骨圧迫が始まっていません。
  en: "Compressions on the baby never began."
drill_miss_late_age:
  ja: 途中でわかった年齢を入力していません。口頭指導が年齢に合わないままです。
  en: "You did not enter the age when it came, so the first aid was never fitted to it."
drill_miss_red_flag:
  ja: "危険徴候「{about}」を見落としました。通報者の答えは{says}です。"
  en: "You missed the red flag \"{about}\". The caller's answer was {says}"
drill_miss_waiting:
  ja: "時間があれば「{name}」も伝えます。"
  en: "If there is time, give \"{name}\" too."
drill_miss_needless_compressions:
  ja: プロトコルでは胸骨圧迫に進まない通報で、胸骨圧迫を始めました。
  en: "Compressions began on a call where the protocol does not lead to them."
drill_miss_under:
  ja: "アンダートリアージ：正しくは「{wanted}」ですが、「{got}」でした。"
  en: "Under-triage: it should have been \"{wanted}\", and was \"{got}\"."
drill_miss_over:
  ja: "オーバートリアージ：正しくは「{wanted}」ですが、「{got}」でした。"
  en: "Over-triage: it should have been \"{wanted}\", and was \"{got}\"."
drill_miss_codes: {ja: 緊急度は合っていますが、コードが違います。, en: "The level is right, but the codes differ."}
drill_miss_action_lacking:
  ja: "「{name}」が必要でしたが、結果に出ませんでした。"
  en: "\"{name}\" was called for, and your answers did not reach it."
drill_miss_action_needless:
  ja: "「{name}」は、この通報では出ない項目です。"
  en: "\"{name}\" is not called for on this call."
drill_miss_misread:
  ja: "{about}：{says}は「{meant}」です。「{given}」を選びました。"
  en: "{about}: {says} means \"{meant}\". You chose \"{given}\"."
drill_miss_corrected:
  ja: "{about}：はじめは「{given}」を選び、後で直しました。"
  en: "{about}: you chose \"{given}\" at first, and changed it."
drill_miss_card: {ja: "カード「{name}」で聞く通報でした。", en: "This call belonged on the card \"{name}\"."}
drill_miss_unasked:
  ja: "「{about}」を尋ねていません。答えは「{given}」でした。"
  en: "You did not ask about \"{about}\". The answer was \"{given}\"."
drill_miss_safety: {ja: 通報者の安全の案内をしていません。, en: "You did not give the caller the safety step."}
drill_miss_script: {ja: "口頭指導「{name}」をしていません。", en: "You did not give the script \"{name}\"."}
drill_miss_script_unfinished:
  ja: "口頭指導「{name}」の途中で通話を終えました。"
  en: "You ended the call partway through the script \"{name}\"."
drill_miss_no_dispatch: {ja: 「不出動」で通報を終了しました。, en: "You closed the call with no dispatch."}
drill_miss_code_unsent:
  ja: "「{name}」が表示されましたが、指令のチェックがありません。"
  en: "\"{name}\" was shown, and never ticked as sent."
drill_miss_action_unsent:
  ja: "「{name}」が表示されましたが、チェックがありません。"
  en: "\"{name}\" was shown, and never ticked."
drill_miss_sent_needlessly:
  ja: "「{name}」は要らない通報でしたが、指令や連絡のチェックが入っています。"
  en: "\"{name}\" was not needed, and is ticked as sent or requested."
drill_miss_type:
  ja: "種別を「{name}」にして通報を終了しました。この通報には当てはまりません。"
  en: "You ended the call with the type \"{name}\", which does not fit it."
drill_miss_enquiry: {ja: 救急の通報を「問合せ等」として終了しました。, en: "You ended an emergency call as an enquiry."}
drill_miss_place_empty:
  ja: "場所を入力していません。尋ねたときの答えは{place}です。"
  en: "You did not enter the place. The caller's answer was {place}"
drill_miss_place_wrong:
  ja: "場所が違うか、足りません。入力は「{name}」、通報者の答えは{place}です。"
  en: "The place is wrong or incomplete. You typed \"{name}\", and the caller said {place}"
drill_miss_age_wrong:
  ja: "年齢の入力が違います。入力は「{name}」、通報者の答えは{patient}です。"
  en: "The age is wrong. You entered \"{name}\", and the caller said {patient}"
drill_miss_age_unreadable:
  ja: "入力した「{name}」は、年齢として読み取れません。通報者の答えは{patient}です。"
  en: "\"{name}\" cannot be read as an age. The caller said {patient}"
drill_miss_age_needed:
  ja: "この通報は年齢で結果が変わりますが、正確な年齢が入力されていません。通報者の答えは{patient}です。"
  en: "The age changes this call's result, and the exact age was not entered. The caller's answer was {patient}"
drill_miss_sex_wrong:
  ja: "性別が違います。入力は「{name}」、通報者の答えは{patient}です。"
  en: "The sex is wrong. You entered \"{name}\", and the caller said {patient}"
drill_miss_sex_needed:
  ja: "この通報は性別で結果が変わりますが、入力されていません。通報者の答えは{patient}です。"
  en: "The sex changes this call's result, and was not entered. The caller's answer was {patient}"
drill_miss_sex: {ja: 性別を入力していません。, en: "You did not enter the sex."}
drill_miss_place: {ja: 場所の確認にチェックがありません。, en: "The place was never confirmed."}
drill_miss_age:
  ja: 年齢を入力していません。年齢によって、質問や結果が変わることがあります。
  en: "You did not enter the age. It can change the questions and the result."
drill_altered:
  ja: この本部の設定では、シナリオが書かれたときと結果が異なります。採点は本部の設定によります。「ねらい」は当てはまらないことがあります。
  en: "With this headquarters' settings, the result differs from the one that the scenario was written for. It is marked by those settings, and its point may not apply."
drill_origin_shipped:
  ja: このシナリオはAIモデルが書いた架空のもので、医師や指令員の確認は受けていません。
  en: "This scenario is invented, and was written by an AI model. No clinician or dispatcher has reviewed it."
drill_origin_own: {ja: この本部が作成したシナリオです。, en: "This headquarters wrote this scenario."}
drill_origin_generated:
  ja: プロトコルから自動で作った練習です。実際の傷病者らしくない場合があります。
  en: "This drill was generated from the protocol, and may not be like a real patient."

# A call that plays itself.
play_label: {ja: お手本, en: "MODEL"}
play_case_label: {ja: 再生, en: "REPLAY"}
play_watch: {ja: お手本を見る, en: "Watch the model call"}
play_watch_note: {ja: 成績には入りません, en: "It is not marked"}
play_mode: {ja: シナリオやカードを押したとき, en: "What a tap on a scenario or a card does"}
play_take: {ja: 自分で受ける, en: "Take the call yourself"}
play_back: {ja: 前へ, en: "Back"}
play_next: {ja: 次へ, en: "Next"}
play_pause: {ja: 一時停止, en: "Pause"}
play_resume: {ja: 再生, en: "Play"}
play_return: {ja: 編集に戻る, en: "Back to editing"}
play_draft: {ja: 下書きの規則, en: "Draft rules"}
play_free: {ja: 好きなカードと答えを選んでください。採点はしません。, en: Pick any card and any answer. Nothing is marked.}
play_draft_note:
  ja: 下書きの規則で試します。正解も下書きから計算します。成績には入らず、実際の通報は変わりません。
  en: "These drills follow the draft, and so do their right answers. Nothing is counted, and real calls do not change."
play_begin: {ja: 通報が入りました。このあと、操作する所を順に枠で示します。, en: "A call comes in. From the next step on, an outline shows what to press."}
play_place: {ja: "場所「{text}」を入力し、復唱して確認", en: "Type \"{text}\", and read it back"}
play_phone: {ja: "電話番号「{text}」を入力", en: "Type the number {text}"}
play_complaint: {ja: "通報内容を入力：{text}", en: "Type what happened: {text}"}
play_end: {ja: 最後に「通報終了」を押す, en: "Last of all, tap \"End call\""}
play_patient: {ja: "傷病者を入力：{text}", en: "Enter the patient: {text}"}
play_typed: {ja: "「{text}」と入力", en: "Type \"{text}\""}
play_send: {ja: "指令してチェック：{items}", en: "Send and tick: {items}"}
play_result: {ja: "結果：{level}", en: "Result: {level}"}
play_gives: {ja: "{cause} → {gives}。", en: "{cause} → {gives}."}
play_answer_gives: {ja: "プロトコルでは、この答えで：{gives}。", en: "By the protocol, this answer gives: {gives}."}
play_ruled_out:
  ja: "「{answer}」なら対応が変わるので、確かめます（{gives}）。"
  en: "It is asked because \"{answer}\" would give: {gives}."
play_why_complaint:
  ja: 通報者の言葉は記録に残り、カードを選ぶ前なら候補も出ます。
  en: "The caller's words go on the record. Before a card is picked, they also bring suggestions."
play_why_ticked_early:
  ja: 判定の前でも、画面に出ている項目は、質問を待たずに指令します。
  en: "Even before there is a level, send what is on the screen. It does not wait for the questions."
play_why_end:
  ja: 指令と口頭指導を済ませてから、通報を終えます。
  en: "The call ends once help is sent and the first aid is given."
play_why_end_cpr:
  ja: 胸骨圧迫は、救急隊が代わるまで続けさせます。終えるのは、その後です。
  en: "Keep the caller pushing until the crew takes over, and end the call only then."
play_why_place: {ja: 場所が分かっていれば、通話が切れても隊を出せます。, en: "With the place, help can go even if the line drops."}
play_why_phone: {ja: 切れたときや現場が分からないときに、かけ直せます。, en: "You can then ring back if the line drops or the crew cannot find them."}
play_why_patient: {ja: 年齢と性別で、質問・結果・口頭指導が変わることがあります。, en: "Age and sex can change the questions, the result and the first aid."}
play_why_noted: {ja: 分かったことは、その場で入力します。, en: "Enter what you learn as soon as you learn it."}
play_why_ticked: {ja: 結果に出たものは、残りの質問を待たずに指令します。, en: "Send what the result shows, without waiting for the other questions."}
play_why_answered: {ja: この答えで結果に加わるものはなく、先へ進みます。, en: "This answer adds nothing to the result, so the call goes on."}
play_why_unknown: {ja: 分からないことは推測せず、「わからない」にします。, en: "What the caller cannot tell is entered as unknown, never guessed."}
play_why_no_flags: {ja: カードで拾えない危険がないか、まとめて確かめます。, en: "One last check for dangers that the card can miss."}
play_why_picked: {ja: 訴えに合うカードを選ぶと、その質問が始まります。, en: "The card that fits the complaint gives the next questions."}
play_why_collapsed: {ja: 様子が変わったら、質問を止めて確かめ直します。, en: "When the patient changes, stop the questions and check again."}
play_why_script_opened: {ja: この口頭指導は答えからは開かないので、自分で開きます。, en: "No answer has opened this script, so it is opened by hand."}
play_why_script_stepped: {ja: 画面の言葉を読み上げ、返事に合うボタンで進みます。, en: "Read the step out, and go on by the button that fits the reply."}
play_why_next_script: {ja: "この返事で、口頭指導「{title}」へ進みます。", en: "This reply leads to the script \"{title}\"."}

# Why each step of resuscitation is taken, as play_step_SCRIPT_STEP. Each says only what that script and its notes do.
play_step_cpr_begin:
  ja: 心停止を疑ったら、すぐ始めます。押し始めるまでは血が巡らないので、できるかどうかは聞きません。
  en: "Start as soon as arrest is suspected. No blood flows until the first compression, so do not ask whether they can."
play_step_cpr_hands:
  ja: 手の置き方は年齢で違います。この傷病者に合うものだけを伝え、すぐ圧迫へ進みます。
  en: "The hands go differently at each age. Give only the way for this patient, and go straight on to pushing."
play_step_cpr_push:
  ja: 止まった血の巡りを、胸骨圧迫で補います。強く速く押せるよう、声に出して一緒に数えます。
  en: "Compressions stand in for the circulation. Count aloud with the caller, so that they are hard and fast."
play_step_cpr_breaths:
  ja: 子どもや、溺水・窒息では人工呼吸を加えます。圧迫の中断は10秒以内にします。
  en: "A child, or someone who drowned or was starved of air, gets breaths too. Be back on the chest within 10 seconds."
play_step_cpr_fetch:
  ja: 圧迫を止めないため、AEDと鍵はほかの人に頼みます。ひとりなら押し続けさせます。
  en: "Somebody else fetches the AED and unlocks the door, so that compressions never stop. A caller who is alone keeps pushing."
play_step_cpr_witness:
  ja: 目撃の有無は、圧迫を遅らせないよう、押し始めてから聞いて記録します。
  en: "Whether it was witnessed is asked only now, and recorded, so that it delays no compression."
play_step_aed_power:
  ja: 電源を入れれば、AEDが音声で指示します。2人いれば、その間も1人は押し続けます。
  en: "Once it is on, the AED gives its own prompts. With two people, one keeps pushing meanwhile."
play_step_aed_pads:
  ja: AEDは、肌に貼ったパッドで調べます。ぬれた胸は拭き、貼り薬と植込み機器の上は避けます。
  en: "The AED reads through pads on bare skin. Dry the chest, and keep off patches and implants."
play_step_aed_clear:
  ja: ショックが要るかどうかは、AEDが調べて決めます。その間は、全員を体から離れさせます。
  en: "The AED decides whether to shock. Nobody touches the patient while it analyses."
play_step_aed_shock:
  ja: AEDがショックを必要と判断しました。電気が流れるので、誰も触れていないのを確かめてから押させます。
  en: "The AED has advised a shock. A current will pass, so make sure that nobody is touching before the button is pressed."
play_step_aed_resume:
  ja: ショックの後も「ショック不要」でも、すぐ圧迫に戻ります。2分ごとに解析するので、パッドと電源はそのままです。
  en: "Shock or no shock, compressions start again at once. The pads and power stay on, since it analyses every 2 minutes."

# The surge drill.
surge_heading: {ja: 事案一覧の訓練, en: "A drill for the board"}
surge_title: {ja: 通報が重なり、救急隊が足りない, en: "Overlapping calls, and too few ambulances"}
surge_board: {ja: 事案（訓練）, en: "Board (drill)"}
surge_task:
  ja: いま必要なことを済ませて「次へ」。行を押すと詳細が開きます。隊の動きは自動で入ります。
  en: "Do what is needed now, then tap Next. A row opens its details. The crews' times are entered for you."
surge_last: {ja: いま必要なことを済ませて「次へ」を押すと、採点します。, en: "Do what is needed now, then tap Next for the debrief."}
surge_over: {ja: 訓練は終わりました。, en: "The drill is over."}
surge_arrived: {ja: "{unit}が現場に到着。", en: "{unit} is on scene."}
surge_delivered: {ja: "{unit}が搬送を終え、出動できます。", en: "{unit} has handed over, and is free."}
surge_do_send: {ja: "{unit}を出動：{name}", en: "Send {unit} to {name}"}
surge_do_divert: {ja: "「部隊」から{unit}を回す：{name}", en: "Under Units, divert {unit} to {name}"}
surge_do_join: {ja: "詳細を開き、同じ事案にまとめる：{name}", en: "In its details, join it as the same incident: {name}"}
surge_do_call_back: {ja: "詳細を開き、折り返して記録：{name}", en: "In the details, ring back and record it: {name}"}
surge_do_next: {ja: いま、ほかにすることはありません。, en: "Nothing more is needed now."}
surge_done: {ja: 全員に隊を出しました。, en: "Everybody now has a unit."}
surge_why_send: {ja: 待っている中で、いちばん緊急度が高い傷病者です。, en: "Nobody who is waiting is more urgent."}
surge_why_divert:
  ja: 空いている隊がありません。まだ現場に着いていない隊のうち、行き先の緊急度がいちばん低い隊です。
  en: "No unit is free. Of those still on their way, this one has the least urgent patient."
surge_why_join: {ja: 番号も場所も同じです。まとめないと、一人に2隊を出してしまいます。, en: "The number and place are the same. Left apart, one patient would get two units."}
surge_why_call_back: {ja: 隊がまだ出ていないことを伝え、様子が変わっていないか確かめます。, en: "Say that no unit has left yet, and ask whether anything has changed."}
surge_news: {ja: 状況, en: "What happened"}
surge_right: {ja: ● できました, en: "● Right"}
surge_rules:
  ja: 緊急度はプロトコルによります。隊の回し方はこの訓練の決まりで、本部の運用と違うことがあります。
  en: "Urgency comes from the protocol. How units are shared out is this drill's own rule, and your headquarters' may differ."
surge_miss_idle: {ja: "隊が空いているのに、{name}を待たせました。", en: "A unit was free while {name} waited."}
surge_miss_double: {ja: "一人の傷病者に2隊を出しました：{name}", en: "One patient got two ambulances: {name}"}
surge_miss_abandoned: {ja: "傷病者に付いていた隊を、ほかへ回しました：{name}", en: "A crew was taken from its patient: {name}"}
surge_miss_order:
  ja: "より緊急度の高い{name}を待たせて、{other}に隊を出しました。"
  en: "A unit went to {other} while {name}, who is more urgent, waited."
surge_miss_not_diverted:
  ja: "{name}に隊がありません。{other}へ向かう隊を回すべきでした。"
  en: "{name} had no unit, and the one bound for {other} should have been diverted."
surge_miss_wrong_divert:
  ja: "{name}の隊を回しました。回すのは、より緊急度の低い{other}の隊です。"
  en: "You took the unit of {name}, and not that of {other}, who is less urgent."
surge_miss_unjoined: {ja: "{name}についての2本目の通報を、同じ事案にまとめていません。", en: "The second call about {name} was not joined to the first."}
surge_miss_wrong_join: {ja: "{name}と{other}のまとめ方が違います。", en: "{name} was wrongly joined to {other}."}
surge_miss_dropped: {ja: "搬送していない{name}を、事案一覧から外しました。", en: "{name} was taken off the board without being taken to hospital."}
surge_miss_call_back: {ja: "隊を待つ{name}に、折り返していません。", en: "{name} was waiting for a unit, and was not rung back."}
surge_mend_idle: {ja: 空いている隊は、すぐ出します。, en: "Send a free unit at once."}
surge_mend_double: {ja: 傷病者一人には、1隊を出します。, en: "Send one ambulance to one patient."}
surge_mend_abandoned: {ja: 回すのは、現場に着く前の隊だけです。, en: "Divert only a crew that has not reached its scene."}
surge_mend_order: {ja: 緊急度の高い傷病者に、先に出します。, en: "Send to the more urgent patient first."}
surge_mend_not_diverted: {ja: 「部隊」を開き、現着前の隊を回します。, en: "Under Units, divert a crew that has not reached its scene."}
surge_mend_wrong_divert: {ja: 行き先の緊急度がいちばん低い隊を回します。, en: "Divert the crew whose patient is the least urgent."}
surge_mend_unjoined: {ja: 2本目の通報の詳細を開き、同じ事案にまとめます。, en: "In the second call's details, join it as the same incident."}
surge_mend_wrong_join: {ja: 同じ傷病者の通報だけを、同じ事案としてまとめます。, en: "Join only calls about one patient, as the same incident."}
surge_mend_dropped: {ja: 搬送が済むまで、事案一覧に残します。, en: "Keep a patient on the board until they are taken to hospital."}
surge_mend_call_back: {ja: 詳細を開き、折り返して記録します。, en: "In the details, ring back and record it."}

# The instructor's sheet.
drill_sheet: {ja: 指導者用シート, en: "Instructor's sheet"}
drill_sheet_how:
  ja: 2人1組で行います。このシートを持つ人が通報者役です。指令員役には見せず、尋ねられたことだけに答えてください。指令員役は冊子を使います。終わったら役を交代します。
  en: "Work in pairs. Whoever holds this sheet plays the caller: keep it out of sight, and answer only what is asked. The other takes the call from the flip-book. Then change places."
drill_first_words: {ja: 第一声, en: "First words"}
drill_story: {ja: 何があったか, en: "What happened"}
drill_particulars: {ja: 場所・電話・年齢, en: "Place, phone, age"}
drill_if_asked: {ja: 指令員役の言葉, en: "The dispatcher says"}
drill_you_say: {ja: 通報者役の答え, en: "You say"}
drill_cue: {ja: ここで急変。相手をさえぎって言う, en: "The patient collapses here. Interrupt with"}
drill_otherwise: {ja: ほかのことを尋ねられたら, en: "If asked something else"}
drill_anything_else: {ja: それ以外は, en: "To anything else: "}
drill_record: {ja: 記録, en: "Record"}
drill_place_confirmed: {ja: 場所を復唱して確認した, en: "Read the place back to confirm it"}
