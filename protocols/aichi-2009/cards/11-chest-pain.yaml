# yaml-language-server: $schema=../../schema/card.schema.json
id: 11
title: {ja: 胸痛・胸部不快, en: Chest pain or discomfort}
source: A:425
phrases:
  ja:
    胸痛・胸部不快: きょうつうきょうぶふかい
    胸痛: きょうつう
    胸が痛い: むねがいたい
    胸が苦しい: むねがくるしい
    胸が締め付けられる: むねがしめつけられる
    胸が重い: むねがおもい
    胸を押さえる: むねをおさえる
    胸の圧迫: むねのあっぱく
    胸の違和感: むねのいわかん
    胸焼け: むねやけ
    心臓: しんぞう
    心筋梗塞: しんきんこうそく
    狭心症: きょうしんしょう
    動悸: どうき
    ドキドキ: どきどき
    不整脈: ふせいみゃく
    脈が速い: みゃくがはやい
    脈が飛ぶ: みゃくがとぶ
    ペースメーカー: ぺーすめーかー
    ニトロ: にとろ
    あごが痛い: あごがいたい
  en:
    - chest pain
    - chest discomfort
    - tight chest
    - pressure in the chest
    - heart attack
    - angina
    - palpitations
    - racing heart
    - irregular heartbeat
    - pacemaker
    - defibrillator went off
rows:
  - patient: 11.1
    source: A:426

  - ask: 11.2
    source: A:427
    label: {ja: 心疾患の疑い, en: Cardiac criteria}
    say:
      ja: あごからみぞおちの間か肩の痛みや不快感に加えて、次のどれかがありますか？
      en: "Is there pain or discomfort from the jaw to the pit of the stomach, or in a shoulder, with any of these?"
    points:
      - {ja: 吐き気がする, en: Nausea}
      - {ja: 冷や汗が出る、体が冷たい, en: "A cold sweat, or feeling cold to the touch"}
      - {ja: 息が苦しい, en: Trouble breathing}
      - ja: 狭心症、心筋梗塞、不整脈、心不全になったことがある
        en: Past angina, heart attack, irregular heartbeat or heart failure
      - {ja: 心臓や血管の手術を受けたことがある, en: Past surgery on the heart or blood vessels}
      - {ja: 心臓の薬を飲んでいる, en: Taking heart medicine}
    parts:
      - say:
          ja: あごからみぞおちの間か肩に、痛みや不快感はありますか？
          en: "Is there pain or discomfort anywhere from the jaw to the pit of the stomach, or in a shoulder?"
        yes: next
        no: no
      - say: {ja: 冷や汗が出たり、体が冷たかったりしますか？, en: "Are they in a cold sweat, or cold to the touch?"}
        yes: yes
        no: next
        unknown: next
      - say: {ja: 息が苦しそうですか？, en: "Are they having trouble breathing?"}
        yes: yes
        no: next
        unknown: next
      - say: {ja: 吐き気はありますか？, en: "Do they feel like vomiting?"}
        yes: yes
        no: next
        unknown: next
      - say:
          ja: 狭心症、心筋梗塞、不整脈、心不全になったことはありますか？
          en: "Have they ever had angina, a heart attack, arrhythmia or heart failure?"
        yes: yes
        no: next
        unknown: next
      - say: {ja: 心臓や血管の手術を受けたことはありますか？, en: "Have they had surgery on the heart or blood vessels?"}
        yes: yes
        no: next
        unknown: next
      - say: {ja: 心臓の薬を飲んでいますか？, en: "Do they take heart medicine?"}
        yes: yes
        no: no
    note:
      ja: 痛みか不快感に加えて、随伴症状か心疾患の既往が一つあれば該当する。
      en: "Needs the pain or discomfort, plus one accompanying sign or one item of heart history."
    answers:
      yes: {ja: 痛みに随伴症状か既往, en: "Pain, plus a sign or history"}
      no: {ja: 当てはまらない, en: Not both}
    normal: no
    then:
      yes: {actions: [pre_control, helicopter, support]}
      no: next
    reading:
      ja: 心疾患の症状「かつ」（随伴症状「または」既往）と読む。18.3、19.3、20.2も同じ質問で、一度だけ聞く。
      en: >-
        Read as a cardiac symptom AND (an accompanying sign OR a history). 18.3, 19.3 and 20.2 are this same question,
        which is asked once.

  - ask: 11.3
    source: A:428
    label: {ja: 動悸・不整脈, en: Palpitations}
    say: {ja: 胸がドキドキしたり、脈が乱れたりしていますか？, en: "Is their heart pounding or beating unevenly?"}
    answers:
      yes: {ja: 動悸か脈の乱れ, en: Pounding or uneven}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {actions: cardiology}
      no: next

  - ask: 11.4
    source: A:429
    label: {ja: 植込み機器, en: Implanted device}
    say:
      ja: 体に、ペースメーカーか除細動器は入っていますか？
      en: Do they have a pacemaker or an implanted defibrillator?
    answers:
      yes: {ja: 植込みあり, en: Has an implant}
      no: {ja: 植込みなし, en: No implant}
    normal: no
    then:
      yes: {actions: implant_hospital}
      no: next

default: {actions: ambulance, source: A:431}
