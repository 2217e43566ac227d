# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 呼吸しない新生児と、急変する母親, en: "A newborn who does not breathe, and a mother who collapses"}
age: 31
sex: female
says:
  ja: 妻が、家で産んでしまいました！　赤ちゃんが泣かないんです！
  en: "My wife's had the baby here at home! It isn't crying!"
facts:
  baby_born: ~
  baby_not_breathing: ~
  labour:
    ja: ずっと陣痛が来ていて、間に合わなかったんです。
    en: "She was in labour, and we didn't get away in time."
opens: childbirth
collapse:
  after: cpr.newborn_push
  says:
    ja: 赤ちゃんは義母が代わります。あっ、妻が……妻が動きません！
    en: "Her mother's taking over with the baby. Oh no, my wife... my wife's not moving!"
  facts:
    unresponsive: ~
    not_breathing: ~
    long_gaps: ~
    pale: ~
    seen_to_collapse: ~
lesson:
  ja: 赤ちゃんが生まれたら、傷病者は2人です。「出産」の口頭指導をすぐ開きます。急変のときは、母親か赤ちゃんかを先に確かめます。
  en: "Once the baby is born there are two patients. Open the childbirth script at once. At a collapse, first ask whether it is the mother or the baby."
packs:
  aichi-2009:
    also: [17]
    expect: {level: code_blue, actions: [ambulance, code_blue, pre_control, support, helicopter], scripts: [cpr]}
  fdma-v3:
    also: [abdominal_pain]
    expect: {level: R1, scripts: [cpr]}
  seattle-2007:
    also: [28]
    expect: {level: MED7, scripts: [cpr]}
