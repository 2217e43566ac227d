# yaml-language-server: $schema=../../schema/card.schema.json
id: numbness
number: "12"
title: {ja: しびれ, en: Numbness}
source: [F:1199-1289, F:2799-2858]
reading:
  ja: 表には「すべて該当なし」の行がない。フロー図に従ってGとする。
  en: The table has no line for finding nothing. The flow card gives G.
phrases:
  ja:
    しびれ: しびれ
    手足がしびれる: てあしがしびれる
    脳卒中: のうそっちゅう
    脳梗塞: のうこうそく
    話せない: はなせない
    ろれつ: ろれつ
    手が動かない: てがうごかない
    足が動かない: あしがうごかない
    力が入らない: ちからがはいらない
    麻痺: まひ
    顔がゆがむ: かおがゆがむ
    バランスがとれない: ばらんすがとれない
    目が見えない: めがみえない
  en:
    - numbness
    - pins and needles
    - stroke
    - slurred speech
    - face drooping
    - can't move one side
    - weak arm or leg
    - lost balance
    - suddenly can't see
rows:
  - ask: numbness.1
    source: [F:1258-1271, F:2834-2842]
    reading:
      ja: 「その他」のGは、次の質問も該当しないときの緊急度（このカードの既定）として付ける。
      en: The G printed for "other" is given as this card's default, once the next question has found nothing either.
    label: {ja: 脳卒中の症状, en: Stroke signs}
    say: {ja: 次のような症状が、急に出ましたか？, en: "Did any of these come on suddenly?"}
    points:
      - {ja: ろれつが回らない, en: Slurred speech}
      - {ja: 体の片側だけ、力が入らない・しびれる, en: Weakness or numbness on one side only}
      - {ja: 体の片側だけ動かない・顔がゆがむ, en: "Paralysis on one side only, or a lopsided face"}
      - {ja: バランスがとれない・ふらつく, en: Loss of balance or unsteadiness}
      - {ja: 目が見えにくい, en: Trouble seeing}
      - {ja: 頭が痛い, en: Headache}
    parts:
      - say: {ja: 急に、ろれつが回らなくなりましたか？, en: "Has their speech suddenly become slurred?"}
        yes: speech
        no: next
        unknown: next
      - say:
          ja: 急に、体の片側が動かなくなったり、顔がゆがんだりしましたか？
          en: "Has one side suddenly stopped moving, or the face drooped?"
        yes: paralysis
        no: next
        unknown: next
      - say: {ja: 急に、体の片側だけ、力が抜けたりしびれたりしましたか？, en: "Has one side suddenly gone weak or numb?"}
        yes: weakness
        no: next
        unknown: next
      - say: {ja: 急に、ふらつくようになりましたか？, en: "Have they suddenly lost their balance?"}
        yes: balance
        no: next
        unknown: next
      - say: {ja: 急に、目が見えにくくなりましたか？, en: "Have they suddenly had trouble seeing?"}
        yes: vision
        no: next
        unknown: next
      - say: {ja: 突然、頭が痛くなりましたか？, en: "Have they had a sudden headache?"}
        yes: headache
        no: other
    note:
      ja: すでに聞き取れていれば、尋ねずに選ぶ。想定疾患：脳卒中
      en: If the caller has already told you, choose without asking. Consider stroke.
    answers:
      speech: {ja: 急にろれつが回らない, en: Sudden slurred speech}
      weakness: {ja: 急な片側の脱力・しびれ, en: Sudden one-sided weakness or numbness}
      paralysis: {ja: 急な片側の麻痺・顔のゆがみ, en: Sudden one-sided paralysis or face droop}
      balance: {ja: 急なふらつき, en: Sudden loss of balance}
      vision: {ja: 急に見えにくい, en: Sudden trouble seeing}
      headache: {ja: 突然の頭痛, en: Sudden headache}
      other: {ja: どれでもない, en: None of these}
    normal: other
    then:
      speech: {level: Y1}
      weakness: {level: Y1}
      paralysis: {level: Y1}
      balance: {level: Y1}
      vision: {level: Y1}
      headache: {level: Y1}
      other: next
      unknown: {level: R3}

  - ask: numbness.1b
    source: [F:1268-1271, F:2843-2846]
    label: {ja: 脳卒中の既往, en: Earlier stroke}
    say: {ja: 以前に、脳卒中を起こしたことはありますか？, en: "Have they ever had a stroke before?"}
    note: {ja: 想定疾患：脳卒中, en: Consider stroke.}
    answers:
      yes: {ja: 起こしたことがある, en: Has had a stroke}
      no: {ja: 起こしたことはない, en: Never had one}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: numbness.onset
    source: F:2850-2858
    after_dispatch: true
    label: {ja: 発症からの時間, en: Time since onset}
    say: {ja: その症状が出たのは、いつですか？, en: "When did these symptoms start?"}
    answers:
      within_1h: {ja: 1時間以内, en: Within 1 hour}
      within_2h: {ja: 2時間以内, en: Within 2 hours}
      within_3h: {ja: 3時間以内, en: Within 3 hours}
      within_6h: {ja: 6時間以内, en: Within 6 hours}
      within_12h: {ja: 12時間以内, en: Within 12 hours}
      within_24h: {ja: 24時間以内, en: Within 24 hours}
      longer: {ja: 24時間より前, en: More than 24 hours ago}
default:
  - {level: Y2, when: {option: prose_defaults}, source: F:181}
  - {level: G, source: [F:1281-1285, F:2842]}
