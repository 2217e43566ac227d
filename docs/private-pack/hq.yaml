# A headquarters with a pack of its own (docs/pack-format.md). All of it is invented, and none is clinical guidance.
packs: [robots]
options:
  robots: {advice_only: false}   # true once medical control authorises 90-W-1
