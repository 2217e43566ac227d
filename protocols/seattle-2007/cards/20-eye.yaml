# yaml-language-server: $schema=../../schema/card.schema.json
id: 20
title: {ja: 目のけが, en: Eye injury}
source: S:1375-1410
reading:
  ja: スキャンで質問番号が失われているため、年齢を1として順に数えた。
  en: "The scan lost the question numbers. They are counted from 1, the age line included."
phrases:
  ja:
    目のけが: めのけが
    目に刺さった: めにささった
    目に入った: めにはいった
    目が痛い: めがいたい
    眼球: がんきゅう
    催涙スプレー: さいるいすぷれー
    溶接: ようせつ
    目をやけど: めをやけど
  en: [eye injury, something in the eye, pepper spray, mace, chemical in the eye, welding flash]
rows:
  - rule: 20.instructions
    source: S:1410
    label: {ja: 到着までの指示, en: Pre-arrival instructions}
    then:
      - instruct:
          ja: 薬品が目に入ったのなら、冷たい水で洗い流してください。
          en: "If a chemical got in the eye, please rinse it with cool water."
      - instruct:
          ja: 必要なら、けがをした目を動かさないようにしてください。
          en: "If need be, please keep the injured eye steady."
  - patient: 20.1
    source: S:1380
  - ask: 20.2
    source: S:1381
    free_text: true
    label: {ja: 状況, en: What happened}
    say: {ja: 何があったか教えてください。, en: Please tell me what happened.}
  - ask: 20.3
    source: S:1382-1385
    label: {ja: 目に刺さった, en: Eye pierced}
    say: {ja: 目に何かが刺さりましたか？, en: "Has anything pierced the eye?"}
    answers:
      yes: {ja: 刺さった, en: Pierced}
      no: {ja: 刺さっていない, en: Not pierced}
    normal: no
    then:
      yes: {level: MED, sign: injured}
      no: next
  - ask: 20.4
    source: S:1386-1389
    label: {ja: 眼球の脱出, en: Eye out of socket}
    say: {ja: 眼球が外に飛び出していますか？, en: "Has the eyeball come out of its socket?"}
    answers:
      yes: {ja: 飛び出している, en: Out of its socket}
      no: {ja: 飛び出していない, en: In place}
    normal: no
    then:
      yes: {level: MED, sign: injured}
      no: next
  - ask: 20.5
    source: S:1390-1393
    label: {ja: 催涙スプレー, en: Pepper spray}
    say:
      ja: 催涙スプレーや唐辛子スプレーで、目が痛むのですか？
      en: "Are the eyes stinging from pepper spray or mace?"
    answers:
      yes: {ja: スプレーによる, en: From spray}
      no: {ja: スプレーではない, en: Not from spray}
    normal: no
    worst: yes
    then:
      yes: next
      no: next
    reading:
      ja: 復元：この行の横のMCIは5Aのものと読む。そうでなければ、5B（単独ならAID）が意味をなさない。
      en: "Reconstructed: the MCI beside this line belongs to 5A. Otherwise 5B, where a single spraying is AID, could never apply."
  - ask: 20.5A
    source: S:1396
    when: {answer: {20.5: yes}}
    label: {ja: 被害者が複数, en: Several patients}
    say: {ja: スプレーを浴びた人は、2人以上いますか？, en: "Was more than one person affected?"}
    answers:
      yes: {ja: 2人以上, en: Two or more}
      no: {ja: 1人だけ, en: Only one}
    normal: no
    then:
      yes: {level: MCI}
      no: next
  - rule: 20.5B
    source: S:1397
    when: {answer: {20.5: yes, 20.5A: no}}
    label: {ja: 単独の被害, en: A single spraying}
    then: {level: AID}
  - ask: 20.6
    source: S:1399-1402
    label: {ja: 目のやけど, en: Eye burn}
    say:
      ja: 蒸気や強い光、溶接、車のバッテリーなどで、目をやけどしましたか？
      en: "Was the eye burned, as by steam, a flash, welding or a car battery?"
    answers:
      yes: {ja: 目をやけどした, en: Eye burned}
      no: {ja: やけどではない, en: No burn}
    normal: no
    then:
      yes: {level: AID}
      no: next
default:
  level: AID
  reading:
    ja: 復元：原典のこのカードには締めくくりの行がない。所見がなければAIDとする。
    en: "Reconstructed: the printed card has no closing line. With nothing found, it gives AID."
