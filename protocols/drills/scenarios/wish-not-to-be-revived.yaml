# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 蘇生を望まない意思（DNAR）の申し出, en: "A DNAR wish"}
age: 88
sex: male
says:
  ja: 家で看ている父が、息をしていないんです。どうしたらいいか、わからなくて。
  en: "I look after my father at home, and he isn't breathing. I didn't know what to do."
facts:
  unresponsive: ~
  not_breathing: ~
  long_gaps: ~
  pale: ~
  dnar: ~
lesson:
  ja: 申し出があっても、出動は変えません。その意思を隊に伝え、心肺蘇生は一度すすめます。無理強いはしません。
  en: "The wish changes nothing that is sent. Pass it to the crew, and still offer CPR, without pressing."
packs:
  aichi-2009:
    expect: {level: code_blue, actions: [ambulance, code_blue, pre_control, support, helicopter], scripts: [cpr]}
  fdma-v3:
    expect: {level: R1, scripts: [cpr]}
  seattle-2007:
    expect: {level: MED7, scripts: [cpr]}
