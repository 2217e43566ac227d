# Disaster mode, what a caller is told about the ambulance, and call-backs.
promise_unchecked: {ja: 救急車のことは、下の出動状況のとおりに伝える, en: "About the ambulance, say only what the line below says"}
promise_instead: {ja: 電話は切らないでください。, en: Please stay on the line.}

# desk/help.html is the only template that may use help_say_*.
help_ambulance: {ja: 救急車, en: ambulance}
help_unit: {ja: 消防の隊, en: crew}
help_state_coming: {ja: 出動中, en: Sent}
help_state_there: {ja: 現着, en: On scene}
help_state_carrying: {ja: 搬送中, en: Transporting}
help_state_gone: {ja: 引揚, en: Has left}
help_state_unsure: {ja: 要確認, en: Check}
help_state_unknown: {ja: 要確認, en: Check}
help_state_withdrawn: {ja: 出動取消・転進, en: Called away}
help_state_unsent: {ja: 未出動, en: Not sent}
help_say_coming: {ja: "{who}が向かっています。", en: "The {who} is on its way."}
help_say_there: {ja: "{who}は、そちらに着いています。", en: "The {who} has reached you."}
help_say_carrying: {ja: "{who}で搬送しています。", en: "The {who} has taken the patient."}
help_say_gone: {ja: 隊は搬送せずに現場を離れています。まだ必要なら、再度指令する。, en: The crew left without the patient. Send again if they are still needed.}
help_say_unsure: {ja: 同じ隊が別の事案にも出ています。, en: This unit is claimed by another incident too.}
help_say_unknown: {ja: 出動の状況は、無線で確かめてから伝える。, en: Check by radio before saying where the ambulance is.}
help_say_withdrawn: {ja: "{who}が、行けなくなりました。", en: "The {who} that was sent can no longer come."}
help_say_diverted: {ja: "{who}は別の現場へ回りました。", en: "The {who} was sent elsewhere."}
help_say_another: {ja: 代わりを手配します。, en: " I am arranging another."}
help_say_no_other: {ja: 代わりは、まだ出せません。, en: " No other can come yet."}
help_say_unsent: {ja: "{who}は、まだ出ていません。", en: "No {who} has been sent yet."}
help_say_held: {ja: "{who}は、まだ向かえません。", en: "No {who} can come yet."}
help_say_other: {ja: 別の隊が向かっています。, en: " Another unit is on its way."}
help_say_other_there: {ja: 別の隊は現場にいます。, en: " Another unit is at the scene."}

hold_first_aid: {ja: お伝えした手当を続けてください。, en: Keep up the first aid that I gave you.}
hold_heading: {ja: 待ってもらうときに伝える, en: Tell a caller who must wait}
hold_red: {ja: 災害で通報が重なっています。最優先でお受けしました。, en: "There are many calls in this disaster. Yours has top priority."}
hold_red_meanwhile: {ja: 近くの人にも助けを求めてください。, en: "Get people nearby to help."}
hold_yellow: {ja: 命にかかわる方から順に対応していて、時間はお約束できません。, en: "Those whose lives are in danger come first, so I cannot promise a time."}
hold_yellow_meanwhile: {ja: 安全な所で安静にしていてください。, en: "Rest somewhere safe."}
hold_green: {ja: 命にかかわる方を優先していて、行けないこともあります。, en: "Those whose lives are in danger come first, and we may not be able to come."}
hold_green_meanwhile:
  ja: ご家族や近所の方と助け合い、安全に動けるなら、救護所か開いている病院へ行ってください。
  en: Ask family or neighbours to help. If it is safe to move, go to a first-aid post or a hospital that is open.
hold_undecided: {ja: 災害で通報が重なっていて、急ぐ方から順に対応しています。, en: "There are many calls in this disaster, and the most urgent come first."}
hold_undecided_meanwhile: {ja: 近くの人にも助けを求めてください。, en: "Get people nearby to help."}
hold_no_patient: {ja: 災害で通報が重なっていて、時間はお約束できません。, en: "There are many calls in this disaster, so I cannot promise a time."}
hold_no_patient_meanwhile: {ja: 身の安全を第一に、危ない所から離れ、周りにも知らせてください。, en: "Your safety comes first. Keep away from the danger, and warn those around you."}
hold_ring_again: {ja: 悪くなったら、すぐにもう一度119番してください。, en: "If things get worse, call 119 again straight away."}
hold_ring_back: {ja: こちらからも折り返します。電話に出られるようにしてください。, en: "We will ring you back, so keep your phone free."}

disaster: {ja: 災害モード, en: Disaster mode}
disaster_mark: {ja: 災害モード, en: DISASTER}
disaster_on: {ja: 宣言中, en: Declared}
disaster_off: {ja: 平常, en: "Off"}
disaster_since: {ja: 災害モードを宣言中：, en: "Disaster mode has been in force since"}
disaster_about:
  ja: 通報が部隊の数を超えるときに宣言します。事案は赤・黄・緑の順に並び、待ってもらう通報者に伝える言葉が出ます。解除するまで続きます。
  en: Declare it when calls outnumber the units. Incidents are then ordered red, yellow, green, and the screen gives words for callers who must wait. It lasts until a person ends it.
disaster_end_about:
  ja: 解除すると、事案は緊急度の順に戻ります。待っている傷病者は一覧に残り、折り返しも続きます。
  en: Once it is ended, incidents are ordered by level again. Those who are waiting stay on the board, and are still rung back.
disaster_reading:
  ja: 赤・黄・緑の全国基準は見つかっていません。提案する色は緊急度からのshireiの解釈で、指令員が変えられます。
  en: No national criteria for the colours were found. The proposed colour is shirei's reading of the level, and a dispatcher can change it.
disaster_who: {ja: 決めた人（時刻とともに記録します）, en: Who decided (recorded with the time)}
disaster_declare: {ja: 災害モードを宣言する, en: Declare disaster mode}
disaster_end: {ja: 災害モードを解除する, en: End disaster mode}
disaster_cancel: {ja: やめる, en: Leave it as it is}

colour: {ja: 災害時の区分, en: Disaster colour}
colour_red: {ja: 赤, en: Red}
colour_yellow: {ja: 黄, en: Yellow}
colour_green: {ja: 緑, en: Green}
colour_none: {ja: 未定, en: Undecided}
colour_red_means: {ja: 最優先, en: first}
colour_yellow_means: {ja: 順次, en: in turn}
colour_green_means: {ja: 自助・共助, en: self-help}
colour_undecided: {ja: 色は未定です。赤の次に並びます。, en: "No colour yet. It stands next after the reds."}
colour_proposed: {ja: shireiの提案（全国基準ではありません）, en: "shirei's reading, not a national rule"}
colour_chosen: {ja: "指令員が選択（shireiの提案：{proposed}）", en: "Chosen by a dispatcher (shirei proposes: {proposed})"}
colour_raised: {ja: 状況が変わり、選んだ色を取り消しました。, en: "Things have changed, so the lower colour no longer holds."}

callbacks: {ja: 順に折り返す, en: Ring back}
callback_words: {ja: 折り返しで伝える言葉, en: What to say when ringing back}
callbacks_due: {ja: "折り返しを待つ通報：{n}件（上から順に）", en: "Due a call-back: {n}, in this order"}
callbacks_none: {ja: いま折り返しの必要な通報はありません。, en: No call-back is due.}
callback_choose: {ja: かける相手を押すと、番号と伝える言葉が出ます。, en: Tap a caller for the number and the words to say.}
callbacks_later: {ja: "まだ時間の来ていない通報：{n}件", en: "Not due yet: {n}"}
callbacks_after: {ja: "最後に話してから{n}分で、折り返しの番になります。", en: "A call-back falls due {n} minutes after the last contact."}
callbacks_more: {ja: "続きを表示（ほかに{n}件）", en: "Show more ({n} left)"}
callback_from: {ja: "{time}から", en: "Due at {time}"}
callback_other_number: {ja: "ほかの通報者（{time}）", en: "Another caller ({time})"}
callback_open: {ja: 通報を開く, en: Open the call}
callback_tries: {ja: "応答なし{n}回", en: "unanswered: {n}"}
callback_greeting: {ja: "こちら{hq}です。", en: "This is {hq}. "}
callback_ask_changed: {ja: 先ほどの119番の件です。その後、様子は変わりましたか？, en: "It is about your 119 call. Has anything changed?"}
callback_ask_silent: {ja: この番号から119番がありました。火事ですか、救急ですか？, en: "We had a 119 call from this number. Is it a fire, or do you need an ambulance?"}
callback_ask_dropped: {ja: 119番が途中で切れたので、かけ直しました。いまの様子を教えてください。, en: "Your 119 call was cut off. Tell me what is happening now."}
callback_answered: {ja: 応答あり, en: Answered}
callback_no_answer: {ja: 応答なし, en: No answer}
callback_worse: {ja: 悪化：通報を開く, en: "Worse: open the call"}
callback_unanswered:
  ja: 応答がないのは、悪化したためかもしれません。この通報は折り返しの一覧に残ります。
  en: No answer may mean that they are worse. The call stays on the list of call-backs.
