# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 浴槽で見つかった高齢者, en: "Found in the bath"}
age: 81
sex: female
types: [rescue]
says:
  ja: 母がお風呂からなかなか出てこなくて、見に行ったら、顔がお湯に……！
  en: "Mum was ages in the bath, so I went in, and her face is under the water!"
facts:
  unresponsive: ~
  not_breathing: ~
  long_gaps: ~
  pale: ~
  in_bath:
    ja: まだ湯船の中です。重くて、持ち上がりません。
    en: "She's still in the bath. She's so heavy."
lesson:
  ja: 浴槽であることを記録すると、顔を上げて栓を抜く案内が先に出ます。溺水では、人工呼吸も指示します。
  en: "Record the bath, and the first words are to lift her face and pull the plug. After drowning, breaths are instructed too."
packs:
  aichi-2009:
    expect: {level: code_blue, actions: [ambulance, code_blue, pre_control, support, helicopter, rescue], scripts: [cpr]}
  fdma-v3:
    expect: {level: R1, scripts: [cpr]}
  seattle-2007:
    expect: {level: RESWA, scripts: [cpr]}
