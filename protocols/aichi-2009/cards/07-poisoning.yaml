# yaml-language-server: $schema=../../schema/card.schema.json
id: 7
title: {ja: 中毒, en: Poisoning}
source: A:387
reading:
  ja: 原典に中毒の口頭指導はなく、安全策「口頭指導の追加」の対象にも中毒は含まれない。指導は指令員が開く。
  en: >-
    The source gives no instructions for poisoning, and it is not among the cases that the first-aid safeguard covers.
    The dispatcher opens that script.
phrases:
  ja:
    中毒: ちゅうどく
    薬を飲んだ: くすりをのんだ
    薬を大量: くすりをたいりょう
    大量服薬: たいりょうふくやく
    オーバードーズ: おーばーどーず
    睡眠薬: すいみんやく
    農薬: のうやく
    除草剤: じょそうざい
    殺虫剤: さっちゅうざい
    洗剤: せんざい
    漂白剤: ひょうはくざい
    灯油: とうゆ
    たばこを食べた: たばこをたべた
    毒を飲んだ: どくをのんだ
    食中毒: しょくちゅうどく
    キノコ: きのこ
    フグ: ふぐ
    ガスを吸った: がすをすった
    一酸化炭素: いっさんかたんそ
    練炭: れんたん
    硫化水素: りゅうかすいそ
    変なにおい: へんなにおい
    異臭: いしゅう
    薬品: やくひん
    急性アルコール: きゅうせいあるこーる
  en:
    - poisoning
    - overdose
    - took too many pills
    - sleeping pills
    - pesticide
    - drank bleach
    - food poisoning
    - mushrooms
    - gas
    - fumes
    - carbon monoxide
    - strange smell
    - chemical
rows:
  - patient: 7.1
    source: A:388

  - ask: 7.2
    source: A:389
    free_text: true
    label: {ja: 物質と経過時間, en: What and when}
    say: {ja: 何を飲みましたか？, en: "What did they take?"}
    points:
      - {ja: どのくらい前ですか？, en: "How long ago?"}

  - ask: 7.3a
    source: A:390-391
    label: {ja: 化学物質, en: Chemical agent}
    say:
      ja: 毒ガスなどの化学物質が原因か、その疑いがありますか？
      en: Was it, or might it be, a chemical such as a poison gas?
    note:
      ja: 神経剤、血液剤、窒息剤など。疑いだけでも該当する。
      en: Nerve, blood or choking agents and the like. Suspicion is enough.
    answers:
      yes: {ja: 化学物質（疑い含む）, en: "Chemical, or suspected"}
      no: {ja: 疑いはない, en: Not suspected}
    normal: no
    then:
      yes:
        - {actions: [tertiary_select, special_unit]}
        - {sign: hazard_fumes, safeguard: scene}
      no: next
    reading:
      ja: 神経剤、血液剤、窒息剤は、においがなくても通報者に危険が及ぶ。安全策「現場の危険」では、異臭（7.4）と同じくガスの危険として扱う。
      en: >-
        A nerve, blood or choking agent endangers the caller even when it has no smell. Under the scene safeguard it
        counts as fumes, as a strange smell (7.4) does.

  - ask: 7.3b
    source: [A:390, A:392]
    label: {ja: 食品, en: Food}
    say:
      ja: 食べ物や飲み物が原因か、その疑いがありますか？
      en: Was it, or might it be, something in their food or drink?
    answers:
      yes: {ja: 食品（疑い含む）, en: "Food, or suspected"}
      no: {ja: 疑いはない, en: Not suspected}
    normal: no
    then:
      yes: {actions: [tertiary, health_center]}
      no: next

  - ask: 7.3c
    source: [A:390, A:393]
    label: {ja: 薬品, en: Drug or chemical product}
    say:
      ja: 薬や薬品が原因か、その疑いがありますか？
      en: Was it, or might it be, a medicine, a drug or a chemical product?
    answers:
      yes: {ja: 薬品（疑い含む）, en: "Drug or product, or suspected"}
      no: {ja: 疑いはない, en: Not suspected}
    normal: no
    then:
      yes: {actions: tertiary}
      no: next
    reading:
      ja: 「薬品」は医薬品に限らないと読む。この行の結果は資料Bでは欠けているため、資料Aによる。
      en: >-
        The printed word covers chemical products as well as medicines. Scan B has lost the result of this line, and
        scan A has it.

  - ask: 7.4
    source: A:394
    label: {ja: 異臭, en: Strange smell}
    say: {ja: 変なにおいはしていますか？, en: "Is there a strange smell?"}
    answers:
      yes: {ja: 異臭がある, en: Strange smell}
      no: {ja: 異臭はない, en: No strange smell}
    normal: no
    then:
      yes:
        - {actions: special_unit}
        - {sign: hazard_fumes, safeguard: scene}
      no: next

default: {actions: ambulance, source: A:396}
