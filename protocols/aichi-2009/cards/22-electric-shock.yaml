# yaml-language-server: $schema=../../schema/card.schema.json
id: 22
title: {ja: 電撃傷, en: Electric shock}
source: A:538
phrases:
  ja:
    電撃傷: でんげきしょう
    電撃症: でんげきしょう
    感電: かんでん
    電気に触った: でんきにさわった
    電気が流れた: でんきがながれた
    電線: でんせん
    高圧線: こうあつせん
    高圧電流: こうあつでんりゅう
    コンセント: こんせんと
    漏電: ろうでん
    配電盤: はいでんばん
    電気工事: でんきこうじ
    ビリッと: びりっと
    雷: かみなり
    落雷: らくらい
  en:
    - electric shock
    - electrocuted
    - electrocution
    - live wire
    - power line
    - high voltage
    - socket
    - got a shock
    - struck by lightning
rows:
  - patient: 22.1
    source: A:539

  - ask: 22.2
    source: A:540
    free_text: true
    label: {ja: 原因と部位, en: Cause and site}
    say: {ja: 何に触れて感電しましたか？, en: "What gave them the shock?"}
    points:
      - {ja: けがはどこですか？, en: "Where are they hurt?"}

  - ask: 22.3
    source: A:541
    label: {ja: 電源に接触中, en: Still in contact}
    say: {ja: 今も、電気の流れている物に触れたままですか？, en: "Are they still touching the source of the electricity?"}
    answers:
      yes: {ja: 触れたまま, en: Still touching it}
      no: {ja: 離れている, en: Clear of it}
    normal: no
    then:
      yes:
        - {actions: [power_company, building_manager, pre_control, helicopter]}
        - {sign: hazard_current, safeguard: scene}
        - {script: live_current, safeguard: first_aid}
      no: next

  - ask: 22.4
    source: A:542
    label: {ja: けいれん, en: Seizure}
    say: {ja: けいれんを起こしていますか？, en: "Are they having a seizure?"}
    answers:
      yes: {ja: けいれんがある, en: Seizure}
      no: {ja: けいれんはない, en: No seizure}
    normal: no
    then:
      yes:
        - {actions: pre_control}
        - {when: {not: {answer: {22.3: yes}}}, script: seizure, safeguard: first_aid}
      no: next
    reading:
      ja: 電源に触れたままのときは、感電の指導を続け、けいれんの指導には切り替えない。
      en: >-
        While the patient is still touching the source, the seizure script is not opened, so that it cannot displace
        the one for live current.

  - ask: 22.5
    source: A:543
    label: {ja: 意識障害, en: Not fully alert}
    say:
      ja: ぼんやりしているなど、意識がはっきりしない様子ですか？
      en: Are they drowsy, confused or otherwise not fully alert?
    answers:
      yes: {ja: はっきりしない, en: Not fully alert}
      no: {ja: はっきりしている, en: Fully alert}
    normal: no
    then:
      yes: {actions: pre_control}
      no: next

  - ask: 22.6
    source: A:544
    label: {ja: 転落, en: Fell}
    say: {ja: どこかから落ちましたか？, en: "Did they fall from a height?"}
    answers:
      yes: {ja: 転落した, en: Fell}
      no: {ja: 転落していない, en: Did not fall}
    normal: no
    then:
      yes: {actions: tertiary, sign: injured}
      no: next

default: {actions: ambulance, source: A:545}
