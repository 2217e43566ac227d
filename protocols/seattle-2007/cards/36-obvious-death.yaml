# yaml-language-server: $schema=../../schema/card.schema.json
id: 36
title: {ja: 明らかな死亡, en: Obvious death}
source: S:1746-1774
override: true
reading:
  ja: 理由を記した判定変更としてのみ開く。スキャンで質問番号が失われているため、1から順に数えた。
  en: "Entered only as an override, with a comment. The scan lost the question numbers, which are counted from 1."
phrases:
  ja:
    明らかな死亡: あきらかなしぼう
    死んでいる: しんでいる
    亡くなっている: なくなっている
    死後硬直: しごこうちょく
    腐敗: ふはい
    硬くなっている: かたくなっている
    異臭: いしゅう
    遺体: いたい
  en: [obvious death, dead on arrival, found dead, stiff, decomposing, dead body]
notes:
  - {ja: 通報者が心肺蘇生を始められるかを考える。, en: Consider whether the caller will start CPR.}
rows:
  - ask: 36.established
    source: S:1752
    observe: true
    label: {ja: 意識と正常呼吸なし, en: "Unconscious, not breathing"}
    say:
      ja: 意識がなく、普段どおりの呼吸もないと確認できているか。
      en: "Is it established that they are unconscious and not breathing normally?"
    answers:
      yes: {ja: どちらもないと確認済み, en: Both established}
      no: {ja: 確認できていない, en: Not established}
    normal: no
    worst: no
    then:
      yes: next
      no: {skip_to: 36.unconvincing}
      unknown: next
    reading:
      ja: 原典は、この確認を済ませてからカードを使うとしている。確認できていなければ、死亡とは判断しない。
      en: "The source uses this card only once this is established. Without it, death is never accepted."
  - ask: 36.1
    source: S:1754
    free_text: true
    label: {ja: 最終目撃, en: Last seen}
    say: {ja: 最後にその方を見かけたのは、いつですか？, en: "When did anyone last see them?"}
  - ask: 36.2
    source: S:1755
    free_text: true
    label: {ja: 死亡と思う理由, en: Why thought dead}
    say: {ja: 亡くなっていると思われるのは、なぜですか？, en: "What makes you think that they have died?"}
  - ask: 36.3
    source: S:1759
    when: {answer: {36.established: yes}}
    label: {ja: 体が冷たい, en: Cold to the touch}
    say: {ja: 触ると、体は冷たいですか？, en: "Does the body feel cold?"}
    answers:
      yes: {ja: 冷たい, en: Cold}
      no: {ja: 冷たくない, en: Not cold}
    normal: no
    worst: no
    then:
      yes: next
      no: next
      unknown: next
    reading: {ja: 冷たいことだけでは、死亡の根拠にしない。, en: Cold skin alone is never taken as proof of death.}
  - ask: 36.4
    source: S:1760
    when: {answer: {36.established: yes}}
    label: {ja: におい, en: Odour}
    say: {ja: 変なにおいはしますか？, en: "Is there a smell?"}
    answers:
      yes: {ja: 異臭がある, en: Odour}
      no: {ja: 異臭はない, en: No odour}
    normal: no
    worst: no
    then:
      yes: next
      no: next
      unknown: next
  - ask: 36.5
    source: S:1761
    when: {answer: {36.established: yes}}
    label: {ja: 顔の色, en: Colour of the face}
    say: {ja: 顔は、どのような色ですか？, en: "How would you describe the colour of the face?"}
    note:
      ja: 誘導せず、通報者の言葉で説明してもらう。
      en: "Do not prompt: let the caller put it in their own words."
    answers:
      yes: {ja: 死後の変色と思われる, en: Discoloured as after death}
      no: {ja: そうとは言えない, en: Not clearly so}
    normal: no
    worst: no
    then:
      yes: next
      no: next
      unknown: next
  - ask: 36.6
    source: S:1763
    when: {answer: {36.established: yes}}
    label: {ja: 硬直・腐敗, en: Stiff or decomposing}
    say: {ja: 体が硬くなっていたり、腐敗していたりしますか？, en: "Has the body gone stiff, or begun to decompose?"}
    answers:
      yes: {ja: 硬直・腐敗がある, en: Stiff or decomposing}
      no: {ja: どちらもない, en: Neither}
    normal: no
    worst: no
    then:
      yes: next
      no: next
      unknown: next
  - ask: 36.convincing
    source: S:1761-1766
    when:
      answer: {36.established: yes}
      any: [{answer: {36.4: yes}}, {answer: {36.5: yes}}, {answer: {36.6: yes}}]
    observe: true
    label: {ja: 死亡は確実, en: Death is convincing}
    say:
      ja: ここまでの答えから、死亡していると確信できるか。
      en: "Do the answers convince you that the person is dead?"
    note: {ja: 少しでも疑いがあれば「確信できない」を選ぶ。, en: "With any doubt at all, choose not convincing."}
    answers:
      yes: {ja: 確信できる, en: Convincing}
      no: {ja: 確信できない, en: Not convincing}
    normal: no
    worst: no
    then:
      yes: {withdraw: true, level: AID, skip_to: end}
      no: next
      unknown: next
    reading:
      ja: AIDになるのは、におい、顔の色、硬直・腐敗のどれかがあり、指令員が確信できた場合だけである。そのときは、それまでの所見を取り消す。
      en: "AID needs an odour, the colour, or stiffness or decay, and a dispatcher who is convinced. It then withdraws what was found before."
  - rule: 36.unconvincing
    source: [S:1766, S:623-625]
    label: {ja: 死亡と断定できない, en: Death not certain}
    then:
      - {level: MED7}
      - {when: {answer: {36.established: yes}}, script: cpr, sign: unresponsive}
    reading:
      ja: 確信に至らなければ、「不明」も含めてMED7とする。意識と正常な呼吸がないと確認済みなら、最初の質問と同じく心肺蘇生を勧める。確認できていなければ、続けて反応と呼吸を聞く。
      en: "Anything short of convincing, unknown included, is MED7. Where arrest is established, CPR is offered as in the opening. Where it is not, response and breathing are asked next."
  - use: response
    when: {answer: {36.established: [no, unknown]}}
default: {level: MED7, source: S:1766}
