# yaml-language-server: $schema=../schema/card.schema.json
id: opening
title: {ja: 反応と呼吸の確認, en: Response and breathing}
source: [A:250-252, B:262-295]
notes:
  - {ja: 最初に、何があったかと場所を聞く。, en: "First ask what has happened, and where."}
rows:
  - use: response_and_breathing
