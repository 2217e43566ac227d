# yaml-language-server: $schema=../../schema/card.schema.json
id: dizziness
number: "11"
title: {ja: めまい, en: Dizziness}
source: [F:1099-1197, F:2728-2797]
reading:
  ja: 該当があるとき、フロー図はR2、表と解説文はY1とする。2対1でY1を採る。
  en: For any yes the flow card gives R2, and the table and the prose give Y1. Two beat one, so it is Y1.
phrases:
  ja:
    めまい: めまい
    目が回る: めがまわる
    ふらふら: ふらふら
    ふらつく: ふらつく
    くらくら: くらくら
    ぐるぐる: ぐるぐる
    立ちくらみ: たちくらみ
    天井が回る: てんじょうがまわる
    ふわふわ: ふわふわ
    目がくらむ: めがくらむ
  en:
    - dizziness
    - dizzy
    - room is spinning
    - vertigo
    - light-headed
    - giddy
    - unsteady
rows:
  - ask: dizziness.1
    source: [F:1162, F:2763-2765]
    label: {ja: 動けない・歩けない, en: Cannot move or walk}
    say: {ja: 自分で動いたり、歩いたりできますか？, en: "Can they move and walk about?"}
    answers:
      yes: {ja: 動けない・歩けない, en: Cannot move or cannot walk}
      no: {ja: 動けて歩ける, en: Can move and walk}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: dizziness.2
    source: [F:1164-1165, F:2766-2768]
    reading:
      ja: 表には「急に」とあり、フロー図にはない。広く拾うフロー図に従う。
      en: The table says "suddenly" and the flow card does not. The flow card, which finds more, is followed.
    label: {ja: 手足の脱力, en: Limb weakness}
    say: {ja: 手足に力が入らない感じや、動かしにくさはありますか？, en: "Do their arms or legs feel weak, or hard to move?"}
    note: {ja: 想定疾患：脳卒中, en: Consider stroke.}
    answers:
      yes: {ja: 脱力・動かしにくい, en: Weak or hard to move}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes:
        - {level: Y1}
        - {level: R2, safeguard: dizziness_red}
      no: next
      unknown: {level: R3}

  - ask: dizziness.3
    source: [F:1166-1167, F:2769-2771]
    label: {ja: 下痢・嘔吐, en: Diarrhoea or vomiting}
    say: {ja: 下痢をしたり、吐いたりしていますか？, en: "Do they have diarrhoea or vomiting?"}
    note: {ja: 想定疾患：脱水, en: Consider dehydration.}
    answers:
      yes: {ja: 下痢・嘔吐あり, en: Diarrhoea or vomiting}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: dizziness.4
    source: [F:1168, F:2772-2774]
    label: {ja: 吐き気, en: Nausea}
    say: {ja: 吐き気はしますか？, en: "Do they feel like vomiting?"}
    answers:
      yes: {ja: 吐き気あり, en: Nausea}
      no: {ja: 吐き気なし, en: No nausea}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: dizziness.5
    source: [F:1170-1171, F:2775-2777]
    label: {ja: しゃべりにくさ, en: Trouble speaking}
    say: {ja: しゃべりにくい感じや、しゃべりにくそうな様子はありますか？, en: "Do they have, or seem to have, trouble speaking?"}
    note: {ja: 想定疾患：脳卒中, en: Consider stroke.}
    answers:
      yes: {ja: しゃべりにくい, en: Trouble speaking}
      no: {ja: しゃべりにくくない, en: No trouble speaking}
    normal: no
    then:
      yes:
        - {level: Y1}
        - {level: R2, safeguard: dizziness_red}
      no: next
      unknown: {level: R3}

  - ask: dizziness.6
    source: [F:1172-1173, F:2778-2780]
    label: {ja: 高血圧, en: High blood pressure}
    say:
      ja: 高血圧で治療中か、高血圧だと言われたことはありますか？
      en: Are they being treated for high blood pressure, or have they ever been told that they have it?
    note: {ja: 想定疾患：高血圧, en: Consider hypertension.}
    answers:
      yes: {ja: 高血圧あり, en: High blood pressure}
      no: {ja: 高血圧なし, en: None known}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: dizziness.7
    source: [F:1174-1175, F:2781-2783]
    label: {ja: 見えにくさ, en: Trouble seeing}
    say: {ja: ものが見えづらくなっていますか？, en: "Are they having trouble seeing?"}
    note: {ja: 想定疾患：脳卒中, en: Consider stroke.}
    answers:
      yes: {ja: 見えにくい, en: Trouble seeing}
      no: {ja: 普通に見える, en: Sees as usual}
    normal: no
    then:
      yes:
        - {level: Y1}
        - {level: R2, safeguard: dizziness_red}
      no: next
      unknown: {level: R3}

  - ask: dizziness.8
    source: [F:1176-1177, F:2784-2786]
    label: {ja: 脈の異常・動悸, en: Abnormal pulse}
    say:
      ja: 脈がとても速い、とても遅い、乱れる、ドキドキするといったことはありますか？
      en: Is their pulse very fast, very slow or irregular, or is their heart pounding?
    parts:
      - say: {ja: 胸がドキドキしていますか？, en: "Is their heart pounding?"}
        yes: yes
        no: next
        unknown: next
      - say:
          ja: 脈が、とても速かったり、とても遅かったり、乱れたりしていますか？
          en: "Is their pulse very fast, very slow or irregular?"
        yes: yes
        no: no
    note: {ja: 想定疾患：不整脈, en: Consider arrhythmia.}
    answers:
      yes: {ja: 脈の異常・動悸あり, en: Abnormal or pounding}
      no: {ja: どれもない, en: None of these}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: dizziness.9
    source: [F:1178-1179, F:2787-2789]
    label: {ja: 胸の痛み, en: Chest pain}
    say: {ja: 胸に痛みはありますか？, en: "Do they have any chest pain?"}
    note: {ja: 想定疾患：急性冠症候群, en: Consider acute coronary syndrome.}
    answers:
      yes: {ja: 胸が痛い, en: Chest pain}
      no: {ja: 胸は痛くない, en: No chest pain}
    normal: no
    then:
      yes:
        - {level: Y1}
        - {level: R2, safeguard: dizziness_red}
      no: next
      unknown: {level: R3}

  - ask: dizziness.10
    source: [F:1180, F:2790-2792]
    label: {ja: ひどいめまい, en: Severe dizziness}
    say: {ja: めまいは、ひどいですか？, en: "Is the dizziness severe?"}
    answers:
      yes: {ja: ひどい, en: Severe}
      no: {ja: ひどくはない, en: Not severe}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: dizziness.11
    source: [F:1182, F:2793-2795]
    label: {ja: 頭痛, en: Headache}
    say: {ja: 頭は痛みますか？, en: "Do they have a headache?"}
    answers:
      yes: {ja: 頭痛あり, en: Headache}
      no: {ja: 頭痛なし, en: No headache}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}
default:
  - {level: Y2, when: {option: prose_defaults}, source: F:181}
  - {level: G, source: F:2797}
