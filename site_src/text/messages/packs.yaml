# Packs and a headquarters' changes to them. The Japanese is printed below the English, so it may say less.
# `en` is the template of a Message in engine/, exactly as it is written there (see shirei/_messages.py).
- en: shirei keeps this file. Each line records what a change was written against.
  ja: shireiが管理するファイルです。各行は、変更を書いた時点の元の内容の記録です。
- en: this line is damaged; delete all of it
  ja: この行は壊れています。1行まるごと削除してください。
- en: "{target} of {pack} has changed ({names}) since this change was written; read it at {place}, correct this change if need be, then delete line {line} of {lock}, which starts `{target}`"
  ja: この変更を書いた後に、{pack} の {target} が変わりました（{names}）。{place} を読み、必要ならこの変更を直してから、{lock} の{line}行目（「{target}」で始まる行）を削除してください。
- en: criteria or effects
  ja: 条件か結果
- en: wording
  ja: 言葉
- en: the {what} of {target} of {pack} changed ({names}) since this change was written, and the change still applies; read it at {place}, correct this change if need be, then delete the line of {lock} that starts `{target}`
  ja: この変更を書いた後に、{pack} の {target} の{what}が変わりました（{names}）。変更はそのまま適用します。{place} を読み、必要ならこの変更を直してから、{lock} の「{target}」で始まる行を削除してください。
- en: "{target}, which this change was written against, is gone from {pack}; aim the change at what took its place, or remove it"
  ja: この変更の対象だった {target} は、{pack} からなくなりました。代わりの項目を指定するか、この変更を削除してください。
- en: "{question} has no outcome for the answer `{name}`; add `{name}: next` or its effect"
  ja: "{question} に、回答 {name} の結果がありません。「{name}: next」か、その結果を書いてください。"
- en: a change is `row` or `card` with `set`; `before`, `after` or `card` with `add` or `move`; or `remove`
  ja: 変更は、row か card と set、before・after・card と add か move、remove のいずれかで書きます。
- en: the base has no {noun} `{name}`; {advice}
  ja: 元のプロトコルに「{name}」はありません。{advice}
- en: "`{key}` is empty; fill it in, or write `{key}: null` to remove it"
  ja: "{key} が空欄です。記入してください。削除する場合は「{key}: null」と書きます。"
- en: "{error}"
  context: option
  ja: "{option} のIDと値（true、false、1以上の整数）を、審査資料の2章で確かめてください。"
- en: shirei also has the {kind} `{name}`; yours keeps that id, and shirei's is `{renamed}` here. Compare the two, then rename or remove yours
  ja: shireiにも「{name}」というIDがあります。本部のものはそのまま使え、shireiのものは「{renamed}」になります。両方を見比べて、本部のもののIDを変えるか、削除してください。
- en: shirei also has the sign `{name}` (protocols/signs.yaml), and takes the two as one; if yours means something else, rename it
  ja: shireiにも「{name}」という徴候（protocols/signs.yaml）があり、同じものとして扱います。意味が違う場合は、名前を変えてください。
- en: it is not read here; move it to {place}
  ja: この場所では読み込まれません。{place} に移してください。
- en: a folder of this name is not read; name it {near}
  ja: この名前のフォルダーは読み込まれません。{near} にしてください。
- en: there is no pack `{name}` to change; {advice}
  ja: ファイル名は、プロトコルのID（{offered}）か {first_aid} にしてください。
- en: "`packs` in hq.yaml does not offer {name}, so these changes would reach no call; offer it, or name this file after the pack that you use"
  ja: hq.yaml の packs に {name} がないため、この変更はどの通報にも使われません。packs に加えるか、ファイル名を使っているプロトコルのIDにしてください。
- en: it would not be read; end its name with .yaml, or move it out of {folder}/
  ja: 読み込まれません。名前の末尾を .yaml にするか、{folder} の外へ移してください。
- en: shirei also has the step `{name}`, so yours is `{renamed}` here. Compare the two, then rename or remove yours
  ja: 手順 `{name}` は shirei にもあるため、本部の手順を `{renamed}` として扱います。両方を見比べて、本部の手順の名前を変えるか、削除してください。
- en: this change restates {names} of {name} as release 1 had it, so only what it alters is laid over the step at {place}; write it out afresh before deleting its line in the lock
  ja: この変更は {name} の {names} をリリース1の形で書いているため、変えた部分だけを {place} の手順に重ねます。ロックの行を削除する前に、いまの手順に合わせて書き直してください。
- en: that way goes on to {target} instead
  ja: 代わりに {target} へ進めます。
- en: it is still said on that way
  ja: その経路では、この手順を残します。
- en: "{name} is removed, but {place} leads to it, so {outcome}; change that step to lead elsewhere"
  ja: 削除した {name} へ、{place} から進みます。{outcome}行き先は、その手順で変更できます。
- en: with these changes nothing leads to {cut_off}, which shirei has added since, so they are never said; read them in protocols/scripts/, and lead to them if they are wanted
  ja: この変更のため、shireiが後から加えた手順（{cut_off}）へ進む道がなく、使われません。protocols/scripts/ で内容を読み、必要ならそこへ進むように直してください。
- en: a block cannot be added here; write its rows out
  ja: ここでは use を使えません。行を書き出してください。
- en: "`set` cannot change `{key}`; use `remove` and `add`"
  ja: "{key} は set で変えられません。remove と add を使ってください。"
- en: the pack has an action `{name}` already; choose another id
  ja: "{name} という対応はすでにあります。別のIDにしてください。"
- en: this script lacks `why`; say why it is added
  ja: why（この口頭指導を加える理由）を書いてください。
- en: there is a script `{name}` already; choose another id, or change it in changes/first-aid.yaml
  ja: "{name} という口頭指導はすでにあります。別のIDにするか、changes/first-aid.yaml で変更してください。"
- en: a change is `step` with `set`; `before` or `after` with `add`; or `remove`
  ja: 変更は、step と set、before か after と add、remove のいずれかで書きます。
- en: there is no step `{name}`; {advice}
  ja: 「{name}」という手順はありません。{advice}
- en: "warning: {message}"
  ja: 警告：{message}
- en: there is no {kind} `{name}`; {advice}
  ja: 「{name}」というIDはありません。{advice}
- en: "{printed} has no answer `{answer}`; {advice}"
  ja: "{printed} に「{answer}」という回答はありません。{advice}"
- en: no age is in `{value}`; put the lower age first
  ja: 小さい年齢を先に書いてください。
- en: a typed or computed question has no `parts`; remove them
  ja: 入力式や計算式の質問に parts は書けません。
- en: this part lacks `say`; only the first may take the question's words
  ja: say を書いてください。省けるのは最初の1つだけです。
- en: "`{name}` already means an answer or another part; change this id"
  ja: 「{name}」は、回答かほかの部分を指します。IDを変えてください。
- en: the last part has no next; name an answer
  ja: 最後の部分には、回答のIDを書いてください。
- en: "`{name}` is not a later part; parts only lead forward"
  ja: 前の部分へは戻れません。
- en: "`{name}` is neither an answer nor a later part; {advice}"
  ja: 「{name}」という回答や部分はありません。{advice}
- en: no part leads to this one; lead to it, or remove it
  ja: この部分へ進む道がありません。
- en: no part leads to the answer `{answer}`; lead to it
  ja: 回答「{answer}」へ進む道がありません。
- en: did you mean `{near}`?
  ja: 半角の {near} ではありませんか。
- en: use one of {names}
  ja: "{names} のいずれかにしてください。"
- en: "{otherwise}"
  context: unknown id
  ja: 審査資料でIDを確かめてください。
- en: the question {question} lacks `{missing}`; add it
  ja: この質問に {missing} を書いてください。
- en: keys and values
  ja: "「キー: 値」の組"
- en: a list
  ja: リスト
- en: text
  ja: 文字列
- en: a number
  ja: 数値
- en: a whole number
  ja: 整数
- en: true or false
  ja: true か false
- en: nothing
  ja: 空欄
- en: the comma before `{key}` splits the words of {name}; put them in quotes
  ja: 半角のカンマを含む文は、"..." で囲んでください。
- en: remove it
  ja: ""
- en: unknown key `{key}`; {advice}
  ja: 「{key}」はここには書けません。{advice}字下げも確かめてください。
- en: "{name} lacks the {what} `{key}`; add it"
  ja: "{key} がありません。書き加えてください。"
- en: "`{key}` needs `{need}` beside it; add it"
  ja: "{key} には {need} も必要です。"
- en: "{name} must have both languages: write {{ja: ..., en: ...}}"
  ja: "日本語と英語の両方を、{{ja: ..., en: ...}} の形で書いてください。"
- en: "{name} must be written {plain}, in half-width characters and with no quotes"
  ja: 引用符を付けず、半角で {plain} と書いてください。
- en: "{first} or {last}"
  ja: "{first}、または{last}"
- en: "{name} {found}must be {either}"
  ja: ここには、{either}を書いてください。
- en: change it
  ja: ""
- en: "{name} cannot be `{given}`; {advice}"
  ja: 「{given}」は使えません。{advice}
- en: "{name} is empty; fill it in or remove it"
  ja: 空欄です。記入するか、削除してください。
- en: "`{value}` will not do: {form}"
  ja: 「{value}」は使えません。上の英文の例の形で、半角で書いてください。
- en: "{name!r} is neither a pack nor a folder; the packs are {shipped}"
  ja: 「{name}」というプロトコルもフォルダもありません。プロトコルは {shipped} です
- en: "{name} is not a headquarters' folder: give the folder that holds hq.yaml, or a pack's id"
  ja: "{name} は本部のフォルダではありません。hq.yaml のあるフォルダか、プロトコルのIDを指定してください"
- en: "{old} and {new} share too few questions to be compared: one caller's answers to the first say nothing of the second. Compare two versions of one protocol"
  ja: "{old} と {new} は共通の質問がほとんどないため、比較できません。同じプロトコルの2つの版を指定してください"
- en: "`#` starts a comment, so the number after it is lost; quote the words, or put a space after a comment's `#`"
  ja: 「#」から後は注釈になり、番号が消えます。文を "..." で囲んでください。注釈なら「#」の後に空白を入れてください。
- en: indent with spaces, not a tab
  ja: タブを半角スペースにしてください。
- en: replace the full-width space with plain spaces
  ja: 全角スペースを半角にしてください。
- en: replace the no-break space with a plain space
  ja: スペースを半角で入力し直してください。
- en: "replace the full-width colon with `: `"
  ja: 全角の「：」を、半角の「:」とスペースにしてください。
- en: remove the Markdown fence
  ja: 「```」の行を削除してください。
- en: this file is missing; create it
  ja: このファイルがありません。名前と場所を確かめてください。
- en: this comment would be read as part of the value; put a plain space before its `#`
  ja: 注釈が値の一部として読まれます。「#」の前を半角スペースにしてください。
- en: not valid YAML; {advice}
  ja: "{advice}"
- en: "not valid YAML: {problem}{began}; check the indentation, and quote words that hold : , ? or brackets"
  ja: 'この行か少し上の書き方が誤っています。字下げをそろえ、半角の : , ? や括弧を含む文は "..." で囲んでください。'
- en: the key `{value}` is repeated (first at line {first}); keep one
  ja: "{value} は{first}行目にもあります。1つにまとめてください。"
- en: this is said while no unit is out, so it must not say that help is on its way
  ja: これは隊が出ていないときに伝える言葉です。「向かっています」など、出動したと受け取れる言い方は使えません。
- en: the site does not offer {name}, so these changes would reach no call
  ja: このアプリには {name} がないため、この変更はどの通報にも使われません。
- en: these words hold the invisible character U+{code:04X}; remove it
  ja: この文に、見えない文字（U+{code:04X}）が入っています。入力し直してください。
- en: a row cannot be moved beside itself; name another row
  ja: 項目を、その項目自身の前後には移せません。別の項目を指定してください。
- en: the id `{name}` is taken; give the new card another
  ja: ID「{name}」はすでに使われています。新しいカードには別のIDを付けてください。
- en: the index has no group {group}; give a number from 1 to {groups}
  ja: 索引に{group}番目の分類はありません。1から{groups}までの数を書いてください。
- en: "`{label}` is the label of {ids}, so write the id"
  ja: これは画面に出る名前です。IDの {ids} を書いてください。
- en: "`{name}` ({en})"
  ja: "{name}（{ja}）"
- en: "{name} has no level, code or action `{code}`; {advice}"
  ja: "{name} に「{code}」という区分、コード、対応はありません。{advice}"
- en: "an optional question cannot end the questions; make it required"
  ja: 任意の質問には、質問を打ち切る結果を付けられません。必須の質問にしてください。
- en: "an optional question cannot jump; remove `go` or `skip_to`"
  ja: 任意の質問からは、ほかのカードや項目へ進めません。
- en: "a question in aside.yaml must have `optional: true`"
  ja: このカードには、任意の質問だけを置けます。
- en: "the row id `{name}` is also used at {place}; give this row its own `id`"
  ja: 行のID「{name}」は、ほかの行でも使われています。この行に別のIDを付けてください。
- en: "`{question}` is asked in aside.yaml, so card {card} cannot ask or read it; move one"
  ja: 質問「{question}」はカードとは別に聞く質問なので、カード「{card}」では、聞くことも条件に使うこともできません。
- en: "`{name}` cannot be picked from the index; remove it"
  ja: カード「{name}」は、索引からは選べません。索引から外してください。
- en: "this card has over {most} rows with its blocks; split it"
  ja: このカードは、共通の行を含めて{most}行を超えています。カードを分けてください。
- en: "the last default must always apply; add one with no `when` or `safeguard`"
  ja: どれにも該当しないときの結果の最後には、条件のないものが必要です。
- en: "only an override card can withdraw, and it must set a level too"
  ja: それまでの判定を取り消せるのは、判定をやり直すカードだけです。その結果には、区分も必要です。
- en: "row {row} does not say where it comes from; add `source`, `reading` or `safeguard`"
  ja: 行「{row}」に、出典も根拠もありません。どちらかを書いてください。
- en: "the question `{name}` is also worded at {place}; change one id"
  ja: 質問のID「{name}」は、ほかの質問でも使われています。どちらかのIDを変えてください。
- en: "the id `{name}` is another question's; change it"
  ja: ID「{name}」は、ほかの質問のものです。別のIDにしてください。
- en: "a row with `same_as` takes the other question's words; remove its own"
  ja: この行は、ほかの行と同じ質問をします。言葉は、元の質問の行で変更してください。
- en: "a computed question has exactly the answers `yes` and `no`"
  ja: ほかの答えから自動で決まる質問の答えは、「はい」と「いいえ」の二つだけです。
- en: "the id `{name}` is also used at {place}; change one"
  ja: ID「{name}」は、ほかでも使われています。どちらかを変えてください。
- en: "a default must set a level; add `level`"
  ja: どれにも該当しないときの結果には、区分か、区分の決まる対応が必要です。
- en: "a default cannot jump; remove `go` or `skip_to`"
  ja: どれにも該当しないときの結果からは、ほかのカードや項目へ進めません。
- en: "aside.yaml cannot jump; remove `go`"
  ja: 任意の質問のカードからは、ほかのカードへ進めません。
- en: "card {card} lacks `{key}`; add it"
  ja: カード {card} に {key} を書いてください。
- en: "the question {question} has no words anywhere; add `label`, `say` and `answers`"
  ja: 質問 {question} の言葉がどこにもありません。この質問の言葉を持つ項目を削除した場合は、元に戻してください。
- en: "only the opening may set level {level}; choose another"
  ja: この区分は、導入の質問でしか使えません。別の区分を選んでください。
- en: "card {card} has no suffix `{letter}`; add it under `suffixes`"
  ja: カード {card} に、付加記号 {letter} はありません。
- en: "card {card} has no later row `{target}`; {advice}"
  ja: 飛び先の項目 {target} が、この項目より下にありません。飛び先を移動または削除した場合は、元に戻してください。
- en: "no call can jump to `{card}`; name a card in the index"
  ja: このカードへは進めません。索引にあるカードを選んでください。
- en: a rule still reads the question {name}, which has been removed; change that rule too, or keep the row
  ja: 削除した質問（{name}）の回答を、ほかの項目の条件が使っています。その項目も変更するか、削除をやめてください。
- en: the criteria or effects of “{en}” have been revised since this change was made; take the change back, read the rule again, and make the change anew
  ja: この変更の後に、「{ja}」の条件か結果が改訂されました。変更を取り消し、内容を読み直してから、もう一度変更してください。
- en: “{en}” has been reworded since this change was made, and the change still applies; read it again
  ja: この変更の後に、「{ja}」の言葉が改訂されました。変更はそのまま適用します。読み直してください。
- en: these are not changes that the editor made, or they are damaged
  ja: 編集画面で作られた変更ではないか、内容が壊れています。
