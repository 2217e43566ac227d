## 火災、救助、交通事故、転院搬送などの言葉・質問・部隊を変えます。書いた所だけが変わります（docs/headquarters.md）。
## 元の内容は、shirei の protocols/incidents.yaml にあります。質問や回答は null で削除できます。
## Changes the words, questions and units for a fire, a rescue, a traffic accident, a transfer and so on. Only what you
## write is changed (docs/headquarters.md). The shipped ones are in shirei's protocols/incidents.yaml.
## null removes a question or an answer.
#types:
#  fire:
#    units: [engine, engine, command]
#    questions:
#      fighting: null
#      stored:
#        label: {ja: 危険物, en: Dangerous goods}
#        say: {ja: 灯油やガスボンベは、近くにありますか？, en: "Is there any fuel or bottled gas near it?"}
#        answers:
#          yes: {ja: あり, en: "Yes", units: [rescue]}
#          no: {ja: なし, en: "No"}

## 無言（silent）、途中で切れた（dropped）、かけ直しても出ない（no_answer）、通報者が現場にいない（away）、
## 多数傷病者（many）、住所不明（no_address）のときの言葉と注記。
## The words and notes for a call that is silent or dropped, no_answer to a call-back, a caller who is away from the
## patient, many casualties, and no_address.
#situations:
#  no_answer:
#    notes:
#      - {ja: 3回かけて出なければ、発信位置へ消防隊を出す。, en: "After three attempts, send an engine to the call's location."}
