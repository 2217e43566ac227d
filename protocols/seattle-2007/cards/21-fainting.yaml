# yaml-language-server: $schema=../../schema/card.schema.json
id: 21
title: {ja: 失神・めまい, en: "Fainting, dizzy"}
source: S:1345-1373
reading:
  ja: 表題の「FAINING」と目次の「FADING」は、fainting（失神）と読む。質問番号は、年齢を1として順に数えた。
  en: "The title, scanned as FAINING and FADING, is fainting. The questions are counted from 1, the age line included."
phrases:
  ja:
    失神・めまい: しっしんめまい
    失神: しっしん
    めまい: めまい
    気を失った: きをうしなった
    立ちくらみ: たちくらみ
    ふらふら: ふらふら
    目が回る: めがまわる
    気が遠く: きがとおく
  en: [fainting, fainted, dizzy, passed out, light-headed, room is spinning]
notes:
  - ja: ショック症状とは、発汗、めまい、顔色が青白い・紫色、息切れなど。
    en: "Signs of shock are sweating, dizziness, pale or bluish skin, and breathlessness."
rows:
  - rule: 21.instructions
    source: S:1373
    label: {ja: 到着までの指示, en: Pre-arrival instructions}
    then:
      instruct:
        ja: 血のめぐりが悪くなる「ショック状態」の応急手当をご存じの方がいれば、お願いしてください。
        en: "If anyone there knows first aid for shock, please have them give it."
      note:
        ja: 原典はショックの手当を指示するだけで、手順を示していない。
        en: The source calls for shock care but gives no steps.
  - patient: 21.1
    source: S:1350
  - ask: 21.2
    same_as: 14.3
    source: S:1351-1357
    then:
      yes: {level: MED}
      no: next
  - ask: 21.3
    source: S:1359-1362
    label: {ja: 出血とショック, en: Bleeding with shock}
    say:
      ja: 出血している様子があり、次のような症状もありますか？
      en: "Is there any sign of bleeding, together with any of these?"
    points:
      - ja: 汗、めまい、息切れ、青白い顔色や紫の顔色など
        en: "Sweating, dizziness, breathlessness, or pale or bluish skin"
    parts:
      - say: {ja: どこかから出血している様子はありますか？, en: "Is there any sign of bleeding?"}
        yes: next
        no: no
      - say: {ja: 顔色が、青白かったり紫色だったりしますか？, en: "Are they pale or bluish?"}
        yes: yes
        no: next
        unknown: next
      - say: {ja: 汗、めまい、息切れのどれかはありますか？, en: "Are they sweating, dizzy or short of breath?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 出血とショック症状, en: "Bleeding, with signs of shock"}
      no: {ja: 片方だけ・どちらもない, en: "Only one, or neither"}
    normal: no
    then:
      yes: {level: MED}
      no: next
default: {level: AID, source: S:1363-1366}
