# yaml-language-server: $schema=../schema/precontrol.schema.json
# Which answers point to which condition, and what each answer tells a hospital (docs/board.md).
conditions:
  - condition: trauma
    when: {answers: {trauma.2: [a, b, c, d, e, f, g, h, i, j, k]}}
    basis: Aichi report, figure 6, item 4. These are the mechanisms and wounds to which the injury card gives R2.
  - condition: birth
    when: {answers: {seizure.4: yes}}
    basis: A reading of figure 6, item 5. The seizure card gives R2 in pregnancy.
  - condition: aortic
    when:
      answers:
        abdominal_pain.1: yes
        abdominal_pain.4: [tearing, moving]
        back_pain.4: yes
        back_pain.6: [tearing, moving]
        low_back_pain.4: yes
        low_back_pain.6: [tearing, moving]
    basis: A reading. The cards raise the level for pain with a known aneurysm, and for pain that tears or moves.
  - condition: coronary
    when: {cards: [chest_pain], answers: {dizziness.9: yes, palpitations.2: yes}}
    basis: A reading of figure 6, item 3. Chest pain counts on whichever card it is found.
  - condition: stroke
    when:
      answers:
        numbness.1: [speech, weakness, paralysis, balance, vision, headache]
        headache.1: yes
        headache.2: yes
        dizziness.2: yes
        dizziness.5: yes
        dizziness.7: yes
        unwell.3: yes
        unwell.4: yes
    basis: A reading of figure 6, item 2. These are the numbness card's signs of a stroke, on whichever card they are found.
  - condition: amputation
    when: {answers: {trauma.2: [g, l]}}
    basis: Aichi report, figure 6, item 5.

findings:
  arrest_words: {yes: arrest_words, choking: choked, hanging: hanging, bath: bath, submerged: water}
  breathing: {none: not_breathing, agonal: gasping, choking: choking, snoring: snoring, labored: breathless}
  speech: {silent: voiceless, groans: only_groans, words: single_words, confused: confused, unclear: unintelligible, broken: broken_speech}
  responds: unresponsive
  sweat: cold_sweat
  color: pallor
  scene: {bath: bath, water: water, hanging: hanging, choked: choked, trapped: crushed, current: live_current, fumes: fumes, none: []}
  patients: {one: [], several: several_patients}
  caller: []
  can_see: []
  sign.burn: burn
  abdominal_pain.1: aneurysm
  abdominal_pain.2: near_faint
  abdominal_pain.3: upper_belly_pain
  abdominal_pain.4: {tearing: tearing_pain, moving: moving_pain}
  back_pain.1: fall_or_blow
  back_pain.2: breathless
  back_pain.3: chest_pain
  back_pain.4: aneurysm
  back_pain.5: near_faint
  back_pain.6: {tearing: tearing_pain, moving: moving_pain}
  chest_pain.1: nausea or vomiting
  chest_pain.2: coronary_history
  chest_pain.2b: recurring_pain
  chest_pain.3: []
  consciousness.1: slow_breathing
  consciousness.1b: heart_history
  consciousness.1c: belly_pain
  dizziness.1: cannot_walk
  dizziness.2: limb_weakness
  dizziness.3: diarrhoea or vomiting
  dizziness.4: nausea
  dizziness.5: speech_trouble
  dizziness.6: hypertension
  dizziness.7: vision_trouble
  dizziness.8: palpitations or odd_pulse
  dizziness.9: chest_pain
  dizziness.10: severe_dizziness
  dizziness.11: headache
  dyspnea.asthma: {yes: asthma, no: []}
  dyspnea.inhaler: {used: used_inhaler, unused: unused_inhaler, none: []}
  fever_adult.1: cannot_sit_up
  fever_adult.2: [severe_headache, vomiting]
  fever_adult.3: heat or exertion
  fever_adult.4: not_alert
  fever_child.1: not_alert or odd_behaviour
  fever_child.2: drowsiness
  fever_child.3: agitation
  fever_child.4: severe_headache
  foreign_body.1: voiceless
  head_injury_child.1: repeated_vomiting
  head_injury_child.2: limb_weakness or numbness
  head_injury_child.3: blackout
  head_injury_child.4: headache
  head_injury_child.5: nosebleed
  head_injury_child.6: ear_bleeding
  head_injury_child.7: scalp_bleeding
  head_injury_child.8: tilted_head
  head_injury_child.9: nose_fluid or ear_fluid
  head_injury_child.10: dizziness
  head_injury_child.11: vision_trouble
  headache.1: sudden_severe_headache
  headache.2: numbness or paralysis
  headache.3: odd_behaviour
  hematemesis.1: more_than_a_stain
  hematemesis.2: chest_pain or belly_pain
  low_back_pain.1: fall_or_blow
  low_back_pain.2: breathless
  low_back_pain.3: chest_pain
  low_back_pain.4: aneurysm
  low_back_pain.5: near_faint
  low_back_pain.6: {tearing: tearing_pain, moving: moving_pain}
  melena.1: more_than_a_stain
  melena.2: belly_pain
  numbness.1: {speech: speech_trouble, weakness: one_side_numb, paralysis: one_side_paralysed, balance: unsteady, vision: vision_trouble, headache: sudden_headache}
  numbness.1b: stroke_history
  numbness.onset: {within_1h: within_1h, within_2h: within_2h, within_3h: within_3h, within_6h: within_6h, within_12h: within_12h, within_24h: within_24h, longer: over_24h}
  palpitations.1: heart_history
  palpitations.1b: implant_fired
  palpitations.2: chest_pain
  poisoning.1: voiceless
  seizure.1: general_seizure
  seizure.2: still_seizing
  seizure.4: pregnant
  seizure.5: diabetes
  seizure.6: aura
  seizure.history: {yes: seizure_history, no: first_seizure}
  trauma.1: bleeding
  trauma.2: {a: fall_3m, b: severe_crash, c: fast_motorcycle, d: hit_by_vehicle, e: hit_by_train, f: penetrating_wound, g: severed_limb, h: long_rescue, i: machinery, j: explosion, k: doctor_wanted, l: severed_finger, m: cut_finger, n: small_burn, o: sprain, q: []}
  unwell.1: []
  unwell.2: {head: headache, chest: chest_pain, back: back_pain, low_back: low_back_pain}
  unwell.3: limb_weakness
  unwell.4: speech_trouble
  unwell.5: diarrhoea or vomiting
  vomiting_adult.1: vomited_blood
  vomiting_adult.2: long_vomiting
  vomiting_adult.3: severe_belly_pain
  vomiting_adult.4: swollen_belly
  vomiting_adult.5: chest_pain or back_pain
  vomiting_adult.6: recent_blow
  vomiting_adult.7: severe_headache
  vomiting_child.1: repeated_vomiting
  vomiting_child.2: vomited_blood or vomited_bile
  vomiting_child.3: fever_38
  vomiting_child.4: no_urine
  vomiting_child.5: drowsiness or limpness
  vomiting_child.6: projectile_vomiting
  vomiting_child.7: severe_belly_pain
  vomiting_child.8: severe_headache
  vomiting_child.9: rectal_bleeding
  vomiting_child.10: swollen_belly
  vomiting_child.11: no_tears
  vomiting_child.12: belly_blow

parts:
  abdominal_pain.4: [tearing_pain, moving_pain]
  back_pain.6: [tearing_pain, moving_pain]
  low_back_pain.6: [tearing_pain, moving_pain]
  dizziness.8: [palpitations, odd_pulse]
  fever_adult.2: [severe_headache, vomiting]
  head_injury_child.6: [ear_bleeding, null]
  headache.3: [odd_behaviour, null, null]
  numbness.1: [speech_trouble, one_side_paralysed, one_side_numb, unsteady, vision_trouble, sudden_headache]
  palpitations.1b: [defibrillator, implant_fired]
