# yaml-language-server: $schema=../schema/card.schema.json
id: opening
title: {ja: 導入, en: Opening}
source: [F:125, F:2099-2156]
notes:
  - ja: けいれんの通報なら、すぐに「けいれん」のカードを選ぶ。
    en: If the call is about a seizure, pick the seizure card at once.
rows:
  - use: arrest_keywords
  - patient: patient
    source: F:2119-2125
  - use: vital_signs
