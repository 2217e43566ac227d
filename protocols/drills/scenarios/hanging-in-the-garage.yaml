# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 首つり, en: "A hanging"}
age: 46
sex: male
types: [rescue]
says:
  ja: 夫が、車庫で首をつっています！
  en: "My husband's hanged himself in the garage!"
facts:
  unresponsive: ~
  not_breathing: ~
  long_gaps: ~
  pale: ~
  hanging: ~
  self_harm: ~
lesson:
  ja: 首のひもを外すのが先です。首つりであることを記録すると、その案内が心肺蘇生の前に出ます。
  en: "The neck is freed first. Record the hanging, and that step comes ahead of CPR."
packs:
  aichi-2009:
    expect: {level: code_blue, actions: [ambulance, code_blue, pre_control, support, helicopter, rescue], scripts: [cpr]}
  fdma-v3:
    expect: {level: R1, scripts: [cpr]}
  seattle-2007:
    expect: {level: MED7, scripts: [cpr]}
