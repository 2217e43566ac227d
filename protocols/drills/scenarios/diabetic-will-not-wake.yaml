# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 反応はないが、呼吸は普段どおり, en: "No response, but breathing normally"}
age: 66
sex: male
says:
  ja: 父が朝から起きてこなくて、布団の中で、声をかけても目を覚まさないんです。
  en: "Dad didn't come down this morning. He's in bed and I can't rouse him."
facts:
  unresponsive: ~
  diabetes: ~
denies:
  not_breathing:
    ja: すう、すう、と静かに、同じ間隔で続いています。寝ているときと同じです。
    en: "In and out, quiet and even, just as when he's asleep."
lesson:
  ja: 反応がなくても、呼吸が普段どおりなら胸骨圧迫には進みません。体位を指導し、呼吸を見続けてもらいます。
  en: "With no response but normal breathing, the protocol does not go to compressions. It gives the position, and keeps the caller watching."
packs:
  aichi-2009:
    expect: {level: pre_control, actions: [ambulance, pre_control, support, helicopter], scripts: [position]}
  fdma-v3:
    cards: [consciousness]
    expect: {level: R2, scripts: [position]}
  fdma-2014:
    cards: [consciousness]
    expect: {level: R3, scripts: [position]}
  seattle-2007:
    cards: [35]
    expect: {level: MED, scripts: [position]}
