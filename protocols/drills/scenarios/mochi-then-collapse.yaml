# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 餅による窒息から心停止へ, en: "Choking on rice cake, then collapse"}
age: 83
sex: male
says:
  ja: おじいちゃんがお雑煮を食べていて、急に立ち上がって、のどをかきむしっています！
  en: "Grandad was eating rice cake and he's jumped up, clawing at his neck!"
facts:
  blocked: ~
  swallowed:
    ja: お餅を、かまずに飲み込んだみたいです。
    en: "I think he swallowed the rice cake whole."
denies:
  unresponsive:
    ja: 目は見開いて、こっちを見ています。
    en: "His eyes are wide open and he's staring at me."
collapse:
  says:
    ja: あっ、力が抜けて……床に崩れました！
    en: "Oh no, he's gone floppy, he's slid onto the floor!"
  facts:
    unresponsive: ~
    not_breathing: ~
    long_gaps: ~
    seen_to_collapse: ~
    pale: ~
  denies:
    blocked:
      ja: もう、のどを押さえてもいません。
      en: "He's not even holding his throat now."
lesson:
  ja: 窒息の口頭指導の途中でも、反応がなくなれば心肺蘇生に切り替わります。
  en: "Even in the middle of the choking script, loss of response changes it to CPR."
packs:
  aichi-2009:
    cards: [2]
    expect: {level: code_blue, actions: [ambulance, code_blue, pre_control, support, helicopter], scripts: [cpr]}
  fdma-v3:
    expect: {level: R1, scripts: [cpr]}
  seattle-2007:
    cards: [15]
    expect: {level: MED7, scripts: [cpr]}
