# yaml-language-server: $schema=../../schema/card.schema.json
id: 23
title: {ja: 頭痛, en: Headache}
source: S:1431-1451
phrases:
  ja:
    頭痛: ずつう
    頭が痛い: あたまがいたい
    頭が割れそう: あたまがわれそう
    片頭痛: へんずつう
    後頭部: こうとうぶ
    ズキズキ: ずきずき
    ガンガン: がんがん
    こめかみ: こめかみ
  en: [headache, head hurts, migraine, worst headache, splitting head, pounding head]
notes:
  - {ja: 脳卒中の症状がないか注意する。, en: Watch for symptoms of a stroke.}
rows:
  - patient: 23.1
    source: S:1436
  - ask: 23.2
    source: S:1437
    free_text: true
    label: {ja: 発症時の行動, en: Activity at onset}
    say: {ja: 頭が痛くなったとき、何をしていましたか？, en: "What were they doing as the headache began?"}
  - ask: 23.3
    source: S:1438
    label: {ja: 突然の激しい頭痛, en: Sudden and severe}
    say:
      ja: 突然始まった激しい頭痛、または今まででいちばんひどい頭痛ですか？
      en: "Is it sudden and severe, or the worst headache they have ever had?"
    parts:
      - say: {ja: 激しい頭痛が、突然始まりましたか？, en: "Did a severe headache start suddenly?"}
        yes: yes
        no: next
        unknown: next
      - say: {ja: 今まででいちばんひどい頭痛ですか？, en: "Is it the worst headache they have ever had?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 突然で激しい・過去最悪, en: "Sudden and severe, or worst ever"}
      no: {ja: どちらでもない, en: Neither}
    normal: no
    then:
      yes: {level: MED}
      no: next
    reading:
      ja: 原典が括弧で添える「過去最悪の頭痛」も、該当とする。
      en: "The worst headache ever, which the source adds in brackets, counts as well."
  - ask: 23.4
    source: S:1439
    label: {ja: ほかの症状, en: Other problems}
    say:
      ja: 頭痛のほかにも、具合の悪いところはありますか？
      en: "Is anything else medically wrong, besides the headache?"
    answers:
      yes: {ja: ほかにもある, en: Other problems}
      no: {ja: 頭痛だけ, en: Headache only}
    normal: no
    then:
      yes: {go: index}
      no: next
  - ask: 23.5
    source: S:1440
    label: {ja: 原因不明, en: Cause unknown}
    say: {ja: 頭痛の原因に、心当たりはありますか？, en: "Do you know what is causing the headache?"}
    answers:
      yes: {ja: 原因はわからない, en: Cause not known}
      no: {ja: 心当たりがある, en: Cause known}
    normal: no
    then:
      yes: {level: AID}
      no: next
      unknown: {level: AID}
    reading: {ja: 「不明」は原因がわからないことと同じに扱う。, en: Unknown is itself an unknown cause.}
  - ask: 23.6
    source: S:1441
    label: {ja: 片頭痛の既往, en: Migraine history}
    say: {ja: これまでに片頭痛を起こしたことがありますか？, en: "Have they suffered from migraines before?"}
    answers:
      yes: {ja: 片頭痛の既往あり, en: Has migraines}
      no: {ja: 既往なし, en: No migraines}
    normal: no
    worst: no
    then:
      yes: {level: AMB}
      no: next
default:
  level: AID
  source: S:1440
  reading:
    ja: 最後の行は片頭痛のAMBだが、所見がないときは5のAIDとする。
    en: "The last printed line is AMB for migraine, but nothing found gives the AID of line 5."
