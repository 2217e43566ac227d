# yaml-language-server: $schema=../../schema/card.schema.json
id: headache
number: "5"
title: {ja: 頭痛, en: Headache}
source: [F:559-640, F:2399-2451]
phrases:
  ja:
    頭痛: ずつう
    頭が痛い: あたまがいたい
    後頭部: こうとうぶ
    頭が割れそう: あたまがわれそう
    頭がガンガン: あたまががんがん
    頭がズキズキ: あたまがずきずき
    殴られたような痛み: なぐられたようないたみ
    片頭痛: へんずつう
    こめかみ: こめかみ
    頭痛で倒れた: ずつうでたおれた
  en:
    - headache
    - my head hurts
    - splitting headache
    - worst headache ever
    - pain at the back of the head
    - migraine
rows:
  - ask: headache.1
    source: [F:618-621, F:2434-2437]
    label: {ja: 突然の激しい痛み, en: Sudden severe pain}
    say: {ja: 急に、激しい痛みが始まったのですか？, en: "Did severe pain come on suddenly?"}
    note: {ja: 想定疾患：くも膜下出血, en: Consider subarachnoid haemorrhage.}
    answers:
      yes: {ja: 突然の激痛, en: Sudden and severe}
      no: {ja: 突然の激痛ではない, en: Not both sudden and severe}
    normal: no
    then:
      yes: {level: R2}
      no: next
      unknown: {level: R3}

  - ask: headache.2
    source: [F:623-624, F:2438-2441]
    label: {ja: しびれ・麻痺, en: Numbness or paralysis}
    say: {ja: 体のどこかに、しびれや麻痺は出ていますか？, en: "Do they have any numbness or paralysis?"}
    note: {ja: 想定疾患：脳梗塞, en: Consider ischaemic stroke.}
    answers:
      yes: {ja: しびれ・麻痺あり, en: Numb or paralysed}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {level: R2}
      no: next
      unknown: {level: R3}

  - ask: headache.3
    source: F:2442-2445
    reading:
      ja: 表にだけある質問だが、残す。「発症から3時間以内」は、頭痛の発症とも、振る舞いの発症とも読める。緊急度の高いほうを採り、どちらでも該当とする。
      en: "This question is only in the table, and is kept. \"Within 3 hours of onset\" may mean the onset of the headache or of the behaviour. The more urgent reading is taken: either counts."
    label: {ja: いつもと違う言動, en: Unusual behaviour}
    say:
      ja: この3時間以内か、頭痛から3時間以内に、普段と違う振る舞いが出ましたか？
      en: "Did they start behaving unlike themselves in the last three hours, or within three hours of the headache?"
    parts:
      - say: {ja: 普段と違う振る舞いはありますか？, en: "Have they been behaving unlike themselves?"}
        yes: next
        no: no
      - say: {ja: そうなったのは、この3時間以内ですか？, en: "Did that start in the last three hours?"}
        yes: yes
        no: next
        unknown: next
      - say:
          ja: 頭が痛くなってから3時間以内に、そうなりましたか？
          en: "Did it start within three hours of the headache?"
        yes: yes
        no: no
    answers:
      yes: {ja: 3時間以内に普段と違う, en: "Unlike usual, within 3 hours"}
      no: {ja: 当てはまらない, en: Does not apply}
    normal: no
    then:
      yes: {level: R2}
      no: next
      unknown: {level: R3}

  - ask: headache.onset
    source: F:2451
    after_dispatch: true
    free_text: true
    label: {ja: 痛み始めた時刻, en: When the pain began}
    say:
      ja: 痛み出したのは何時ごろですか？できるだけ正確に教えてください。
      en: When did the pain start? Be as exact as you can.
default:
  - {level: Y1, when: {option: prose_defaults}, source: F:181}
  - {level: Y2, source: F:2447}
