## 口頭指導への変更です。すべてのプロトコルに適用されます。手順のIDは、審査資料の9章にあります。
## 記入例は、行頭の「#」だけを消すと有効になります。どれも書き方の例で、医学的な推奨ではありません。
## Changes to the first-aid scripts, in every protocol. Part 9 of the dossier has the ids of the steps.
## To use an example, delete only the "#" from each of its lines. They show the form, and are not clinical advice.

changes:

## 手順の言葉を変える。
## Reword a step.
#  - step: burn.leave
#    set:
#      say:
#        ja: 氷、薬、油は使わないでください。水ぶくれはつぶさないでください。
#        en: Use no ice, cream or oil. Don't break any blisters.
#    why: {ja: 記入例, en: An example}

## 手順を加える。選択肢のない手順は、そのすぐ下の手順へ進みます。
## Add a step. A step with no choices leads to the one below it.
#  - after: burn.leave
#    add:
#      - id: door
#        say: {ja: ほかに人がいれば、玄関の鍵を開けてもらってください。, en: "If anyone else is there, have them unlock the door."}
#    why: {ja: 記入例, en: An example}
