# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 幼児の初めてのけいれん, en: "A toddler's first seizure"}
age: 1.5
sex: female
says:
  ja: 子どもがひきつけを起こしました！　熱があって、白目をむいて……死んじゃう！
  en: "My little girl's had a fit! She's got a fever, her eyes rolled back, she's going to die!"
facts:
  fever: ~
  seized: ~
  first_seizure: ~
denies:
  seizing:
    ja: 1分くらいで治まって、いまは私にしがみついています。
    en: "It lasted about a minute. She's clinging to me now."
  unresponsive:
    ja: 名前を呼ぶと、こっちを見て泣きます。
    en: "She looks at me and cries when I say her name."
  slurred:
    ja: 「ママ、ママ」と、いつもの声で言っています。
    en: "She's saying \"Mummy, Mummy\" in her usual voice."
lesson:
  ja: 通報者の動揺の大きさと、所見は別です。いま止まっているか、反応と呼吸はどうかを、順に確かめます。
  en: "How frightened the caller is and what is found are different things. Check in turn whether it has stopped, her response and her breathing."
packs:
  aichi-2009:
    cards: [12A]
    expect: {level: ambulance, actions: [ambulance, tertiary]}
  fdma-v3:
    cards: [seizure]
    expect: {level: Y1}
  seattle-2007:
    cards: [30A]
    replies:
      30A.6:
        answer: yes
        says:
          ja: 初めてです。いまはもう治まっています。
          en: "She's never had one before. It's over now."
    expect: {level: AID}
