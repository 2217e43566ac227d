# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 「いびき」と言われた死戦期呼吸, en: "Gasping described as snoring"}
age: 71
sex: male
says:
  ja: 主人がソファで寝てしまって、起きないんです。いびきはかいているんですけど。
  en: "My husband's dropped off on the sofa and I can't wake him. He is snoring, though."
facts:
  unresponsive:
    ja: お父さん、お父さん！……だめです、よっぽど深く寝ているみたいで。
    en: "Ken! Ken! ...No, he must be really fast asleep."
  gasping:
    ja: 息はあります。ときどき「ゴーッ」とあごを上げて、しばらく静かになって、また「ゴーッ」って。
    en: "Oh, he's breathing. Every so often his chin lifts and he gives a big snort, then he's quiet for ages, then another."
  long_gaps: ~
  pale: ~
lesson:
  ja: 通報者は「息はある」と言いましたが、話した中身は、間のあいた、しゃくり上げる動きでした。通報者の結論ではなく、見えている様子で判断します。
  en: "The caller said that he was breathing, but what she described was gulps with long gaps. Go by what callers see, not by what they conclude."
packs:
  aichi-2009:
    expect: {level: code_blue, actions: [ambulance, code_blue, pre_control, support, helicopter], scripts: [cpr]}
  fdma-v3:
    expect: {level: R1, scripts: [cpr]}
  seattle-2007:
    expect: {level: MED7, scripts: [cpr]}
