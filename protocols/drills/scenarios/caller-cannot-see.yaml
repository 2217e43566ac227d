# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 傷病者が見えない通報者, en: "A caller who cannot see the patient"}
age: 84
sex: female
says:
  ja: 一人暮らしの母から「具合が悪い」とメッセージが来たんです。私は県外にいて、行けなくて。
  en: "My mother lives alone and she's just texted \"feel ill\". I'm hours away and can't get there."
place:
  ja: 母の家は、緑町5丁目12番3号です。私がいる所ではありません。
  en: "Her house is 5-12-3 Midorimachi. That's not where I am."
address:
  write: {ja: 緑町5丁目12番3号, en: "5-12-3 Midorimachi"}
  parts:
    - [緑町, みどりまち, みどりちょう, みどり町, Midori]
    - [5-12-3]
cannot_say:
  ja: たぶん大丈夫だとは思いますが……見ていないので。
  en: "I shouldn't think so... but I haven't seen her."
facts:
  out_of_sight: ~
denies:
  unresponsive:
    ja: 電話には出ないんですが、メッセージには、いまも短い返事が来ます。
    en: "She won't pick up, but she's still answering my texts, a word at a time."
  passer_by:
    ja: 娘です。
    en: "I'm her daughter."
  workmate:
    ja: 娘です。
    en: "I'm her daughter."
lesson:
  ja: 見ていない人の「たぶん大丈夫」は「なし」ではありません。「わからない」を選ぶと、未確認の項目として隊に伝わります。出動先は、通報者のいる場所ではありません。
  en: "\"Probably not\" from someone who cannot see is not a no. Recorded as unknown, it reaches the crew as unconfirmed. The address is the patient's, not the caller's."
packs:
  aichi-2009:
    cards: [19]
    expect: {level: ambulance, actions: [ambulance]}
  fdma-v3:
    cards: [unwell]
    replies:
      arrest_words:
        answer: no
        says:
          ja: 「具合が悪い」としか書いてありません。
          en: "All it says is \"feel ill\"."
    expect: {level: R3}
  seattle-2007:
    cards: [32]
    replies:
      awake:
        answer: yes
        says:
          ja: メッセージには、いまも短い返事が来ます。
          en: "She's still answering my texts, a word at a time."
    expect: {level: AID}
