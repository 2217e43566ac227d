# yaml-language-server: $schema=../../schema/card.schema.json
id: seizure
number: "4"
title: {ja: けいれん, en: Seizure}
source: [F:491-555, F:2307-2396]
at_once: true
reading:
  ja: けいれん中はバイタルサインを聞き取りにくいので、範囲と持続を先に聞く。フロー図の2ページ目は使用したテキストで欠けているため、質問4〜6と該当なしのY2は表だけによる。解説文では該当なしはY1。
  en: Vital signs are hard to judge during a seizure, so its extent and whether it continues come first. The flow card's second page is missing from the text used, so questions 4 to 6, and Y2 for finding nothing, rest on the table alone. The prose gives Y1 for finding nothing.
phrases:
  ja:
    けいれん: けいれん
    痙攣: けいれん
    ひきつけ: ひきつけ
    てんかん: てんかん
    がたがた: がたがた
    震えている: ふるえている
    泡を吹く: あわをふく
    白目: しろめ
    突っ張る: つっぱる
    ピクピク: ぴくぴく
    熱性けいれん: ねっせいけいれん
  en:
    - seizure
    - having a fit
    - convulsions
    - epilepsy
    - shaking all over
    - jerking
    - foaming at the mouth
    - eyes rolled back
rows:
  - use: arrest_keywords

  - ask: seizure.1
    source: [F:496-502, F:2313-2315]
    reading:
      ja: 範囲が不明なら全身として進め、不明としてR3を付ける。
      en: An unknown extent is handled as generalised, and gives R3.
    label: {ja: けいれんの範囲, en: Extent of seizure}
    say: {ja: けいれんは、体全体に起きましたか？, en: "Has the seizure involved their whole body?"}
    answers:
      general: {ja: 全身, en: Whole body}
      focal: {ja: 体の一部, en: Part of the body}
    normal: focal
    worst: general
    then:
      general: next
      focal: next
      unknown: {level: R3}

  - ask: seizure.2
    source: [F:504-515, F:2316-2320]
    when: {answer: {seizure.1: [general, unknown]}}
    label: {ja: けいれんの持続, en: Still seizing}
    say: {ja: 今もけいれんしていますか？, en: "Is the seizure still going on?"}
    answers:
      yes: {ja: 続いている, en: Still going on}
      no: {ja: 止まっている, en: Has stopped}
    normal: no
    then:
      yes:
        - {level: R2}
        - {script: seizure, safeguard: first_aid}
      no: next
      unknown: {level: R3}

  - patient: seizure.patient
    source: [F:125-127, F:2119-2125]

  - use: vital_signs

  - ask: seizure.3
    same_as: consciousness.1
    source: [F:522-543, F:2347-2350]
    reading:
      ja: 全身のけいれんが止まり、呼吸が正常か不明のときに計る。10秒以上は、原典ではこのカードに限りR2（意識障害のカードではR1）。
      en: Timed when a generalised seizure has stopped and breathing is normal or unknown. As published, 10 seconds or more is R2 here, though it is R1 on the consciousness card.
    when: {answer: {seizure.1: [general, unknown], seizure.2: no, breathing: [normal, unknown]}}
    then:
      slow:
        - {level: R2}
        - {level: R1, script: cpr, safeguard: arrest_check}
      ok: {level: Y1}
      unknown: {level: R3}

  # A seizure that goes on has its script already. Otherwise it waits until breathing has been
  # checked, and does not take the place of positioning.
  - rule: seizure.first_aid
    safeguard: first_aid
    when:
      not:
        any:
          - answer: {seizure.2: yes}
          - answer: {breathing: snoring}
          - answer: {breathing: normal, speech: silent}
    label: {ja: けいれん, en: Seizure}
    then: {script: seizure}

  - ask: seizure.4
    source: F:2382-2384
    when: {sex: female, age: 12..50}
    label: {ja: 妊娠, en: Pregnant}
    say: {ja: いま妊娠中ですか？, en: "Is she pregnant?"}
    note: {ja: 想定疾患：子癇, en: Consider eclampsia.}
    answers:
      yes: {ja: 妊娠している, en: Pregnant}
      no: {ja: 妊娠していない, en: Not pregnant}
    normal: no
    then:
      yes: {level: R2, sign: pregnant}
      no: next
      unknown: {level: R3}

  - ask: seizure.5
    source: F:2385-2387
    label: {ja: 糖尿病, en: Diabetes}
    say: {ja: これまでに、糖尿病だと言われていますか？, en: "Have they ever been told that they have diabetes?"}
    note: {ja: 想定疾患：低血糖、高血糖, en: Consider low or high blood sugar.}
    answers:
      yes: {ja: 糖尿病あり, en: Has diabetes}
      no: {ja: 糖尿病なし, en: No diabetes}
    normal: no
    then:
      yes: {level: R2}
      no: next
      unknown: {level: R3}

  - ask: seizure.6
    source: F:2388-2390
    reading:
      ja: まだけいれんが起きていない人への質問なので、全身のけいれんか、続いているとわかっていれば聞かない。解説文の緊急度を使う設定では、該当なしのY1を下回らないようY1とする。
      en: This is for someone whose seizure has not begun, so it is not asked after a known generalised one, or while one goes on. With the prose's defaults it gives Y1, so as not to rank below finding nothing.
    when:
      answer: {seizure.1: [focal, unknown]}
      not: {answer: {seizure.2: yes}}
    label: {ja: けいれんの前ぶれ, en: Feels one coming}
    say:
      ja: けいれんはまだ起きておらず、これから起きそうな感じですか？
      en: Do they feel a seizure coming that has not started yet?
    parts:
      - say: {ja: けいれんは、もう起きましたか？, en: "Has a seizure already happened?"}
        yes: no
        no: next
      - say: {ja: これから起きそうな感じがしますか？, en: "Do they feel one coming?"}
        yes: yes
        no: no
    note:
      ja: すでにけいれんが起きたのなら、聞かずに「当てはまらない」を選ぶ。想定疾患：てんかん
      en: If a seizure has already happened, choose "does not apply" without asking. Consider epilepsy.
    answers:
      yes: {ja: まだだが起きそう, en: Feels one coming}
      no: {ja: 当てはまらない, en: Does not apply}
    normal: no
    then:
      yes:
        - {level: Y2}
        - {level: Y1, when: {option: prose_defaults}}
      no: next
      unknown: {level: R3}

  - ask: seizure.history
    source: F:2396
    after_dispatch: true
    label: {ja: けいれんの既往, en: Earlier seizures}
    say: {ja: 以前にも、けいれんやてんかんの発作がありましたか？, en: "Have they had a seizure or epilepsy before?"}
    answers:
      yes: {ja: 以前にもあった, en: Has had them before}
      no: {ja: 今回が初めて, en: First time}
default:
  - {level: Y1, when: {option: prose_defaults}, source: F:181}
  - {level: Y2, source: F:2392}
