# yaml-language-server: $schema=../../schema/card.schema.json
id: 35
title: {ja: 意識障害, en: Altered consciousness}
source: S:1776-1804
phrases:
  ja:
    意識障害: いしきしょうがい
    もうろう: もうろう
    意識がおかしい: いしきがおかしい
    反応が鈍い: はんのうがにぶい
    ぼんやり: ぼんやり
    様子がおかしい: ようすがおかしい
    混乱: こんらん
    うとうと: うとうと
  en: [altered consciousness, confused, drowsy, not making sense, hard to wake, disoriented]
notes:
  - ja: 何らかの刺激に反応する人のためのカード。反応がなければ「急変」へ。
    en: "This card is for someone who responds to some stimulus. With no response, use sudden collapse."
  - ja: 意識が完全でない人には、何も飲ませたり食べさせたりしない。
    en: Give nothing by mouth to someone who is not fully awake.
rows:
  - rule: 35.altered
    source: S:1776-1778
    label: {ja: 意識の低下, en: Reduced alertness}
    then: {sign: not_fully_awake}
    reading:
      ja: 糖分を勧める原典の指示（1797〜1799行）は収録しない。このカードの傷病者は意識が完全ではないためである。
      en: "The source's offer of sugar (lines 1797 to 1799) is left out: a patient on this card is not fully awake."
  - patient: 35.1
    source: S:1783
  - ask: 35.2
    source: [S:1783-1784, S:419]
    label: {ja: 糖尿病の治療, en: Treated diabetes}
    say: {ja: 糖尿病で、インスリンや飲み薬を使っていますか？, en: "Do they take insulin or tablets for diabetes?"}
    answers:
      yes: {ja: 使っている, en: On diabetes treatment}
      no: {ja: 使っていない, en: Not on any}
    normal: no
    worst: no
    then:
      yes: {skip_to: 35.4}
      no: next
    reading:
      ja: 復元：質問2は失われ、矢印だけが年齢の行に残っている。愛知の10.2（糖尿病の質問）で補った。
      en: "Reconstructed: question 2 is lost, and only its arrow remains, beside the age line. It is the diabetes question of Aichi 10.2."
  - ask: 35.3
    source: S:1785
    label: {ja: 原因不明, en: Cause unknown}
    say: {ja: 意識がはっきりしない原因に、心当たりはありますか？, en: "Do you know why they are less alert?"}
    answers:
      yes: {ja: 原因はわからない, en: Cause not known}
      no: {ja: 心当たりがある, en: Cause known}
    normal: no
    then:
      yes: {level: AID}
      no: next
      unknown: {level: AID}
    reading: {ja: 「不明」は原因がわからないことと同じに扱う。, en: Unknown is itself an unknown cause.}
  - ask: 35.4
    same_as: 16.2
    source: S:1786-1787
    then:
      yes: {level: AID}
      no: {level: MED}
default:
  level: AID
  reading:
    ja: 復元：原典のこのカードには締めくくりの行がない。所見がなければAIDとする。
    en: "Reconstructed: the printed card has no closing line. With nothing found, it gives AID."
