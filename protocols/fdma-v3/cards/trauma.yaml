# yaml-language-server: $schema=../../schema/card.schema.json
id: trauma
number: "16"
title: {ja: 外傷, en: Injury}
source: [F:1573-1679, F:3077-3132]
phrases:
  ja:
    外傷: がいしょう
    けが: けが
    怪我: けが
    はねられた: はねられた
    交通事故: こうつうじこ
    落ちた: おちた
    転落: てんらく
    転んだ: ころんだ
    刺された: さされた
    切った: きった
    血が出ている: ちがでている
    挟まれた: はさまれた
    下敷き: したじき
    切断: せつだん
    やけど: やけど
    骨折: こっせつ
    捻挫: ねんざ
    かまれた: かまれた
    爆発: ばくはつ
  en:
    - injury
    - hit by a car
    - road accident
    - fell
    - stabbed
    - shot
    - bleeding
    - cut
    - trapped
    - burn
    - broken bone
    - bitten
rows:
  - rule: trauma.injured
    source: F:3077
    label: {ja: けがをしている, en: Injured}
    then: {sign: injured}

  - ask: trauma.1
    source: [F:1636-1642, F:3112-3114]
    label: {ja: 出血, en: Bleeding}
    say: {ja: 血が出ているところはありますか？, en: "Are they bleeding from anywhere?"}
    answers:
      yes: {ja: 出血している, en: Bleeding}
      no: {ja: 出血していない, en: Not bleeding}
    normal: no
    then:
      yes: {script: bleeding}
      no: next
      unknown: {level: R3}

  - ask: trauma.2
    source: [F:1644-1679, F:3115-3132]
    reading:
      ja: フロー図のdは途中で切れているので、表に従って自動車との事故とする。けがが複数あれば最も重いものを採るので、Gの4項目は、ほかにけががないときに限る。
      en: Item d is cut short on the flow card. The table is followed, so it means a collision with a motor vehicle. Of several injuries the most urgent counts, so the four G items hold only when there is no other.
    label: {ja: けがの種類, en: Kind of injury}
    say: {ja: どのようにして、けがをしましたか？, en: "How were they hurt?"}
    points:
      - {ja: どんなけがですか？, en: "What is the injury?"}
    note:
      ja: 上から見て、最初に当てはまるものを選ぶ。「軽傷のみ」に収まらないけがが1つでもあれば、軽傷は選ばない。重大な自動車事故とは、横転、車外放出、車内閉じ込め、同乗者の死亡、高速道路での事故、車の転落など。多数傷病者のおそれには、列車・飛行機・バスの事故を含む。
      en: Choose the first that fits, but never a minor injury if there is also one of another kind. A severe car crash is, for example, a rollover, someone thrown out or trapped, a death in the same vehicle, a crash on an expressway, or a vehicle that fell. Many casualties are likely in train, aircraft and bus accidents.
    answers:
      a: {ja: 3m以上からの転落・滑落, en: Fall or slide of 3 m or more}
      b: {ja: 重大な自動車事故, en: Severe car crash}
      c: {ja: 高速でのバイク事故, en: High-speed motorcycle crash}
      d: {ja: 歩行者・自転車・バイク対自動車, en: "Pedestrian, bicycle or motorcycle against a motor vehicle"}
      e: {ja: 列車との接触, en: Hit by a train}
      f: {ja: 頭・首・胴体の刺し傷・銃創など, en: "Stab, shot or sharp wound to head, neck or trunk"}
      g: {ja: 手首・足首より上の切断（不全も）, en: "Limb cut off, even partly, above wrist or ankle"}
      h: {ja: 救出に約20分以上かかる, en: About 20 minutes or more to free}
      i: {ja: 機械・重量物（巻き込み・挟まれ・下敷き・衝突）, en: "Caught, crushed or struck by machinery or a heavy load"}
      j: {ja: 爆発など多数傷病者のおそれ, en: "Explosion, or many casualties likely"}
      k: {ja: その他、医師派遣が望ましい, en: Other accident that calls for a doctor}
      l: {ja: 指の切断（手・足）, en: Finger or toe cut off}
      m: {ja: 軽傷のみ：指の切り傷（手・足）, en: "Minor only: cut on a finger or toe"}
      n: {ja: 軽傷のみ：手足の小さなやけど, en: "Minor only: small burn on a limb"}
      o: {ja: 軽傷のみ：手足の捻挫（我慢できる痛み）, en: "Minor only: limb sprain, pain bearable"}
      p: {ja: 軽傷のみ：手足の打撲・すり傷（歩ける）, en: "Minor only: limb bruise or graze, can walk"}
      q: {ja: 上記以外, en: Any other injury}
    normal: p
    then:
      a: {level: R2}
      b:
        - {level: R2}
        - safeguard: scene
          note: {ja: 車内に閉じ込められていれば、救助隊を加える。, en: "If anyone is trapped in the vehicle, add a rescue unit."}
      c: {level: R2}
      d: {level: R2}
      e: {level: R2}
      f: {level: R2}
      g: {level: R2}
      h:
        - {level: R2}
        - {actions: rescue, sign: hazard_trapped, safeguard: scene}
      i:
        - {level: R2}
        - sign: hazard_trapped
          safeguard: scene
          note: {ja: まだ挟まれたままなら、救助隊を加える。, en: "If they are still trapped, add a rescue unit."}
      j: {level: R2}
      k: {level: R2}
      l: {level: R3, script: amputation}
      m: {level: G}
      n: {level: G}
      o: {level: G}
      p: {level: G}
      q: {level: Y1}
      unknown: {level: R3}
default: {level: Y1, source: F:3132}
