# yaml-language-server: $schema=../../schema/card.schema.json
id: head_injury_child
number: "21"
title: {ja: 頭・首のけが（小児）, en: "Head or neck injury, child"}
source: [F:2000-2097, F:3347-3416]
ages: ..15
otherwise: trauma
reading:
  ja: 16歳未満のカードで、対になる成人のカードがない。16歳以上は「外傷」へ送る。
  en: This card is for under-16s and has no adult twin. A patient of 16 or older goes to the injury card.
phrases:
  ja:
    頭のけが: あたまのけが
    首のけが: くびのけが
    小児の頭部外傷: しょうにのとうぶがいしょう
    頸部外傷: けいぶがいしょう
    頭をぶつけた: あたまをぶつけた
    頭を打った: あたまをうった
    落ちた: おちた
    子どもが落ちた: こどもがおちた
    ベッドから落ちた: べっどからおちた
    頭から血: あたまからち
    たんこぶ: たんこぶ
    首を痛めた: くびをいためた
  en:
    - child hit their head
    - head injury
    - bump on the head
    - baby fell
    - fell off the bed
    - bleeding from the head
    - hurt their neck
rows:
  - rule: head_injury_child.injured
    source: F:3347
    label: {ja: けがをしている, en: Injured}
    then: {sign: injured}

  - ask: head_injury_child.1
    source: [F:2063, F:3382-3384]
    label: {ja: 数回の嘔吐, en: Vomited several times}
    say: {ja: 何回か吐いていますか？, en: "Has the child vomited several times?"}
    answers:
      yes: {ja: 数回吐いた, en: Several times}
      no: {ja: 吐いていない・1回だけ, en: Once or not at all}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: head_injury_child.2
    source: [F:2065, F:3385-3387]
    label: {ja: 手足の動き・しびれ, en: Weak or numb limb}
    say: {ja: 手足に、動かしにくいところやしびれはありますか？, en: "Is an arm or a leg hard to move, or numb?"}
    answers:
      yes: {ja: 動かしにくい・しびれる, en: Hard to move or numb}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: head_injury_child.3
    source: [F:2067, F:3388-3390]
    label: {ja: 意識消失, en: Lost consciousness}
    say:
      ja: けがをしたときやそのあとに、気を失いましたか？
      en: Did the child lose consciousness, at the time or afterwards?
    answers:
      yes: {ja: 気を失った, en: Lost consciousness}
      no: {ja: 気を失っていない, en: Stayed conscious}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: head_injury_child.4
    source: [F:2069, F:3391-3393]
    reading:
      ja: 原典の「意識はしっかりしており」は、痛みを訴えられる前提であって、条件ではないと読む。条件とすると、意識の悪い子どものほうが低い区分になる。
      en: "The source's \"is alert\" is read as what lets a child complain, not as a condition. As a condition it would rank a drowsy child below an alert one."
    label: {ja: 頭痛の訴え, en: Alert with headache}
    say: {ja: 頭を痛がっていますか？, en: "Is the child complaining of a headache?"}
    note:
      ja: ぼんやりしていても、頭を痛がれば該当する。受け答えがおかしければ、「会話」の答えも訂正する。
      en: "A headache counts in a drowsy child too. If the child is not talking normally, also correct the answer about speech."
    answers:
      yes: {ja: 頭痛を訴えている, en: Complains of headache}
      no: {ja: 訴えていない, en: No such complaint}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: head_injury_child.5
    source: [F:2071, F:3394-3396]
    reading:
      ja: 止血の口頭指導は傷を強く圧迫する内容で、鼻血には合わないため、ここでは出さない。
      en: The bleeding script is for pressing hard on a wound. It does not fit a nosebleed, and is not offered here.
    label: {ja: 止まらない鼻血, en: Nosebleed goes on}
    say: {ja: 鼻血が出て、押さえても続いていますか？, en: "Is there a nosebleed that keeps going despite pressure?"}
    answers:
      yes: {ja: 鼻血が止まらない, en: Will not stop}
      no: {ja: 出ていない・止まった, en: "None, or stopped"}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: head_injury_child.6
    source: [F:2073, F:3397-3399]
    label: {ja: 耳からの出血, en: Bleeding from ear}
    say:
      ja: 耳はぶつけていないのに、耳から血が出ていますか？
      en: Is an ear bleeding, although the ear itself was not hit?
    parts:
      - say: {ja: 耳から血が出ていますか？, en: "Is an ear bleeding?"}
        yes: next
        no: no
      - say: {ja: その耳をぶつけましたか？, en: "Was that ear itself hit?"}
        yes: no
        no: yes
    answers:
      yes: {ja: ぶつけていない耳から出血, en: "Bleeding, ear not hit"}
      no: {ja: 出血なし・ぶつけた耳の出血, en: "No bleeding, or the ear was hit"}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: head_injury_child.7
    source: [F:2075, F:3400-3402]
    reading:
      ja: かっこ書きの「押さえても止まらない」は、出血が多いことの言い換えと読む。どちらか一方で該当とする。
      en: The words in brackets, that pressure does not stop it, are read as another way of asking. Either is enough.
    label: {ja: 頭からの多量の出血, en: Heavy scalp bleeding}
    say:
      ja: 頭から血がたくさん出ていたり、押さえても止まらなかったりしますか？
      en: Is the head bleeding heavily, or still bleeding despite pressure?
    answers:
      yes: {ja: 多い、または止まらない, en: "Heavy, or will not stop"}
      no: {ja: 出ていない・少量で止まる, en: "None, or slight and it stops"}
    normal: no
    then:
      yes:
        - {level: Y1}
        - {script: bleeding, safeguard: first_aid}
      no: next
      unknown: {level: R3}

  - ask: head_injury_child.8
    source: [F:2077, F:3403-3405]
    label: {ja: 首の傾き, en: Head tilted or turned}
    say:
      ja: 首をかしげたままだったり、体を正面に向けても顔が横を向いたりしますか？
      en: Is the head held tilted, or turned to one side even when the body faces forward?
    parts:
      - say: {ja: 首をかしげたままですか？, en: "Is the head held tilted?"}
        yes: yes
        no: next
        unknown: next
      - say:
          ja: 体を正面に向けても、顔が横を向きますか？
          en: "Does the face turn to one side even when the body faces forward?"
        yes: yes
        no: no
    answers:
      yes: {ja: 傾いている・横を向く, en: Tilted or turned}
      no: {ja: まっすぐ, en: Straight}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: head_injury_child.9
    source: [F:2079, F:3406-3408]
    label: {ja: 鼻・耳からの液体, en: Fluid from nose or ear}
    say: {ja: 鼻や耳から、水のような液がぽたぽた垂れていますか？, en: "Is watery fluid dripping from the nose or an ear?"}
    note: {ja: 髄液のおそれがある。, en: It may be cerebrospinal fluid.}
    answers:
      yes: {ja: 液が垂れている, en: Fluid dripping}
      no: {ja: 垂れていない, en: No fluid}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: head_injury_child.10
    source: [F:2081, F:3409-3411]
    label: {ja: めまい, en: Dizziness}
    say: {ja: めまいはしていますか？, en: "Is the child dizzy?"}
    answers:
      yes: {ja: めまいあり, en: Dizzy}
      no: {ja: めまいなし, en: Not dizzy}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}

  - ask: head_injury_child.11
    source: [F:2083, F:3412-3414]
    label: {ja: 見え方の異常, en: Trouble seeing}
    say:
      ja: ものが見えづらかったり、二重に見えたりする様子はありますか？
      en: "Does the child have trouble seeing, or see double?"
    answers:
      yes: {ja: 見えにくい・二重に見える, en: Poor or double vision}
      no: {ja: 普通に見える, en: Sees as usual}
    normal: no
    then:
      yes: {level: Y1}
      no: next
      unknown: {level: R3}
default:
  - {level: Y2, when: {option: prose_defaults}, source: F:181}
  - {level: G, source: F:3416}
