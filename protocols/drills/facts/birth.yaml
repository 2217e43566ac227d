# yaml-language-server: $schema=../../schema/drill_facts.schema.json
# Labour and birth. Each fact has what any caller says when it is so, and when it is not.
labour:
  yes: {ja: お腹の痛みが、2、3分おきに来ています。, en: "The pains are coming every two or three minutes."}
  no: {ja: 陣痛のような痛みは、ありません。, en: "There's nothing like contractions."}
waters:
  yes: {ja: さっき、水がばしゃっと出ました。, en: "There was a gush of water just now."}
  no: {ja: 水が出たりは、していません。, en: "There's been no water."}
cord_out:
  yes: {ja: 青っぽい、ひもみたいな物が出ています。, en: "There's something like a bluish rope hanging out."}
  no: {ja: ひものような物は、見えません。, en: "I can't see anything like a cord."}
baby_born:
  yes: {ja: もう出ました。いま、私の手の中です。, en: "It's out. I've got it in my hands."}
  no: {ja: まだ生まれていません。, en: "The baby hasn't come."}
baby_not_breathing:
  yes: {ja: 泣きません。だらんとして、胸も動きません。, en: "There's no cry. It's floppy, and the chest isn't moving."}
  no: {ja: おぎゃあ、と声が出ました！, en: "There's a cry!"}
birth_bleeding:
  yes: {ja: 下に敷いたタオルが、血でぐっしょりです。, en: "The towels under her are soaked with blood."}
  no: {ja: ひどい出血は、ありません。, en: "She isn't bleeding much."}
early_labour:
  yes: {ja: お腹の張りが、10分おきくらいに来ます。, en: "She gets a tightening every ten minutes or so."}
  no: {ja: 規則的な張りは、ないそうです。, en: "There's no regular tightening, she says."}
first_baby:
  yes: {ja: 初めてのお産です。, en: "It's her first."}
  no: {ja: 上に一人います。, en: "She's had one before."}
later_baby:
  yes: {ja: 上に一人います。, en: "She's had one before."}
  no: {ja: 初めてのお産です。, en: "It's her first."}
constant_pain:
  felt: true
  yes: {ja: 波がなくて、ずっと痛いそうです。, en: "It never eases off, she says."}
  no: {ja: 痛みは、引くときもあるそうです。, en: "It eases off at times, she says."}
premature:
  yes: {ja: 予定日は、まだ2か月先です。, en: "She isn't due for two months."}
  no: {ja: もう、いつ生まれてもいい時期です。, en: "She's far enough along for it to come any day."}
quick_labour:
  yes: {ja: 前のときは、30分で生まれました。, en: "Last time it was over in half an hour."}
  no: {ja: そんなに早いお産は、したことがありません。, en: "She's never had one that fast."}
high_risk:
  yes: {ja: 危ないお産になると言われて、大きな病院にかかっています。, en: "She's under the big hospital, because they expect trouble."}
  no: {ja: 健診では、順調と言われていました。, en: "The check-ups have all been fine."}
belly_injury:
  yes: {ja: さっき、お腹をテーブルの角にぶつけました。, en: "She knocked her bump on the corner of the table."}
  no: {ja: お腹をぶつけたりは、していません。, en: "She hasn't knocked her bump."}
