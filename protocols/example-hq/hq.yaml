# yaml-language-server: $schema=../schema/hq.schema.json
# An invented headquarters. Copy this folder, change it, and run: shirei build --hq FOLDER

# Everything built from this folder is marked as a demonstration. Remove this line once all below is your own.
demonstration: true

name: {ja: 見本消防本部（架空）, en: Example Fire HQ (invented)}

# The protocols that the screen offers. A call starts on the first.
packs: [aichi-2009, fdma-2014]

interpreter: 000-0000-0001
contacts:
  - {name: {ja: 通信指令室, en: Dispatch room}, phone: 000-0000-0002}
  - {name: {ja: MC指示医, en: On-call medical control}, phone: 000-0000-0003}
  # A number with a purpose stands beside the action that calls for it.
  - {name: {ja: 見本警察署, en: Example police station}, phone: 000-0000-0110, purpose: police}
  - {name: {ja: 見本ドクターヘリ, en: Example doctor helicopter}, phone: 000-0000-0004, purpose: helicopter}
  - {name: {ja: 見本ドクターカー, en: Example doctor car}, phone: 000-0000-0005, purpose: doctor_car}

# Options and safeguards, by pack. The screen's settings list those that a pack has.
options:
  aichi-2009: {stroke_minutes: 270}
  fdma-2014: {nurse_line: true}

# Outside its hours an action is still shown, as unavailable, with what to do instead.
hours:
  helicopter:
    open: 08:30-17:00
    otherwise: {ja: ドクターカーを要請する, en: Request the doctor car}

# Within a kind, the free unit at the nearest station is suggested, or else the first.
units:
  - {name: 見本救急1, kind: ambulance, station: 本署}
  - {name: 見本救急2, kind: ambulance, station: 本署}
  - {name: 西救急1, kind: ambulance, station: 西出張所}
  - {name: 見本ポンプ1, kind: engine, station: 本署}
  - {name: 見本救助1, kind: rescue, station: 本署}

stations:
  - {name: 本署, address: 見本市東区本町一丁目5-1, lat: 34.0031, lon: 137.5046}
  - {name: 西出張所, address: 見本市西区港町1-8, lat: 33.9927, lon: 137.4722}

# Lists as they were published. `shirei data` shows how each is read.
lists:
  hospital: lists/hospitals.csv
  aed: lists/aeds.csv
  places: lists/places.csv

# What a list lacks or has wrong, and hospitals that are in no list.
hospitals:
  - {name: 見本中央病院, phone: 000-0000-0119}
  - {name: 隣町見本総合病院, phone: 000-0000-0700, kinds: [tertiary, neurosurgery], lat: 34.0712, lon: 137.6035}

# The duty rota. A duty belongs to the day on which it starts, and may run past midnight.
rota:
  - {hospital: 見本市民病院, kinds: [secondary], days: [mon, wed, fri], unless: [holiday], hours: 18:00-08:00}
  - {hospital: 見本山あい病院, kinds: [secondary], days: [tue, thu, sat], unless: [holiday], hours: 18:00-08:00}
  - {hospital: 見本市民病院, kinds: [secondary, pediatrics], days: [sun, holiday], hours: 08:00-08:00}
  - {hospital: 見本ハートセンター, kinds: [cardiology], days: [sun#2, sun#4, 12-29..01-03]}

# The kinds of hospital for a condition, where the default does not suit.
conditions:
  amputation: [tertiary]

landmarks:
  - {name: 見本城公園, kana: みほんじょうこうえん, address: 見本市東区本町二丁目9, lat: 34.0052, lon: 137.5071}

# By pack. A rule here takes the place of the pack's own for that level, code or action.
plan:
  aichi-2009:
    - {code: code_blue, units: [ambulance, engine], hospitals: [tertiary]}
    - {code: support, units: [engine]}
  fdma-2014:
    - {code: R1, units: [ambulance, engine], hospitals: [tertiary]}
    - {code: "R[23]", units: [ambulance], hospitals: [tertiary, secondary]}
    - {code: "Y*", units: [ambulance], hospitals: [secondary]}

callback_minutes: 10

# Seconds from a call's first input, for the review report. These are invented: medical control sets its own.
targets: {dispatch_median: 45, dispatch_p90: 90, arrest_p90: 90, compression_p90: 150}
