# yaml-language-server: $schema=../../schema/card.schema.json
id: 18
title: {ja: 感電, en: Electric shock}
source: S:1270-1306
reading:
  ja: スキャンで質問番号が失われているため、年齢を1として順に数えた。
  en: "The scan lost the question numbers. They are counted from 1, the age line included."
phrases:
  ja:
    感電: かんでん
    電気に触れた: でんきにふれた
    電線: でんせん
    高圧線: こうあつせん
    漏電: ろうでん
    コンセント: こんせんと
    落雷: らくらい
    電撃: でんげき
  en: [electric shock, electrocuted, power line, live wire, high voltage, lightning]
notes:
  - {ja: 心肺蘇生が必要な状態でないか注意する。, en: Consider whether anyone needs CPR.}
rows:
  - patient: 18.1
    source: S:1275
  - ask: 18.2
    source: S:1276
    free_text: true
    label: {ja: 状況, en: What happened}
    say: {ja: 何があったか教えてください。, en: Please tell me what happened.}
  - ask: 18.3
    source: S:1277-1280
    label: {ja: まだ通電中, en: Still in contact}
    say: {ja: その方は、まだ電気に触れたままですか？, en: "Are they still touching the source of the current?"}
    note: {ja: 電源を切れるかどうかも聞く。, en: Ask too whether the power can be switched off.}
    answers:
      yes: {ja: 触れたまま, en: Still in contact}
      no: {ja: 離れている, en: Clear of it}
    normal: no
    then:
      yes:
        - {level: MED, actions: [one_one_one, power_company]}
        - {sign: hazard_current, safeguard: scene}
        - {script: live_current, safeguard: first_aid}
      no: next
    reading:
      ja: 復元：下の行に回った「+ I-I-I & City Light」はMEDの続きと読む。1-1-1の出動と電力会社への連絡を加える。
      en: "Reconstructed: the addition scanned on the line below continues MED. It adds a 1-1-1 response and tells the power company."
  - ask: 18.4
    source: S:1281-1284
    label: {ja: けいれん, en: Seizure}
    say: {ja: けいれんを起こしましたか？, en: "Have they had a fit, with the body jerking?"}
    answers:
      yes: {ja: けいれんした, en: Had a seizure}
      no: {ja: けいれんはない, en: No seizure}
    normal: no
    then:
      yes:
        - {level: MED, sign: not_fully_awake}
        - {script: seizure, safeguard: first_aid, when: {not: {answer: {18.3: yes}}}}
      no: next
  - ask: 18.5
    source: S:1285-1288
    label: {ja: 家庭用を超える電圧, en: Above household voltage}
    say:
      ja: 電線や工場の設備など、家庭のコンセントより強い電気でしたか？
      en: "Was it something stronger than a wall socket, such as a power line or factory equipment?"
    note:
      ja: 家庭用は110ボルトまで。200ボルトの機器は、家の中でも該当する。
      en: "Household current is up to 110 volts. An appliance on 200 volts or more counts, even in a home."
    answers:
      yes: {ja: 家庭用より高い, en: Above household}
      no: {ja: 家庭用以下, en: Household or less}
    normal: no
    then:
      yes: {level: MED7}
      no: next
    reading:
      ja: 通報者には電圧がわからないので、何に触れたかで聞く。例は原典になく、本ツールで添えた。
      en: "A caller cannot tell a voltage, so the question is what was touched. The examples are ours, not the source's."
  - ask: 18.6
    source: S:1289-1292
    label: {ja: 3m超の転落, en: Fell over 10 feet}
    say: {ja: 3メートルを超える高さから落ちましたか？, en: "Did they fall from higher than 10 feet?"}
    answers:
      yes: {ja: 3mを超える転落, en: Over 10 feet}
      no: {ja: 3m以下・転落なし, en: "Less, or no fall"}
    normal: no
    then:
      yes: {level: MED7, sign: injured}
      no: next
default: {level: AID, source: S:1293-1295}
