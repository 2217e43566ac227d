# yaml-language-server: $schema=../../schema/drill_questions.schema.json
# The facts that give each answer. The first answer that holds is given, or else the normal one.
responds: {no: unresponsive}
breathing: {no: [not_breathing, gasping, heaving]}
chest_moves: {no: [not_breathing, gasping, heaving]}
scene: {bath: in_bath, hanging: hanging, water: [pulled_out, in_water], trapped: [pinned, trapped], current: live_wire, fumes: [smell, stove], choked: [blocked, stuck]}
1.2: {yes: breathless}
1.3: {yes: swollen}
1.4: {yes: injector}
1.5: {yes: reacted_before}
1.6: {yes: rash}
2.2: {no: blocked}
2.3: {yes: stuck}
3.3: {yes: throat_wound}
3.4: {yes: unstoppable}
3.5: {yes: viper}
4.2: {yes: pinned}
4.3: {yes: thrown}
4.4: {yes: cannot_stand}
5.1: {yes: big_crash}
5.2: {yes: trapped}
5.3: {yes: ejected}
5.4: {yes: wrecked}
5.5: {yes: highway}
6.2: {yes: pinned}
6.3: {yes: thrown}
6.4: {yes: cannot_stand}
7.3a: {yes: [gas, stove]}
7.3b: {yes: bad_food}
7.3c: {yes: pills}
7.4: {yes: smell}
8.2: {yes: {all: just_began, any: [slurred, weak_side]}}
8.3: {yes: [thunderclap, vomited]}
9.2: {yes: pinned}
9.3: {yes: bone_out}
9.5: {yes: severed}
10.2: {yes: diabetes}
10.3: {yes: cause_unknown}
10.4: {no: [no_tongue, unresponsive]}
11.2: {yes: {all: chest_pain, any: [sweat, heart_history, nausea, breathless]}}
11.3: {yes: palpitations}
11.4: {yes: implant}
12.2: {yes: first_seizure}
12.3: {yes: seized_again}
12.4: {yes: [diabetes, thunderclap]}
12.5: {yes: epilepsy}
12A.2: {yes: seizing}
12A.3: {yes: fell}
12A.4: {yes: pills}
12A.5: {yes: first_seizure}
13.2: {yes: swallowed}
13.3: {no: not_breathing}
13.4: {yes: [gasping, heaving]}
13.5: {yes: {all: [breathless, pale, sweat]}}
14.3: {yes: [pale, sweat, breathless]}
14.4: {yes: unstoppable}
14.5: {yes: vomited_blood}
14.6: {yes: pregnant}
15.3: {yes: thunderclap}
15.4: {yes: passed_out}
15.5: {yes: [vomited, nausea]}
16.2: {yes: [back_pain, tearing]}
16.3: {yes: low_pain}
16.4: {yes: fell}
17.2: {yes: high_pain}
17.3: {yes: {all: [heart_history, high_pain]}}
17.4: {yes: others_ill}
18.2: {yes: [chest_pain, headache, thunderclap, back_pain, belly_pain, low_pain]}
18.4: {yes: injured}
19.2: {yes: [chest_pain, headache, thunderclap, back_pain, belly_pain, low_pain]}
19.4: {yes: [bleeding, unstoppable, vomited_blood]}
19.5: {yes: passed_out}
19.6: {yes: [weak_side, slurred]}
20.3: {yes: [weak_side, slurred]}
20.4: {yes: {all: [pale, sweat]}}
21.3: {yes: {all: [soot, breathless]}}
21.4: {yes: wide_burn}
21.5: {yes: charred}
21.6: {yes: blisters}
22.3: {yes: live_wire}
22.4: {yes: seizing}
22.5: {yes: drowsy}
22.6: {yes: fell}
23.2: {yes: fell_far}
23.3: {yes: drowsy}
24.2: {yes: in_water}
24.3: {yes: drowsy}
24.4: {yes: dived}
