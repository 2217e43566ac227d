# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 部活動中の熱中症, en: "Heat illness in a teenager"}
age: 16
sex: male
says:
  ja: 高校のサッカー部です。生徒が、気分が悪いと言って座り込んでいます。
  en: "This is the school football coach. One of the boys has sat down, feeling unwell."
facts:
  in_heat: ~
  exertion: ~
  nausea: ~
  fever:
    ja: さわると、体がすごく熱いです。
    en: "He's very hot to the touch."
lesson:
  ja: 暑さや運動のことは、尋ねて初めてわかります。救急車を待つ間に冷やし始め、飲ませるのは意識がはっきりしているときだけです。
  en: "The heat and the exercise come out only if asked. Cooling starts before the crew comes, and he drinks only if fully alert."
packs:
  aichi-2009:
    cards: [19]
    also: [20]
    expect: {level: ambulance, actions: [ambulance, secondary], scripts: [heat]}
  fdma-v3:
    cards: [unwell]
    also: [fever_adult]
    expect: {level: Y1, scripts: [heat]}
  seattle-2007:
    cards: [32]
    also: [19]
    expect: {level: AID, scripts: [heat]}
