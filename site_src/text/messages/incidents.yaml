# A headquarters' incidents.yaml.
- en: it would not be read; name it {name}
  ja: この名前では読み込まれません。{name} という名前にしてください。
- en: "`{key}` is empty; fill it in, or write null to remove it"
  ja: "「{key}」が空です。内容を書くか、削除するなら null と書いてください。"
- en: there is no `{key}` here to remove; {advice}
  ja: 削除する 「{key}」がここにはありません。{advice}
- en: card {card} is under `{first}` too; keep one
  ja: カード {card} は 「{first}」にもあります。どちらか一方にしてください。
- en: no unit is of the kind `{kind}`; {advice}
  ja: "「{kind}」という種類の部隊はありません。{advice}"
- en: words, questions and units for fires, transfers and other incidents
  ja: 火災、転院搬送などの言葉、質問、部隊
