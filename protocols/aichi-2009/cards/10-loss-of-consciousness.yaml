# yaml-language-server: $schema=../../schema/card.schema.json
id: 10
title: {ja: 意識消失, en: Loss of consciousness}
source: A:417
phrases:
  ja:
    意識消失: いしきしょうしつ
    意識がない: いしきがない
    意識を失った: いしきをうしなった
    意識がもうろう: いしきがもうろう
    意識がおかしい: いしきがおかしい
    意識が戻った: いしきがもどった
    気を失った: きをうしなった
    気絶: きぜつ
    もうろう: もうろう
    ぼんやり: ぼんやり
    ぼーっと: ぼーっと
    反応が鈍い: はんのうがにぶい
    反応がない: はんのうがない
    起きない: おきない
    目を覚まさない: めをさまさない
    低血糖: ていけっとう
    糖尿病: とうにょうびょう
    インスリン: いんすりん
  en:
    - loss of consciousness
    - unconscious
    - passed out
    - blacked out
    - will not wake up
    - drowsy
    - not alert
    - came round
    - low blood sugar
    - diabetic
    - insulin
rows:
  - patient: 10.1
    source: A:418

  - ask: 10.2
    source: A:419
    label: {ja: 糖尿病の薬, en: Diabetes medication}
    say: {ja: 糖尿病で、インスリンか飲み薬を使っていますか？, en: "Do they take insulin or tablets for diabetes?"}
    answers:
      yes: {ja: 使っている, en: Takes them}
      no: {ja: 使っていない, en: Takes neither}
    normal: no
    worst: no
    then:
      yes: {skip_to: 10.4}
      no: next
    reading:
      ja: インスリンと飲み薬のどちらでも該当し、10.3を飛ばす。飛ばすと所見が減るため、不明のときは10.3を聞く。
      en: >-
        Insulin or tablets, either one, skips 10.3. Skipping can only find less, so after an unknown answer 10.3 is
        always asked.

  - ask: 10.3
    source: A:420
    label: {ja: 原因不明, en: Cause not known}
    say: {ja: 意識を失った原因に、心当たりはありますか？, en: "Do you know what made them lose consciousness?"}
    note:
      ja: 通報者の「わからない」は、ここでは所見になる。「原因がわからない」を選ぶ。
      en: "Here a caller's \"I don't know\" is the finding: choose \"Cause not known\"."
    answers:  # the first button is what a caller's "yes" means
      no: {ja: 原因がわかっている, en: Cause known}
      yes: {ja: 原因がわからない, en: Cause not known}
    unknown_label: {ja: 聞けなかった, en: Could not ask}
    normal: no
    then:
      yes: {actions: tertiary}
      no: next

  - ask: 10.4
    source: A:421
    label: {ja: 舌を出せるか, en: Tongue out}
    say:
      ja: 「舌を出して」と声をかけてください。舌を出せますか？
      en: Ask them to stick out their tongue. Can they do it?
    answers:
      yes: {ja: 舌を出せる, en: Can stick it out}
      no: {ja: 舌を出せない, en: Cannot stick it out}
    normal: yes
    then:
      yes: next
      no: {actions: tertiary}

default: {actions: ambulance, source: A:423}
