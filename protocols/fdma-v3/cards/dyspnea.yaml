# yaml-language-server: $schema=../../schema/card.schema.json
id: dyspnea
number: "1"
title: {ja: 呼吸困難, en: Breathing difficulty}
source: [F:249-312, F:2158-2199]
notes:
  - ja: 状況によっては、医師の現場派遣も考える。
    en: Depending on the situation, consider sending a doctor to the scene.
phrases:
  ja:
    呼吸困難: こきゅうこんなん
    息が苦しい: いきがくるしい
    呼吸が苦しい: こきゅうがくるしい
    息苦しい: いきぐるしい
    肩で息: かたでいき
    息ができない: いきができない
    息切れ: いきぎれ
    ゼーゼー: ぜーぜー
    ヒューヒュー: ひゅーひゅー
    息の音: いきのおと
    痰が絡む: たんがからむ
    喘息: ぜんそく
  en:
    - breathing difficulty
    - can't breathe
    - short of breath
    - struggling to breathe
    - wheezing
    - noisy breathing
    - rattling with phlegm
    - asthma attack
rows:
  - rule: dyspnea.8
    source: [F:293-302, F:2190]
    reading:
      ja: このカードに入ること自体をR2の所見とする。バイタルサインに異常がなく不明があるときだけはR3。表で空欄の「呼吸が苦しそう」は、ほかのカードと同じく異常に数える。
      en: Entering this card is itself an R2 finding, unless a vital sign is unknown and none is abnormal, which is R3. Laboured breathing, left blank in this table, counts as abnormal, as on every other card.
    when:
      any:
        - not: {sign: vital_unknown}
        - count: {signs: [breathing_abnormal, circulation_abnormal, consciousness_abnormal], at_least: 1}
    label: {ja: 呼吸困難の訴え, en: Breathing difficulty}
    then: {level: R2}

  - rule: dyspnea.floor
    safeguard: floors
    label: {ja: 呼吸困難の下限, en: Lowest level for breathing difficulty}
    then: {floor: R2}

  - ask: dyspnea.asthma
    source: F:2194
    after_dispatch: true
    label: {ja: 喘息の持病, en: Asthma}
    say: {ja: 普段から喘息がありますか？, en: "Do they have asthma?"}
    answers:
      yes: {ja: 喘息あり, en: Has asthma}
      no: {ja: 喘息なし, en: No asthma}

  - ask: dyspnea.inhaler
    source: F:2195-2196
    when: {answer: {dyspnea.asthma: yes}}
    after_dispatch: true
    label: {ja: 吸入薬, en: Inhaler}
    say: {ja: 手元の吸入薬は、もう使いましたか？, en: "Have they used an inhaler, if they have one?"}
    parts:
      - say: {ja: 吸入薬は手元にありますか？, en: "Do they have an inhaler?"}
        yes: next
        no: none
      - say: {ja: もう使いましたか？, en: "Have they used it?"}
        yes: used
        no: unused
    answers:
      used: {ja: 使った, en: Used it}
      unused: {ja: あるが使っていない, en: "Has one, not used"}
      none: {ja: 持っていない, en: Has none}

  - ask: dyspnea.home_care
    source: [F:312, F:2197-2199]
    after_dispatch: true
    free_text: true
    label: {ja: 在宅医療, en: Home medical care}
    say:
      ja: 気管切開や人工呼吸器など、在宅の治療に関係した息苦しさですか？
      en: Is this to do with care at home, such as a tracheostomy or a ventilator?
    note:
      ja: 該当すれば、こういうときの機器の使い方や指示が主治医から出ているか、それを実行したかを聞く。
      en: If so, ask whether their doctor gave them equipment or instructions for this, and whether they have followed them.
default: {level: R2, source: F:2190}
