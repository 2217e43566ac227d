# yaml-language-server: $schema=../schema/card.schema.json
id: no_card
title: {ja: 該当するカードなし, en: No card fits}
source: S:1708
rows: []
default:
  level: AID
  source: S:1708
  reading:
    ja: 復元：原典に該当なしの場合の定めはない。原因不明の体調不良（32.9）と同じAIDとする。
    en: "Reconstructed: the source does not cover a call that fits no card. It gives AID, like an unknown sickness (32.9)."
