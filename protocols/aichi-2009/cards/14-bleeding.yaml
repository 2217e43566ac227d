# yaml-language-server: $schema=../../schema/card.schema.json
id: 14
title: {ja: 出血, en: Bleeding}
source: A:461
phrases:
  ja:
    出血: しゅっけつ
    血が出ている: ちがでている
    血が止まらない: ちがとまらない
    血だらけ: ちだらけ
    血が噴き出る: ちがふきでる
    血を吐く: ちをはく
    吐血: とけつ
    喀血: かっけつ
    下血: げけつ
    血便: けつべん
    お尻から血: おしりからち
    鼻血: はなぢ
    頭から血: あたまからち
    手を切った: てをきった
    指を切った: ゆびをきった
    手首を切った: てくびをきった
    切り傷: きりきず
    包丁: ほうちょう
    ガラスで切った: がらすできった
    ナイフで刺した: ないふでさした
    不正出血: ふせいしゅっけつ
    妊娠中の出血: にんしんちゅうのしゅっけつ
  en:
    - bleeding
    - will not stop bleeding
    - blood everywhere
    - deep cut
    - stabbed
    - vomiting blood
    - coughing up blood
    - blood in the stool
    - nosebleed
    - pregnant and bleeding
rows:
  - patient: 14.1
    source: A:462

  - ask: 14.2
    source: A:463
    free_text: true
    label: {ja: 原因と部位, en: Cause and site}
    say: {ja: 血はどこから出ていますか？, en: "Where is the blood coming from?"}
    points:
      - {ja: 原因は何ですか？, en: "What caused it?"}

  - ask: 14.3
    source: A:464
    label: {ja: ショックの徴候, en: Signs of shock}
    say:
      ja: 顔が真っ青だったり、息が苦しかったり、冷や汗が出たりしていますか？
      en: Are they very pale, short of breath, or in a cold sweat?
    answers:
      yes: {ja: 一つ以上ある, en: One or more}
      no: {ja: どれもない, en: None of these}
    normal: no
    then:
      yes: {actions: [pre_control, helicopter, support], script: bleeding}
      no: next
    reading:
      ja: 三つの所見は接続の言葉なしに並ぶ。緊急度の高いほうを採り、どれか一つで該当と読む。
      en: "The three signs are listed with no conjunction. The more urgent reading is taken: any one is enough."

  - ask: 14.4
    source: A:465
    label: {ja: 止まらない出血, en: Bleeding will not stop}
    say: {ja: 血が止まらずに出続けていますか？, en: "Is there bleeding that will not stop?"}
    answers:
      yes: {ja: 止まらない, en: Will not stop}
      no: {ja: 止まった・出血なし, en: "Stopped, or none"}
    normal: no
    then:
      yes:
        - {actions: tertiary}
        - {script: bleeding, safeguard: first_aid}
      no: next

  - ask: 14.5
    source: A:466
    label: {ja: 鮮血の吐血・下血, en: Bright red vomit or stool}
    say:
      ja: 真っ赤な血を吐いたり、お尻から真っ赤な血が出たりしましたか？
      en: Have they vomited bright red blood, or passed it from the bottom?
    answers:
      yes: {ja: 真っ赤な吐血・下血, en: Bright red blood}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {actions: tertiary}
      no: next
    reading:
      ja: 「鮮紅色」は吐血と下血の両方にかかると読む（シアトルのカード11と同じ）。どちらか一方で該当する。
      en: "\"Bright red\" covers both the vomit and the stool, as on Seattle's card 11. Either one is enough."

  - ask: 14.6
    source: A:467
    when: {sex: female}
    label: {ja: 妊娠, en: Pregnant}
    say: {ja: 妊娠していますか？, en: "Is she pregnant?"}
    answers:
      yes: {ja: 妊娠している, en: Pregnant}
      no: {ja: 妊娠していない, en: Not pregnant}
    normal: no
    then:
      yes: {actions: obstetrics, sign: pregnant}
      no: next
    reading:
      ja: 男性とわかっているときは聞かない。年齢では限定しない。
      en: Not asked of a patient known to be male. There is no age limit.

default: {actions: ambulance, source: A:468}
