# yaml-language-server: $schema=../../schema/card.schema.json
id: 6
title: {ja: 潜水事故, en: Scuba accident}
source: S:811-833
phrases:
  ja:
    潜水事故: せんすいじこ
    ダイビング: だいびんぐ
    スキューバ: すきゅーば
    ダイバー: だいばー
    減圧症: げんあつしょう
    潜水病: せんすいびょう
    急浮上: きゅうふじょう
    ボンベ: ぼんべ
  en: [scuba accident, diver, the bends, decompression, came up too fast, compressed air]
notes:
  - {ja: 心肺蘇生が必要な状態でないか注意する。, en: Consider whether anyone needs CPR.}
rows:
  - rule: 6.harbor
    source: S:813-814
    label: {ja: 警察・港湾隊, en: Police and harbour unit}
    then: {actions: police_harbor}
  - rule: 6.instructions
    source: S:831
    label: {ja: 到着までの指示, en: Pre-arrival instructions}
    then:
      instruct: {ja: 体が冷えたり濡れたりしないようにしてください。, en: Please stop them from getting cold or wet.}
  - patient: 6.1
    source: S:817
  - ask: 6.2
    source: S:818
    label: {ja: 呼吸困難, en: Trouble breathing}
    say: {ja: 息苦しさはありますか？, en: "Are they having any trouble breathing?"}
    answers:
      yes: {ja: 息苦しい, en: Trouble breathing}
      no: {ja: 息苦しくない, en: No trouble breathing}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 6.3
    source: S:819
    label: {ja: 痛み, en: Any pain}
    say: {ja: 体のどこかに痛みはありますか？, en: "Does it hurt anywhere at all?"}
    answers:
      yes: {ja: 痛みがある, en: In pain}
      no: {ja: 痛みはない, en: No pain}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 6.4
    source: S:820
    label: {ja: 沖にいる, en: Offshore}
    say: {ja: その方は今、沖の水の中か、船の上にいますか？, en: "Are they out on the water, away from the shore?"}
    answers:
      yes: {ja: 沖にいる（船上も）, en: Offshore}
      no: {ja: 岸・陸にいる, en: Ashore}
    normal: no
    then:
      yes: [{level: RESWA}, {sign: hazard_water, safeguard: scene}]
      no: next
default: {level: AID, source: S:821}
