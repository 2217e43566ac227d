# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 起きない乳児, en: "A baby who will not wake"}
age: 0.34
sex: female
says:
  ja: 赤ちゃんが、お昼寝から起きないんです。唇の色がおかしくて……どうしよう！
  en: "My baby won't wake from her nap. Her lips are a funny colour, oh God!"
facts:
  unresponsive:
    ja: 足の裏をたたいても、泣きもしません。
    en: "I'm tapping her feet and she doesn't even cry."
  not_breathing: ~
  long_gaps: ~
  pale: ~
lesson:
  ja: 乳児は、手の当て方も人工呼吸の方法も大人と違います。月齢を入れると、口頭指導が自動で切り替わります。
  en: "The script's hands and breaths differ for a baby. Once the age is entered, it takes that branch by itself."
packs:
  aichi-2009:
    expect: {level: code_blue, actions: [ambulance, code_blue, pre_control, support, helicopter], scripts: [cpr]}
  fdma-v3:
    expect: {level: R1, scripts: [cpr]}
  seattle-2007:
    expect: {level: MED7, scripts: [cpr]}
