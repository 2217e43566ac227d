# yaml-language-server: $schema=../../schema/card.schema.json
id: 21
title: {ja: 熱傷, en: Burn}
source: A:529
phrases:
  ja:
    熱傷: ねっしょう
    やけど: やけど
    火傷: やけど
    熱湯: ねっとう
    お湯をかぶった: おゆをかぶった
    お湯がかかった: おゆがかかった
    油がかかった: あぶらがかかった
    天ぷら油: てんぷらあぶら
    服に火: ふくにひ
    火がつい: ひがつい
    燃え移った: もえうつった
    火事: かじ
    煙を吸った: けむりをすった
    爆発: ばくはつ
    ストーブ: すとーぶ
    アイロン: あいろん
    花火: はなび
    蒸気: じょうき
    水ぶくれ: みずぶくれ
    ただれた: ただれた
  en:
    - burn
    - burned
    - scald
    - boiling water
    - hot oil
    - clothes caught fire
    - house fire
    - breathed in smoke
    - explosion
    - blisters
rows:
  - patient: 21.1
    source: A:530

  - ask: 21.2
    source: A:531
    free_text: true
    label: {ja: 原因と部位, en: Cause and site}
    say: {ja: どこをやけどしましたか？, en: "Where are they burned?"}
    points:
      - {ja: 原因は何ですか？, en: "What caused it?"}

  - ask: 21.3
    source: A:532
    label: {ja: すすと呼吸困難, en: Soot and breathless}
    say:
      ja: 口や鼻の中にすすが付いていて、息も苦しそうですか？
      en: Can you see soot inside their mouth or nose, and are they also short of breath?
    parts:
      - say: {ja: 口や鼻の中に、すすが付いていますか？, en: "Is there soot inside their mouth or nose?"}
        yes: next
        no: no
      - say: {ja: 息が苦しそうですか？, en: "Are they having trouble breathing?"}
        yes: yes
        no: no
    answers:
      yes: {ja: すすがあり息苦しい, en: "Soot, and breathless"}
      no: {ja: 当てはまらない, en: Not both}
    normal: no
    then:
      yes: {actions: [pre_control, helicopter]}
      no: next

  - ask: 21.4
    source: A:533
    label: {ja: 広いやけど, en: Large burn}
    say:
      ja: 胸、お腹、顔のどこかを、広くやけどしていますか？
      en: Is a large part of the chest, belly or face burned?
    answers:
      yes: {ja: 広くやけどしている, en: Large part burned}
      no: {ja: 当てはまらない, en: "Small, or elsewhere"}
    normal: no
    then:
      yes: {actions: tertiary}
      no: next
    reading:
      ja: 胸・腹・顔のどれか一つが広く焼けていれば該当と読む。
      en: A large part of any one of the three is enough.

  - ask: 21.5
    source: A:534
    label: {ja: 深いやけど, en: Black or white skin}
    say:
      ja: 皮膚が黒くなったり、むけて白くなったりしていますか？
      en: Has the skin turned black, or peeled and turned white?
    answers:
      yes: {ja: 黒い・むけて白い, en: "Black, or peeled white"}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {actions: tertiary}
      no: next

  - ask: 21.6
    source: A:535
    label: {ja: 水ぶくれ・赤み, en: Blistered or red}
    say: {ja: 皮膚に水ぶくれや赤みはありますか？, en: "Is the skin blistered or red?"}
    answers:
      yes: {ja: 水ぶくれか赤み, en: Blistered or red}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {actions: [secondary, tertiary], script: burn}
      no: next
    reading:
      ja: 「二次・三次」は、二次と三次の両方を検索することと読む。
      en: The line names both tiers of hospital, so both are searched.

default: {actions: ambulance, source: A:536}
