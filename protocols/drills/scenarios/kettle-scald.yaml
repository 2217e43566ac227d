# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: やかんの湯をかぶった幼児, en: "A toddler scalded by a kettle"}
age: 2
sex: male
says:
  ja: 子どもがやかんをひっくり返して、お湯をかぶりました！
  en: "My little boy's pulled the kettle over himself!"
story:
  ja: 沸いたばかりのお湯が、胸とお腹にかかりました。
  en: "It had just boiled. It went down his chest and tummy."
facts:
  wide_burn: ~
  blisters: ~
denies:
  unresponsive:
    ja: 火がついたように泣いています。
    en: "He's screaming the house down."
  slurred:
    ja: 「いたい、いたい」と、はっきり言っています。
    en: "He's saying \"hurts, hurts\", quite clearly."
lesson:
  ja: 広さと皮膚の様子は、別々の質問です。
  en: "How wide it is and what the skin looks like are separate questions."
packs:
  aichi-2009:
    cards: [21]
    expect: {level: ambulance, actions: [ambulance, tertiary, secondary], scripts: [burn]}
  fdma-v3:
    cards: [trauma]
    expect: {level: Y1}
  seattle-2007:
    cards: [13]
    expect: {level: MED}
