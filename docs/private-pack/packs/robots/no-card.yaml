id: no_card
title: {ja: 該当するカードなし, en: No card fits}
rows: []
default: {level: S, source: R:2}
