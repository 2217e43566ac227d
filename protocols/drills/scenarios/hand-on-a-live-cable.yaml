# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 電源に触れたままの感電, en: "Still touching the current"}
age: 38
sex: male
types: [rescue]
says:
  ja: 作業中の人が感電しています！　うなっています！
  en: "A man's getting a shock off his tools! He's groaning!"
story:
  ja: 電動工具のコードが破れていて、右手で握ってしまったんです。
  en: "The cable on his drill was split, and he grabbed it with his right hand."
facts:
  live_wire: ~
  workmate: ~
denies:
  unresponsive:
    ja: 呼ぶと、「助けて」と言います。
    en: "He says \"help me\" when I shout."
lesson:
  ja: 傷病者に触れる前に、まず通報者の安全を確保します。
  en: "The caller's safety comes before any step that touches the patient."
packs:
  aichi-2009:
    cards: [22]
    expect: {level: pre_control, actions: [ambulance, pre_control, helicopter, power_company, building_manager], scripts: [live_current]}
  seattle-2007:
    cards: [18]
    replies:
      18.5:
        answer: no
        says:
          ja: 普通の、壁のコンセントです。
          en: "It's just an ordinary wall socket."
    expect: {level: MED, scripts: [live_current]}
