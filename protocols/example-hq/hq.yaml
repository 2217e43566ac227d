# yaml-language-server: $schema=../schema/hq.schema.json
# An invented headquarters. Copy this folder, change it, and run: shirei build --hq FOLDER
name: {ja: 見本消防本部（架空）, en: Example Fire HQ (invented)}

# The protocols that the screen offers. A call starts on the first.
packs: [aichi-2009, fdma-2014]

interpreter: 000-0000-0001
contacts:
  - {name: {ja: 通信指令室, en: Dispatch room}, phone: 000-0000-0002}
  - {name: {ja: MC指示医, en: On-call medical control}, phone: 000-0000-0003}

# Options and safeguards, by pack. The screen's settings list those that a pack has.
options:
  aichi-2009: {stroke_minutes: 270}
  fdma-2014: {nurse_line: true}

# Outside its hours an action is still shown, as unavailable, with what to do instead.
hours:
  helicopter:
    open: 08:30-17:00
    otherwise: {ja: ドクターカーを要請する, en: Request the doctor car}
