# yaml-language-server: $schema=../../schema/drill_facts.schema.json
# Response, breathing and colour. Each fact has what any caller says when it is so, and when it is not.
unresponsive:
  signs: [unresponsive, cpr]
  yes: {ja: 何度呼んでも、揺すっても、目を開けません。, en: "I'm shouting and shaking, and the eyes won't open."}
  no: {ja: 呼べば、こっちを見ます。, en: "The eyes turn to me when I call out."}
not_breathing:
  signs: [cpr]
  yes: {ja: 胸もお腹も、全然動いていません。, en: "The chest and belly aren't moving at all."}
  no: {ja: 息は、いつもと変わらないです。, en: "The breathing looks the same as ever."}
  but:
    - when: [blocked]
      says: {ja: 息を吸おうと、胸を動かしています。, en: "The chest is working, trying to get air in."}
    - when: [breathless, few_words, gasping, heaving, long_gaps, snoring, seizing]
      says: {ja: 胸は動いていて、息はしています。, en: "The chest is moving, and there is breathing."}
gasping:
  yes: {ja: ときどき、しゃくり上げるように口が動くだけです。, en: "There's just a sort of gulp now and then."}
  no: {ja: 口をぱくぱくしたりは、していません。, en: "There's no gulping for air."}
long_gaps:
  yes: {ja: ……はい。………………（12秒）………………はい。, en: "...Now. ......... (12 seconds) ......... Now."}
  no: {ja: はい。……（4秒）……はい。……（4秒）……はい。, en: "Now. ... (4 seconds) ... Now. ... (4 seconds) ... Now."}
snoring:
  yes: {ja: ガーガーと、のどが鳴っています。, en: "There's a loud rattling from the throat, like in a deep sleep."}
  no: {ja: 変な音はしていません。, en: "There's no odd noise."}
breathless:
  yes: {ja: 肩で息をしていて、ハアハア言っています。, en: "It's all panting, with the shoulders heaving."}
  no: {ja: 息は苦しくなさそうです。, en: "Breathing doesn't seem to be an effort."}
blocked:
  yes: {ja: のどを押さえて、口は開いているのに何も聞こえません。, en: "Hands at the throat, mouth open, and not a sound coming out."}
  no: {ja: 声は出ています。せきもできます。, en: "I can hear a voice, and a proper cough."}
sweat:
  yes: {ja: 暑くもないのに、額がじっとり濡れています。, en: "The forehead's all clammy, and it isn't even warm in here."}
  no: {ja: 肌はさらっとしています。, en: "The skin feels dry."}
  but:
    - when: [in_heat, exertion, in_water, pulled_out, in_bath, wide_burn]
      says: {ja: 冷や汗は、かいていません。, en: "There's no cold sweat."}
pale:
  yes: {ja: 血の気がなくて、紙みたいな顔です。, en: "The face has gone like paper."}
  no: {ja: 顔はいつもの色です。, en: "The face is its usual colour."}
  but:
    - when: [rash, fever, in_heat]
      says: {ja: 青白くは、ありません。, en: "Not pale, no."}
drowsy:
  yes: {ja: 目は開くんですが、すぐ閉じてしまって、受け答えもあやふやです。, en: "The eyes open but keep closing, and the answers are all vague."}
  no: {ja: しっかりしています。話も通じます。, en: "Wide awake, and making perfect sense."}
  but:
    - when: [listless]
      says: {ja: だるそうですが、話は通じます。, en: "Worn out, but making sense."}
groans:
  yes: {ja: 「うー」と言うだけで、言葉になりません。, en: "All I get is \"uhh\". No words."}
  no: {ja: 言葉は出ています。, en: "I'm getting words."}
few_words:
  yes: {ja: 「く、るし……」と、ひと息ごとに止まってしまいます。, en: "It's \"can't... get...\", and then a stop for air."}
  no: {ja: 普段どおり、続けてしゃべれます。, en: "Whole sentences, same as always."}
  but:
    - when: [breathless]
      says: {ja: 苦しそうですが、続けてしゃべれます。, en: "It's an effort, but I get whole sentences."}
passed_out:
  yes: {ja: 少しの間、呼んでも気づかないときがありました。, en: "There was a short while when I couldn't get through at all."}
  no: {ja: 途中で気を失って、また戻った、ということはないです。, en: "There's been no passing out and coming round."}
faint:
  felt: true
  yes: {ja: 目の前が暗くなって、倒れそうになったそうです。, en: "Everything went dark and the legs nearly went, apparently."}
  no: {ja: 気が遠くなるようなことは、なかったそうです。, en: "No light-headedness, apparently."}
cause_unknown:
  yes: {ja: それが、さっぱり……。急だったので。, en: "I've no idea. It came out of nowhere."}
  no: {ja: 思い当たることは、あります。, en: "I think I know why."}
no_tongue:
  yes: {ja: 言ってみましたが、口を半分開けるだけです。, en: "I asked, but the mouth only half opens."}
  no: {ja: べーっと出しました。, en: "Out it came, straight away."}
cannot_stand:
  yes: {ja: 立とうとしても、へたり込んでしまいます。, en: "Every try at standing ends back on the floor."}
  no: {ja: 自分の足で立って、歩いています。, en: "Up and walking about."}
heaving:
  yes: {ja: うなるように、大きく苦しそうな息をしています。, en: "The breaths are big and laboured, with a sort of moan."}
  no: {ja: うなるような息では、ありません。, en: "There's no moaning with the breaths."}
seen_to_collapse:
  yes: {ja: 私の目の前でした。ついさっきです。, en: "It was right in front of me, only just now."}
  no: {ja: 見つけたときには、もうこうでした。, en: "It had already happened when I got there."}
