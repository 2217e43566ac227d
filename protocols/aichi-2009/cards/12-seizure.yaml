# yaml-language-server: $schema=../../schema/card.schema.json
id: 12
title: {ja: けいれん（3歳以上）, en: "Seizure, 3 or older"}
source: A:433
ages: 3..
otherwise: 12A
phrases:
  ja:
    けいれん（3歳以上）: けいれんさんさいいじょう
    けいれん: けいれん
    痙攣: けいれん
    てんかん: てんかん
    癲癇: てんかん
    ひきつけ: ひきつけ
    発作を起こした: ほっさをおこした
    ガクガク: がくがく
    ピクピク: ぴくぴく
    体が震える: からだがふるえる
    体が突っ張る: からだがつっぱる
    手足が突っ張る: てあしがつっぱる
    硬直: こうちょく
    泡を吹く: あわをふく
    白目: しろめ
    歯を食いしばる: はをくいしばる
  en:
    - seizure
    - convulsion
    - having a fit
    - epilepsy
    - epileptic
    - jerking
    - shaking all over
    - gone stiff
    - foaming at the mouth
    - eyes rolled back
rows:
  - patient: 12.1
    source: A:436
    reading:
      ja: 年齢は聞き直さず、入力された年齢でカード12と12Aを切り替える。年齢不明のときは選んだカードのまま進む。
      en: The age already entered chooses between cards 12 and 12A. With no age, the card that was picked stands.

  - rule: 12.first_aid
    safeguard: first_aid
    label: {ja: けいれんの手当, en: First aid for a seizure}
    then: {script: seizure}

  - ask: 12.2
    source: A:437
    label: {ja: 初めてのけいれん, en: First seizure}
    say: {ja: けいれんを起こしたのは、今回が初めてですか？, en: "Is this the first seizure they have ever had?"}
    note:
      ja: 初めてだと確認できたときだけ該当。はっきりしなければ「わからない」を選ぶ。
      en: It counts only when known to be the first. If the caller is unsure, record unknown.
    answers:
      yes: {ja: 確かに初めて, en: Definitely the first}
      no: {ja: 前にもあった, en: Has had one before}
    normal: no
    then:
      yes: {actions: pre_control}
      no: next

  - ask: 12.3
    source: A:438
    label: {ja: 1時間に複数回, en: Repeated in an hour}
    say: {ja: 1時間のうちに、けいれんを繰り返していますか？, en: "Have they had more than one seizure within an hour?"}
    answers:
      yes: {ja: 繰り返している, en: More than one}
      no: {ja: 1回だけ, en: Only one}
    normal: no
    then:
      yes: {actions: tertiary}
      no: next
    reading:
      ja: 「いろいろな痙攣」は、もとになったシアトルのカード30に合わせ、2回以上のけいれんと読む。
      en: >-
        The printed words are "various seizures". They are read as more than one, as on Seattle's card 30, from which
        this card was adapted.

  - ask: 12.4
    source: A:439
    label: {ja: 糖尿病・激しい頭痛, en: "Diabetes, severe headache"}
    say: {ja: 糖尿病か、激しい頭痛がありましたか？, en: "Have they had diabetes or a severe headache?"}
    parts:
      - say: {ja: 糖尿病はありますか？, en: "Do they have diabetes?"}
        yes: yes
        no: next
        unknown: next
      - say: {ja: 激しい頭痛がありましたか？, en: "Did they have a severe headache?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 糖尿病か激しい頭痛, en: Diabetes or severe headache}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {actions: tertiary}
      no: next

  - ask: 12.5
    source: A:440
    label: {ja: てんかんの既往, en: Known epilepsy}
    say: {ja: てんかんと言われたことはありますか？, en: "Have they ever been told they have epilepsy?"}
    answers:
      yes: {ja: てんかんがある, en: Has epilepsy}
      no: {ja: てんかんはない, en: No epilepsy}
    normal: no
    then:
      yes: {actions: secondary}
      no: next

default: {actions: ambulance, source: A:441}
