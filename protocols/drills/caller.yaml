# yaml-language-server: $schema=../schema/drill_caller.schema.json
# What any caller says, whatever the scenario.
lines:
  help: {ja: 救急車をお願いします。, en: "We need an ambulance, please."}
  sudden: {ja: あっ、ちょっと待って！　急に様子がおかしくなりました！, en: "Oh, wait! Something's just changed, something's wrong!"}
  place: {ja: 本町2丁目3番5号です。郵便局の向かいです。, en: "2-3-5 Honmachi, opposite the post office."}
  phone: {ja: この携帯です。090-0000-0119です。, en: "This mobile: 090-0000-0119."}
  nothing: {ja: そこは、特に気になることはありません。, en: "There's nothing to worry about there, as far as I can tell."}
  none: {ja: いいえ、どれもありません。, en: "No, none of those."}
  unsure: {ja: すみません、そこまでは……。, en: "Sorry, I couldn't tell you."}
  cannot_ask: {ja: 本人が答えられないので……。, en: "I can't get an answer to that."}
  done: {ja: はい、やりました。, en: "Right, I've done that."}
  waiting: {ja: はい、わかりました。早く来てください。, en: "Yes, all right. Please hurry."}

address:
  write: {ja: 本町2丁目3番5号 郵便局の向かい, en: "2-3-5 Honmachi, opposite the post office"}
  parts:
    - [本町, ほんまち, ほんちょう, Honmachi, Hommachi, Honcho]
    - [2-3-5]

# At a script step, the first of these that the step offers, and whose conditions hold, is the caller's choice.
# `when` names facts that are so, and `unless` facts that are known not to be. Without `says`, the words are the facts'.
# A rule with no `when`, `unless` or `at` never leads on from a step that waits for the crew.
steps:
  # The patient's condition, at whichever step has a choice that reports it.
  - reports: convulsing
    when: seizing
  - choice: mother
    when: unresponsive
    says: {ja: お母さんのほうです。目を開けません！, en: "It's the mother. She won't open her eyes!"}
  - reports: [no_response, breathing_abnormal]
    when: {all: unresponsive, any: [not_breathing, gasping, heaving, long_gaps]}
  - reports: [convulsing_stopped, no_response]
    when: unresponsive
    says: {ja: 動きは止まりました。でも、ぐったりしたままです。, en: "The jerking's stopped, but they're just limp."}
  - reports: choking_collapse
    when: unresponsive
  - reports: no_response
    when: unresponsive
  - reports: breathing_abnormal
    when: [not_breathing, gasping, heaving, long_gaps]
  - choice: bleeding
    at: [cpr.mother, childbirth.showing, childbirth.wait, childbirth.watch]
    when: birth_bleeding
  - reports: responds
    unless: unresponsive
  - reports: signs_of_life
    unless: [unresponsive, not_breathing, gasping, heaving, long_gaps]
    says: {ja: 痛い、と言って、手を払いのけました。, en: "That got an \"ow\", and my hand pushed away."}
  - reports: [no_response, breathing_normal]
    unless: [not_breathing, gasping, heaving]
    says: {ja: 返事はありませんが、胸は同じ調子で上下しています。, en: "No answer, but the chest is going up and down evenly."}
  - reports: breathing_normal
    unless: [not_breathing, gasping, heaving]
    says: {ja: 胸が、ゆっくり同じ調子で上下しています。, en: "The chest is going up and down, slow and even."}
  - reports: convulsing_stopped
    unless: seizing
    says: {ja: 今は、手足は動いていません。, en: "The arms and legs have gone still now."}
  - reports: newborn_breathing
    unless: baby_not_breathing
  - choice: [none, abnormal, stopped]
    at: [response, aed.start, mother, breathing, out_and_breathing, recheck, seizure.after, seizure.protect, seizure.hands_off]
    says: {ja: すみません、よくわかりません……。, en: "Sorry, I just can't tell..."}

  # CPR and the AED
  - choice: choking
    at: cpr.awake
    when: blocked
  - choice: seizure
    at: cpr.awake
    when: seizing
  - choice: bleeding
    at: cpr.awake
    when: unstoppable
  - choice: allergy
    at: [cpr.awake, inhaler.watch, snake_bite.watch]
    when: [swollen, rash]
  - choice: asthma
    at: cpr.awake
    when: {all: [asthma, breathless]}
  - choice: watch
    says: {ja: 横になって、じっとしています。, en: "Just lying there quietly."}
  - choice: [unable, dnar]
    at: [cpr.begin, no_cpr.why]
    when: dnar
    until: dnar
  - choice: [unable, cannot_reach]
    at: [cpr.begin, no_cpr.why]
    when: out_of_sight
  - choice: will_try
    at: [no_cpr.why, no_cpr.hands_only, no_cpr.dnar]
    says: {ja: ……わかりました。やってみます。, en: "...All right. I'll try."}
  - choice: turned
    says: {ja: なんとか、あお向けにできました。, en: "I've managed it. Face up now."}
  - choice: trained
    when: trained
  - choice: untrained
    says: {ja: あお向けにしました。でも、やり方がわかりません。, en: "Flat on the back now. But I don't know how to do it."}
  - choice: infant
    age: ..0
    says: {ja: まだ1歳にならない赤ちゃんです。, en: "A baby, not one yet."}
  - choice: child
    age: 1..15
    says: {ja: まだ子どもです。, en: "Only a child."}
  - choice: adult
    says: {ja: 大人です。, en: "A grown-up."}
  - choice: started
    says: {ja: いち、に、さん、し……！　こうですか？, en: "One, two, three, four...! Like this?"}
  - choice: aed
    at: cpr.fetch
    when: aed_near
  - choice: pushing
    at: cpr.fetch
    says: {ja: AEDは、ここにはありません。押し続けています！, en: "There's no AED here. I'm still going!"}
  - choice: [pushing, next]
    at: [cpr.under_way, cpr.no_breaths, cpr.mouth, cpr.drowned, cpr.door]
    says: {ja: はい、押し続けています！, en: "Yes, I'm still going!"}
  - choice: able
    at: cpr.offer_breaths
    when: neck_tube
    says: {ja: いつも世話をしているので、できます。, en: "I look after the tube every day. I can do that."}
  - choice: unable
    at: cpr.offer_breaths
    says: {ja: それは無理です、できません……。, en: "I can't, I just can't do that..."}
  - choice: next
    at: [cpr.breaths, cpr.breaths_infant, cpr.breaths_stoma]
    says: {ja: 2回、吹き込みました。, en: "I've blown in twice."}
  - choice: seen
    when: seen_to_collapse
  - choice: not_seen
    unless: seen_to_collapse
  - choice: unknown
    says: {ja: さあ、わかりません。, en: "I don't know."}
  - choice: switched_on
    says: {ja: ふたを開けたら、しゃべり始めました。, en: "I opened the lid and it's started talking."}
  - choice: preschool
    age: ..5
    says: {ja: まだ小学校に上がっていません。, en: "Not at school yet."}
  - choice: older
    says: {ja: いえ、もっと上です。, en: "No, older than that."}
  - choice: attached
    at: [aed.pads, aed.child_place]
    says: {ja: 絵のとおり、2枚とも貼りました。, en: "Both are stuck on, like in the picture."}
  - choice: shock
    says: {ja: 「ショックが必要です」と言っています。, en: "It says \"shock advised\"."}
  - choice: shocked
    says: {ja: 光っているボタンを押しました。体がびくっとしました。, en: "I pressed the flashing button, and the body jumped."}

  # Choking
  - choice: blocked
    at: [choking.cough, choking.keep_coughing]
    when: blocked
  - choice: coughing
    says: {ja: ゴホゴホと、大きくむせています。, en: "There's a lot of loud spluttering."}
  - choice: stuck
    at: [blows, thrusts, infant_blows, infant_chest]
    says: {ja: だめです、何も出てきません！, en: "It's no good, nothing's coming!"}
  - choice: [possible, pregnant]
    when: pregnant
  - choice: not_pregnant
    says: {ja: いえ、それはありません。, en: "No, there's no chance of that."}
  - choice: placed
    at: choking.fist
    says: {ja: 後ろから抱えて、おへその上に手を当てました。, en: "I'm behind, with my hand above the belly button."}

  # Birth
  - choice: none
    at: [childbirth.dry, childbirth.baby, childbirth.rub, childbirth.breaths]
    when: baby_not_breathing
  - choice: none
    at: [childbirth.dry, childbirth.baby, childbirth.rub, childbirth.breaths]
    says: {ja: 息をしているのか、よくわかりません。, en: "I can't tell whether it's breathing."}
  - choice: baby
    at: who
    says: {ja: 赤ちゃんのほうです。, en: "It's the baby."}
  - choice: born
    when: baby_born
  - choice: other_part
    at: [childbirth.stage, childbirth.showing, childbirth.wait]
    when: cord_out
  - choice: cord
    at: childbirth.other_part
    when: cord_out
    says: {ja: はい、ひもだけです。頭は見えません。, en: "Yes, just the rope. I can't see a head."}
  - choice: not_cord
    says: {ja: ひもではないです。足みたいです。, en: "It isn't a cord. It looks like a foot."}
  - choice: [not_yet, nothing]
    at: [childbirth.stage, childbirth.showing]
    says: {ja: まだ何も見えません。, en: "I can't see anything so far."}
  - choice: born
    at: childbirth.support
    says: {ja: 出ました、生まれました！, en: "It's out, it's born!"}
  - choice: covered
    says: {ja: 胸にのせて、タオルをかけました。, en: "On her chest, with a towel over."}
  - choice: freed
    says: {ja: 頭の上を、くぐらせました。, en: "I've slipped it over."}

  # Wounds and burns
  - choice: no_wound
    when: vomited_blood
    unless: [bleeding, unstoppable]
  - choice: severed
    when: severed
  - choice: attached
    at: amputation.part
    says: {ja: 皮一枚で、つながっています。, en: "It's hanging on by the skin."}
  - choice: soaking
    at: bleeding.check
    when: unstoppable
  - choice: stopped
    at: [bleeding.check, bleeding.tighten, amputation.harder]
    says: {ja: 布の赤い所は、もう広がっていません。, en: "The red patch on the cloth isn't spreading any more."}
  - choice: pressing
    says: {ja: タオルの上から、ぎゅっとやっています。, en: "I've got a towel on it, as hard as I can."}
  - choice: small_child
    age: ..5
    says: {ja: 小さい子の腕です。, en: "The arm. It's a small child."}
  - choice: [limb, elsewhere]
    says: {ja: ひじの少し下です。, en: "Just below the elbow."}
  - choice: placed
    says: {ja: 傷の上のほうに、巻きました。, en: "It's round the arm, above the cut."}
  - choice: alight
    when: alight
    at: fire.escape
  - choice: wide
    when: wide_burn
  - choice: cooling
    says: {ja: いま、水をかけています。, en: "I've got water going on it now."}

  # Allergy, asthma and other illness
  - choice: breathless
    at: [adrenaline.signs_breathing, posture, left_side]
    when: breathless
  - choice: present
    at: [adrenaline.signs_body, adrenaline.no_signs]
    when: [drowsy, pale, faint]
  - choice: present
    at: [adrenaline.signs_belly, adrenaline.no_signs]
    when: [belly_pain, vomited]
  - choice: absent
    says: {ja: そういう様子は、ありません。, en: "No, nothing like that."}
  - choice: [pen, device]
    at: [adrenaline.device, anaphylaxis.still]
    when: injector
  - choice: own
    at: inhaler.own
    when: own_inhaler
  - choice: own
    at: waiting.nitro_own
    when: own_nitro
  - choice: none
    at: [adrenaline.device, anaphylaxis.still, inhaler.own, waiting.nitro_own]
    says: {ja: そういう物は、持っていません。, en: "We haven't got anything like that."}
  - choice: ready
    at: adrenaline.grip
    says: {ja: 青いのを外して、握っています。, en: "The blue bit's off, and it's in my fist."}
  - choice: fired
    says: {ja: 先のオレンジの所が、さっきより長いです。, en: "The orange end is longer than it was."}
  - choice: given
    says: {ja: 鼻に、シュッとしました。, en: "One squirt, up the nose."}
  - choice: unable
    at: inhaler.use
    when: drowsy
  - choice: taken
    at: inhaler.use
    says: {ja: いま、自分で吸いました。, en: "That's a puff taken, with no help from me."}
  - choice: taken
    at: [low_sugar.sugar, waiting.nitro_take]
    says: {ja: いま、自分で口に入れました。, en: "It's in the mouth now, with no help from me."}
  - choice: not_alert
    at: [alert, waiting.nitro_alert]
    when: [drowsy, no_tongue]
  - choice: alert
    says: {ja: はっきりしています。話も通じます。, en: "Quite clear-headed, and making sense."}
  - choice: removed
    says: {ja: 先についていた物を、外しました。, en: "I've taken the thing off the end."}
  - choice: suctioned
    says: {ja: 吸引しました。固いたんが取れました。, en: "I've suctioned it. A thick plug came up."}
  - choice: easier
    says: {ja: さっきより、楽そうです。, en: "It looks easier than it was."}

  # Heat and cold
  - choice: moved
    says: {ja: はい、場所を移しました。, en: "Yes, we've moved."}
  - choice: exertion
    when: exertion
  - choice: at_rest
    says: {ja: 体を動かしていたわけではないです。, en: "There's been no exercise."}
  - choice: unable
    at: heat.tub
    says: {ja: ここには、そんな大きな入れ物はありません。, en: "There's nothing here big enough."}

  # Poison, gas and fire
  - choice: [gas, toxic]
    at: [poisoning.kind, poisoning.cause, poisoning.gas, poisoning.gas_unresponsive, fumes.leave, fumes.air]
    when: gas
  - choice: gas
    when: stove
  - choice: toxic
    at: safety.hazard_fumes
    when: gas
    says: {ja: 外に出しました。洗剤をまぜたガスだと思います。, en: "We've got them outside. I think it's gas from mixing cleaners."}
  - choice: outside
    says: {ja: みんな、表に出ました。, en: "We're all out in the street now."}
  - choice: battery
    when: battery
  - choice: [splashed, eye]
    when: splashed
  - choice: [swallowed, neither]
    says: {ja: 飲んでしまったんです。, en: "It went in by mouth."}
  - choice: other
    at: [poisoning.what, poisoning.cause]
    says: {ja: 家にあった物です。入れ物は取ってあります。, en: "Something we had in the house. I've kept the packet."}
  - choice: rinsing
    says: {ja: 蛇口の水で、流しています。, en: "It's under the tap now."}
  - choice: out
    at: fire.clothes
    says: {ja: 火は消えました。, en: "The flames are out."}
  - choice: out
    at: [fire.escape, fire.way_out, fire.shut_in]
    says: {ja: みんな、表に出ました。, en: "We're all out in the street now."}

  # Water, hanging, current and debris
  - choice: [bath, shallow]
    when: in_bath
  - choice: open_water
    when: in_water
  - choice: lifted
    says: {ja: あごを持って、顔を上げました。, en: "I've got the chin, and the face is up."}
  - choice: pulled
    says: {ja: 栓を抜きました。, en: "The plug's out."}
  - choice: safe
    at: safety.hazard_bath
    says: {ja: 栓を抜いて、なんとか洗い場に出しました。, en: "The plug's out, and I've dragged them onto the floor."}
  - choice: out
    at: [water_rescue.where, water_rescue.lift, water_rescue.get_out, bath.lift_out, heat.lift_out, heat.out_and_watch]
    says: {ja: 水から上げて、床に寝かせました。, en: "I've got them out and onto the floor."}
  - choice: undone
    says: {ja: ベルトを外しました。, en: "The belt's off."}
  - choice: out
    at: [sinking_car.door, sinking_car.window, sinking_car.hammer]
    says: {ja: 出られました。いま、土手の上です。, en: "I'm out. I'm up on the bank."}
  - choice: [free, safe]
    at: [hanging.lift, hanging.cut, hanging.lower, safety.hazard_neck]
    says: {ja: ひもを切って、床に下ろしました。, en: "I've cut it, and got them down on the floor."}
  - choice: household
    when: live_wire
    says: {ja: 延長コードです。コンセントにつながっています。, en: "It's an extension lead, plugged into the wall."}
  - choice: dead
    says: {ja: ブレーカーを落としました。, en: "I've thrown the breaker."}
  - choice: reached
    says: {ja: そばまで行けます。崩れそうな物はありません。, en: "I can get right up to them. Nothing looks like falling."}
  - choice: [safe, away]
    says: {ja: もう大丈夫です。危なくない所にいます。, en: "It's all right now. We're well clear of it."}

  # A threat of suicide
  - choice: caller
    at: suicidal.who
    when: alone
  - choice: other
    at: suicidal.who
    says: {ja: 私ではなくて、一緒にいる人です。, en: "Not me. It's the person I'm with."}
  - choice: hanging
    when: hanging
  - choice: taken
    at: [suicidal.acted, suicidal.other_acted]
    when: pills
  - choice: wound
    when: [bleeding, unstoppable]
  - choice: not_yet
    says: {ja: まだ、何もしていません。, en: "Nothing's been done yet."}
  - choice: thinking
    when: self_harm
    says: {ja: ……はい。考えています。, en: "...Yes. I am."}
  - choice: not_now
    says: {ja: 今すぐ、というわけではないです。, en: "Not right now."}

  # Waiting for the crew
  - choice: alone
    when: alone
  - choice: symptom
    at: waiting.start
    when: [chest_pain, breathless, weak_side, slurred]
  - choice: stroke
    when: [weak_side, slurred]
  - choice: chest_pain
    when: chest_pain
  - choice: breathless
    at: waiting.symptom
    when: breathless
  - choice: inhaler
    when: asthma
  - choice: inhaler
    when: own_inhaler
  - choice: [none, clear]
    at: [waiting.symptom, waiting.nitro_barred]
    says: {ja: どれも、ありません。, en: "No, none of those."}
  - choice: unlocked
    says: {ja: 鍵を開けました。, en: "The door's unlocked."}

  # At many steps
  - choice: rolled
    says: {ja: ごろんと向きを変えました。息は変わりません。, en: "Over on one side now. The breathing hasn't changed."}
  - choice: settled
    says: {ja: ひざを曲げて、安定しました。, en: "The knee's bent, and they're steady."}
  - choice: lying
    says: {ja: 横になりました。, en: "Lying down now."}
  - choice: [sitting, resting]
    says: {ja: もたれて座って、休んでいます。, en: "Sitting propped up now."}
  - choice: [understood, ready]
    says: {ja: はい、わかりました。, en: "Yes, all right."}
  - choice: [done, next]
