# yaml-language-server: $schema=../schema/card.schema.json
id: collapse
title: {ja: 急変時, en: Sudden collapse}
source: [B:386, B:262-295]
reading:
  ja: 各カードの「急変時」には行き先が書かれていない。反応と呼吸を最初から確認し直すことと読む。
  en: >-
    Every card has a "sudden collapse" button, but the scans do not show where it leads. It is read as checking
    response and breathing afresh.
rows:
  - use: response_and_breathing
