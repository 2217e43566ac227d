# yaml-language-server: $schema=../../schema/card.schema.json
id: 37
title: {ja: 病院からの搬送要請, en: Hospital transfer}
source: S:1806-1833
phrases:
  ja:
    病院からの搬送要請: びょういんからのはんそうようせい
    転院: てんいん
    転送: てんそう
    搬送依頼: はんそういらい
    病院から: びょういんから
    診療所: しんりょうじょ
    クリニック: くりにっく
    医師の要請: いしのようせい
  en: [hospital transfer, medic transport request, calling from a clinic, transfer a patient, doctor requests,
    interfacility]
rows:
  - patient: 37.1
    source: S:1811
  - ask: 37.problem
    source: S:1811
    free_text: true
    label: {ja: 傷病の内容, en: The problem}
    say: {ja: 患者さんは、どのような状態ですか？, en: "What is wrong with the patient?"}
  - ask: 37.2
    source: S:1812-1815
    label: {ja: 医療支援の要請, en: Medical help wanted}
    say:
      ja: 安定した患者さんの搬送だけでなく、医療の支援が必要ですか？
      en: "Do you need medical help, rather than just transport for a stable patient?"
    answers:
      yes: {ja: 医療の支援が必要, en: Medical help}
      no: {ja: 搬送のみ, en: Transport only}
    normal: no
    worst: yes
    then:
      yes: {level: MED}
      no: {go: index}
    reading:
      ja: 原典どおり、支援の要請はMED、搬送のみは傷病に合うカードへ進む。3以降が搬送についての質問であることから矢印が逆の可能性や、括弧内がMEDの続きである可能性もあるが、変えていない。
      en: "As printed, a request for help is MED and transport alone goes to the card for the problem. Since the later lines are about transport, the arrows may be swapped, or the words in brackets may continue MED. They are left as they are."
  - ask: 37.3
    source: S:1816
    free_text: true
    label: {ja: 搬送先, en: Destination}
    say: {ja: 搬送先はどちらですか？, en: "Where is the patient to be taken?"}
  - rule: 37.instructions
    source: S:1818-1821
    label: {ja: 到着までの指示, en: Pre-arrival instructions}
    then:
      - instruct:
          ja: 隊が着いたらすぐ出発できるよう、搬送の準備を済ませてください。
          en: "Please have the patient ready to leave, so that the crew does not wait."
      - instruct:
          ja: 医師や看護師の同乗をお願いすることがあります。手配はそちらでお願いします。帰りはお送りできません。
          en: "We may ask for a doctor or nurse to ride along. Your hospital must arrange that, and the crew cannot bring them back."
  - ask: 37.4
    source: S:1823-1826
    observe: true
    label: {ja: AMRの高度救命隊, en: AMR ALS available}
    say: {ja: AMRの高度救命（ALS）隊が、直ちに出られるか。, en: "Can an AMR advanced life support unit go at once?"}
    answers:
      yes: {ja: 直ちに出られる, en: Available now}
      no: {ja: 出られない, en: Not available}
    normal: yes
    worst: no
    then:
      yes:
        note: {ja: 搬送はAMRが行う。, en: AMR transports.}
      no:
        note: {ja: 搬送はALS隊が行う。, en: An ALS unit transports.}
    reading:
      ja: AMRとALSは、誰が搬送するかを示すもので、出動コードではない。注記とする。
      en: "AMR and ALS say who transports. They are notes, not type codes."
  - ask: 37.5
    source: S:1827-1830
    observe: true
    label: {ja: 指定の病院, en: Listed hospital}
    say: {ja: 患者は、次のいずれかの病院にいるか。, en: "Is the patient in one of these hospitals?"}
    points:
      - {ja: HMC、VM、UW、Northwest, en: "HMC, VM, UW or Northwest"}
      - ja: Swedish、Swedish Ballard、Cherry Hill（Providence）
        en: "Swedish, Swedish Ballard, or Cherry Hill (Providence)"
    answers:
      yes: {ja: 指定の病院, en: A listed hospital}
      no: {ja: それ以外, en: Somewhere else}
    normal: yes
    then:
      yes: {level: MED1}
      no: {level: MED}
default:
  level: AID
  reading:
    ja: 復元：原典のこのカードには締めくくりの行がない。所見がなければAIDとする。
    en: "Reconstructed: the printed card has no closing line. With nothing found, it gives AID."
