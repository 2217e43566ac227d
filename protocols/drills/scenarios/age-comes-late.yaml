# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 年齢が後からわかる乳児の心停止, en: "An infant's arrest, where the age comes late"}
age: 0.67
sex: male
says:
  ja: お隣の子が、布団の上で息をしていないんです！　お母さんは泣き叫んでいて……。
  en: "Next door's little one isn't breathing! His mum's just screaming..."
facts:
  unresponsive: ~
  not_breathing: ~
  long_gaps: ~
  pale: ~
late_age:
  seems: 1
  guess:
    ja: 男の子です。よその子なので……。1歳か2歳くらいだと思います。
    en: "He isn't mine... One or two, I think."
  says:
    ja: あ、お母さんが、まだ8か月だって言っています！
    en: "Oh, his mum says he's only eight months!"
lesson:
  ja: 年齢がわからなくても、胸骨圧迫は待たせません。わかった時点で月齢を入れると、手の当て方と人工呼吸が乳児のものに変わります。
  en: "Compressions do not wait for the age. Enter the months as soon as they come, and the hands and breaths change to a baby's."
packs:
  aichi-2009:
    expect: {level: code_blue, actions: [ambulance, code_blue, pre_control, support, helicopter], scripts: [cpr]}
  fdma-v3:
    expect: {level: R1, scripts: [cpr]}
  seattle-2007:
    expect: {level: MED7, scripts: [cpr]}
