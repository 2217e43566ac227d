# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 「苦しそうな息」と言われた死戦期呼吸, en: "Gasping described as laboured breathing"}
age: 66
sex: male
says:
  ja: 主人が台所で倒れて、息が苦しそうなんです。
  en: "My husband's gone down in the kitchen, and he's struggling to breathe."
facts:
  unresponsive:
    ja: 声も出ませんし、たたいても目を開けません。
    en: "Not a word, and he doesn't open his eyes when I slap him."
  heaving: ~
  seen_to_collapse: ~
lesson:
  ja: 「息が苦しそう」でも、反応がなければ心停止として扱います。呼吸の間隔を数えて待つことはしません。
  en: "Laboured breathing with no response is treated as an arrest. Do not wait to time the breaths."
packs:
  aichi-2009:
    expect: {level: code_blue, actions: [ambulance, code_blue, pre_control, support, helicopter], scripts: [cpr]}
  fdma-v3:
    expect: {level: R1, scripts: [cpr]}
  seattle-2007:
    expect: {level: MED7, scripts: [cpr]}
