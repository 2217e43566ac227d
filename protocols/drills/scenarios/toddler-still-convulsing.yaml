# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: けいれんが続いている幼児, en: "A toddler who is still convulsing"}
age: 2
sex: male
says:
  ja: 子どもがひきつけて、止まらないんです！　もう5分以上です！
  en: "My little boy's having a fit and it won't stop! It's been over five minutes!"
facts:
  seizing: ~
  seized: ~
  unresponsive:
    ja: 名前を呼んでも、白目のままです。
    en: "I'm calling his name, but his eyes stay rolled back."
  fever: ~
  first_seizure: ~
  pale: ~
unsure:
  gasping:
    ja: 体じゅうガクガクしていて、息をしているのかわかりません！
    en: "He's jerking all over, I can't tell if he's breathing!"
lesson:
  ja: 全身がガクガクしている間は、胸骨圧迫をしません。けいれんの口頭指導に移り、止まったらすぐ反応と呼吸を確かめ直します。
  en: "No compressions while the whole body is jerking. Go to the seizure script, and check response and breathing again as soon as it stops."
packs:
  aichi-2009:
    expect: {level: code_blue}
  fdma-v3:
    expect: {level: R1}
  seattle-2007:
    expect: {level: MED7}
