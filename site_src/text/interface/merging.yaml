# What two desks recorded differently.
disputed: {ja: 指令台どうしで記録が違います, en: Two desks disagree}
dispute_stands: {ja: 採用中, en: In use}
dispute_other: {ja: "食い違い：別の記録は「{words}」", en: "Disputed: also recorded as {words}"}
dispute_blank: {ja: （空欄）, en: (blank)}
dispute_agree: {ja: 確認した, en: Checked}
dispute_level: {ja: 判定, en: Level}
dispute_outcome: {ja: 通報の終え方, en: Ended as}
dispute_course:
  ja: 傷病者の経過が違います。緊急度の高いほうで進めています。いまの様子を確かめてください。
  en: They recorded different courses. The more urgent is in use. Check how the patient is now.
disputed_closed:
  ja: 指令台どうしで記録が違います。通報を再開すると、確認できます。
  en: Two desks disagree about this call. Reopen it to settle that.
dispute_flag: {ja: 記録に食い違い ↓, en: Desks disagree ↓}
