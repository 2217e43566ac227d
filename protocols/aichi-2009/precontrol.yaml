# yaml-language-server: $schema=../schema/precontrol.schema.json
# Which answers point to which condition, and what each answer tells a hospital (docs/board.md).
conditions:
  - condition: trauma
    when: {answers: {"3.3": yes, "4.2": yes, "4.3": yes, "5.1": yes, "5.2": yes, "5.3": yes, "6.2": yes, "6.3": yes, "9.2": yes, "23.2": yes, "23.3": yes}}
    basis: Figure 6, item 4 (A:175). These are the answers on the injury cards that give pre-control.
  - condition: birth
    when: {answers: {"14.6": yes}}
    basis: Card 14 sends a pregnant patient who bleeds to obstetrics.
  - condition: aortic
    when: {answers: {"16.2": yes}}
    basis: A reading. Card 16 gives pre-control to sudden, tearing or upper back pain, which are the signs of a dissection.
  - condition: coronary
    when: {cards: ["11"], answers: {"11.2": yes}}
    basis: Figure 6, item 3 (A:174). Cards 18 to 20 ask card 11's cardiac question too.
  - condition: stroke
    when: {cards: ["8"]}
    basis: Figure 6, item 2 (A:173).
  - condition: amputation
    when: {answers: {"9.5": yes}}
    basis: Figure 6, item 5 (A:176).
  - condition: burn
    when: {answers: {"21.3": yes, "21.4": yes, "21.5": yes}}
    basis: A reading of figure 6, item 5 (A:176). Card 21 gives these burns pre-control or a tertiary hospital.

onsets:
  within_window: {words: {ja: "発症から{stroke_minutes}分以内", en: "onset within {stroke_minutes} minutes"}, within: stroke_minutes}

findings:
  responds: unresponsive
  breathing: not_breathing_normally
  chest_moves: not_breathing_normally
  scene: {bath: bath, water: water, hanging: hanging, choked: choked, trapped: crushed, current: live_current, fumes: fumes}
  "1.2": breathless
  "1.3": face_swelling or neck_swelling or tongue_swelling
  "1.4": injector
  "1.5": allergy_history
  "1.6": rash or itching
  "2.2": cannot_speak_or_cough
  "2.3": stuck_in_throat
  "3.3": [head_or_neck_injury, breathless]
  "3.4": unstopped_bleeding
  "3.5": venomous_snake
  "4.2": crushed
  "4.3": thrown_10m
  "4.4": not_up
  "4.5": []
  "5.1": bus_or_train or five_vehicles
  "5.2": trapped_in_car
  "5.3": ejected
  "5.4": wrecked_car
  "5.5": major_road
  "6.2": crushed
  "6.3": thrown_from_bike
  "6.4": not_up
  "6.5": []
  "7.3a": chemical
  "7.3b": food
  "7.3c": drug
  "7.4": fumes
  "8.2": [speech_trouble or one_side_weak or face_droop or unsteady or vision_trouble, sudden_onset, within_window]
  "8.3": severe_headache or vomiting
  "9.2": crushed
  "9.3": open_fracture
  "9.5": severed_finger or severed_limb
  "10.2": diabetes_medicine
  "10.3": cause_unknown
  "10.4": no_tongue
  "11.2": [upper_pain, sweat_or_cold or breathless or nausea or heart_history or heart_surgery or heart_medicine]
  "11.3": palpitations or odd_pulse
  "11.4": pacemaker or defibrillator
  "12.2": first_seizure
  "12.3": repeated_seizures
  "12.4": diabetes or severe_headache
  "12.5": epilepsy
  "12A.2": still_seizing
  "12A.3": fall or head_injury
  "12A.4": overdose
  "12A.5": first_seizure
  "13.2": swallowed
  "13.3": not_breathing
  "13.4": gasping
  "13.5": [odd_breathing, pallor, cold_sweat]
  "14.3": pallor or breathless or cold_sweat
  "14.4": unstopped_bleeding
  "14.5": vomited_blood or rectal_bleeding
  "14.6": pregnant
  "15.3": sudden_severe_headache
  "15.4": blackout
  "15.5": vomiting or nausea
  "16.2": sudden_wide_pain or tearing_pain or shoulder_blade_pain or mid_back_pain
  "16.3": low_belly_pain or low_back_pain
  "16.4": fall
  "17.2": pain_high_up
  "17.3": [heart_history, pain_high_up]
  "17.4": several_patients
  "18.2": pain
  "18.4": injury
  "19.2": pain
  "19.4": bleeding
  "19.5": blackout
  "19.6": limb_weakness or speech_trouble
  "20.3": limb_weakness or speech_trouble
  "20.4": [pallor, cold_sweat]
  "21.3": [soot, breathless]
  "21.4": face_burn or trunk_burn
  "21.5": deep_burn
  "21.6": blisters or redness
  "22.3": live_current
  "22.4": seizure
  "22.5": not_alert
  "22.6": fall
  "23.2": fall_6m
  "23.3": not_alert
  "24.2": still_in_water
  "24.3": not_alert
  "24.4": dived

parts:
  "3.3": [head_or_neck_injury, breathless]
  "5.1": [bus_or_train, five_vehicles]
  "8.2": [speech_trouble, one_side_weak, face_droop, unsteady, vision_trouble]
  "11.2": [upper_pain, sweat_or_cold, breathless, nausea, heart_history, heart_surgery, heart_medicine]
  "12.4": [diabetes, severe_headache]
  "13.5": [odd_breathing, pallor, cold_sweat]
  "16.2": [sudden_wide_pain, tearing_pain, shoulder_blade_pain, mid_back_pain]
  "17.3": [heart_history, pain_high_up]
  "20.4": [pallor, cold_sweat]
  "21.3": [soot, breathless]
