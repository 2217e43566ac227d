# yaml-language-server: $schema=../../schema/card.schema.json
id: palpitations
number: "2"
title: {ja: 動悸, en: Palpitations}
source: [F:314-398, F:2201-2254]
phrases:
  ja:
    動悸: どうき
    ドキドキ: どきどき
    胸がドキドキ: むねがどきどき
    バクバク: ばくばく
    脈が速い: みゃくがはやい
    脈が飛ぶ: みゃくがとぶ
    脈が乱れる: みゃくがみだれる
    不整脈: ふせいみゃく
    心臓: しんぞう
    除細動器: じょさいどうき
    頻脈: ひんみゃく
  en:
    - palpitations
    - heart racing
    - heart pounding
    - fluttering
    - irregular heartbeat
    - fast pulse
    - defibrillator went off
rows:
  - ask: palpitations.1
    source: [F:373, F:2236-2239]
    label: {ja: 心臓の異常の指摘, en: Known heart problem}
    say:
      ja: 心臓に異常があると言われたことはありますか？
      en: Have they ever been told that something is wrong with their heart?
    note: {ja: 想定疾患：心疾患, en: Consider heart disease.}
    answers:
      yes: {ja: 言われたことがある, en: Known heart problem}
      no: {ja: 言われたことはない, en: None known}
    normal: no
    then:
      yes: {level: R2}
      no: next
      unknown: {level: R3}

  - ask: palpitations.1b
    source: [F:376-378, F:2240-2242]
    reading:
      ja: 原典は除細動器が入っている人にだけ聞くが、その有無を確かめる質問がない。全員に出し、入っていなければ該当なしとする。
      en: The source asks this only of someone who has the device, but has no question that finds that out. It is offered to everyone, and having none counts as no.
    label: {ja: 除細動器の作動, en: Implant fired}
    say:
      ja: 体に植え込んだ除細動器が、この30分以内に作動しましたか？
      en: "Has an implanted defibrillator fired in the last 30 minutes?"
    parts:
      - say: {ja: 体に、除細動器は入っていますか？, en: "Do they have an implanted defibrillator?"}
        yes: next
        no: no
      - say: {ja: それは、この30分以内に作動しましたか？, en: "Has it fired in the last 30 minutes?"}
        yes: yes
        no: no
    note:
      ja: 想定疾患：植込み型除細動器（ICD）の作動
      en: Consider a shock from an implanted defibrillator (ICD).
    answers:
      yes: {ja: 30分以内に作動した, en: Fired within 30 minutes}
      no: {ja: 作動なし・入っていない, en: "Did not fire, or has none"}
    normal: no
    then:
      yes: {level: R2}
      no: next
      unknown: {level: R3}

  - ask: palpitations.2
    source: [F:380-382, F:2243-2248]
    reading:
      ja: 40歳未満について、フロー図は質問せず、表はY2とする。全員に聞き、40歳未満では該当なしと同じ緊急度にする。
      en: Under 40 the flow card does not ask and the table gives Y2. Everyone is asked, and under 40 the default applies.
    label: {ja: 胸の痛み, en: Chest pain}
    say: {ja: 胸に痛みはありますか？, en: "Do they have any chest pain?"}
    note: {ja: 想定疾患：急性冠症候群, en: Consider acute coronary syndrome.}
    answers:
      yes: {ja: 胸が痛い, en: Chest pain}
      no: {ja: 胸は痛くない, en: No chest pain}
    normal: no
    then:
      yes: {level: R2, when: {age: 40..}}
      no: next
      unknown: {level: R3}

  - ask: palpitations.medicines
    source: F:2254
    after_dispatch: true
    free_text: true
    label: {ja: 12時間以内の薬, en: Medicines in 12 hours}
    say:
      ja: この12時間に使った薬があれば、名前を教えてください。
      en: What medicines, if any, have they taken in the last 12 hours?
    note: {ja: 処方薬も市販薬も聞く。, en: Include both prescribed and over-the-counter medicines.}
default:
  - {level: Y1, when: {option: prose_defaults}, source: F:181}
  - {level: Y2, source: F:2250}
