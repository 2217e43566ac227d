# yaml-language-server: $schema=../../schema/card.schema.json
id: 14
title: {ja: 胸痛・心臓, en: Chest or heart}
source: S:1184-1206
phrases:
  ja:
    胸痛・心臓: きょうつうしんぞう
    胸痛: きょうつう
    胸が痛い: むねがいたい
    胸が苦しい: むねがくるしい
    心臓: しんぞう
    動悸: どうき
    締めつけ: しめつけ
    心筋梗塞: しんきんこうそく
    不整脈: ふせいみゃく
  en: [chest pain, chest discomfort, heart attack, palpitations, tight chest, defibrillator fired]
rows:
  - rule: 14.instructions
    source: S:1204
    label: {ja: 到着までの指示, en: Pre-arrival instructions}
    then:
      instruct:
        ja: 血のめぐりが悪くなる「ショック状態」の応急手当をご存じの方がいれば、お願いしてください。
        en: "If anyone there knows first aid for shock, please have them give it."
      note:
        ja: 原典はショックの手当を指示するだけで、手順を示していない。
        en: The source calls for shock care but gives no steps.
  - patient: 14.1
    source: S:1188
    reading:
      ja: 復元：年齢の行の横にある矢印は、次の質問のものと読む。
      en: "Reconstructed: the arrow printed beside the age line belongs to the next question."
  - ask: 14.2
    source: S:1189
    computed: {age: 40..}
    label: {ja: 40歳以上, en: 40 or older}
    answers:
      yes: {ja: 40歳以上, en: 40 or older}
      no: {ja: 40歳未満, en: Under 40}
    then:
      yes: {level: MED}
      no: next
  - ask: 14.3
    source: S:1190-1193
    when: {age: ..39}
    label: {ja: 心臓の病歴と症状, en: "Heart history, symptoms"}
    say:
      ja: これまでの心臓の病気と、今の症状をうかがいます。次の両方がありますか？
      en: "Do they have both a heart history and heart symptoms now?"
    points:
      - ja: 病歴：狭心症、心筋梗塞、不整脈、心不全、心臓の手術、心臓の薬のどれか
        en: "History: any of angina, a heart attack, arrhythmia, heart failure, heart surgery or heart medicine"
      - ja: 症状：あごからへそ・肩から肩の間の痛みや不快感、吐き気、冷や汗、息切れのどれか
        en: "Symptoms: any of nausea, a cold sweat, breathlessness, or pain or discomfort between jaw and navel or across the shoulders"
    parts:
      - say:
          ja: 狭心症、心筋梗塞、不整脈、心不全になったことはありますか？
          en: "Have they ever had angina, a heart attack, arrhythmia or heart failure?"
        yes: symptoms
        no: next
        unknown: next
      - say:
          ja: 心臓の手術を受けたり、心臓の薬を飲んだりしていますか？
          en: "Have they had heart surgery, or do they take heart medicine?"
        yes: symptoms
        no: no
      - id: symptoms
        say:
          ja: あごからおへその間や肩に、痛みや不快感はありますか？
          en: "Is there pain or discomfort between the jaw and the navel, or across the shoulders?"
        yes: yes
        no: next
        unknown: next
      - say: {ja: 冷や汗をかいていますか？, en: "Are they in a cold sweat?"}
        yes: yes
        no: next
        unknown: next
      - say: {ja: 息が苦しそうですか？, en: "Are they having trouble breathing?"}
        yes: yes
        no: next
        unknown: next
      - say: {ja: 吐き気はありますか？, en: "Do they feel like vomiting?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 心臓の病歴と症状, en: Heart history and symptoms}
      no: {ja: 片方だけ・どちらもない, en: "Only one, or neither"}
    normal: no
    then:
      yes: {level: MED}
      no: next
    reading:
      ja: 21.2、22.4、27.3、32.3も同じ病歴と症状の表を使うので、一つの質問とする。40歳未満という条件は、このカードだけのものである。
      en: "Rows 21.2, 22.4, 27.3 and 32.3 print the same two lists, so they are one question. Only this card limits it to under 40."
  - ask: 14.4
    source: S:1194
    label: {ja: 違法薬物, en: Street drugs}
    say: {ja: 違法な薬物を使いましたか？, en: "Have they used any street drugs?"}
    answers:
      yes: {ja: 使った, en: Used drugs}
      no: {ja: 使っていない, en: No drugs}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 14.5
    source: S:1195
    label: {ja: 動悸・脈の乱れ, en: Palpitations}
    say:
      ja: 胸がドキドキする、脈が乱れる、脈が速いといった感じはありますか？
      en: "Does their heart feel as if it is pounding, fluttering, skipping or racing?"
    answers:
      yes: {ja: 動悸・脈の乱れあり, en: Palpitations}
      no: {ja: 訴えはない, en: No palpitations}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 14.6
    source: S:1196
    label: {ja: 除細動器の作動, en: Implant fired}
    say: {ja: 体に植え込んだ除細動器が作動しましたか？, en: "Has an implanted defibrillator gone off?"}
    answers:
      yes: {ja: 作動した, en: Fired}
      no: {ja: 作動なし・植込みなし, en: "Not fired, or none"}
    normal: no
    then:
      yes: {level: MED}
      no: next
default: {level: AID, source: S:1197}
