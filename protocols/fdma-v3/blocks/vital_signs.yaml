# yaml-language-server: $schema=../../schema/block.schema.json
# The signs say which of the three groups is abnormal, and whether any answer was unknown.
id: vital_signs
rows:
  - ask: breathing
    source: [F:169-173, F:2131-2138, F:2206-2213]
    reading:
      ja: 小児の頭・頸部外傷の表で窒息の欄にある「1」は、R1と読む。中毒の表には窒息の口頭指導がないが、解説文とフロー図に従って指導する。原典には「いいえ」の後の聞き方がないので、R1になるものから順に聞く。普段どおりでなく、ほかのどれでもない呼吸は「苦しそう」とする。
      en: "The \"1\" beside choking in the child head injury table is read as R1. The poisoning table omits first aid for choking, but the prose and the flow card give it. The source has no words to follow a no, so what gives R1 is asked first. Breathing that is not normal, and is none of the others, is laboured."
    label: {ja: 呼吸, en: Breathing}
    say: {ja: 普段と同じように、楽に息をしていますか？, en: "Are they breathing easily, the way they usually do?"}
    parts:
      - yes: normal
        no: next
      - say: {ja: 息はしていますか？, en: "Are they breathing at all?"}
        yes: next
        no: none
        unknown: next
      - say: {ja: しゃくり上げるような、途切れ途切れの息ですか？, en: "Is it only a gasp now and then?"}
        yes: agonal
        no: next
        unknown: next
      - say: {ja: のどに物を詰まらせていますか？, en: "Are they choking on something?"}
        yes: choking
        no: next
        unknown: next
      - say: {ja: いびきのような音がしていますか？, en: "Are they making a snoring sound?"}
        yes: snoring
        no: labored
        unknown: labored
    note:
      ja: 「正常」と確かに聞き取れたときだけ、普段どおりとする。しゃくり上げるような呼吸は死戦期呼吸を疑う。
      en: Choose normal only when you have clearly heard that it is. Suspect that occasional gasps are agonal.
    answers:
      none: {ja: 息をしていない, en: Not breathing}
      agonal: {ja: あえぎ（死戦期呼吸）, en: Gasping (agonal)}
      choking: {ja: 窒息している, en: Choking}
      snoring: {ja: いびきをかいている, en: Snoring}
      labored: {ja: 苦しそう, en: Laboured}
      normal: {ja: 普段どおり, en: Breathing normally}
    normal: normal
    then:
      none: {level: R1, script: cpr}
      agonal: {level: R1, script: cpr}
      choking: {level: R1, script: choking}
      snoring: {level: R2, sign: breathing_abnormal}
      labored: {level: R2, sign: breathing_abnormal}
      normal: next
      unknown: {level: R3, sign: vital_unknown}

  # Such breathing may be agonal, so an arrest is ruled out before anything else is asked or coached.
  - ask: speech
    id: snoring.speech
    safeguard: arrest_check
    when: {answer: {breathing: [snoring, labored, unknown]}}
    then:
      silent: {sign: silent}
      groans: next
      words: next
      confused: next
      unclear: next
      broken: next
      normal: next
      unknown: next

  - ask: responds
    id: speech.responds
    safeguard: arrest_check
    reading:
      ja: 原典は死戦期呼吸の疑いだけでR1とするので、反応がなければ間隔は計らない。
      en: The source makes even suspected agonal breathing R1, so with no response the breaths are not timed.
    when: {answer: {breathing: [snoring, labored, unknown], speech: [silent, groans, unknown]}}
    then:
      no: {level: R1, script: cpr, sign: unresponsive}
      yes: next
      unknown:
        - {level: R1, script: cpr, sign: unresponsive, when: {answer: {speech: [silent, groans]}}}
        - when: {answer: {speech: unknown}}
          instruct:
            ja: 電話は切らずに、様子を見に行ってください。無理なら、近くの人に見に行ってもらってください。
            en: Stay on the line, and go and look at them. If you can't, send someone who is near.

  - ask: breath_check
    same_as: consciousness.1
    safeguard: arrest_check
    when: {answer: {breathing: snoring, speech: [silent, groans, unknown], responds: yes}}
    then:
      slow: {level: R1, script: cpr}
      ok: next
      unknown: {level: R1, script: cpr, when: {answer: {speech: silent}}}

  - ask: breath_check
    id: speech.breath_check
    safeguard: arrest_check
    when: {answer: {breathing: [labored, unknown], speech: [silent, groans, unknown], responds: yes}}
    then:
      slow: {level: R1, script: cpr}
      ok: next
      unknown: {level: R1, script: cpr, when: {answer: {speech: silent}}}

  - rule: snoring.position
    source: [F:245, F:272, F:2210]
    reading:
      ja: フロー図の口頭指導「体位管理」は、いびきに対するものと読む。
      en: The positioning instruction on the flow cards is read as belonging to snoring.
    when: {answer: {breathing: snoring}}
    label: {ja: いびき様の呼吸, en: Snoring}
    then: {script: position}

  - ask: sweat
    source: [F:2139-2142, F:2214-2217]
    reading:
      ja: 呼吸困難のフロー図にある「40歳以上」は、表ではどちらの年齢もR2なので条件としない。意識障害の表だけは不明をR2とするが、フロー図と解説文に従ってR3とする。
      en: The "40 or older" on the breathing difficulty card has no effect, since its table gives R2 at any age. The consciousness table alone gives R2 for unknown; its card and the prose give R3, which is followed.
    label: {ja: 冷や汗, en: Cold sweat}
    say: {ja: 冷や汗は出ていますか？, en: "Are they in a cold sweat?"}
    answers:
      yes: {ja: 冷や汗あり, en: Cold sweat}
      no: {ja: 冷や汗なし, en: No cold sweat}
    normal: no
    then:
      yes: {level: R2, sign: circulation_abnormal}
      no: next
      unknown: {level: R3, sign: vital_unknown}

  - ask: color
    source: [F:2143-2146, F:2218-2221]
    label: {ja: 顔色, en: Colour}
    say: {ja: 顔色は、悪く見えますか？, en: "Does their face look pale, or an unhealthy colour?"}
    note: {ja: いつもと同じ顔色や赤い顔は、「悪くない」とする。, en: "Their usual colour, or a flushed face, does not count as bad."}
    answers:
      bad: {ja: 顔色が悪い, en: Bad colour}
      normal: {ja: 顔色は悪くない, en: Usual or flushed}
    normal: normal
    then:
      bad: {level: R2, sign: circulation_abnormal}
      normal: next
      unknown: {level: R3, sign: vital_unknown}

  - ask: speech
    source: [F:2147-2155, F:2222-2230]
    reading:
      ja: 原典には「いいえ」の後の聞き方がないので、声の出ないものから順に聞く。普通に話せず、ほかのどれでもなければ「何を言っているかわからない」とする。
      en: "The source has no words to follow a no, so silence is asked about first. Speech that is not normal, and is none of the others, cannot be understood."
    label: {ja: 会話, en: Speech}
    say: {ja: 普通に会話はできますか？, en: "Can they talk normally?"}
    parts:
      - yes: normal
        no: next
      - say: {ja: 声は出ていますか？, en: "Are they making any sound?"}
        yes: next
        no: silent
      - say: {ja: うめき声だけですか？, en: "Are they only groaning?"}
        yes: groans
        no: next
        unknown: next
      - say: {ja: 息が苦しくて、話が途切れますか？, en: "Does breathlessness break up their speech?"}
        yes: broken
        no: next
        unknown: next
      - say: {ja: 話せるのは、単語だけですか？, en: "Can they manage only single words?"}
        yes: words
        no: next
        unknown: next
      - say: {ja: つじつまの合わないことを言っていますか？, en: "Are they saying things that make no sense?"}
        yes: confused
        no: unclear
        unknown: unclear
    answers:
      silent: {ja: 声が全く出ない, en: No sound at all}
      groans: {ja: うめき声だけ, en: Only groans}
      words: {ja: 単語だけ, en: Single words only}
      confused: {ja: つじつまが合わない, en: Not making sense}
      unclear: {ja: 何を言っているかわからない, en: Cannot be understood}
      broken: {ja: 息苦しくて途切れる, en: Broken by breathlessness}
      normal: {ja: 普通に話せる, en: Talks normally}
    normal: normal
    then:
      silent: {level: R2, sign: [consciousness_abnormal, silent]}
      groans: {level: R2, sign: consciousness_abnormal}
      words: {level: R2, sign: consciousness_abnormal}
      confused: {level: R2, sign: consciousness_abnormal}
      unclear: {level: R2, sign: consciousness_abnormal}
      broken: {level: R2, sign: consciousness_abnormal}
      normal: next
      unknown: {level: R3, sign: vital_unknown}

  - rule: silent.position
    safeguard: first_aid
    reading:
      ja: 原典は反応の有無を聞かないので、声が全く出ないことを「反応なし」の手がかりとする。反応がないと確定したものとは扱わない。
      en: The source does not ask about response, so making no sound at all is the cue for this script. It is not recorded as a known lack of response.
    when:
      answer: {breathing: normal, speech: silent}
      not: {answer: {seizure.2: yes}}
    label: {ja: 声が出ず呼吸は正常, en: "Silent, breathing normally"}
    then: {script: position}
