# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 自己注射薬のないアナフィラキシー, en: "Anaphylaxis with no injector"}
age: 48
sex: male
says:
  ja: 夫が庭でハチに刺されて、なんだかふらふらすると言っています。
  en: "My husband's been stung by a wasp in the garden, and he says he feels woozy."
facts:
  rash: ~
  swollen: ~
  faint: ~
denies:
  injector: ~
lesson:
  ja: 刺されたあとのじんましんとふらつきは、アナフィラキシーを疑います。注射薬がなくても、立たせずに寝かせ、足を上げてもらいます。
  en: "Hives and faintness after a sting suggest anaphylaxis. With no injector there is still first aid: lay him flat, raise his legs, and do not let him stand."
packs:
  aichi-2009:
    cards: [1]
    also: [3]
    expect: {level: pre_control, scripts: [anaphylaxis]}
  fdma-v3:
    cards: [trauma]
    also: [unwell]
    expect: {level: R2, scripts: [adrenaline]}
  seattle-2007:
    cards: [7]
    also: [10]
    replies:
      7.5:
        answer: no
        says: {ja: ぶつぶつだけでなく、口のまわりもはれています。, en: "It's not just the rash. He's swelling round the mouth."}
    expect: {level: MED, scripts: [anaphylaxis]}
