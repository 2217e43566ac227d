# yaml-language-server: $schema=../schema/pack.schema.json
id: determinant-demo
version: "1"
title: {ja: 見本：竜の救急（架空）, en: "Sample: ailing dragons (fiction)"}
publisher: {ja: shireiの見本, en: A shirei sample}
demonstration: true
sources:
  I: {title: Invented for this demonstration}
levels:
  X:
    label: {ja: X 一大事, en: X Calamity}
    tone: critical
    opening_only: true
  B:
    label: {ja: B 大炎, en: B Blaze}
    tone: urgent
  C:
    label: {ja: C 燃えさし, en: C Cinder}
    tone: prompt
  S:
    label: {ja: S くすぶり, en: S Smoulder}
    tone: routine
  W:
    label: {ja: W ひと筋の煙, en: W Wisp}
    tone: low
actions:
  rain_wizard:
    label: {ja: 雨の魔法使いへ連絡, en: Call the rain wizard}
    kind: notify
safeguards:
  finish_card:
    label: {ja: 元のカードも最後まで, en: Finish the card that was left}
    about:
      ja: 移った先のカードが終わったら、元のカードの残りの質問を出す。
      en: "When the card jumped to is finished, the rest of the card that was left is offered."
  unknown_age:
    label: {ja: 年齢不明は該当扱い, en: Unknown age counts as met}
    about:
      ja: 年齢のわからない竜は、90.4でひな竜として扱う。
      en: A dragon of unknown age counts as a hatchling at 90.4.
options:
  wizard_advice:
    label: {ja: 92-W-1を承認する, en: Authorise 92-W-1}
    about:
      ja: メディカルコントロール（ここでは宮廷の竜医）が承認するまで、この決定コードは出ない。
      en: "This determinant stays off until medical control, here the court's dragon doctor, authorises it."
    default: false
  unknown_is_worse:
    label: {ja: 不明は重いほうに扱う, en: Treat unknown as the worse answer}
    about: {ja: 「不明」を、所見が最も重くなる答えとして扱う。, en: Unknown counts as the answer that finds most.}
    default: false
index:
  - title: {ja: 竜の不調, en: Dragon ailments}
    cards: [90, 91, 92]
arrest:
  then: {determinant: 90-X-1}
  source: I:1
  means: [{answers: {flame: no}}]
responses:
  - code: 90-B-1F
    units: {ja: グリフォン隊と雨雲, en: Griffin team and a rain cloud}
    mode: hot
  - code: 90-C-2
    units: {ja: 煙突掃除人, en: Chimney sweep}
    mode: cold
  - code: 90-C-*
    units: {ja: ひな竜の乳母, en: Hatchling nanny}
    mode: hot
  - code: 91-*M
    units: {ja: 山岳グリフォン隊, en: Mountain griffin team}
    mode: hot
  - code: "*-X-*"
    units: {ja: グリフォン隊と宮廷の竜医, en: Griffin team and the court's dragon doctor}
    mode: hot
  - code: "*-B-*"
    units: {ja: グリフォン隊, en: Griffin team}
    mode: hot
  - code: "*-C-*"
    units: {ja: 荷車と竜医の見習い, en: Cart and an apprentice}
    mode: cold
  - code: "*-S-*"
    units: {ja: 荷車, en: Cart}
    mode: cold
  - code: 92-W-1
    units: {ja: 水晶玉での助言, en: Advice by crystal ball}
    mode: cold
  - code: X
    units: {ja: グリフォン隊と宮廷の竜医, en: Griffin team and the court's dragon doctor}
    mode: hot
  - code: B
    units: {ja: グリフォン隊, en: Griffin team}
    mode: hot
  - code: "*"
    units: {ja: 荷車, en: Cart}
    mode: cold
terms:
  - term: {ja: 種火, en: pilot flame}
    meaning:
      ja: 竜ののどの奥で、いつも燃えている小さな青い炎。
      en: The small blue flame that always burns at the back of a dragon's throat.
  - term: {ja: ひな竜, en: hatchling}
    meaning: {ja: 2歳以下の竜。, en: A dragon aged 2 or under.}
  - term: {ja: 古竜, en: elder}
    meaning: {ja: 100歳以上の竜。, en: A dragon aged 100 or over.}
  - term: {ja: ひと山, en: heap}
    meaning: {ja: 手押し車1台分。, en: One wheelbarrow full.}
readings:
  - ja: 質問、コード、出動表はすべて創作で、決定コード方式のプロトコルの書き方を示すためのものである。
    en: "Every question, code and response is invented, to show how a determinant-coded protocol is written."
  - ja: コードは、カード、レベル、番号の順に並ぶ。最も緊急度の高いレベル、次に最も小さい番号が選ばれ、接尾の文字が一つ付くことがある。
    en: "A code is card, level and number. The most urgent level wins, then the lowest number, and one suffix letter may follow."
limits:
  - ja: 医学的な指針ではない。実際の通報には使わない。
    en: This is not clinical guidance. Never use it on a real call.
  - ja: リンク先の口頭指導は人のための本物の手順で、リンクの仕組みを示すためだけに開く。
    en: "The linked first-aid scripts are the real ones, for people. They open only to show how a link works."
