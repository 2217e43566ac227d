# yaml-language-server: $schema=../schema/card.schema.json
id: no_card
title: {ja: 該当するカードなし, en: No card fits}
source: I:1
rows: []
default: {level: S, source: I:1}
