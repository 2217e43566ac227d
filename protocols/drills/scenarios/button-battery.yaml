# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: ボタン電池の誤飲, en: "A swallowed button battery"}
age: 1.5
sex: female
says:
  ja: 子どもが何か飲み込んだみたいなんです。今は、けろっとして遊んでいます。
  en: "I think my little girl's swallowed something. She's playing quite happily now."
story:
  ja: おもちゃをいじっていて、10分くらい前に、ごくんとしました。
  en: "She was fiddling with a toy, and gave a gulp about ten minutes ago."
facts:
  swallowed: ~
  battery: ~
denies:
  stuck:
    ja: のどを気にする様子は、ありません。
    en: "The throat doesn't seem to be any bother."
  slurred:
    ja: いつもの調子で、おしゃべりしています。
    en: "She's babbling away as usual."
lesson:
  ja: 元気に見えても、ボタン電池は食道に穴をあけます。疑いだけで危険徴候とし、吐かせないよう伝えます。
  en: "A button battery burns through the gullet while the child seems well. Suspicion is enough for the red flag. Tell them not to make her vomit."
packs:
  aichi-2009:
    cards: [2]
    also: [7]
    expect: {level: ambulance, actions: [ambulance, secondary], scripts: [poisoning]}
  fdma-v3:
    cards: [foreign_body]
    also: [poisoning]
    expect: {level: Y1, scripts: [poisoning]}
  seattle-2007:
    cards: [15]
    also: [26]
    replies:
      15.4:
        answer: yes
        says: {ja: 息は普通です。でも心配なので、来てほしいです。, en: "Her breathing's fine, but I'd like someone to come."}
    expect: {level: AID, scripts: [poisoning]}
