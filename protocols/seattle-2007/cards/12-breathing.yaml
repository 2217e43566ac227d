# yaml-language-server: $schema=../../schema/card.schema.json
id: 12
title: {ja: 呼吸困難（13歳以上）, en: "Breathing, 13 or over"}
source: S:1092-1149
ages: 13..
otherwise: 12A
reading:
  ja: スキャンで質問番号が失われているため、年齢を1として順に数えた。原典の「質問5へ」は、次の起座呼吸の質問（ここでは6）と読む。
  en: "The scan lost the question numbers. They are counted from 1, the age line included. The printed pointer to question 5 is read as the next one, on sitting up (6 here)."
phrases:
  ja:
    呼吸困難（13歳以上）: こきゅうこんなんじゅうさんさいいじょう
    呼吸困難: こきゅうこんなん
    息が苦しい: いきがくるしい
    息苦しい: いきぐるしい
    息ができない: いきができない
    息切れ: いきぎれ
    喘息: ぜんそく
    ゼーゼー: ぜーぜー
    過呼吸: かこきゅう
  en: [breathing problem, cannot breathe, short of breath, asthma, wheezing, gasping]
notes:
  - ja: できれば本人と直接話し、呼吸の苦しさの程度を判断する。
    en: "Try to speak with the patient, to judge how bad the breathing is."
rows:
  - patient: 12.1
    source: S:1099
    reading:
      ja: 原典は「12歳超」と「12歳未満」で、12歳が抜けている。12歳は小児とする。
      en: The twin cards are printed for over 12 and under 12. Age 12 is a child.
  - ask: 12.2
    source: S:1100-1105
    label: {ja: のどの詰まり, en: Choking}
    say: {ja: のどに何か詰まらせていますか？, en: "Are they choking on something?"}
    answers:
      yes: {ja: 詰まらせている, en: Choking}
      no: {ja: 詰まらせていない, en: Not choking}
    normal: no
    then:
      yes: {go: 15}
      no: next
  - ask: 12.3
    source: S:1106-1110
    optional: true
    label: {ja: せき・発熱, en: Cough or fever}
    say: {ja: せきや熱はありますか？, en: "Do they have a cough or a fever?"}
    answers:
      yes: {ja: せきか熱がある, en: Cough or fever}
      no: {ja: どちらもない, en: Neither}
    reading:
      ja: 復元：情報のみの質問で、横のMEDの矢印は次の質問のものと読む。
      en: "Reconstructed: this is for information only, and the MED arrow beside it belongs to the next question."
  - ask: 12.4
    source: S:1111-1114
    label: {ja: あえぎ, en: Gasping}
    say: {ja: あえぐように息をしていますか？, en: "Are they gasping to get air?"}
    answers:
      yes: {ja: あえいでいる, en: Gasping}
      no: {ja: あえいでいない, en: Not gasping}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 12.5
    source: S:1115-1118
    label: {ja: 一息で5まで, en: Counts to five}
    say: {ja: 息継ぎなしで、1から5まで数えられますか？, en: "Can they count to five in one breath?"}
    answers:
      yes: {ja: 数えられる, en: Can count to five}
      no: {ja: 数えられない, en: Cannot count to five}
    normal: yes
    worst: no
    then:
      yes: next
      no: next
  - ask: 12.5A
    source: S:1118-1123
    when: {answer: {12.5: no}}
    label: {ja: 普段と違う, en: Not usual for them}
    say: {ja: それは、普段とは違うことですか？, en: "Is that unusual for them?"}
    answers:
      yes: {ja: 普段と違う, en: Unusual}
      no: {ja: 普段からそう, en: Usual for them}
    normal: no
    then:
      yes: {level: MED}
      no: next
    reading:
      ja: 復元：矢印がずれている。5まで数えられず、それが普段と違うときをMEDとする。
      en: "Reconstructed from slipped arrows: being unable to count to five, when that is not usual, is MED."
  - ask: 12.6
    source: S:1124-1127
    label: {ja: 起座呼吸, en: Must sit up}
    say:
      ja: 息をするのに、体を起こしている必要がありますか？
      en: "Do they have to sit upright in order to breathe?"
    answers:
      yes: {ja: 起こす必要がある, en: Must sit up}
      no: {ja: 横になっても息ができる, en: Need not sit up}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 12.7
    source: S:1128-1131
    label: {ja: 3週間以内の手術, en: Surgery in 3 weeks}
    say: {ja: この3週間に、手術を受けましたか？, en: "Have they had an operation in the past three weeks?"}
    answers:
      yes: {ja: 手術を受けた, en: Had surgery}
      no: {ja: 受けていない, en: No surgery}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 12.8
    source: S:1132-1135
    when: {sex: female}
    label: {ja: 3週間以内の出産, en: Birth in 3 weeks}
    say: {ja: この3週間に、出産しましたか？, en: "Has she given birth in the past three weeks?"}
    answers:
      yes: {ja: 出産した, en: Gave birth}
      no: {ja: 出産していない, en: No recent birth}
    normal: no
    then:
      yes: {level: MED}
      no: next
default: {level: AID, source: S:1136-1138}
