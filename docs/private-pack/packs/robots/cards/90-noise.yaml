id: 90
title: {ja: 異音, en: Odd noise}
phrases:
  ja: {異音: いおん}
  en: [odd noise, rattling]
notes:
  - {ja: 型番を控える。, en: Note the model number.}
determinants:
  X-1: {ja: 電源が入らない, en: No power}
  C-2: {ja: 過熱, en: Overheating}
  S-1: {ja: 異音のみ, en: Noise alone}
  W-1: {ja: 助言のみ, en: Advice alone}
suffixes:
  F: {ja: 発煙, en: Smoking}
rows:
  - ask: 90.1
    source: R:3
    label: {ja: 過熱, en: Overheating}
    say: {ja: 過熱していますか？, en: "Is it overheating?"}
    answers:
      hot: {ja: 熱い, en: Hot}
      smoking: {ja: 熱くて煙が出ている, en: Hot and smoking}
      cool: {ja: 熱くない, en: Cool}
    normal: cool
    then:
      hot: {determinant: 90-C-2}
      smoking:
        determinant: 90-C-2
        suffix: F
        instruct: {ja: 離れてください。, en: Please stand back.}
      cool: next
  - rule: 90.advice
    source: R:4
    when: {option: advice_only, answer: {90.1: cool}}
    label: {ja: 助言のみ, en: Advice alone}
    then: {determinant: 90-W-1}
default: {determinant: 90-S-1, source: R:5}
