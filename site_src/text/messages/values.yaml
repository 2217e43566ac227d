# A value of the wrong shape, in any file or form.
# `en` is the template of a Message in engine/, exactly as it is written there (see shirei/_messages.py).
- en: ", "
  ja: 、
- en: "`{value}` is not {what}"
  ja: 「{value}」は{what}ではありません。
- en: there is no such time as `{value}`
  ja: 「{value}」という日時はありません。
- en: a time such as 2027-04-01T09:30:00+09:00
  ja: 2027-04-01T09:30:00+09:00 の形の日時
- en: a hash
  ja: ハッシュ
- en: it must be text, in quotes
  ja: 文字列（引用符で囲んだもの）にしてください。
- en: it is empty; fill it in
  ja: 入力してください。
- en: it is over {longest} characters long
  ja: "{longest}文字以内にしてください。"
- en: "`{value}` is not a number"
  ja: 「{value}」は数値ではありません。
- en: "{value} will not do"
  ja: "{value}は使えません。"
- en: whole number
  ja: 整数
- en: number
  ja: 数値
- en: "{problem}; give a {kind} from {least} to {most}"
  ja: "{problem}{least}〜{most}の{kind}にしてください。"
- en: it must be true or false
  ja: true か false にしてください。
- en: "`{shown}` is not one of {names}"
  ja: 「{shown}」は {names} のどれでもありません。
- en: it must be a list, in [ ]
  ja: 配列（[ ]）にしてください。
- en: there can be at most {most:,}
  ja: "{most:,}件までです。"
- en: there is no such key; use {fields}
  ja: この項目名は使えません。
- en: it is missing; add it
  ja: この項目がありません。
- en: it must be keys and values, in {{ }}
  ja: 項目名と値の組（{{ }}）にしてください。
