# yaml-language-server: $schema=../../schema/card.schema.json
id: consciousness
number: "3"
title: {ja: 意識障害・失神, en: "Consciousness, fainting"}
source: [F:400-489, F:2257-2305]
phrases:
  ja:
    意識障害: いしきしょうがい
    失神: しっしん
    反応がない: はんのうがない
    意識がない: いしきがない
    変なことを言う: へんなことをいう
    うわごと: うわごと
    様子が違う: ようすがちがう
    気を失った: きをうしなった
    気を失いかけた: きをうしないかけた
    倒れた: たおれた
    起きない: おきない
    もうろう: もうろう
  en:
    - unconscious
    - not responding
    - passed out
    - fainted
    - nearly fainted
    - won't wake up
    - confused
    - not themselves
    - collapsed
rows:
  - ask: consciousness.1
    source: [F:459-465, F:2292-2295]
    reading:
      ja: 「呼吸停止を否定できない」とは、呼吸がいびき・苦しそう・不明のとき、または会話がうめき声・声が出ない・不明のときと読む。
      en: Respiratory arrest "cannot be ruled out" when breathing is snoring, laboured or unknown, or when speech is groans, silent or unknown.
    when:
      any:
        - answer: {breathing: [snoring, labored, unknown]}
        - answer: {speech: [groans, silent, unknown]}
    timer: true
    unknown_label: {ja: 計れない, en: Cannot be done}
    label: {ja: 呼吸の間隔, en: Timed breaths}
    say:
      ja: その方を見て、息をするたびに「はい」と言ってください。
      en: Watch them, and say "now" each time they take a breath.
    note:
      ja: 合図から次の合図までを計る。10秒以上なら死戦期呼吸。想定疾患：心停止
      en: Time the gap from one breath to the next. Ten seconds or more is agonal breathing. Consider cardiac arrest.
    answers:
      slow: {ja: 間隔が10秒以上, en: 10 seconds or more apart}
      ok: {ja: 間隔は10秒未満, en: Less than 10 seconds apart}
    normal: ok
    then:
      slow: {level: R1, script: cpr}
      ok: next
      unknown: {level: R3}

  - ask: consciousness.1b
    source: [F:469-472, F:2296-2301]
    reading:
      ja: 表でこの下にある「40歳以上か」は緊急度を変えないので、聞かない。
      en: The "40 or older" line below this in the table has no effect, and is not asked.
    label: {ja: 心臓の異常の指摘, en: Known heart problem}
    say:
      ja: 心臓に異常があると言われたことはありますか？
      en: Have they ever been told that something is wrong with their heart?
    note: {ja: 想定疾患：心疾患、不整脈, en: Consider heart disease or arrhythmia.}
    answers:
      yes: {ja: 言われたことがある, en: Known heart problem}
      no: {ja: 言われたことはない, en: None known}
    normal: no
    then:
      yes: {level: R2}
      no: next
      unknown: {level: R3}

  - ask: consciousness.1c
    source: [F:474-477, F:2302-2304]
    label: {ja: 腹痛, en: Abdominal pain}
    say:
      ja: 今か少し前に、お腹を痛がる様子はありましたか？
      en: "Have they had pain in the belly, now or just before this?"
    note:
      ja: 想定疾患：異所性妊娠、腹部大動脈の切迫破裂
      en: Consider ectopic pregnancy or impending rupture of the abdominal aorta.
    answers:
      yes: {ja: 腹痛がある・あった, en: Has or had belly pain}
      no: {ja: 腹痛はない, en: No belly pain}
    normal: no
    then:
      yes: {level: R2}
      no: next
      unknown: {level: R3}
default:
  - {level: Y1, when: {option: prose_defaults}, source: F:181}
  - {level: Y2, source: F:2305}
