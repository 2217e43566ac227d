# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 浴槽で見つかった高齢者, en: "Found in the bath"}
age: 81
sex: female
says:
  ja: 母がお風呂からなかなか出てこなくて、見に行ったら、顔がお湯に……！
  en: "Mum was ages in the bath, so I went in, and her face was under the water!"
facts:
  unresponsive: ~
  not_breathing: ~
  long_gaps: ~
  pale: ~
  pulled_out:
    ja: お湯に沈んでいたのを、いま洗い場に引っぱり出しました。
    en: "She was under the water. I've just hauled her out onto the floor."
lesson:
  ja: 水の事故であることは、横に出る任意の質問で記録します。出動の内容と口頭指導が変わります。
  en: "Record the water in the optional question beside the script. It changes what is sent and what is said."
packs:
  aichi-2009:
    expect: {level: code_blue, actions: [ambulance, code_blue, pre_control, support, helicopter, rescue], scripts: [cpr]}
  fdma-v3:
    expect: {level: R1, scripts: [cpr]}
  seattle-2007:
    expect: {level: RESWA, scripts: [cpr]}
