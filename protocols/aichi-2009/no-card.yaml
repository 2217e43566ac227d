# yaml-language-server: $schema=../schema/card.schema.json
id: no_card
title: {ja: 該当するカードなし, en: No card fits}
source: A:312-326
reading:
  ja: 原典には該当なしのカードがない。どのカードも最後は普通救急指令で終わるため、同じく救急隊を出す。
  en: The source has no card for this. Every card ends in an ordinary ambulance dispatch, so this one gives the same.
rows:
  - patient: no_card.1
    reading: {ja: ほかのカードと同じく、年齢と性別を聞く。, en: "Age and sex are asked, as on other cards."}
default: {actions: ambulance, source: A:344}
