# yaml-language-server: $schema=../../schema/card.schema.json
id: 91
title: {ja: 竜の翼, en: Dragon wings}
source: I:1
phrases:
  ja:
    竜の翼: りゅうのつばさ
    翼: つばさ
    飛べない: とべない
    羽ばたけない: はばたけない
    塔の上: とうのうえ
    山の上: やまのうえ
    不時着: ふじちゃく
    羽がもつれ: はねがもつれ
  en: [dragon wings, cannot fly, tangled wing, stuck on a tower, stuck on a mountain, bumpy landing]
notes:
  - {ja: 翼の長さを聞き、荷車の大きさを選ぶ。, en: "Ask for the wingspan, so that the cart is big enough."}
determinants:
  X-1: {ja: 空から落下中, en: Plunging from the sky}
  B-1: {ja: 塔の上で立ち往生, en: Stranded on a tower}
  B-2: {ja: 卵を運んでいる, en: Carrying an egg}
  C-1: {ja: 飛べない, en: Grounded}
  S-1: {ja: 翼のこり, en: Stiff wings}
suffixes:
  M: {ja: 山の上, en: On a mountain}
rows:
  - ask: 91.1
    source: I:1
    label: {ja: 飛べる, en: Can fly}
    say: {ja: 竜は、飛べますか？, en: "Can the dragon fly?"}
    answers:
      yes: {ja: 飛べる, en: Can fly}
      no: {ja: 飛べない, en: Grounded}
    normal: yes
    then:
      yes: next
      no: {determinant: 91-C-1}
  - ask: 91.1a
    source: I:1
    when: {answer: {91.1: no}}
    label: {ja: 降りた場所, en: Where it landed}
    say: {ja: どこに降りていますか？, en: "Where has it come down?"}
    answers:
      tower: {ja: 塔の上, en: On a tower}
      mountain: {ja: 山の上, en: On a mountain}
      meadow: {ja: 野原, en: In a meadow}
    normal: meadow
    then:
      tower:
        determinant: 91-B-1
        instruct: {ja: 塔の鐘は、鳴らさないでください。, en: Please do not ring the tower's bell.}
      mountain: {suffix: M}
      meadow: next
  - ask: 91.2
    source: I:1
    when: {sex: female, age: 20..99}
    label: {ja: 卵を運搬中, en: Carrying an egg}
    say: {ja: 卵を運んでいる途中ですか？, en: "Is she carrying an egg?"}
    answers:
      yes: {ja: 運んでいる, en: Carrying an egg}
      no: {ja: 運んでいない, en: No egg}
    normal: no
    then:
      yes:
        determinant: 91-B-2
        instruct: {ja: 卵の下に、羽根枕を敷いてください。, en: Please put a feather pillow under the egg.}
      no: next
  - ask: 91.3
    source: I:1
    after_dispatch: true
    label: {ja: 着地場所, en: Room to land}
    say: {ja: 迎えのグリフォンが降りられる場所はありますか？, en: "Is there room for the griffin to land?"}
    answers:
      yes: {ja: 場所がある, en: Room to land}
      no: {ja: 場所がない, en: No room}
default: {determinant: 91-S-1, source: I:1}
