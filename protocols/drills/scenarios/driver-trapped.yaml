# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 車内に閉じ込められた運転者, en: "A driver who cannot get out"}
age: 40
sex: male
types: [traffic, rescue]
says:
  ja: 乗用車が電柱にぶつかっています。すごい音がしました。
  en: "A car's gone into a pole. There was an almighty bang."
place:
  ja: 県道の、東小学校の角です。
  en: "On the corner by Higashi Primary School."
address:
  write: {ja: 県道 東小学校の角, en: "Corner by Higashi Primary School"}
  parts:
    - [東小, ひがし小, ひがししょう, Higashi]
facts:
  trapped: ~
  wrecked: ~
  injured: ~
  passer_by: ~
  cannot_stand: ~
denies:
  highway:
    ja: 学校の横の、片側一車線もない道です。
    en: "It's the narrow lane beside the school."
lesson:
  ja: 救助が要ることは、最初の通報の言葉にはなく、尋ねて初めてわかりました。
  en: "The need for rescue was not in the caller's first words. It came out only when asked."
packs:
  aichi-2009:
    cards: [5]
    expect: {level: pre_control, actions: [ambulance, pre_control, support, helicopter, tertiary, rescue]}
  fdma-v3:
    cards: [trauma]
    expect: {level: R2}
