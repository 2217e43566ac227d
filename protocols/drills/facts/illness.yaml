# yaml-language-server: $schema=../../schema/drill_facts.schema.json
# Pain, illness and history. Each fact has what any caller says when it is so, and when it is not.
chest_pain:
  felt: true
  yes: {ja: 胸の真ん中を、ぎゅっとつかまれるみたいだそうです。, en: "It's like a fist squeezing in the middle of the chest, apparently."}
  no: {ja: 胸のあたりは、何ともないそうです。, en: "Nothing wrong around the chest, I'm told."}
headache:
  felt: true
  yes: {ja: 頭がずきずきすると言っています。, en: "The head is throbbing, apparently."}
  no: {ja: 頭は何ともないそうです。, en: "The head's fine, I'm told."}
thunderclap:
  felt: true
  yes: {ja: いきなり、殴られたみたいに頭が痛み出したそうです。, en: "It hit the head all at once, like a blow, apparently."}
  no: {ja: 頭が急に痛み出した、ということはないそうです。, en: "Nothing came on all at once in the head."}
back_pain:
  felt: true
  yes: {ja: 肩甲骨の間が痛いと言っています。, en: "It hurts between the shoulder blades, apparently."}
  no: {ja: 背中の上のほうは、痛くないそうです。, en: "The upper back doesn't hurt, I'm told."}
low_pain:
  felt: true
  yes: {ja: ベルトより下のあたりを、さすっています。, en: "It's down below the belt that hurts."}
  no: {ja: 腰や下腹は、平気だそうです。, en: "Nothing low down, front or back."}
belly_pain:
  felt: true
  yes: {ja: お腹を抱えて、丸くなっています。, en: "Curled up, holding the stomach."}
  no: {ja: お腹は何ともないそうです。, en: "The stomach's fine, I'm told."}
high_pain:
  felt: true
  yes: {ja: みぞおちより、もう少し上を押さえています。, en: "The hand is just above where the ribs meet."}
  no: {ja: お腹の上のほうは、痛くないそうです。, en: "The upper belly doesn't hurt, I'm told."}
tearing:
  felt: true
  yes: {ja: 中で何かが、びりびり破れるみたいだそうです。, en: "Like something ripping inside, apparently."}
  no: {ja: 同じ所が、鈍く痛むだけだそうです。, en: "Just a dull ache, in the one place."}
nausea:
  felt: true
  yes: {ja: むかむかすると言って、洗面器を抱えています。, en: "Queasy, and holding on to a bowl."}
  no: {ja: むかむかは、しないそうです。, en: "Not queasy, I'm told."}
vomited:
  yes: {ja: さっき、食べた物を全部もどしました。, en: "The last meal has just come back up."}
  no: {ja: もどしてはいません。, en: "Nothing's been brought up."}
palpitations:
  felt: true
  yes: {ja: 心臓が、ドッドッと飛び出しそうだと言っています。, en: "The heart feels as if it's jumping out, apparently."}
  no: {ja: どきどきは、しないそうです。, en: "No thumping or fluttering, I'm told."}
slurred:
  yes: {ja: 酔っぱらったみたいな話し方です。お酒は飲んでいないのに。, en: "It sounds like drunk talk, but there's been no drink."}
  no: {ja: 話し方は、いつもどおりです。, en: "The talking sounds the same as ever."}
  but:
    - when: [few_words, breathless, drowsy]
      says: {ja: ろれつは、おかしくありません。, en: "The words aren't slurred."}
weak_side:
  yes: {ja: 右手で持った物を、ぽろっと落としてしまいます。, en: "Things keep dropping out of the right hand."}
  no: {ja: 手も足も、両方ちゃんと動きます。, en: "Both arms and both legs are working."}
just_began:
  yes: {ja: 20分ほど前までは、何ともなかったんです。, en: "Twenty minutes ago there was nothing wrong at all."}
  no: {ja: ついさっき急に、ということはないです。, en: "Nothing like that has just started."}
spinning:
  felt: true
  yes: {ja: 天井がぐるぐる回って、目も開けていられないそうです。, en: "The ceiling's spinning too much to open the eyes, apparently."}
  no: {ja: 少しふわふわする程度だそうです。, en: "At most a little light and floaty."}
heart_history:
  yes: {ja: 3年前に、心臓の血管に管を入れて広げました。, en: "There was a stent put in three years ago."}
  no: {ja: 心臓で医者にかかったことはありません。, en: "There's never been any heart trouble."}
implant:
  yes: {ja: 鎖骨の下に、心臓の機械が入っています。, en: "There's a little box for the heart under the collarbone."}
  no: {ja: 体に機械は入っていません。, en: "There's no device of any kind."}
diabetes:
  yes: {ja: 血糖の注射を、毎日自分で打っています。, en: "There's an injection every day, for blood sugar."}
  no: {ja: 血糖のことは、言われたことがありません。, en: "Blood sugar has never been a problem."}
hypertension:
  yes: {ja: 血圧の薬を、毎朝飲んでいます。, en: "There's a blood pressure pill every morning."}
  no: {ja: 血圧は、健診でも普通でした。, en: "The blood pressure was fine at the last check-up."}
aneurysm:
  yes: {ja: 太い血管にこぶがあると、言われています。, en: "The doctor found a bulge in the big artery."}
  no: {ja: 血管のことは、何も言われていません。, en: "Nobody's ever mentioned the arteries."}
asthma:
  yes: {ja: 小さいころから、ぜんそくの吸入を使っています。, en: "There's been an inhaler in the house since childhood."}
  no: {ja: ぜんそくと言われたことは、ありません。, en: "No doctor has ever said asthma."}
pregnant:
  signs: [pregnant]
  yes: {ja: 来月が予定日なんです。, en: "The baby's due next month."}
  no: {ja: お腹に赤ちゃんはいません。, en: "There's no baby on the way."}
others_ill:
  yes: {ja: 一緒に食べた2人も、同じように苦しんでいます。, en: "Two others who ate with us are just as bad."}
  no: {ja: 具合が悪いのは、一人だけです。, en: "It's only the one person."}
seized:
  yes: {ja: さっき、体じゅうが突っ張って、ガクガクしていました。, en: "The whole body went stiff and was jerking just now."}
  no: {ja: 体がガクガクするようなことは、なかったです。, en: "There's been no jerking."}
seizing:
  yes: {ja: まだ手足がガクガクしています。止まりません。, en: "The arms and legs are still going. It won't stop."}
  no: {ja: 今は、ガクガクしていません。, en: "There's no jerking now."}
first_seizure:
  yes: {ja: こんなの、今まで一度も見たことがありません。, en: "I've never seen anything like it before."}
  no: {ja: これが初めて、というわけではないです。, en: "It wouldn't be the first time."}
seized_again:
  yes: {ja: 30分前にも、同じのがありました。, en: "There was another just like it half an hour ago."}
  no: {ja: 繰り返してはいません。, en: "It hasn't been happening over and over."}
epilepsy:
  yes: {ja: 発作を抑える薬を、神経の先生からもらっています。, en: "A neurologist prescribes pills to keep the fits away."}
  no: {ja: てんかんと言われたことはありません。, en: "No doctor has ever said epilepsy."}
swollen:
  yes: {ja: 唇とまぶたが、ぱんぱんになってきました。, en: "The lips and eyelids are puffing right up."}
  no: {ja: 顔つきは、いつもと同じです。, en: "The face is its usual shape."}
rash:
  yes: {ja: 体じゅうに赤いぶつぶつが出て、かきむしっています。, en: "There are red bumps all over, and a lot of scratching."}
  no: {ja: 肌には何も出ていません。, en: "The skin's clear."}
injector:
  yes: {ja: 太ももに打つ注射を、かばんに入れています。, en: "There's one of those pens for the thigh in the bag."}
  no: {ja: そういう注射は、持っていません。, en: "We haven't got anything like that."}
reacted_before:
  yes: {ja: 前にも同じ物で、入院したことがあります。, en: "The same thing meant a night in hospital once."}
  no: {ja: 前にひどくなったことは、ありません。, en: "It's never been bad before."}
pain_before:
  felt: true
  yes: {ja: 階段を上ったときに、何度か同じようになったそうです。, en: "It's come on a few times climbing stairs, apparently."}
  no: {ja: こんな痛みは、初めてだそうです。, en: "There's never been a pain like it, I'm told."}
double_vision:
  felt: true
  yes: {ja: 私の顔が2つに見える、と言っています。, en: "There seem to be two of me, apparently."}
  no: {ja: 目は、普通に見えているそうです。, en: "The eyesight's the same as ever, I'm told."}
operation:
  yes: {ja: 先週、手術をして退院したばかりです。, en: "There was an operation only last week."}
  no: {ja: 最近、入院したことはありません。, en: "There's been no stay in hospital lately."}
new_mother:
  yes: {ja: 10日前に、赤ちゃんが生まれたところです。, en: "She had a baby ten days ago."}
  no: {ja: 最近のお産は、ありません。, en: "She hasn't had a baby lately."}
street_drugs:
  yes: {ja: さっき、白い粉を吸っていました。, en: "There was some white powder going up the nose earlier."}
  no: {ja: そんな物には、手を出しません。, en: "Never touches anything like that."}
implant_fired:
  yes: {ja: 胸の機械が、さっきドンと来たそうです。, en: "The box in the chest has just given a great kick."}
  no: {ja: 胸に電気がドンと来るようなことは、なかったです。, en: "There's been no jolt in the chest."}
fever:
  yes: {ja: 体が熱くて、測ったら39度ありました。, en: "Burning up. The thermometer says 39."}
  no: {ja: 熱はありません。, en: "There's no temperature."}
stiff_neck:
  yes: {ja: 首が突っ張って、下を向けません。, en: "The neck won't bend forward."}
  no: {ja: 首は普通に動きます。, en: "The neck moves as usual."}
purple_spots:
  yes: {ja: 脚に紫の点々があって、押しても消えません。, en: "There are purple dots on the legs, and they stay when I press."}
  no: {ja: 肌に点々は出ていません。, en: "There are no spots."}
drooling:
  yes: {ja: のどが痛くて、よだれをずっと垂らしています。, en: "The throat's so sore that the spit just dribbles out."}
  no: {ja: つばは普通に飲めています。, en: "Swallowing's no trouble."}
under_three_months:
  yes: {ja: 先月、生まれたばかりです。, en: "Born only last month."}
  no: {ja: 生まれたばかり、ではないです。, en: "Not a new baby, no."}
in_heat:
  yes: {ja: 炎天下で、ずっと外にいました。, en: "It's been hours out in the blazing sun."}
  no: {ja: 暑い所には、いませんでした。, en: "We haven't been anywhere hot."}
exertion:
  yes: {ja: 練習で、ずっと走っていました。, en: "It was training, running the whole time."}
  no: {ja: 体を動かしていたわけではないです。, en: "There's been no exercise."}
chilled:
  yes: {ja: 体が氷みたいに冷たくて、震えています。, en: "Cold as ice, and shivering."}
  no: {ja: 体は冷えていません。, en: "Not cold to the touch."}
blood_thinner:
  yes: {ja: 心臓の関係で、血が固まりにくくなる薬を飲んでいます。, en: "There's a pill for the heart that stops the blood clotting."}
  no: {ja: 血をサラサラにする薬は、飲んでいません。, en: "There's nothing for thinning the blood."}
own_inhaler:
  yes: {ja: 発作のときの吸入があります。まだ使っていません。, en: "There's a puffer for attacks. It hasn't been used yet."}
  no: {ja: 吸入の薬は、手元にありません。, en: "We've no puffer here."}
own_nitro:
  yes: {ja: 胸が痛いときに舌の下に入れる薬を、もらっています。, en: "There are little pills for under the tongue, for chest pain."}
  no: {ja: そういう薬は、もらっていません。, en: "Nothing like that has been prescribed."}
neck_tube:
  yes: {ja: のどに穴をあけて、管で息をしています。, en: "The breathing's through a tube in the neck."}
  no: {ja: のどに管は入っていません。, en: "There's no tube in the neck."}
dnar:
  yes: {ja: もしものときは何もしないでほしいと、紙に書いてあるんです。, en: "There's a paper asking for nothing to be done, if it came to this."}
  no: {ja: そういう話は、したことがありません。, en: "We've never talked about that."}
alone:
  yes: {ja: 私のことです。家には、ほかに誰もいません。, en: "It's me. There's nobody else in the house."}
  no: {ja: 私がそばについています。, en: "I'm here with them."}
listless:
  yes: {ja: ぐったりして、一日じゅう寝てばかりです。, en: "No strength at all, and dozing all day."}
  no: {ja: ぐったりして寝てばかり、ではないです。, en: "Not limp and dozing all day, no."}
agitated:
  yes: {ja: 手足をばたつかせて、手がつけられません。, en: "There's so much thrashing that I can't get near."}
  no: {ja: 暴れたりは、していません。, en: "There's no thrashing about."}
runny_nose:
  yes: {ja: 鼻水とせきが出ています。, en: "There's a runny nose and a cough."}
  no: {ja: 鼻水やせきは、ありません。, en: "No runny nose, and no cough."}
migraine:
  yes: {ja: 若いころから、頭痛持ちです。, en: "There have been bad heads for years."}
  no: {ja: 頭痛持ちでは、ありません。, en: "Never been one for headaches."}
cannot_lie_flat:
  yes: {ja: 横になると苦しくて、起き上がってしまいます。, en: "Lying down makes it worse, so it's sitting up or nothing."}
  no: {ja: 寝ても起きても、変わりません。, en: "It's the same lying or sitting."}
