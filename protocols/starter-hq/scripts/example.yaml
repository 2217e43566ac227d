## 本部独自の口頭指導です。1つのファイルに1つ書きます。画面の口頭指導の一覧と冊子に加わります。
## 回答から開くには、changes の中で「yes: {script: meet_crew}」のように書きます。
## 記入例は、行頭の「#」だけを消すと有効になります。
## A script of your own, one to a file. It joins the scripts on the screen and in the book.
## To open it from an answer, write "yes: {script: meet_crew}" in a change.
## To use the example, delete only the "#" from each of its lines.

#id: meet_crew
#title: {ja: 救急隊の迎え方, en: Meeting the crew}
#why: {ja: 記入例, en: An example}
#steps:
#  - id: door
#    say: {ja: 玄関の鍵を開けてください。, en: Unlock the front door.}
#  - id: light
#    say: {ja: 暗ければ、外の明かりをつけてください。, en: "If it is dark, turn on the outside light."}
#    end: true
