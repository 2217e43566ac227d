# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 気管切開の管の詰まり, en: "A blocked tracheostomy"}
age: 69
sex: male
says:
  ja: 夫はのどに管が入っているんですが、ゼーゼーいって、息が通らないみたいなんです。
  en: "My husband has a tube in his neck, and he's rasping as if the air won't go through."
story:
  ja: 気管切開をしています。人工呼吸器は使っていません。
  en: "He has a tracheostomy. He isn't on a ventilator."
facts:
  neck_tube: ~
  breathless: ~
  pale: ~
  sweat: ~
denies:
  slurred:
    ja: 管に弁をつけていて、話はできます。
    en: "He has a valve on the tube, and he can talk."
opens: tracheostomy
lesson:
  ja: 気管切開の口頭指導は、どの所見からも自動では開きません。一覧から自分で開きます。管の交換は指示しません。
  en: "No finding opens the tracheostomy script, so open it yourself from the list. It never has the tube changed."
packs:
  aichi-2009:
    cards: [13]
    expect: {level: pre_control}
  fdma-v3:
    cards: [dyspnea]
    expect: {level: R2}
  seattle-2007:
    cards: [12]
    expect: {level: MED}
