# A failed proof, as the editor and `check` give it (engine/shirei_build/_rules/findings.py). The warnings' words are the dossier's.

# The failures
proof_result: {ja: 区分も出動も決まらないまま終わる、または終わらない通報がある。, en: "A call can end with no level and nothing sent, or never end."}
proof_unreachable_card: {ja: "カード{places}には、索引からも、ほかのカードからも進めない。", en: "Neither the index nor another card leads to {places}."}
proof_unreachable_row: {ja: "どの通報でも、{places}まで進まない。", en: "No call gets to {places}."}
proof_unreachable_step: {ja: "どの操作でも、手順{places}まで進まない。", en: "Nothing leads to the step {places}."}
proof_loop: {ja: どう答えても、カードの間を回り続ける。, en: "The cards lead round in a circle, whatever is answered."}
proof_collapse: {ja: 急変の後、どう答えてもCPRの指導が始まらないことがある。, en: "After a sudden collapse, it can be that no answers open CPR."}
proof_arrest: {ja: "心停止を示す回答（{places}）なのに、心停止の出動またはCPRの指導にならない。", en: "Answers that mean arrest ({places}) do not give the arrest response, or do not open CPR."}
proof_arrest_cpr: {ja: "CPRが指導されない。{places}の回答は、心停止を示している。", en: "CPR is not coached, though the answers to {places} mean arrest."}
proof_arrest_response: {ja: "心停止の出動にならない。{places}の回答は、心停止を示している。", en: "The arrest response is not sent, though the answers to {places} mean arrest."}
proof_arrest_response_cpr: {ja: "CPRが指導されず、心停止の出動にもならない。{places}の回答は、心停止を示している。", en: "CPR is not coached and the arrest response is not sent, though the answers to {places} mean arrest."}
proof_safeguard: {ja: "安全策（{places}）を有効にすると、対応が軽くなる通報がある。", en: "A call gets less with a safeguard on than off ({places})."}
proof_age: {ja: "手順{places}が、対象外の年齢の傷病者に指導される。", en: "The step {places} is coached for a patient that it is not meant for."}
proof_compressions: {ja: "手順{places}で、直前の回答では必要のない胸骨圧迫が指導される。", en: "At the step {places}, compressions are coached that the latest answers do not call for."}
proof_compressions_on_card: {ja: 呼吸の異常も心停止を示す言葉もないのに、CPRの指導が始まる。, en: CPR opens with no abnormal breathing or arrest keyword reported.}
proof_cpr_first: {ja: "反応がなく呼吸が普段どおりでないのに、手順{places}からすぐCPRに進まない。", en: "With no response and abnormal breathing, the step {places} does not lead straight to CPR."}
proof_cpr_first_on_card: {ja: 反応がなく呼吸が普段どおりでないのに、すぐCPRの指導にならない。, en: "With no response and abnormal breathing, CPR is not the next thing said."}
proof_first_compression: {ja: "手順{places}で、胸骨圧迫の開始時刻が記録されない、または変わってしまう。", en: "At the step {places}, the time of the first compression is not recorded, or changes."}
proof_signs: {ja: "所見に応じた口頭指導の代わりに、別の手順{places}が表示される。", en: "A finding calls for its first aid, and another step is shown at {places}."}
proof_signs_on_card: {ja: "{places}があっても、その口頭指導が開かない。", en: "{places} does not open its first aid."}
proof_too_large: {ja: カードが大きすぎて検査できない。カードを分けるか、条件を減らしてください。, en: "The card is too large to check. Split it, or give it fewer conditions."}
proof_every_safeguard: {ja: すべて, en: all of them}
proof_default: {ja: どれにも該当しないとき, en: when nothing else applies}
proof_quoted: {ja: "「{words}」", en: "“{words}”"}
proof_more: {ja: "ほか{n}件", en: " and {n} more"}
proof_step: {ja: "{script}：{words}", en: "{script}: {words}"}

# A call, tap by tap
proof_then: {ja: " → ", en: " → "}
proof_corrected: {ja: "訂正（{words}）", en: "correct to {words}"}
proof_opened: {ja: "口頭指導「{title}」を開く", en: "open “{title}”"}
proof_script_back: {ja: 戻る, en: Back}
proof_script_closed: {ja: 口頭指導を閉じる, en: close the first aid}
proof_shown: {ja: "「{step}」が表示される", en: "“{step}” is shown"}
proof_none_shown: {ja: 口頭指導は表示されない, en: no first aid is shown}

# In place of the dossier's, which gives the id too
dossier_place: {ja: "「{words}」", en: "“{words}”"}
