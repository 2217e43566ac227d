# Drills.
# `en` is the template of a Message in engine/, exactly as it is written there (see shirei/_messages.py).
- en: no call can reach this card's rows as configured
  ja: いまの設定では、このカードの行に進む通報がありません
