id: robots
version: "1"
title: {ja: ロボットの故障（架空）, en: Robot faults (fiction)}
publisher: {ja: 見本, en: Example}
demonstration: true              # remove this from a real pack
sources:
  R: {title: Invented for this example}
levels:                          # most urgent first
  X: {label: {ja: X 停止, en: X Stopped}, tone: critical, opening_only: true}
  C: {label: {ja: C 至急, en: C Prompt}, tone: prompt}
  S: {label: {ja: S 通常, en: S Routine}, tone: routine}
  W: {label: {ja: W 助言, en: W Advice}, tone: low}
options:
  advice_only:
    label: {ja: 90-W-1を承認する, en: Authorise 90-W-1}
    about: {ja: 承認されるまで出ない。, en: It stays off until authorised.}
    default: false
index:
  - {title: {ja: 故障, en: Faults}, cards: [90]}
arrest:
  then: {determinant: 90-X-1}
  source: R:1
  means: [{answers: {power: no}}]
responses:                       # an exact code wins, then the first pattern
  - {code: 90-C-2F, units: {ja: 整備士と消火器, en: Mechanic and extinguisher}, mode: hot}
  - {code: "*-X-*", units: {ja: 整備士2名, en: Two mechanics}, mode: hot}
  - {code: "*", units: {ja: 整備士, en: Mechanic}, mode: cold}
terms:
  - {term: {ja: 過熱, en: overheating}, meaning: {ja: 触れないほど熱いこと。, en: Too hot to touch.}}

## A private pack has no red flag, shared sign or floor unless it says so. To add them, delete the "#" that begins
## each line below.
#safeguards:                      # each key below needs its safeguard, by which a headquarters turns it off
#  red_flags:
#    label: {ja: 危険徴候, en: Red flags}
#    about: {ja: カードの最後に聞く。, en: Asked at the end of a card.}
#  first_aid:
#    label: {ja: 口頭指導の追加, en: Additional first aid}
#    about: {ja: 徴候に合う口頭指導を開く。, en: Opens the script for a sign.}
#  floors:
#    label: {ja: 区分の下限, en: Lowest levels}
#    about: {ja: カード90はSを下回らない。, en: Card 90 is never below S.}
#tiers:                           # what a flag's tier gives in this pack
#  emergency: {level: C}
#  urgent: {level: C}
#red_flags:                       # the cards that ask each flag
#  heat: {cards: 90}
#signs:                           # the answers or cards that find each sign
#  burn: {answers: {90.1: smoking}}
#waiting: {unless: W}             # a call that opened no script ends with `waiting`, unless no crew is sent
#floors:
#  cards: {90: S}
