# yaml-language-server: $schema=../../schema/card.schema.json
id: 19
title: {ja: 暑さ・寒さ・冷水, en: "Heat, cold, water"}
source: S:1308-1343
reading:
  ja: スキャンで質問番号が失われているため、年齢を1として順に数えた。
  en: "The scan lost the question numbers. They are counted from 1, the age line included."
phrases:
  ja:
    暑さ・寒さ・冷水: あつささむされいすい
    熱中症: ねっちゅうしょう
    熱射病: ねっしゃびょう
    炎天下: えんてんか
    低体温: ていたいおん
    凍える: こごえる
    体が冷たい: からだがつめたい
    冷たい水: つめたいみず
  en: [exposure, heat stroke, overheated, hypothermia, freezing cold, cold water]
notes:
  - {ja: 心肺蘇生が必要な状態でないか注意する。, en: Consider whether anyone needs CPR.}
  - ja: 水難救助（RESFW、RESSWなど）が必要か検討する。
    en: "Think about a water rescue code, such as RESFW or RESSW."
rows:
  - rule: 19.harbor
    source: S:1310
    label: {ja: 警察・港湾隊, en: Police and harbour unit}
    then: {actions: police_harbor}
  - patient: 19.1
    source: S:1317
  - ask: 19.2
    source: [S:1318-1319, S:1326, S:1332]
    label: {ja: 原因, en: Kind of exposure}
    say: {ja: 原因は、暑さ、寒さ、水に入っていたことのどれですか？, en: "Was it heat, cold, or being in water?"}
    parts:
      - say: {ja: 暑さが原因ですか？, en: "Was it caused by heat?"}
        yes: next
        no: water_too
      - say: {ja: 水やお湯にも入っていましたか？, en: "Were they in water as well?"}
        yes: other
        no: heat
      - id: water_too
        say: {ja: 水に入っていましたか？, en: "Were they in water?"}
        yes: water
        no: next
      - say: {ja: 寒さが原因ですか？, en: "Was it caused by cold?"}
        yes: cold
        no: other
    answers:
      heat: {ja: 暑さ, en: Heat}
      cold: {ja: 寒さ, en: Cold}
      water: {ja: 水に入っていた, en: In water}
      other: {ja: 複数・そのほか, en: "Several, or something else"}
    normal: other
    worst: other
    then:
      heat: next
      cold: next
      water: next
      other: next
    reading:
      ja: 原典は質問を暑さ・寒さ・水の見出しに分けている。原因がわかればその見出しだけを聞き、水では寒さの質問も聞く。わからなければすべて聞く。あとから入れた原因で所見が消えないよう、原因を先に聞く。
      en: "The questions are printed under heat, cold and water. Once the cause is known only its heading is asked, water taking the cold questions too. Otherwise all are asked. The cause comes first, so that entering it cannot remove a finding."
  - rule: 19.instructions
    source: S:1343
    label: {ja: 到着までの指示, en: Pre-arrival instructions}
    then:
      - when: {not: {answer: {19.2: [cold, water]}}}
        instruct:
          ja: 暑さが原因なら、服を脱がせて体を冷やしてください。
          en: "If heat is the cause, please remove clothing to cool them down."
      - when: {not: {answer: {19.2: heat}}}
        instruct:
          ja: 寒さや冷たい水が原因なら、体をくるんで保温してください。
          en: "If cold or cold water is the cause, please wrap them up warmly."
  - ask: 19.3A
    source: S:1320-1321
    when: {not: {answer: {19.2: [cold, water]}}}
    label: {ja: 起き上がれる, en: Can sit up}
    say: {ja: 自分で体を起こして座れますか？, en: "Are they able to sit up?"}
    answers:
      yes: {ja: 座れる, en: Can sit up}
      no: {ja: 座れない, en: Cannot sit up}
    normal: yes
    then:
      yes: next
      no: {level: MED}
  - ask: 19.3B
    source: S:1322-1323
    when: {not: {answer: {19.2: [cold, water]}}}
    label: {ja: めまいなく立てる, en: "Stands, not dizzy"}
    say: {ja: めまいを起こさずに立てますか？, en: "Are they able to stand without getting dizzy?"}
    answers:
      yes: {ja: めまいなく立てる, en: "Stands, not dizzy"}
      no: {ja: 立てない・めまいがする, en: "Cannot, or gets dizzy"}
    normal: yes
    then:
      yes: next
      no: {level: MED}
  - ask: 19.4
    source: S:1324
    when: {not: {answer: {19.2: [cold, water]}}}
    label: {ja: 筋肉のつり・異変, en: "Cramps, not as usual"}
    say:
      ja: 筋肉がつったり、様子が普段と違ったりしますか？
      en: "Do they have muscle cramps, or are they acting unlike usual?"
    answers:
      yes: {ja: つる・様子が違う, en: "Cramps, or not as usual"}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {level: AID}
      no: next
  - ask: 19.5
    source: S:1326-1328
    when: {not: {answer: {19.2: heat}}}
    label: {ja: ぐったり・動作異常, en: Sluggish or clumsy}
    say:
      ja: ぐったりしていたり、体をうまく動かせなかったりしますか？
      en: "Are they sluggish, or poorly coordinated?"
    answers:
      yes: {ja: ぐったり・うまく動けない, en: Sluggish or clumsy}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {level: MED, sign: not_fully_awake}
      no: next
  - ask: 19.6
    source: S:1330-1331
    when: {not: {answer: {19.2: heat}}}
    label: {ja: 話し方・様子, en: Speech and behaviour}
    say: {ja: 話し方も様子も、普段どおりですか？, en: "Are they talking and behaving as they usually do?"}
    answers:
      yes: {ja: 普段どおり, en: As usual}
      no: {ja: 普段と違う, en: Not as usual}
    normal: yes
    then:
      yes: next
      no: {level: MED}
  - ask: 19.7
    source: S:1332-1334
    when: {not: {answer: {19.2: heat}}}
    label: {ja: 冷水に15分超, en: Cold water over 15 min}
    say:
      ja: 冷たい海や湖に、15分より長く入っていましたか？
      en: "Were they in cold sea or lake water for over 15 minutes?"
    answers:
      yes: {ja: 15分より長い, en: Over 15 minutes}
      no: {ja: 15分以内・入っていない, en: "Less, or not in it"}
    normal: no
    then:
      yes: {level: MED}
      no: next
    reading:
      ja: 原典のピュージェット湾は「冷たい海」と言い換えた。
      en: "The source names Puget Sound, worded here as cold sea."
default:
  level: AID
  reading:
    ja: 復元：原典のこのカードには締めくくりの行がない。所見がなければAIDとする。
    en: "Reconstructed: the printed card has no closing line. With nothing found, it gives AID."
