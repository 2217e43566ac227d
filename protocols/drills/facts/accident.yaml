# yaml-language-server: $schema=../../schema/drill_facts.schema.json
# Injuries, poisons and the scene. Each fact has what any caller says when it is so, and when it is not.
injured:
  signs: [injured]
  yes: {ja: ひじと額を、すりむいています。, en: "The elbow and forehead are scraped raw."}
  no: {ja: 見たところ、傷はありません。, en: "I can't see a mark."}
  but:
    - when: [hit_head]
      says: {ja: こぶだけで、切れてはいません。, en: "Only a bump. The skin isn't broken."}
bleeding:
  yes: {ja: 傷から血が出ています。, en: "There's blood coming from a cut."}
  no: {ja: 血は見当たりません。, en: "I can't see any blood."}
  but:
    - when: [injured, severed, vomited_blood, birth_bleeding]
      says: {ja: 傷から血が流れては、いません。, en: "There's no wound running with blood."}
unstoppable:
  yes: {ja: タオルを当てても、すぐ真っ赤になってしまいます。, en: "Each towel I put on goes red straight away."}
  no: {ja: 血が流れ続けている、ということはないです。, en: "There's no blood running."}
vomited_blood:
  yes: {ja: 洗面器に半分くらい、真っ赤なのを吐きました。, en: "Half a bowlful came up, and it's bright red."}
  no: {ja: 口やお尻からは、血は出ていません。, en: "No blood from the mouth or the bottom."}
bone_out:
  yes: {ja: すねから、白くて硬いものが見えています。, en: "There's something white and hard poking out of the shin."}
  no: {ja: 傷から何かが飛び出したりは、していません。, en: "Nothing's poking out."}
severed:
  yes: {ja: 人差し指の先が、ないんです。台の上に落ちています。, en: "The end of the finger's gone. It's lying on the bench."}
  no: {ja: 指も手足も、ついています。, en: "Everything's still attached."}
pinned:
  yes: {ja: 脚が下敷きになっていて、引っぱっても抜けません。, en: "The legs are underneath it, and we can't pull them free."}
  no: {ja: 体の上には、何も乗っていません。, en: "There's nothing holding anyone down."}
trapped:
  yes: {ja: ドアがつぶれて、運転席の人が出てこられません。, en: "The door's caved in and the driver can't get out."}
  no: {ja: みんな、車の外に出ています。, en: "Everybody's out of the cars."}
thrown:
  yes: {ja: ぶつかった所から、バス1台分より先まで飛びました。, en: "The landing was more than a bus length from where it hit."}
  no: {ja: ぶつかった、その場所にいます。, en: "Right there where it happened."}
ejected:
  yes: {ja: 一人、フロントガラスから道路に飛び出しています。, en: "Someone's gone through the windscreen onto the road."}
  no: {ja: 外に投げ出された人はいません。, en: "Nobody was thrown clear."}
big_crash:
  yes: {ja: 観光バスが横倒しになっています。, en: "There's a coach lying on its side."}
  no: {ja: 乗用車だけで、多くても2台です。, en: "It's only cars, two at the most."}
wrecked:
  yes: {ja: 前の半分が、ぐしゃぐしゃです。, en: "The whole front half is crumpled."}
  no: {ja: へこんだ程度です。, en: "It's no more than a dent."}
highway:
  yes: {ja: 高速の、インターの手前です。, en: "We're on the expressway, just before the exit."}
  no: {ja: 町なかの、細い道です。, en: "It's a small street in town."}
hit_by_car:
  yes: {ja: 走ってきた車に、まともにぶつけられました。, en: "A car ran straight into them at speed."}
  no: {ja: 強くぶつかったわけではないです。, en: "It wasn't a hard knock."}
fell:
  yes: {ja: はしごから落ちたんです。, en: "It was a fall off a ladder."}
  no: {ja: 落ちたり、ぶつけたりはしていません。, en: "There's been no fall or knock."}
  but:
    - when: [injured, hit_head, hit_by_car, thrown, seen_to_collapse, passed_out]
      says: {ja: どこかから落ちたのでは、ありません。, en: "It wasn't a fall off anything."}
fell_far:
  yes: {ja: 3階の足場から、地面までです。, en: "From the scaffold on the third storey, right to the ground."}
  no: {ja: 高い所から落ちたのでは、ありません。, en: "It wasn't a fall from a height."}
throat_wound:
  yes: {ja: 首をかまれて、ヒューヒュー言っています。, en: "It got the neck, and there's a whistling with each breath."}
  no: {ja: 首から上は、無事です。, en: "Nothing above the shoulders."}
viper:
  yes: {ja: 頭が三角で、銭形の模様があるヘビでした。, en: "It had a triangular head and round blotches."}
  no: {ja: ヘビではないです。, en: "It wasn't a snake."}
swallowed:
  yes: {ja: 口に入れていた物が、なくなっているんです。, en: "Whatever was in the mouth has gone down."}
  no: {ja: 変な物を飲み込んだのでは、ありません。, en: "Nothing's been swallowed that shouldn't be."}
stuck:
  felt: true
  yes: {ja: のどの奥に、まだ何かある感じだそうです。, en: "It feels as if something's still down there, apparently."}
  no: {ja: のどは、すっきりしているそうです。, en: "The throat feels clear, I'm told."}
pills:
  yes: {ja: 薬の空のシートが、何枚も落ちています。, en: "There are empty pill strips all over the floor."}
  no: {ja: 薬や洗剤は、減っていません。, en: "No pills or cleaning things are missing."}
  but:
    - when: [gas]
      says: {ja: 薬や洗剤を、飲んではいません。, en: "No pills or cleaner went in by mouth."}
bad_food:
  yes: {ja: お昼に、山で採ったきのこを食べました。, en: "Lunch was mushrooms picked in the hills."}
  no: {ja: 変わった物は、食べていません。, en: "Nothing unusual has been eaten."}
gas:
  yes: {ja: 洗剤を2種類まぜたら、白い煙みたいなのが出ました。, en: "Two cleaners got mixed, and a white haze came off them."}
  no: {ja: ガスや薬品は、近くにありません。, en: "There's no gas or chemical about."}
smell:
  yes: {ja: 鼻がつんとして、私も目が痛いです。, en: "It stings my nose, and my own eyes hurt."}
  no: {ja: においは、別にしません。, en: "I can't smell anything."}
soot:
  yes: {ja: 鼻の穴が、真っ黒になっています。, en: "The nostrils are black inside."}
  no: {ja: 鼻や口の中は、きれいです。, en: "The nose and mouth are clean."}
wide_burn:
  yes: {ja: 胸からお腹まで、一面です。, en: "It's all the way from the chest to the belly."}
  no: {ja: 胴や顔に、広いやけどはありません。, en: "There's no big burn on the body or face."}
charred:
  yes: {ja: 皮がめくれて、下がろうそくみたいな色です。, en: "The skin's come away, and it's like candle wax underneath."}
  no: {ja: 焦げたり、白くなったりはしていません。, en: "Nothing's charred or white."}
blisters:
  yes: {ja: ぷくっと、水のたまった所がいくつもあります。, en: "It's coming up in little bubbles of water."}
  no: {ja: 肌の色は、変わっていません。, en: "The skin looks unchanged."}
live_wire:
  yes: {ja: コードを握ったまま、手が離れないんです。, en: "The hand's still clamped round the cable."}
  no: {ja: 電気の来ている物には、触っていません。, en: "Not touching anything electrical."}
in_water:
  yes: {ja: まだ川の中です。岸から5メートルくらいの所です。, en: "Still out in the river, about five metres from the bank."}
  no: {ja: 水の中には、いません。, en: "Nobody's in any water."}
pulled_out:
  yes: {ja: 水に沈んでいたのを、いま引き上げたところです。, en: "I've only just dragged them up from under the water."}
  no: {ja: 周りに、危ないものはありません。, en: "There's nothing dangerous around."}
dived:
  yes: {ja: 橋の上から、頭から入ったんです。, en: "It was head first, off the bridge."}
  no: {ja: 飛び込んだのではありません。, en: "It wasn't a dive."}
passer_by:
  yes: {ja: たまたま通りかかっただけです。, en: "I just happened to be walking past."}
  no: {ja: 一緒に住んでいる家族です。, en: "We're family. We live together."}
workmate:
  yes: {ja: 同じ職場の者です。, en: "We work together."}
  no: {ja: 家族です。, en: "We're family."}
out_of_sight:
  yes: {ja: 私は別の所にいるんです。, en: "I'm not there myself."}
  no: {ja: すぐ目の前にいます。, en: "Right here in front of me."}
trained:
  yes: {ja: 講習で習いました。やれます。, en: "I did the course. I can do it."}
  no: {ja: やったことがありません。どうすればいいですか。, en: "I've never done this. What do I do?"}
aed_near:
  yes: {ja: いま、駅員さんがオレンジの箱を持ってきました！, en: "Someone's just run up with the orange box from the wall!"}
  no: {ja: 近くにAEDはありません。, en: "There's no AED near here."}
in_bath:
  yes: {ja: お風呂の中です。顔がお湯につかっています。, en: "In the bath, with the face under the water."}
  no: {ja: お風呂ではありません。, en: "It isn't the bath."}
hanging:
  yes: {ja: 首にひもがかかって、ぶら下がっています。, en: "There's a cord round the neck, and the feet are off the floor."}
  no: {ja: 首には、何もかかっていません。, en: "There's nothing round the neck."}
self_harm:
  yes: {ja: 死にたい、と言っていました。, en: "There's been talk of wanting to die."}
  no: {ja: わざとでは、ないと思います。, en: "I don't think it was meant."}
stove:
  yes: {ja: 窓を閉めきって、練炭で暖まっていました。, en: "We've had a charcoal burner going, with the windows shut."}
  no: {ja: 火の気は、ありません。, en: "There's nothing burning."}
battery:
  yes: {ja: おもちゃの、丸くて平たい電池が見当たりません。, en: "The flat round battery from a toy is missing."}
  no: {ja: 電池や磁石は、なくなっていません。, en: "No batteries or magnets are missing."}
splashed:
  yes: {ja: 目に入ったんです。, en: "It went in the eye."}
  no: {ja: 目や肌には、かかっていません。, en: "None got in the eyes or on the skin."}
hit_head:
  yes: {ja: 転んで、頭を床にぶつけました。, en: "It was a trip, and the head hit the floor."}
  no: {ja: 頭は打っていません。, en: "The head wasn't hit."}
alight:
  yes: {ja: 袖に火がついています！, en: "The sleeve's on fire!"}
  no: {ja: 服は燃えていません。, en: "The clothes aren't burning."}
