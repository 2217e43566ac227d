# yaml-language-server: $schema=../../schema/card.schema.json
id: 10
title: {ja: かみ傷, en: Bite}
source: S:1003-1050
phrases:
  ja:
    かみ傷: かみきず
    咬傷: こうしょう
    噛まれた: かまれた
    犬: いぬ
    猫: ねこ
    蛇: へび
    マムシ: まむし
    毒魚: どくぎょ
    噛みつかれた: かみつかれた
  en: [bite, bitten, dog attack, snake bite, cat bite, poisonous fish]
rows:
  - rule: 10.police
    source: S:1006-1008
    label: {ja: 警察と動物管理, en: Police and animal control}
    then: {actions: [police, animal_control]}
  - rule: 10.injured
    source: S:1005
    label: {ja: けがの通報, en: Injury reported}
    then: {sign: injured}
  - patient: 10.1
    source: S:1013-1015
    reading:
      ja: 復元：年齢の行の横にある矢印は、次の質問のものと読む。
      en: "Reconstructed: the arrow printed beside the age line belongs to the next question."
  - ask: 10.2
    source: S:1017-1020
    free_text: true
    label: {ja: かまれた部位, en: Where bitten}
    say: {ja: 体のどこをかまれましたか？, en: "Which part of the body was bitten?"}
    reading:
      ja: 復元：この行の横の矢印は次の質問のものと読む。部位は記録のみ。
      en: "Reconstructed: the arrow beside this line belongs to the next question. The place is only recorded."
  - ask: 10.3
    source: S:1021-1023
    label: {ja: 頭頸部と呼吸困難, en: "Head or neck, breathing"}
    say:
      ja: 頭か首にけががあり、息苦しさもありますか？
      en: "Is the head or neck injured, with any trouble breathing?"
    parts:
      - say: {ja: 頭か首に、けがをしていますか？, en: "Is their head or neck injured?"}
        yes: next
        no: no
      - say: {ja: 息が苦しそうですか？, en: "Are they having trouble breathing?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 頭・首のけがで息苦しい, en: "Head or neck, and breathless"}
      no: {ja: 片方だけ・どちらもない, en: "Only one, or neither"}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 10.4
    source: S:1025-1028
    label: {ja: 止血, en: Bleeding controlled}
    say: {ja: 血は止まっていますか？, en: "Is the bleeding under control?"}
    answers:
      yes: {ja: 止まった・出血なし, en: "Controlled, or none"}
      no: {ja: 出血が止まらない, en: Will not stop}
    normal: yes
    then:
      yes: next
      no: [{level: MED}, {script: bleeding, safeguard: first_aid}]
  - ask: 10.5
    source: S:1029-1034
    label: {ja: 毒のある生き物, en: Venomous bite}
    say: {ja: 毒のある動物や魚にかまれましたか？, en: "Was it a venomous animal or fish?"}
    answers:
      yes: {ja: 毒がある, en: Venomous}
      no: {ja: 毒はない, en: Not venomous}
    normal: no
    then:
      yes:
        level: MED
        note:
          ja: 抗毒素については、特別対応カード89（ウッドランドパーク動物園、抗毒素情報センター）を参照。
          en: "For antivenom, see special response card 89 (Woodland Park Zoo and the antivenom index centre)."
      no: next
  - ask: 10.animal
    source: S:1047-1048
    optional: true
    label: {ja: 動物の状況, en: Animal secured}
    say:
      ja: その動物は、つながれたり閉じ込められたりしていますか？
      en: "Is the animal already tied up or shut away?"
    answers:
      yes: {ja: つながれている・隔離済み, en: Secured}
      no: {ja: 放たれている, en: Loose}
    then:
      yes: next
      no:
        note:
          ja: 動物を抑えられない場合は、必要に応じてポンプ隊かはしご隊（炭酸ガスを使用）を出す。通報者には捕まえさせない。
          en: "If the animal cannot be secured, an engine or ladder with CO2 may be sent as needed. Do not ask the caller to catch it."
    reading:
      ja: 通報者に動物を取り押さえさせる原典の指示は、危険なので収録しない。
      en: "The source's instruction that the caller restrain the animal is dangerous, and is left out."
default: {level: AID, source: S:1035-1037}
