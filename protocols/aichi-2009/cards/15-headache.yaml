# yaml-language-server: $schema=../../schema/card.schema.json
id: 15
title: {ja: 頭痛, en: Headache}
source: A:470
phrases:
  ja:
    頭痛: ずつう
    頭が痛い: あたまがいたい
    頭が割れそう: あたまがわれそう
    頭がガンガン: あたまががんがん
    頭がズキズキ: あたまがずきずき
    頭が重い: あたまがおもい
    頭を抱える: あたまをかかえる
    激しい頭痛: はげしいずつう
    突然の頭痛: とつぜんのずつう
    殴られたような: なぐられたような
    後頭部が痛い: こうとうぶがいたい
    こめかみ: こめかみ
    片頭痛: へんずつう
    偏頭痛: へんずつう
  en:
    - headache
    - head hurts
    - splitting headache
    - worst headache ever
    - sudden headache
    - head is pounding
    - migraine
    - pain in the back of the head
rows:
  - patient: 15.1
    source: A:471

  - ask: 15.2
    source: A:472
    free_text: true
    label: {ja: 発症時の状況, en: Activity at onset}
    say: {ja: 頭が痛くなったとき、何をしていましたか？, en: "What were they doing when the headache began?"}

  - ask: 15.3
    source: A:473
    label: {ja: 突然の激しい頭痛, en: Sudden severe headache}
    say: {ja: 頭が突然、激しく痛み出しましたか？, en: "Did a severe headache come on suddenly?"}
    answers:
      yes: {ja: 突然で激しい, en: Sudden and severe}
      no: {ja: 当てはまらない, en: Not both}
    normal: no
    then:
      yes:
        - {actions: [tertiary, helicopter], source: A:404}
        - {carry: {8.3: yes}, go: 8}
      no: next
    reading:
      ja: 突然の激しい頭痛は8.3の「激しい頭痛」を満たすため、8.3は聞かずに該当とする。カード8を先に終えていても漏れないよう、8.3の対応はこの行で加える。ほかの答えは引き継がない。
      en: >-
        A sudden severe headache meets 8.3, which is answered without being asked. This row adds 8.3's actions itself,
        so they are given even when card 8 was passed earlier. No other answer carries over.

  - ask: 15.4
    source: A:474
    label: {ja: 意識消失, en: Lost consciousness}
    say: {ja: 気を失いましたか？, en: "Did they lose consciousness?"}
    answers:
      yes: {ja: 気を失った, en: Lost consciousness}
      no: {ja: 失っていない, en: Stayed conscious}
    normal: no
    then:
      yes: {go: 8}
      no: next

  - ask: 15.5
    source: A:475
    label: {ja: 嘔吐・吐き気, en: Vomiting or nausea}
    say: {ja: 吐いたり、吐き気がしたりしていますか？, en: "Have they vomited, or do they feel like vomiting?"}
    answers:
      yes: {ja: 嘔吐か吐き気あり, en: Vomiting or nausea}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {go: 8}
      no: next

default: {actions: ambulance, source: A:477}
