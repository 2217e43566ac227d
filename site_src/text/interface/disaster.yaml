# Disaster mode, what a caller is told about the ambulance, and call-backs.
promise_unchecked: {ja: 救急車のことは、下の出動状況のとおりに伝える, en: "About the ambulance, say only what the line below says"}
promise_instead: {ja: 電話は切らないでください。, en: Please stay on the line.}
