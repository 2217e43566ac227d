# yaml-language-server: $schema=../../schema/card.schema.json
id: 90
title: {ja: 竜のしゃっくり, en: Dragon hiccups}
source: I:1
phrases:
  ja:
    竜のしゃっくり: りゅうのしゃっくり
    しゃっくり: しゃっくり
    火を吹く: ひをふく
    火の粉: ひのこ
    緑の煙: みどりのけむり
    紫の煙: むらさきのけむり
    鼻から煙: はなからけむり
    げっぷ: げっぷ
  en: [dragon hiccups, breathing fire, sparks, green smoke, purple smoke, fiery burps]
notes:
  - ja: 竜を驚かせてしゃっくりを止めようとしないよう、念を押す。
    en: Remind the keeper not to cure the hiccups with a fright.
determinants:
  X-1: {ja: 種火が消えた, en: Pilot flame out}
  B-1: {ja: 炎を止められない, en: Cannot hold its fire}
  B-2: {ja: 古竜の緑の煙, en: Green smoke in an elder}
  C-1: {ja: ひな竜のしゃっくり, en: Hiccups in a hatchling}
  C-2: {ja: 色のついた煙, en: Coloured smoke}
  S-1: {ja: ただのしゃっくり, en: Plain hiccups}
suffixes:
  F: {ja: 城に延焼, en: Castle alight}
  K: {ja: 飼い主が焦げた, en: Keeper singed}
rows:
  - ask: 90.1
    source: I:1
    label: {ja: 宝を食べた, en: Ate treasure}
    say: {ja: しゃっくりの前に、宝物を食べましたか？, en: "Did it eat any treasure before the hiccups began?"}
    answers:
      yes: {ja: 食べた, en: Ate treasure}
      no: {ja: 食べていない, en: Ate none}
    normal: no
    then:
      yes: {go: 92}
      no: next
  - ask: 90.2
    source: I:1
    label: {ja: 炎が出る, en: Spouting fire}
    say: {ja: しゃっくりのたびに、炎が出ますか？, en: "Does each hiccup come with a jet of fire?"}
    answers:
      yes: {ja: 炎が出る, en: Spouts fire}
      no: {ja: 炎は出ない, en: No fire}
    normal: no
    then:
      yes:
        determinant: 90-B-1
        instruct: {ja: 竜の鼻先を、お堀のほうへ向けてください。, en: Please point the dragon's snout at the moat.}
      no: next
  - ask: 90.2a
    source: I:1
    when: {answer: {90.2: yes}}
    label: {ja: 城に延焼, en: Castle alight}
    say: {ja: お城に燃え移りましたか？, en: "Has the castle caught fire?"}
    answers:
      yes: {ja: 燃え移った, en: Castle alight}
      no: {ja: 燃え移っていない, en: Castle safe}
    normal: no
    then:
      yes: {suffix: F, actions: rain_wizard}
      no: next
  - ask: 90.2b
    source: I:1
    when: {answer: {90.2: yes}}
    label: {ja: 飼い主が焦げた, en: Keeper singed}
    say: {ja: 飼い主さんは、焦げましたか？, en: "Has the keeper been singed?"}
    answers:
      yes: {ja: 焦げた, en: Singed}
      no: {ja: 焦げていない, en: Not singed}
    normal: no
    then:
      yes: {suffix: K, script: burn}
      no: next
  - ask: 90.3
    source: I:1
    label: {ja: 煙の色, en: Smoke colour}
    say: {ja: 鼻から出る煙は、何色ですか？, en: "What colour is the smoke from its nostrils?"}
    note: {ja: 緑の煙は、古竜ではより急ぐ。, en: Green smoke is more urgent in an elder.}
    answers:
      green: {ja: 緑, en: Green}
      purple: {ja: 紫, en: Purple}
      grey: {ja: 灰色, en: Grey}
    normal: grey
    then:
      green: [{determinant: 90-C-2}, {determinant: 90-B-2, when: {age: 100..}}]
      purple: {determinant: 90-C-2}
      grey: next
  - ask: 90.4
    source: I:1
    computed: {age: ..2}
    label: {ja: ひな竜, en: Hatchling}
    answers:
      yes: {ja: ひな竜, en: A hatchling}
      no: {ja: ひな竜ではない, en: Not a hatchling}
    then:
      yes: {determinant: 90-C-1}
      no: next
  - rule: 90.lullaby
    source: I:1
    when: {age: ..2}
    label: {ja: ひな竜への指示, en: Advice for a hatchling}
    then:
      instruct:
        ja: ひな竜なら、子守歌を歌ってあげてください。
        en: "If it is a hatchling, please sing it a lullaby."
default: {determinant: 90-S-1, source: I:1}
