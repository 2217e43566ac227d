# yaml-language-server: $schema=../../schema/card.schema.json
id: 7
title: {ja: アレルギー, en: Allergic reaction}
source: S:835-862
phrases:
  ja:
    アレルギー: あれるぎー
    アナフィラキシー: あなふぃらきしー
    じんましん: じんましん
    顔が腫れた: かおがはれた
    蜂に刺された: はちにさされた
    エピペン: えぴぺん
    発疹: ほっしん
    かゆい: かゆい
  en: [allergic reaction, anaphylaxis, hives, swollen face, bee sting, epipen]
rows:
  - rule: 7.instructions
    source: S:860-862
    label: {ja: 到着までの指示, en: Pre-arrival instructions}
    then:
      - instruct:
          ja: エピペンなど、アドレナリンの注射が手元にあるか、確かめてください。
          en: Please check whether they have an adrenaline injector with them.
      - instruct: {ja: 安静にさせてください。, en: Please keep them calm and resting.}
      - instruct:
          ja: 息の通り道がふさがらないようにしてください。
          en: Please make sure that their airway stays open.
  - patient: 7.1
    source: S:838
  - ask: 7.2
    source: S:839
    label: {ja: 呼吸困難, en: Trouble breathing}
    say: {ja: 息苦しさはありますか？, en: "Are they having any trouble breathing?"}
    answers:
      yes: {ja: 息苦しい, en: Trouble breathing}
      no: {ja: 息苦しくない, en: No trouble breathing}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 7.3
    source: S:840-845
    label: {ja: 顔・首・舌の腫れ, en: Swelling}
    say:
      ja: 顔、目、首、舌のどこかが腫れていますか？
      en: "Is their face, an eye, the neck or the tongue swollen?"
    answers:
      yes: {ja: どこかが腫れている, en: Swollen}
      no: {ja: どこも腫れていない, en: None swollen}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 7.pen
    source: S:847-848
    label: {ja: 自己注射薬の処方, en: Injector prescribed}
    say:
      ja: エピペンなど、アドレナリンの自己注射薬を処方されていますか？
      en: "Have they been prescribed an adrenaline injector, such as an EpiPen?"
    answers:
      yes: {ja: 処方されている, en: Prescribed}
      no: {ja: 処方されていない, en: Not prescribed}
    normal: no
    then:
      yes:
        - {actions: tell_crew_injector}
        - {script: adrenaline, safeguard: first_aid, when: {any: [{answer: {7.2: yes}}, {answer: {7.3: yes}}]}}
      no: next
    reading:
      ja: 注射の手順は残りの質問より上に出る。出動を遅らせないよう、コードが決まってから開く。
      en: "The injector script goes above the remaining questions. It opens only once there is a code, so that it cannot delay dispatch."
  - ask: 7.4
    source: S:849
    label: {ja: 重い既往と症状, en: "Severe history, symptoms"}
    say:
      ja: 以前に重いアレルギー反応があり、今も何か症状がありますか？
      en: "Have they had a severe reaction before, and any symptom now?"
    parts:
      - say: {ja: 以前に、重いアレルギー反応を起こしたことはありますか？, en: "Have they had a severe reaction before?"}
        yes: next
        no: no
      - say: {ja: 今、何か症状は出ていますか？, en: "Do they have any symptom now?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 重い反応の既往と症状, en: "Severe before, symptoms now"}
      no: {ja: 片方だけ・どちらもない, en: "Only one, or neither"}
    normal: no
    then:
      yes: [{level: MED}, {script: adrenaline, safeguard: first_aid, when: {answer: {7.pen: yes}}}]
      no: next
  - ask: 7.5
    source: S:850
    label: {ja: 皮膚の症状, en: Skin symptoms}
    say:
      ja: じんましんや発疹、かゆみがあって、のどや呼吸は普段どおりですか？
      en: "Is it hives, a rash or itching, with the airway unaffected?"
    parts:
      - say: {ja: じんましんや発疹、かゆみはありますか？, en: "Do they have hives, a rash or itching?"}
        yes: next
        no: no
      - say: {ja: のどや呼吸に、おかしいところはありますか？, en: "Is anything wrong with their throat or breathing?"}
        yes: no
        no: yes
    note:
      ja: のどや呼吸がおかしければ、息苦しさや腫れの答えを訂正する。
      en: "If the throat or breathing is affected, correct the answer about breathing or swelling."
    answers:
      yes: {ja: 皮膚症状あり・気道正常, en: "Skin, airway unaffected"}
      no: {ja: 当てはまらない, en: Not that}
    normal: no
    then:
      yes: {level: AID/AMB}
      no: next
  - rule: 7.first_aid
    safeguard: first_aid
    when: {answer: {7.pen: yes}}
    label: {ja: 自己注射薬の手順, en: Injector first aid}
    then: {script: adrenaline}
default: {level: AID/AMB, source: S:851}
