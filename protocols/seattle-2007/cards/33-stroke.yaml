# yaml-language-server: $schema=../../schema/card.schema.json
id: 33
title: {ja: 脳卒中, en: Stroke}
source: S:1718-1744
phrases:
  ja:
    脳卒中: のうそっちゅう
    脳梗塞: のうこうそく
    脳出血: のうしゅっけつ
    ろれつ: ろれつ
    麻痺: まひ
    顔がゆがむ: かおがゆがむ
    片側が動かない: かたがわがうごかない
    言葉が出ない: ことばがでない
  en: [stroke, face drooping, slurred speech, weak on one side, paralysed, CVA]
notes:
  - ja: 激しい頭痛は頭蓋内の出血のことがある。不整脈にも注意する。
    en: A bad headache may mean bleeding in the head. Think of arrhythmia too.
rows:
  - patient: 33.1
    source: S:1721
  - ask: 33.2
    source: S:1722
    when: {age: 40..}
    label: {ja: 胸の不快感, en: Chest discomfort}
    say: {ja: 胸に痛みや不快感はありますか？, en: "Do they have any pain or discomfort in the chest?"}
    answers:
      yes: {ja: 胸の不快感がある, en: Chest discomfort}
      no: {ja: 不快感はない, en: No chest discomfort}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 33.3
    source: S:1723-1732
    label: {ja: 発症2時間未満, en: Symptoms under 2 hours}
    say: {ja: 次のような症状が出てから、2時間未満ですか？, en: "Did any of these begin less than two hours ago?"}
    points:
      - {ja: 体の片側が動かない、または動かしにくい, en: One side of the body is partly or wholly paralysed}
      - {ja: うまく話せない, en: Speaking is difficult}
      - {ja: 顔の力が抜けて、ゆがんでいる, en: The face droops}
      - {ja: 意識がはっきりしない, en: They are less alert}
    parts:
      - say: {ja: 体の片側が、動かしにくくなっていますか？, en: "Is one side of the body weak or paralysed?"}
        yes: onset
        no: next
        unknown: next
      - say: {ja: 話しにくそうですか？, en: "Are they having trouble speaking?"}
        yes: onset
        no: next
        unknown: next
      - say: {ja: 顔がゆがんでいますか？, en: "Is their face drooping?"}
        yes: onset
        no: next
        unknown: next
      - say: {ja: 意識がぼんやりしていますか？, en: "Are they less alert than usual?"}
        yes: onset
        no: no
      - id: onset
        say: {ja: そうした症状が出てから、2時間未満ですか？, en: "Did any such sign begin less than two hours ago?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 症状が出て2時間未満, en: Signs for under 2 hours}
      no: {ja: 2時間以上・症状なし, en: "Longer, or none"}
    normal: no
    then:
      yes:
        level: AID
        note:
          ja: 脳卒中の症状が出て2時間未満であることを、コメント欄に記入する。
          en: Write in the comments that stroke symptoms began under 2 hours ago.
      no: next
  - rule: 33.4
    source: S:1734
    label: {ja: 脳卒中の疑い, en: Suspected stroke}
    then: {floor: AID}
    reading:
      ja: 脳卒中が疑われる人は、介助の依頼でもAIDである。別のカードで介助（22.7）などの低いコードが出ていても、AIDを下回らない。
      en: "Even a call for personal service is AID if a stroke is suspected. A lower code from another card, such as a lift at 22.7, does not stand."
default: {level: AID, source: S:1734}
