# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 川に流された子ども, en: "A child in the river"}
age: 11
sex: male
types: [rescue]
says:
  ja: 子どもが川に落ちて、岩にしがみついています！　私、飛び込んだほうがいいですか！
  en: "A boy's fallen in the river and he's hanging on to a rock! Should I go in?"
place:
  ja: 大橋のすぐ下流、公園側の岸です。
  en: "Just below the big bridge, on the park side."
address:
  write: {ja: 大橋の下流 公園側の岸, en: "Below the big bridge, park side"}
  parts:
    - [大橋, おおはし, big bridge, Ohashi]
    - [下流, かりゅう, 川下, below, downstream, down stream]
    - [公園, こうえん, park]
facts:
  in_water: ~
  passer_by: ~
denies:
  unresponsive:
    ja: 「助けて」と叫んでいます。
    en: "He's shouting for help."
lesson:
  ja: 通報者を水に入らせない指示が、口頭指導の最初にあります。
  en: "The script begins by keeping the caller out of the water."
packs:
  aichi-2009:
    cards: [24]
    expect: {level: pre_control, actions: [ambulance, pre_control, helicopter, rescue], scripts: [water_rescue]}
  seattle-2007:
    cards: [17]
    expect: {level: RESWA}
