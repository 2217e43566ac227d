# yaml-language-server: $schema=../schema/precontrol.schema.json
# Which answers point to which condition, and what each answer tells a hospital (docs/board.md).
conditions:
  - condition: trauma
    when:
      answers:
        "2.2": yes
        "2.3": yes
        "3.2": yes
        "4.1": yes
        "4.7": yes
        "5.2A": yes
        "5.2B": yes
        "10.3": yes
        "18.6": yes
        "22.3": yes
        "24.3": yes
        "24.4": yes
        "24.4A": yes
        "24.6": yes
        "29.3": yes
        "31.3": yes
    basis: A reading of the Aichi report's figure 6, item 4. These injuries get a rescue, a MED7 or a medic for the head or neck.
  - condition: trauma
    when: {cards: [8A]}
    unless: {answers: {"8A.5": yes, "8A.3A": yes}}
    basis: A reading of figure 6, item 4. Card 8A gives a gun or knife wound its highest response, unless it is shallow and on a limb.
  - condition: birth
    when: {cards: ["28"], answers: {"11.6B": yes}}
    basis: A reading of figure 6, item 5 (special departments).
  - condition: aortic
    when: {answers: {"9.2D": yes}}
    basis: A reading. Card 9 sends a medic for tearing back pain, which is the sign of a dissection.
  - condition: coronary
    when: {cards: ["14"], answers: {"1.3": yes, "9.2C": yes, "14.3": yes, "33.2": yes}}
    basis: A reading of figure 6, item 3. These are the chest card, and the cardiac questions of other cards.
  - condition: stroke
    when: {cards: ["33"], answers: {"23.3": yes}}
    basis: Figure 6, item 2. That a sudden severe headache counts is a reading, after Aichi's card 15, which leads to its stroke card.
  - condition: amputation
    when: {answers: {"3.4": yes, "24.8": yes}}
    basis: Figure 6, item 5.
  - condition: burn
    when: {answers: {"13.4": yes}}
    basis: A reading of figure 6, item 5. Aichi's card 21 gives pre-control for the same signs of a burnt airway.
  - condition: eye
    when: {cards: ["20"]}
    basis: Figure 6, item 5, which names eyes.
  - condition: psychiatric
    when: {answers: {"29.11": yes, "29.12": yes, "29.13": yes}}
    unless: {signs: [injured, poisoning, asphyxia, drowning, unresponsive, not_fully_awake, breathless], answers: {"29.5": yes, "29.9": yes}}
    basis: A reading of figure 6, item 5. A patient who may be hurt or poisoned needs a general hospital first.

findings:
  awake: unconscious
  responds: unresponsive
  breathing: not_breathing_normally
  chest_moves: not_breathing_normally
  scene: {bath: bath, water: water, hanging: hanging, choked: choked, trapped: crushed, current: live_current, fumes: fumes, none: []}
  "1.2": upper_belly_pain
  "1.3": [heart_history, upper_belly_pain]
  "2.2": crushed
  "2.3": hard_impact
  "2.4": not_up
  "2.5": []
  "3.2": crushed
  "3.3": open_fracture
  "3.4": severed_more
  "3.5": unstopped_bleeding
  "4.1": trapped_in_car
  "4.1A": several_cars_trapped or under_car or overturned or off_road or heavy_vehicle
  "4.2": []
  "4.3": car_fire
  "4.4": hit_building
  "4.5": sunken_car
  "4.6": not_up
  "4.6A": major_road
  "4.7": seriously_hurt
  "4.9": injury
  "5.2A": crushed
  "5.2B": hard_impact
  "5.3": not_up
  "5.4": []
  "6.2": breathless
  "6.3": pain
  "6.4": []
  "7.2": breathless
  "7.3": face_swelling or neck_swelling or tongue_swelling
  "7.pen": injector
  "7.4": allergy_history
  "7.5": rash or itching
  "8.2": []
  "8.4A": []
  "8.5": []
  "8.6": []
  "8A.1": []
  "8A.2": {yes: self_inflicted, no: []}
  "8A.5": []
  "8A.3A": shallow_wound
  "8A.4": several_patients
  "9.2A": sudden_pain or groin_pain
  "9.2B": upper_belly_pain
  "9.2C": chest_pain
  "9.2D": tearing_pain
  "9.3A": low_back_pain or belly_pain
  "9.4": fall_or_blow
  "9.5": recurring_pain
  "10.3": [head_or_neck_injury, breathless]
  "10.4": unstopped_bleeding
  "10.5": venomous_bite
  "10.animal": []
  "11.4": unstopped_bleeding
  "11.5": vomited_blood or rectal_bleeding
  "11.6A": vaginal_bleeding
  "11.6B": pregnant
  "12.2": choking
  "12.3": {yes: cough or fever, no: []}
  "12.4": gasping
  "12.5": broken_speech
  "12.5A": odd_breathing
  "12.6": orthopnoea
  "12.7": recent_surgery
  "12.8": recent_birth
  "12A.1": lung_history
  "12A.2A": broken_speech
  "12A.2B": gasping
  "12A.3A": drooling
  "12A.3B": hard_to_swallow
  "13.4": [soot, breathless]
  "13.5": blisters
  "14.2": []
  "14.3": [heart_history or heart_treatment, upper_pain or cold_sweat or breathless or nausea]
  "14.4": illegal_drugs
  "14.5": palpitations or odd_pulse
  "14.6": implant_fired
  "15.2": cannot_speak_or_cough
  "15.3": stuck_in_throat
  "15.4": []
  "16.2": no_tongue
  "16.3": not_alert or cannot_eat
  "16.4A": not_back_to_usual
  "17.2": still_in_water
  "17.3": dived
  "18.3": live_current
  "18.4": seizure
  "18.5": high_voltage
  "18.6": fall_3m
  "19.2": {heat: heat, cold: cold, water: water}
  "19.3A": cannot_sit_up
  "19.3B": cannot_stand or dizziness
  "19.4": cramps or odd_behaviour
  "19.5": limpness
  "19.6": odd_behaviour
  "19.7": cold_water
  "20.3": pierced_eye
  "20.4": displaced_eye
  "20.5": pepper_spray
  "20.5A": several_patients
  "20.6": burnt_eye
  "21.3": [bleeding, pallor or shock_signs]
  "22.3": fall_3m or fall_twice_height
  "22.5": pain
  "22.6": []
  "22.7": []
  "23.3": sudden_severe_headache or worst_headache
  "23.4": []
  "23.5": cause_unknown
  "23.6": migraine
  "24.3": crushed
  "24.4": [head_injury, ear_bleeding or ear_fluid]
  "24.4A": not_alert
  "24.4B": agitation
  "24.5": unstopped_bleeding
  "24.6": broken_thigh
  "24.7": open_fracture
  "24.8": severed_more
  "24.9": back_pain or low_back_pain
  "26.deliberate": {yes: self_inflicted, no: []}
  "26.3": overdose
  "26.4": possible_overdose
  "26.5": household_product
  "27.2": pain
  "27.4": injury
  "27.5": unresponsive
  "27.6": []
  "28.2": delivered
  "28.3": waters_broken
  "28.4A": lasting_belly_pain
  "28.4B": vaginal_bleeding
  "28.4C": early_labour
  "28.4D": pallor or shock_signs
  "28.5": [first_baby, contractions_2]
  "28.5a": [first_baby, contractions_over_2]
  "28.6": [later_baby, contractions_5]
  "28.6a": [later_baby, contractions_over_5]
  "28.7": fast_birth_history
  "28.8": seizure
  "28.9": high_risk_pregnancy
  "28.10": [belly_injury, belly_pain]
  "28.11": belly_injury
  "29.2": dived
  "29.3": fall_3m
  "29.4": about_to_jump
  "29.5": weapon
  "29.6": weapon_wound
  "29.7": hanging
  "29.8": overdose
  "29.9": possible_overdose
  "29.10": cut_wrist
  "29.11": [mental_symptoms, violence]
  "29.12": mental_symptoms
  "29.13": psychiatric_care
  "30.2": first_seizure
  "30.3": repeated_seizures
  "30.4": diabetes or severe_headache
  "30.5": still_seizing
  "30A.2": still_seizing
  "30A.3": repeated_seizures
  "30A.4": fall or head_injury
  "30A.5": overdose
  "30A.6": first_seizure
  "30A.7": seizure_history
  "31.2": []
  "31.3": weapon_wound
  "31.4": minor_injury or possible_rape
  "31.5": []
  "32.2": pain
  "32.4": bleeding
  "32.5": not_alert
  "32.6": weakness
  "32.7": high_fever
  "32.8": []
  "32.9": []
  "32.10": cold_symptoms
  "33.2": chest_discomfort
  "33.3": [one_side_weak or speech_trouble or face_droop or not_alert, within_2h]
  "35.2": diabetes_medicine
  "35.3": cause_unknown
  "36.established": [unconscious, not_breathing_normally]
  "36.3": cold_body
  "36.4": signs_of_death
  "36.5": signs_of_death
  "36.6": signs_of_death
  "36.convincing": signs_of_death
  "37.2": []
  "37.4": []
  "37.5": []

parts:
  "1.3": [heart_history, upper_belly_pain]
  "4.1A": [several_cars_trapped, under_car, overturned, off_road, heavy_vehicle]
  "7.4": [allergy_history, null]
  "9.2A": [sudden_pain, groin_pain]
  "10.3": [head_or_neck_injury, breathless]
  "13.4": [soot, breathless]
  "14.3": [heart_history, heart_treatment, upper_pain, cold_sweat, breathless, nausea]
  "21.3": [bleeding, pallor, shock_signs]
  "22.3": [fall_3m, fall_twice_height]
  "23.3": [sudden_severe_headache, worst_headache]
  "24.4": [head_injury, null]
  "28.4D": [pallor, shock_signs]
  "28.10": [belly_injury, belly_pain]
  "29.11": [mental_symptoms, violence]
  "30.4": [diabetes, severe_headache]
  "31.4": [minor_injury, possible_rape]
  "33.3": [one_side_weak, speech_trouble, face_droop, not_alert, within_2h]
