id: collapse
title: {ja: 急変時, en: Sudden collapse}
rows:
  - ask: power
    id: collapse.power
    source: R:1
    then:
      yes: next
      no: {determinant: 90-X-1, script: cpr, sign: unresponsive}
