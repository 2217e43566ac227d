# yaml-language-server: $schema=../../schema/card.schema.json
id: 13
title: {ja: 呼吸困難, en: Trouble breathing}
source: A:453
phrases:
  ja:
    呼吸困難: こきゅうこんなん
    息が苦しい: いきがくるしい
    息苦しい: いきぐるしい
    息ができない: いきができない
    息が吸えない: いきがすえない
    息切れ: いきぎれ
    息が荒い: いきがあらい
    呼吸が苦しい: こきゅうがくるしい
    呼吸がおかしい: こきゅうがおかしい
    呼吸が速い: こきゅうがはやい
    肩で息: かたでいき
    ゼーゼー: ぜーぜー
    ヒューヒュー: ひゅーひゅー
    喘息: ぜんそく
    咳が止まらない: せきがとまらない
    過呼吸: かこきゅう
    あえいでいる: あえいでいる
    いびき: いびき
    唇が紫: くちびるがむらさき
    チアノーゼ: ちあのーぜ
    酸素: さんそ
  en:
    - trouble breathing
    - cannot breathe
    - short of breath
    - breathless
    - gasping
    - wheezing
    - asthma
    - blue lips
    - breathing strangely
    - hyperventilating
    - low oxygen
rows:
  - patient: 13.1
    source: A:454

  - ask: 13.2
    source: A:455
    label: {ja: 飲み込み, en: Swallowed something}
    say:
      ja: 食べ物やおもちゃなど、のどに詰まりそうな物を飲み込みましたか？
      en: "Did they swallow something that could stick in the throat, such as food or a toy?"
    note:
      ja: 薬の飲みすぎや毒物は含めない。そのときはカード7を選ぶ。
      en: "An overdose or a poison does not count. For those, pick card 7."
    answers:
      yes: {ja: 詰まりそうな物を飲んだ, en: Swallowed food or an object}
      no: {ja: 飲み込んでいない, en: Swallowed nothing}
    normal: no
    then:
      yes: {go: 2}
      no: next
    reading:
      ja: 原典は「物」とだけ書く。移る先のカード2は気道の異物を扱うので、のどに詰まりうる物と読む。
      en: "The source says only \"something\". Card 2, where this leads, is about a blocked airway, so it is read as something that can block one."

  - ask: 13.3
    source: A:456
    label: {ja: 5秒間の呼吸, en: Breath in 5 seconds}
    say:
      ja: 5秒間、よく見てください。その間に息をしましたか？
      en: Watch them for five seconds. Did they take a breath?
    answers:
      yes: {ja: 息をした, en: Took a breath}
      no: {ja: 息をしなかった, en: No breath}
    normal: yes
    then:
      yes: next
      no:
        - {actions: [pre_control, helicopter, support], script: cpr}
        - {when: {answer: {responds: [no, unknown]}}, actions: code_blue}
    reading:
      ja: 原典の「口頭指導へ」は心肺蘇生の指導と読む。冒頭で反応がない（わからない）ときは直ちにコードブルーを加える。反応があったときは、指導の最初の確認で反応がなければ加える。
      en: >-
        The telephone instructions that this line leads to are those for CPR. Code Blue is added at once if the
        opening found no response, or was unsure. Otherwise it is added when the first step of the script finds none.

  - rule: 13.3.arrest_check
    safeguard: arrest_check
    when: {answer: {responds: [no, unknown], 13.3: unknown}}
    label: {ja: 反応がなく呼吸が不明, en: "No response, and unsure of a breath"}
    then: {actions: code_blue, script: cpr}

  - ask: 13.4
    source: A:457
    label: {ja: あえぎ呼吸, en: Gasping}
    say: {ja: あえぐような息をしていますか？, en: "Are they gasping?"}
    note:
      ja: しゃくり上げるような、途切れ途切れの呼吸も該当する。
      en: Broken, gulping breaths count too.
    answers:
      yes: {ja: あえいでいる, en: Gasping}
      no: {ja: あえいでいない, en: Not gasping}
    normal: no
    then:
      yes:
        - {actions: [pre_control, helicopter, support], script: cpr}
        - {when: {answer: {responds: [no, unknown]}}, actions: code_blue}
      no: next
    reading:
      ja: 原典の「口頭指導へ」は心肺蘇生の指導と読む。冒頭で反応がない（わからない）ときは直ちにコードブルーを加える。反応があったときは、指導の最初の確認で反応がなければ加える。
      en: >-
        The telephone instructions that this line leads to are those for CPR. Code Blue is added at once if the
        opening found no response, or was unsure. Otherwise it is added when the first step of the script finds none.

  - rule: 13.4.arrest_check
    safeguard: arrest_check
    when: {answer: {responds: [no, unknown], 13.4: unknown}}
    label: {ja: 反応がなくあえぎ不明, en: "No response, and unsure about gasping"}
    then: {actions: code_blue, script: cpr}

  - ask: 13.5
    source: A:458
    label: {ja: 呼吸・顔色・冷汗, en: "Breathing, colour, sweat"}
    say:
      ja: 息の仕方がいつもと違い、顔色も悪く、冷や汗をかいていますか？
      en: Is their breathing unlike usual, with a poor colour and a cold sweat?
    parts:
      - say: {ja: 息の仕方が、いつもと違いますか？, en: "Is their breathing different from usual?"}
        yes: next
        no: no
      - say: {ja: 顔色は悪いですか？, en: "Is their colour poor?"}
        yes: next
        no: no
      - say: {ja: 冷や汗をかいていますか？, en: "Are they in a cold sweat?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 息・顔色の異常と冷や汗, en: "Breathing, colour and sweat"}
      no: {ja: そろっていない, en: Not all three}
    normal: no
    then:
      yes: {actions: [pre_control, helicopter, support]}
      no: next
    reading:
      ja: 三つの所見が一続きの文で結ばれているため、すべてそろうと該当と読む。
      en: The three signs are joined in one sentence by "and", so all three are needed.

default: {actions: ambulance, source: A:459}
