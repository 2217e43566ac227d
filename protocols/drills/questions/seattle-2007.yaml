# yaml-language-server: $schema=../../schema/drill_questions.schema.json
# The facts that give each answer. The first answer that holds is given, or else the normal one.
awake: {no: unresponsive}
responds: {no: unresponsive}
breathing: {no: [not_breathing, gasping, heaving]}
chest_moves: {no: [not_breathing, gasping, heaving]}
scene: {bath: in_bath, hanging: hanging, water: [pulled_out, in_water], trapped: [pinned, trapped], current: live_wire, fumes: [smell, stove], choked: [blocked, stuck], none: []}
1.2: {yes: high_pain}
1.3: {yes: {all: [heart_history, high_pain]}}
2.2: {yes: pinned}
2.3: {yes: [hit_by_car, thrown]}
2.4: {no: cannot_stand}
4.1: {yes: trapped}
4.6: {no: [cannot_stand, trapped]}
4.6A: {yes: highway}
4.7: {yes: [ejected, unresponsive]}
4.9: {no: injured}
5.2A: {yes: pinned}
5.2B: {yes: [hit_by_car, thrown]}
5.3: {no: cannot_stand}
7.2: {yes: breathless}
7.3: {yes: swollen}
7.pen: {yes: injector}
7.4: {yes: {all: reacted_before, any: [rash, swollen, breathless]}}
9.2A: {yes: {all: just_began, any: [back_pain, low_pain]}}
9.2B: {yes: high_pain}
9.2C: {yes: chest_pain}
9.2D: {yes: tearing}
9.3A: {yes: [low_pain, belly_pain]}
9.4: {yes: fell}
10.3: {yes: throat_wound}
10.4: {no: unstoppable}
10.5: {yes: viper}
11.4: {no: unstoppable}
11.5: {yes: vomited_blood}
11.6B: {yes: pregnant}
12.2: {yes: blocked}
12.4: {yes: [breathless, gasping]}
12.5: {no: few_words}
12.5A: {yes: few_words}
12.6: {yes: cannot_lie_flat}
12.7: {yes: operation}
12.8: {yes: new_mother}
12A.1: {yes: asthma}
12A.2A: {no: few_words}
12A.2B: {yes: [breathless, gasping]}
13.4: {yes: {all: [soot, breathless]}}
13.5: {yes: blisters}
14.3: {yes: {all: heart_history, any: [chest_pain, sweat, nausea, breathless]}}
14.4: {yes: street_drugs}
14.5: {yes: palpitations}
14.6: {yes: implant_fired}
15.2: {no: blocked}
15.3: {yes: [stuck, blocked]}
16.2: {no: [no_tongue, unresponsive]}
17.2: {yes: in_water}
17.3: {yes: dived}
18.3: {yes: live_wire}
18.4: {yes: [seized, seizing]}
18.6: {yes: fell_far}
19.2: {heat: [in_heat, exertion], cold: chilled}
19.3B: {no: [cannot_stand, faint]}
19.5: {yes: drowsy}
19.6: {no: drowsy}
21.3: {yes: {all: vomited_blood, any: [sweat, pale]}}
22.3: {yes: fell_far}
22.5: {yes: [injured, low_pain, back_pain]}
23.3: {yes: thunderclap}
23.5: {yes: cause_unknown}
23.6: {yes: migraine}
24.4A: {yes: drowsy}
24.5: {yes: unstoppable}
26.deliberate: {yes: self_harm, no: []}
26.3: {yes: pills}
27.2: {yes: [chest_pain, headache, thunderclap, back_pain, belly_pain, low_pain]}
27.4: {yes: injured}
27.5: {yes: unresponsive}
28.2: {yes: baby_born}
28.3: {yes: waters}
28.4A: {yes: constant_pain}
28.4B: {yes: birth_bleeding}
28.4C: {yes: premature}
28.4D: {yes: [sweat, pale, breathless]}
28.5: {yes: {all: [labour, first_baby]}}
28.5a: {yes: {all: [early_labour, first_baby]}}
28.6: {yes: {all: [labour, later_baby]}}
28.6a: {yes: {all: [early_labour, later_baby]}}
28.7: {yes: quick_labour}
28.8: {yes: [seized, seizing]}
28.9: {yes: high_risk}
28.10: {yes: {all: [belly_injury, belly_pain]}}
28.11: {yes: belly_injury}
29.7: {yes: hanging}
29.8: {yes: pills}
30.2: {yes: first_seizure}
30.3: {yes: seized_again}
30.4: {yes: [diabetes, thunderclap]}
30.5: {yes: seizing}
30A.2: {yes: seizing}
30A.3: {yes: seized_again}
30A.4: {yes: fell}
30A.5: {yes: pills}
32.2: {yes: [chest_pain, headache, thunderclap, back_pain, belly_pain, low_pain]}
32.4: {yes: [bleeding, unstoppable, vomited_blood]}
32.5: {yes: drowsy}
32.6: {yes: listless}
32.7: {yes: fever}
32.8: {yes: out_of_sight}
32.10: {yes: runny_nose}
33.2: {yes: chest_pain}
33.3: {yes: {all: just_began, any: [weak_side, slurred, drowsy]}}
35.2: {yes: diabetes}
35.3: {yes: cause_unknown}
