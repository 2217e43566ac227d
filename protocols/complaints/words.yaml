# What is read by pattern before the model sees the text (docs/calls.md). The patterns are regular expressions
# over folded text: lower case, hiragana for katakana, no apostrophes, and a space for any other mark.
# A word in kanji also matches its reading in readings.txt. `{name}` stands for one of `terms`.
terms:
  life: (息|呼吸|脈|脈拍|心臓|心拍)
  not: (ない|無い|なし|無し|ません|ありません|へん|なかった|なさそう)
  part: (頭|頭部|胸|胸部|お腹|腹|腹部|背中|腰|首|顔|手足|足|手|息|呼吸|どこ)
  symptom: >-
    (痛み|痛く|苦しく|苦しさ|息苦しさ|息切れ|呼吸苦|呼吸困難|発熱|熱|出血|血|けいれん|痙攣|吐き気|嘔気|嘔吐|下痢|麻痺|まひ|しびれ|痺れ|外傷|けが|怪我|胸痛|頭痛|腹痛|背部痛|腰痛|めまい|動悸|打撲|骨折|やけど|火傷|あれるぎー|じんましん|発疹|意識消失|意識障害|転倒|飲酒|妊娠|持病|火事|煙|事故)
  happened: (打って|ぶつけて|吐いて|転んで|倒れて|落ちて|詰まって|溺れて|痛がって|お?酒は?飲んで|薬は?飲んで|意識は?失って|気は?失って)
  english_not: (no|not|never|denies|denied|without|didnt|doesnt|isnt|hasnt|wasnt|dont|havent)
  english_symptom: >-
    ((chest|back|neck|head|belly|stomach|abdominal) pains?|pain|fever|bleeding|blood(?! pressure)|vomit\w*|nausea|seiz\w+|headache|injur\w+|hurt|loc|sob|cp|rash|allerg\w+|dizz\w+|numbness|weakness|choking|pregnant|drunk|diabetic|fall|faint\w*|fire|smoke|weapons?|(hit|bang|bump|strike) (his|her|my|their) head|head (injury|strike|trauma)|(pass|black)(ed)? out|(lose|loss of) consciousness|(short|shortness) of breath|(trouble|difficulty) breathing)

# A sign of life that is taken back. Each is rewritten first, as the denial of its `sign`.
corrections:
  "(?P<sign>息|呼吸|脈|意識|反応)(を|は|も|が)? ?(あり(ます)?(?!ませ)|ある|あった|してい?(る|ます|た|ました))(と思ったら?)?(けど|が)?( ?(あっ?|いや|いえ|やっぱり?|訂正|違う|ごめん|すみません|今は?|もう))* ?(してい?)?{not}(?![かし])": '\g<sign>がない'
  "(?<![a-z])(?P<sign>breathing|responding|conscious|awake)( (no|wait|actually|sorry|oh|but|now))+( (hes|shes|he|she|is))* (not|isnt|stopped|no)(?=$| now| any ?more)": 'not \g<sign>'

# These always offer sudden collapse, whatever else the text says. The model finds the other ways of saying it.
arrest:
  - "(?<![ため喘休])(息|呼吸)(を|は|も|が)? ?(もう|全然|まったく|全く)?(して|しと|しよ)(い|お)?(ない|ません|へん|らん|らへん|ねえ|ねぇ|なさそう|なかった)"
  - "(?<![ため喘休静整])(?<!不整){life}(が|は|も)? ?(ない|無い|なし|無し|ありません|止まっ|止まり(?!そう)|停止)"
  - "脈(が|は|も)?(触れ|ふれ|取れ|とれ)(ない|ません|ず)"
  - "心肺停止|心停止|心肺蘇生|胸骨圧迫|心臓まっさーじ|心ま(?![でだ])|死戦期"
  - "(?<![a-z])(cpa|cpr|cardiac arrest|agonal|pulseless|no (pulse|heartbeat)|(not|isnt|aint|stopped|quit) breathing(?! (well|right|properly|good|very|too|so|great|hard|fast)))(?![a-z])"

# Doubts about breathing are left as they are, though they contain the words of `well`.
doubts:
  - "(息|呼吸|意識|脈|反応)(を|は|も|が)? ?(して|しと|あ)い?(る|ります|ます)(の|ん)?(か(?!ら)|です?か|と(は)?(思え|言え))"
  - "(?<![a-z])(if|whether|think|sure|know|tell|not|isnt|barely|hardly|longer|stopped|nor)( [a-z]+){0,3} (breathing|conscious|awake|alert|talking|responding|responsive)"

# Signs of life. They are taken out, so that they suggest no card, and count against an arrest.
well:
  - "(息|呼吸)(を|は|も)? ?(ちゃんと|普通に|しっかり)?((して|しと)い?(る|ます|ります)|あり(ます)?(?!ませ|まし)|ある|正常|普通(?!じゃ|で[はな])|大丈夫(?!じゃ)|問題な[しい])"
  - "(意識|脈|反応)(は|も|が)? ?(あり(ます)?(?!ませ|まし)|ある|清明|(しっかり|はっきり)(してい?(る|ます)|(?![しせ])))"
  - "(?<![a-z])(breathing (normally|normal|fine|ok|okay)|(is|hes|shes|still|and|but) breathing(?=$| (but|and|though|now))|conscious|awake|alert|talking(?=$| (but|and|to|normally|fine)))(?![a-z])"

# What the caller says is not so. It is taken out. An inability, such as 止まらない, is a complaint and stays.
denials:
  - "({part}(の|に|は|も|が|を)?)?{symptom}(など|とか)?(は|も|が|では|じゃ)? ?(特に)?(して|出て)?い?{not}(?!か(?!ら))"
  - "({part}(は|も|を|が|に)?)?{happened}は?い?{not}(?!か(?!ら)|と思った)"
  - "(?<![a-z]){english_not}( (have|having|got|any|been|a|in|feel|feeling|other|obvious|visible))* {english_symptom}( or {english_symptom})*(?![a-z])"

# The age that a word implies, in years. It only chooses between twin cards while no age is typed.
ages:
  0: 赤ちゃん|赤ん坊|乳児|新生児|生後|(?<![a-z])(baby|infant|newborn|months? old|weeks? old)
  2: 幼児|(?<![a-z])toddler
  7: 子ども|子供|小児|園児|児童|小学生|男の子|女の子|男児|女児|うちの子|(?<![a-z])(child|kid|boy|girl)(?![a-z])
  13: 中学生
