# yaml-language-server: $schema=../schema/drill_caller.schema.json
# What any caller says, whatever the scenario.
lines:
  help: {ja: 救急車をお願いします。, en: "We need an ambulance, please."}
  sudden: {ja: あっ、ちょっと待って！　急に様子がおかしくなりました！, en: "Oh, wait! Something's just changed, something's wrong!"}
  place: {ja: 本町2丁目3番5号です。郵便局の向かいです。, en: "2-3-5 Honmachi, opposite the post office."}
  phone: {ja: この携帯です。090-0000-0119です。, en: "This mobile: 090-0000-0119."}
  nothing: {ja: そこは、特に気になることはありません。, en: "There's nothing to worry about there, as far as I can tell."}
  unsure: {ja: すみません、そこまでは……。, en: "Sorry, I couldn't tell you."}
  cannot_ask: {ja: 本人が答えられないので……。, en: "I can't get an answer to that."}
  done: {ja: はい、やりました。, en: "Right, I've done that."}
  waiting: {ja: はい、わかりました。早く来てください。, en: "Yes, all right. Please hurry."}

# At a script step, the first of these that the step offers, and whose conditions hold, is the caller's choice.
steps:
  - choice: none
    at: [response, start, after]
    when: [unresponsive]
  - choice: awake
    at: [response, start, after]
    says: {ja: あ、目を開けて、こっちを見ました。, en: "Oh, the eyes are open, and looking at me."}
  - choice: abnormal
    when: [not_breathing, gasping]
  - choice: continuing
    when: [seizing]
  - choice: normal
    says: {ja: 胸が、ゆっくり同じ調子で上下しています。, en: "The chest is going up and down, slow and even."}
  - choice: collapsed
    at: [cough, keep_coughing, blows, press, check, cool, kind, device, stay, watch]
    when: [unresponsive]
  - choice: choking
    at: [awake]
    when: [blocked]
  - choice: seizure
    at: [awake]
    when: [seizing]
  - choice: bleeding
    at: [awake]
    when: [unstoppable]
  - choice: watch
    at: [awake]
    says: {ja: 横になって、じっとしています。, en: "Just lying there quietly."}
  - choice: trained
    when: [trained]
  - choice: untrained
    says: {ja: あお向けにしました。でも、やり方がわかりません。, en: "Flat on the back now. But I don't know how to do it."}
  - choice: infant
    age: ..0
    says: {ja: まだ、はいはいもしない赤ちゃんです。, en: "A baby, not even crawling yet."}
  - choice: child
    age: 1..15
    says: {ja: まだ子どもです。, en: "Only a child."}
  - choice: adult
    says: {ja: 大人です。, en: "A grown-up."}
  - choice: started
    says: {ja: いち、に、さん、し……！　こうですか？, en: "One, two, three, four...! Like this?"}
  - choice: aed
    at: [fetch]
    when: [aed_near]
  - choice: pushing
    says: {ja: 私しかいません。押し続けています！, en: "There's only me. I'm still going!"}
  - choice: able
    age: ..15
    says: {ja: 口から息を入れるんですね。やってみます。, en: "Breathe into the mouth? I'll try."}
  - choice: unable
    at: [offer_breaths]
    says: {ja: それは無理です、できません……。, en: "I can't, I just can't do that..."}
  - choice: switched_on
    says: {ja: ふたを開けたら、しゃべり始めました。, en: "I opened the lid and it's started talking."}
  - choice: preschool
    age: ..5
    says: {ja: まだ小学校に上がっていません。, en: "Not at school yet."}
  - choice: older
    says: {ja: いえ、もっと上です。, en: "No, older than that."}
  - choice: attached
    at: [pads, child_place]
    says: {ja: 絵のとおり、2枚とも貼りました。, en: "Both are stuck on, like in the picture."}
  - choice: shock
    says: {ja: 「ショックが必要です」と言っています。, en: "It says \"shock advised\"."}
  - choice: shocked
    says: {ja: 光っているボタンを押しました。体がびくっとしました。, en: "I pressed the flashing button, and the body jumped."}
  - choice: blocked
    at: [cough]
    when: [blocked]
  - choice: coughing
    says: {ja: ゴホゴホと、大きくむせています。, en: "There's a lot of loud spluttering."}
  - choice: stuck
    at: [blows, thrusts, infant_blows, infant_chest]
    says: {ja: だめです、何も出てきません！, en: "It's no good, nothing's coming!"}
  - choice: possible
    when: [pregnant]
  - choice: not_pregnant
    says: {ja: いえ、それはありません。, en: "No, there's no chance of that."}
  - choice: placed
    says: {ja: 後ろから抱えて、おへその上に手を当てました。, en: "I'm behind, with my hand above the belly button."}
  - choice: rolled
    says: {ja: ごろんと向きを変えました。息は変わりません。, en: "Over on one side now. The breathing hasn't changed."}
  - choice: settled
    says: {ja: 手の上に顔をのせました。, en: "The face is resting on the hand."}
  - choice: severed
    at: [part]
    when: [severed]
  - choice: attached
    at: [part]
    says: {ja: 皮一枚で、つながっています。, en: "It's hanging on by the skin."}
  - choice: soaking
    at: [check]
    when: [unstoppable]
  - choice: stopped
    at: [protect, after]
    says: {ja: 今は、手足は動いていません。, en: "The arms and legs have gone still now."}
  - choice: stopped
    at: [check, harder]
    says: {ja: 布の赤い所は、もう広がっていません。, en: "The red patch on the cloth isn't spreading any more."}
  - choice: pressing
    says: {ja: タオルの上から、ぎゅっとやっています。, en: "I've got a towel on it, as hard as I can."}
  - choice: small_child
    age: ..5
    says: {ja: 小さい子の腕です。, en: "The arm. It's a small child."}
  - choice: elsewhere
    says: {ja: ひじの少し下です。, en: "Just below the elbow."}
  - choice: wide
    at: [cool]
    when: [wide_burn]
  - choice: cooling
    says: {ja: いま、水をかけています。, en: "I've got water going on it now."}
  - choice: gas
    at: [kind, cause]
    when: [gas]
  - choice: outside
    says: {ja: みんな、表に出ました。, en: "We're all out in the street now."}
  - choice: swallowed
    says: {ja: 飲んでしまったんです。, en: "It went in by mouth."}
  - choice: understood
    says: {ja: はい、何もあげません。, en: "All right, I won't give anything."}
  - choice: other
    says: {ja: 家にあった物です。入れ物は取ってあります。, en: "Something we had in the house. I've kept the packet."}
  - choice: pen
    at: [device]
    when: [injector]
  - choice: none
    at: [device]
    says: {ja: そういう物は、持っていません。, en: "We haven't got anything like that."}
  - choice: ready
    says: {ja: 青いのを外して、握っています。, en: "The blue bit's off, and it's in my fist."}
  - choice: fired
    says: {ja: 先のオレンジの所が、さっきより長いです。, en: "The orange end is longer than it was."}
  - choice: breathless
    at: [posture, left_side]
    when: [breathless]
  - choice: lying
    says: {ja: 寝かせました。, en: "Lying down now."}
  - choice: sitting
    says: {ja: 壁にもたれさせました。, en: "Propped up against the wall now."}
  - choice: moved
    says: {ja: 涼しい部屋に移しました。, en: "We're in a cool room now."}
  - choice: not_alert
    at: [alert]
    when: [drowsy, unresponsive]
  - choice: alert
    says: {ja: はっきりしています。コップも持てます。, en: "Quite clear-headed, and able to hold a cup."}
  - choice: not_yet
    says: {ja: まだ何も見えません。, en: "I can't see anything so far."}
  - choice: breathing
    at: [dry, rub, breaths]
    says: {ja: おぎゃあ、と声が出ました！, en: "There's a cry!"}
  - choice: covered
    says: {ja: 胸にのせて、タオルをかけました。, en: "On her chest, with a towel over."}
  - choice: freed
    says: {ja: 頭の上を、くぐらせました。, en: "I've slipped it over."}
  - choice: open_water
    at: [where]
    when: [in_water]
  - choice: out
    at: [where]
    says: {ja: もう水から上げて、床に寝かせてあります。, en: "I've already got them out and onto the floor."}
  - choice: household
    at: [source]
    when: [live_wire]
    says: {ja: 延長コードです。コンセントにつながっています。, en: "It's an extension lead, plugged into the wall."}
  - choice: dead
    at: [source, switch_off]
    says: {ja: ブレーカーを落としました。, en: "I've thrown the breaker."}
  - choice: safe
    says: {ja: もう大丈夫です。危なくない所にいます。, en: "It's all right now. We're well clear of it."}
  - choice: rinsing
    says: {ja: 蛇口の水で、流しています。, en: "It's under the tap now."}
  - choice: eye
    says: {ja: 目に入ったんです。, en: "It went in the eye."}
