# The hand-over to the crew.
flag_untold: {ja: 続報未伝達, en: Crew not told}
line_other_place: {ja: 別の通報での場所, en: Place in another call}
line_incident: {ja: 事案, en: Incident}
line_other_findings: {ja: 別の通報での所見, en: Findings in another call}
line_sent: {ja: 手配済み, en: Sent}
line_not_sent: {ja: 未手配（判定のみ）, en: "Indicated, not sent"}
code_response: {ja: "{code}の出動", en: "the response to {code}"}
reported_worse: {ja: 容体悪化の通報あり, en: Reported worse}
handover_casualties: {ja: "傷病者 {counts}", en: "casualties {counts}"}
shock_at: {ja: "ショック{n}回（{times}）", en: "{n} shock ({times})"}
shocks_at: {ja: "ショック{n}回（{times}）", en: "{n} shocks ({times})"}
bed_before_arrest: {ja: "未定（{name}の受入可は心肺停止の前の回答。再連絡が必要）", en: "not yet secured ({name} accepted before the arrest, and must be rung again)"}
already_out: {ja: "{units} 出動中", en: "{units} already out"}
already_ticked: {ja: 別の通報で手配済み, en: Sent on another call}
