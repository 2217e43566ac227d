id: opening
title: {ja: 受付, en: Case entry}
rows:
  - ask: power
    source: R:1
    label: {ja: 電源, en: Power}
    say: {ja: ランプはついていますか？, en: "Is its lamp on?"}
    answers:
      yes: {ja: ついている, en: Lit}
      no: {ja: 消えている, en: Dark}
    normal: yes
    then:
      yes: next
      no: {determinant: 90-X-1, script: cpr, sign: unresponsive}
