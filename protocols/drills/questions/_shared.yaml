# yaml-language-server: $schema=../../schema/drill_questions.schema.json
# The questions of red-flags.yaml and signs.yaml, in whichever pack asks them.
flag.tearing: {yes: tearing}
flag.faint: {yes: [faint, passed_out]}
flag.stroke: {yes: [weak_side, slurred, cannot_stand]}
flag.septic: {yes: {all: fever, any: [drowsy, stiff_neck, purple_spots]}}
flag.drooling: {yes: drooling}
flag.anaphylaxis: {yes: {any: [rash, swollen], and_any: [faint, breathless]}}
flag.several_ill: {yes: others_ill}
flag.pregnancy: {yes: {all: pregnant, any: [birth_bleeding, thunderclap, tearing]}}
flag.labour: {yes: [labour, waters]}
flag.battery: {yes: battery}
flag.young_infant: {yes: {all: [fever, under_three_months]}}
flag.heat: {yes: [in_heat, exertion]}
flag.high_energy: {yes: [fell_far, hit_by_car, thrown, ejected, wrecked]}
flag.blood_thinner: {yes: {all: [hit_head, blood_thinner]}}
flag.no_sentence: {yes: few_words}
flag.still_seizing: {yes: seizing}
sign.burn: {yes: [blisters, wide_burn, charred]}
