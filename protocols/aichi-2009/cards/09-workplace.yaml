# yaml-language-server: $schema=../../schema/card.schema.json
id: 9
title: {ja: 労災事故, en: Workplace accident}
source: A:407
phrases:
  ja:
    労災事故: ろうさいじこ
    労災: ろうさい
    仕事中にけが: しごとちゅうにけが
    作業中: さぎょうちゅう
    工場: こうじょう
    工事現場: こうじげんば
    機械に挟まれた: きかいにはさまれた
    挟まれた: はさまれた
    巻き込まれた: まきこまれた
    下敷き: したじき
    つぶされた: つぶされた
    プレス機: ぷれすき
    フォークリフト: ふぉーくりふと
    重機: じゅうき
    トラクター: とらくたー
    電動のこぎり: でんどうのこぎり
    切断: せつだん
    指が取れた: ゆびがとれた
    指を落とした: ゆびをおとした
    骨が出ている: ほねがでている
    骨が見える: ほねがみえる
  en:
    - workplace accident
    - hurt at work
    - factory
    - building site
    - caught in a machine
    - crushed
    - forklift
    - power saw
    - finger cut off
    - amputation
    - bone sticking out
rows:
  - patient: 9.1
    source: A:410

  - rule: 9.injured
    source: A:407
    label: {ja: 作業中の受傷, en: Hurt at work}
    then: {sign: injured}

  - ask: 9.2
    source: A:411
    label: {ja: 挟まれ・下敷き, en: Caught or crushed}
    say: {ja: 機械に挟まれたり、押しつぶされたりしていますか？, en: "Are they caught in a machine, or being crushed?"}
    answers:
      yes: {ja: 挟まれ・下敷き, en: Caught or crushed}
      no: {ja: 挟まれていない, en: Not caught}
    normal: no
    then:
      yes:
        - {actions: [rescue, pre_control, helicopter]}
        - {sign: hazard_trapped, safeguard: scene}
      no: next

  - ask: 9.3
    source: A:412
    label: {ja: 骨の露出, en: Bone sticking out}
    say: {ja: 骨が外に飛び出していますか？, en: "Is a bone sticking out?"}
    answers:
      yes: {ja: 骨が出ている, en: Bone sticking out}
      no: {ja: 出ていない, en: No bone out}
    normal: no
    then:
      yes: {actions: tertiary}
      no: next

  - ask: 9.4
    source: A:413
    same_as: 14.4
    then:
      yes:
        - {script: bleeding, safeguard: first_aid}
        - {go: 14}
      no: next
    reading:
      ja: 14.4と同じ質問で、一度だけ聞く。カード14でも同じ答えを使う。
      en: The same question as 14.4. It is asked once, and card 14 uses the answer.

  - ask: 9.5
    source: A:414
    label: {ja: 指・手足の切断, en: Amputation}
    say: {ja: 指や手足が切断されていますか？, en: "Has a finger, toe or limb been cut off?"}
    answers:
      yes: {ja: 切断あり, en: Cut off}
      no: {ja: 切断なし, en: Nothing cut off}
    normal: no
    then:
      yes: {actions: tertiary}
      no: next
    reading:
      ja: 原典に切断の口頭指導はなく、安全策「口頭指導の追加」の対象にも切断は含まれない。指導は指令員が開く。出血が止まらなければ、9.4で止血の指導が開く。
      en: >-
        The source gives no instructions for an amputation, and it is not among the cases that the first-aid safeguard
        covers. The dispatcher opens that script. Bleeding that will not stop opens the bleeding script at 9.4.

default: {actions: ambulance, source: A:415}
