# yaml-language-server: $schema=../schema/card.schema.json
id: collapse
title: {ja: 竜の急変, en: The dragon keels over}
source: I:1
rows:
  - use: flame
