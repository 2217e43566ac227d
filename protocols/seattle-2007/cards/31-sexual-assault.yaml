# yaml-language-server: $schema=../../schema/card.schema.json
id: 31
title: {ja: 性暴力, en: Sexual assault}
source: S:1678-1690
phrases:
  ja:
    性暴力: せいぼうりょく
    性的暴行: せいてきぼうこう
    性被害: せいひがい
    レイプ: れいぷ
    強姦: ごうかん
    乱暴された: らんぼうされた
    わいせつ: わいせつ
    不同意性交: ふどういせいこう
  en: [sexual assault, rape, raped, molested, sexually abused, forced to have sex]
rows:
  - patient: 31.1
    source: S:1681
  - ask: 31.2
    source: S:1682
    optional: true
    label: {ja: 加害者の所在, en: Attacker present}
    say: {ja: 加害者はまだその場にいますか？, en: "Is the attacker still on the scene?"}
    answers:
      yes: {ja: まだいる, en: Still there}
      no: {ja: もういない, en: Gone}
  - ask: 31.3
    source: [S:1683, S:933]
    label: {ja: 銃・刃物のけが, en: Gun or knife injury}
    say: {ja: 銃や刃物によるけがはありますか？, en: "Is there any injury from a gun or a knife?"}
    answers:
      yes: {ja: 銃・刃物のけがあり, en: Gun or knife injury}
      no: {ja: 銃・刃物のけがなし, en: None from a weapon}
    normal: no
    then:
      yes: {level: AWW7, actions: police, sign: injured}
      no: {actions: police}
    reading:
      ja: 該当時は、カード8Aの武器による暴行と同じく警察を加える。3と4の非該当にあるSPDは警察への連絡と読み、質問を続ける。警察のみとなるのは5の非該当である。
      en: "Yes adds police, as card 8A does for every armed assault. The SPD for no at lines 3 and 4 is read as telling the police while the questions go on. Police alone is the no at line 5."
  - rule: 31.police
    source: S:1683
    when: {answer: {31.3: unknown}}
    label: {ja: 警察へ連絡, en: Police to be told}
    then: {actions: police}
    reading:
      ja: 3はどちらの答えでも警察に連絡するので、「不明」でも連絡する。
      en: "Either answer to line 3 tells the police, so unknown does too."
  - ask: 31.4
    source: S:1684
    label: {ja: 軽傷・性交被害疑い, en: "Minor injury, possible rape"}
    say:
      ja: 軽いけががあるか、性交を強いられた可能性がありますか？
      en: "Is there a minor injury, or could they have been raped?"
    parts:
      - say: {ja: 軽いけがはありますか？, en: "Is there a minor injury?"}
        yes: yes
        no: next
        unknown: next
      - say: {ja: 性交を強いられた可能性はありますか？, en: "Could they have been raped?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 軽傷か性被害の疑い, en: Minor injury or possible rape}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {level: AID}
      no: {actions: police}
  - ask: 31.5
    source: S:1685
    label: {ja: 診察が必要, en: Needs examining}
    say:
      ja: 目立つけががなくても、診察は必要ですか？
      en: "Even with no visible injury, do they need a medical check?"
    answers:
      yes: {ja: 診察が必要, en: Needs a check}
      no: {ja: 診察は不要, en: No check needed}
    normal: no
    then:
      yes: {level: AID}
      no: {level: SPD}
default:
  level: AID
  reading:
    ja: 復元：原典のこのカードには締めくくりの行がない。所見がなければAIDとする。
    en: "Reconstructed: the printed card has no closing line. With nothing found, it gives AID."
