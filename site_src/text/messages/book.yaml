# What a printed book could not be made to fit.
# `en` is the template of a Message in engine/, exactly as it is written there (see shirei/_messages.py).
- en: page 1 has no room for the cards' tabs, so every call turns to the index
  ja: 1ページにカードの見出しが入らないため、どの通報も索引を経由します。
- en: the opening does not fit page 1, and goes on just before the index
  ja: 導入の質問が1ページに収まらないため、続きは索引の直前に入ります。
- en: “{title}” takes {n} pages, more than lie open at once
  ja: 「{title}」は{n}ページあり、見開きに収まりません。
- en: these rules do not pass the proof; correct them first
  ja: この規則は検査に合格していません。先に直してください。
