# yaml-language-server: $schema=../../schema/card.schema.json
id: 30
title: {ja: けいれん（3歳以上）, en: "Seizure, 3 or over"}
source: S:1588-1631
ages: 3..
otherwise: 30A
at_once: true
reading:
  ja: スキャンで質問番号が失われているため、年齢を1として順に数えた。
  en: "The scan lost the question numbers. They are counted from 1, the age line included."
phrases:
  ja:
    けいれん（3歳以上）: けいれんさんさいいじょう
    けいれん: けいれん
    痙攣: けいれん
    てんかん: てんかん
    発作: ほっさ
    ひきつけ: ひきつけ
    泡を吹く: あわをふく
    白目: しろめ
    ガクガク: がくがく
  en: [seizure, convulsions, having a fit, epilepsy, shaking all over, foaming at the mouth]
notes:
  - {ja: 心肺蘇生が必要な状態でないか注意する。, en: Consider whether anyone needs CPR.}
  - ja: 動けない状態か、どのように受傷したかに注意する。
    en: "Consider whether they can move, and how they were hurt."
rows:
  - rule: 30.seizure
    source: S:1592
    label: {ja: けいれんの通報, en: Seizure reported}
    then: {sign: not_fully_awake}
  - rule: 30.first_aid
    safeguard: first_aid
    label: {ja: けいれんの手当, en: Seizure first aid}
    then: {script: seizure}
  - rule: 30.instructions
    source: S:1629
    label: {ja: 到着までの指示, en: Pre-arrival instructions}
    then:
      instruct: {ja: 周りの物でけがをしないようにしてください。, en: Please keep them safe from injury.}
  - patient: 30.1
    source: S:1597-1599
  - ask: 30.2
    source: S:1600-1604
    label: {ja: 初めてのけいれん, en: First seizure}
    say: {ja: けいれんを起こしたのは、初めてですか？, en: "Is it the first seizure they have ever had?"}
    answers:
      yes: {ja: 初めて, en: First ever}
      no: {ja: 以前にもある, en: Has had them before}
    normal: no
    then:
      yes: {level: MED}
      no: next
      unknown: next
  - ask: 30.3
    source: S:1605-1608
    label: {ja: 1時間に複数回, en: Several in an hour}
    say: {ja: この1時間に、2回以上けいれんしましたか？, en: "Have they had more than one seizure in the past hour?"}
    answers:
      yes: {ja: 2回以上, en: More than one}
      no: {ja: 1回だけ, en: Only one}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 30.4
    source: S:1609-1612
    label: {ja: 糖尿病・激しい頭痛, en: Diabetes or bad headaches}
    say:
      ja: 糖尿病があるか、最近ひどい頭痛がありましたか？
      en: "Are they diabetic, or have they had bad headaches lately?"
    parts:
      - say: {ja: 糖尿病はありますか？, en: "Do they have diabetes?"}
        yes: yes
        no: next
        unknown: next
      - say: {ja: 最近、ひどい頭痛がありましたか？, en: "Have they had bad headaches lately?"}
        yes: yes
        no: no
    answers:
      yes: {ja: 糖尿病かひどい頭痛, en: Diabetes or bad headaches}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 30.5
    source: S:1613-1616
    label: {ja: けいれん継続中, en: Still seizing}
    say:
      ja: 今も、体が震えたり、ガクガク動いたりしていますか？
      en: "Are they still shaking or jerking right now?"
    note:
      ja: 今の様子を尋ね、通報者の答えを待つ。
      en: "Ask what the patient is doing, and wait for the caller's answer."
    answers:
      yes: {ja: 今も続いている, en: Still seizing}
      no: {ja: 止まっている, en: Has stopped}
    normal: no
    then:
      yes: {level: MED}
      no: {level: AID, source: S:1618-1620}
  - use: after_seizure
    when: {answer: {30.5: [no, unknown]}}
default: {level: AID, source: S:1618-1620}
