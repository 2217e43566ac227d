# yaml-language-server: $schema=../../schema/drill.schema.json
title: {ja: 頭痛として通報された一酸化炭素中毒, en: "Carbon monoxide, reported as a headache"}
age: 52
sex: female
types: [rescue, other]
says:
  ja: 妻が、頭が痛くて起きられないと言っています。風邪でしょうか。
  en: "My wife's got such a headache that she can't get up. Could it be flu?"
story:
  ja: 家で、ずっと横になっていただけです。
  en: "She's only been lying down indoors."
facts:
  headache: ~
  others_ill:
    ja: そういえば、私も息子も、さっきから頭が重いです。
    en: "Now you mention it, my son and I have both got thick heads too."
  stove: ~
lesson:
  ja: 同じ屋内で何人も同時に不調なら、一酸化炭素を疑います。通報者も危険なので、まず外に出てもらいます。
  en: "When several people indoors fall ill together, suspect carbon monoxide. The caller is in danger too, so get them outside first."
packs:
  aichi-2009:
    cards: [15]
    expect: {level: pre_control}
  fdma-v3:
    cards: [headache]
    expect: {level: R2}
  seattle-2007:
    cards: [23]
    replies:
      23.4:
        answer: no
        says: {ja: 頭のほかは、何も言っていません。, en: "She hasn't complained of anything but her head."}
    expect: {level: MED}
