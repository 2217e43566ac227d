# yaml-language-server: $schema=../../schema/drill_questions.schema.json
# The facts that give each answer. The first answer that holds is given, or else the normal one.
arrest_words: {hanging: hanging, bath: in_bath, submerged: pulled_out, choking: blocked, yes: not_breathing}
responds: {no: unresponsive}
breathing: {none: not_breathing, agonal: gasping, choking: blocked, snoring: snoring, labored: [breathless, heaving]}
speech: {unclear: slurred, silent: [unresponsive, blocked], groans: groans, broken: few_words, confused: drowsy}
breath_check: {slow: long_gaps}
sweat: {yes: sweat}
color: {bad: pale}
scene: {bath: in_bath, hanging: hanging, water: [pulled_out, in_water], trapped: [pinned, trapped], current: live_wire, fumes: [smell, stove], choked: [blocked, stuck], none: []}
patients: {several: [others_ill, big_crash], one: []}
caller: {patient: alone, passer_by: passer_by, other: workmate, family: []}
can_see: {no: out_of_sight, yes: []}
abdominal_pain.1: {yes: aneurysm}
abdominal_pain.2: {yes: [faint, passed_out]}
abdominal_pain.3: {yes: high_pain}
abdominal_pain.4: {tearing: tearing}
back_pain.1: {yes: fell}
back_pain.2: {yes: breathless}
back_pain.3: {yes: chest_pain}
back_pain.4: {yes: aneurysm}
back_pain.5: {yes: [faint, passed_out]}
back_pain.6: {tearing: tearing}
chest_pain.1: {yes: [nausea, vomited]}
chest_pain.2: {yes: heart_history}
chest_pain.2b: {yes: pain_before}
consciousness.1b: {yes: heart_history}
consciousness.1c: {yes: belly_pain}
dizziness.1: {yes: cannot_stand}
dizziness.2: {yes: weak_side}
dizziness.3: {yes: vomited}
dizziness.4: {yes: nausea}
dizziness.5: {yes: slurred}
dizziness.6: {yes: hypertension}
dizziness.7: {yes: double_vision}
dizziness.8: {yes: palpitations}
dizziness.9: {yes: chest_pain}
dizziness.10: {yes: spinning}
dizziness.11: {yes: [headache, thunderclap]}
dyspnea.asthma: {yes: asthma, no: []}
dyspnea.inhaler: {unused: own_inhaler, none: []}
fever_adult.1: {yes: cannot_stand}
fever_adult.2: {yes: {all: vomited, any: [thunderclap, headache]}}
fever_adult.3: {yes: [in_heat, exertion]}
fever_adult.4: {yes: drowsy}
fever_child.1: {yes: drowsy}
fever_child.2: {yes: listless}
fever_child.3: {yes: agitated}
fever_child.4: {yes: thunderclap}
foreign_body.1: {no: blocked}
head_injury_child.1: {yes: vomited}
head_injury_child.2: {yes: weak_side}
head_injury_child.3: {yes: passed_out}
head_injury_child.4: {yes: headache}
head_injury_child.7: {yes: unstoppable}
headache.1: {yes: thunderclap}
headache.2: {yes: weak_side}
headache.3: {yes: drowsy}
hematemesis.1: {more: vomited_blood}
hematemesis.2: {yes: [chest_pain, belly_pain]}
low_back_pain.1: {yes: fell}
low_back_pain.2: {yes: breathless}
low_back_pain.3: {yes: chest_pain}
low_back_pain.4: {yes: aneurysm}
low_back_pain.5: {yes: [faint, passed_out]}
low_back_pain.6: {tearing: tearing}
melena.2: {yes: belly_pain}
numbness.1: {speech: {all: [just_began, slurred]}, weakness: {all: [just_began, weak_side]}, headache: thunderclap}
palpitations.1: {yes: heart_history}
palpitations.1b: {yes: implant_fired}
palpitations.2: {yes: chest_pain}
poisoning.1: {no: blocked}
seizure.1: {general: [seized, seizing]}
seizure.2: {yes: seizing}
seizure.4: {yes: pregnant}
seizure.5: {yes: diabetes}
seizure.history: {no: first_seizure, yes: []}
trauma.1: {yes: [bleeding, unstoppable]}
trauma.2: {a: fell_far, b: [wrecked, ejected], d: hit_by_car, i: pinned, l: severed, q: [bone_out, wide_burn, viper, unstoppable]}
unwell.1: {yes: [chest_pain, headache, thunderclap, back_pain, belly_pain, low_pain]}
unwell.2: {head: [headache, thunderclap], chest: chest_pain, back: back_pain, abdomen: belly_pain, low_back: low_pain}
unwell.3: {yes: weak_side}
unwell.4: {yes: slurred}
unwell.5: {yes: vomited}
vomiting_adult.1: {yes: vomited_blood}
vomiting_adult.3: {yes: belly_pain}
vomiting_adult.5: {yes: [chest_pain, back_pain]}
vomiting_adult.6: {yes: fell}
vomiting_adult.7: {yes: thunderclap}
vomiting_child.2: {yes: vomited_blood}
vomiting_child.5: {yes: drowsy}
vomiting_child.7: {yes: belly_pain}
vomiting_child.8: {yes: thunderclap}
