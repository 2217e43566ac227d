# yaml-language-server: $schema=../../schema/card.schema.json
id: 5
title: {ja: 二輪車事故, en: Bike crash}
source: S:788-809
phrases:
  ja:
    二輪車事故: にりんしゃじこ
    バイク: ばいく
    自転車: じてんしゃ
    オートバイ: おーとばい
    原付: げんつき
    スクーター: すくーたー
    投げ出された: なげだされた
    交通事故: こうつうじこ
  en: [bike crash, motorcycle, bicycle, cyclist hit, scooter, came off a bike]
notes:
  - ja: 高速での衝突、大腿骨の骨折、骨盤や脊椎の損傷を念頭に置く。
    en: "Think of a high-speed impact, a broken thigh bone, and injury to the pelvis or spine."
rows:
  - rule: 5.injured
    source: S:790
    label: {ja: けがの通報, en: Injury reported}
    then: {sign: injured}
  - rule: 5.instructions
    source: S:804-805
    label: {ja: 到着までの指示, en: Pre-arrival instructions}
    then:
      - instruct:
          ja: けがをした方を動かさないでください。
          en: "Please leave the injured person where they are, without moving them."
      - instruct:
          ja: 体が冷えたり濡れたりしないようにしてください。
          en: Please stop them from getting cold or wet.
  - patient: 5.1
    source: S:793
  - ask: 5.2A
    source: S:794-795
    label: {ja: 挟まれ・下敷き, en: Trapped or crushed}
    say: {ja: 体が挟まれたり、下敷きになったりしていますか？, en: "Is the person trapped, or crushed by anything?"}
    answers:
      yes: {ja: 挟まれ・下敷きあり, en: Trapped or crushed}
      no: {ja: 挟まれていない, en: Not trapped}
    normal: no
    then:
      yes: [{level: RESHVY}, {sign: hazard_trapped, safeguard: scene}]
      no: next
  - ask: 5.2B
    source: S:796
    label: {ja: 強い衝撃, en: Severe impact}
    say: {ja: 激しくぶつかりましたか？, en: "Was it a severe impact?"}
    answers:
      yes: {ja: 激しい衝撃, en: Severe impact}
      no: {ja: 激しくない, en: Not severe}
    normal: no
    then:
      yes: {level: MED7}
      no: next
  - ask: 5.3
    source: S:797
    label: {ja: 自力で動ける, en: Up or sitting}
    say:
      ja: その方は、起きて動いているか、座っていますか？
      en: "Is the person up and moving about, or sitting up?"
    answers:
      yes: {ja: 動いている・座っている, en: Moving or sitting}
      no: {ja: 起き上がっていない, en: Not up or sitting}
    normal: yes
    then:
      yes: {level: AID}
      no: next
  - rule: 5.floor
    safeguard: floors
    when: {answer: {5.3: [no, unknown]}}
    label: {ja: 動けるか未確認, en: Not known to be up and moving}
    then: {floor: AID}
  - ask: 5.4
    source: S:798
    label: {ja: 救護の希望, en: Wants help}
    say: {ja: ご本人は、手当てを希望していますか？, en: "Does the rider want medical help?"}
    answers:
      yes: {ja: 希望している, en: Wants help}
      no: {ja: 希望していない, en: Does not want help}
    normal: no
    then:
      yes: {level: AID}
      no: {level: SPD}
default:
  level: AID
  reading:
    ja: 復元：原典のこのカードには締めくくりの行がない。所見がなければAIDとする。
    en: "Reconstructed: the printed card has no closing line. With nothing found, it gives AID."
