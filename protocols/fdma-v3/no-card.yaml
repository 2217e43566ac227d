# yaml-language-server: $schema=../schema/card.schema.json
id: no_card
title: {ja: 該当するカードなし, en: No card fits}
source: [F:173, F:183]
reading:
  ja: 原典は、どの症候にも当たらない通報の扱いを定めていない。状況のわからない通報をR3とする規則をあてはめる。
  en: The source does not provide for a call that fits no complaint. Its rule that an unclear situation is R3 is applied.
rows: []
default: {level: R3, source: [F:173, F:183]}
