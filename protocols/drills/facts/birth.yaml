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
