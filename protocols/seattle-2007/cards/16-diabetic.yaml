# yaml-language-server: $schema=../../schema/card.schema.json
id: 16
title: {ja: 糖尿病, en: Diabetic}
source: S:1225-1245
phrases:
  ja:
    糖尿病: とうにょうびょう
    低血糖: ていけっとう
    高血糖: こうけっとう
    血糖値: けっとうち
    インスリン: いんすりん
    インシュリン: いんしゅりん
    糖尿の薬: とうにょうのくすり
    ブドウ糖: ぶどうとう
  en: [diabetic, diabetes, low blood sugar, high blood sugar, insulin, hypo]
notes:
  - ja: 糖分（角砂糖、あめ、オレンジジュースなど）を勧めるのは、完全に目が覚めていて自分で飲み込める人だけ。
    en: "Sugar (orange juice, a sweet or a sugar lump) is only for someone who is wide awake and can swallow unaided."
rows:
  - patient: 16.1
    source: S:1230
  - ask: 16.2
    source: S:1231
    label: {ja: 舌を出せる, en: Sticks out tongue}
    say: {ja: 舌を出すように言うと、出せますか？, en: "If you ask them to put out their tongue, can they?"}
    answers:
      yes: {ja: 舌を出せる, en: Can do it}
      no: {ja: 舌を出せない, en: Cannot do it}
    normal: yes
    then:
      yes: next
      no: {level: MED}
  - ask: 16.3
    source: S:1232
    label: {ja: 口から摂れる, en: Can take by mouth}
    say:
      ja: しっかり目が覚めていて、自分で飲んだり食べたりできますか？
      en: "Are they wide awake, and able to eat or drink by themselves?"
    parts:
      - say: {ja: しっかり目が覚めていますか？, en: "Are they wide awake?"}
        yes: next
        no: no
      - say: {ja: 自分で飲んだり食べたりできますか？, en: "Can they eat or drink by themselves?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 自分で飲食できる, en: Can eat or drink}
      no: {ja: 飲食できない, en: Cannot eat or drink}
    normal: yes
    worst: no
    then:
      yes: {level: AID}
      no: next
  - rule: 16.by_mouth
    source: S:1232
    when: {answer: {awake: yes, 16.2: yes, 16.3: yes}}
    label: {ja: 糖分をとれる, en: Can take sugar}
    then: {sign: can_take_sugar}
    reading:
      ja: 原典は条件なしに糖分を勧める。ここでは、意識があり、舌を出せ、自分で飲食できると確認できたときに限る。指示そのものは、容体が変われば消えるよう、カードの外（16.instructions）に置く。
      en: "The source offers sugar with no condition. Here it needs a patient confirmed awake, able to put out the tongue, and able to eat or drink. The instruction stands beside the card (16.instructions), so that it goes if they worsen."
  - ask: 16.4A
    source: S:1233
    label: {ja: 今は元気, en: Seems fine now}
    say:
      ja: 糖尿病はあるものの、今は元気そうで、意識や話し方、動きも普段どおりですか？
      en: "Are they diabetic but well now, with alertness, speech and movement as usual?"
    parts:
      - say: {ja: 糖尿病はありますか？, en: "Do they have diabetes?"}
        yes: next
        no: no
      - say: {ja: 今は、元気そうですか？, en: "Do they seem well now?"}
        yes: next
        no: no
      - say: {ja: 意識も話し方も動きも、普段どおりですか？, en: "Are their alertness, speech and movement all as usual?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 今は普段どおり, en: Fine now}
      no: {ja: 普段どおりではない, en: Not back to usual}
    normal: yes
    then:
      yes: {level: AID}
      no: next
  - ask: 16.4B
    same_as: 16.4A
    source: S:1234
    then:
      yes: {level: AMB}
      no: next
    reading:
      ja: 4Aと4Bは同じ文言で、コードがAIDとAMBに分かれている。一つの質問とし、緊急度の高いAIDが残る。
      en: "Lines 4A and 4B have the same words, and give AID and AMB. They are one question, and the more urgent AID prevails."
default:
  level: AID
  reading:
    ja: 復元：原典のこのカードには締めくくりの行がない。所見がなければAIDとする。
    en: "Reconstructed: the printed card has no closing line. With nothing found, it gives AID."
