# yaml-language-server: $schema=schema/complaints.schema.json
# What callers ring about, for all packs (docs/calls.md). Each pack's complaints.yaml names its cards for these.
# `scripts` and `type` are offered with the cards. They are shirei's own, and decide nothing: a person chooses.
arrest: {about: "no breathing, gasping, no pulse, or CPR under way"}
dead: {about: "found cold, stiff or long dead"}
hanging: {about: hanging or strangled by a cord, scripts: [hanging]}
bath: {about: under the water or unconscious in a bath, scripts: [bath]}
drowning: {about: "in a river, the sea, a pool or a ditch", scripts: [water_rescue], type: rescue}
sinking_car: {about: a car in the water, scripts: [sinking_car], type: rescue}
diving: {about: ill after a scuba dive}
choking: {about: something blocks the airway, scripts: [choking]}
swallowed: {about: "swallowed an object, or has one stuck and can breathe"}
breathing: {about: short of breath}
asthma: {about: an asthma attack, scripts: [inhaler]}
tracheostomy: {about: trouble with a tracheostomy or a ventilator, scripts: [tracheostomy]}
chest_pain: {about: pain or pressure in the chest}
palpitations: {about: "a fast, slow or uneven heartbeat, or an implanted defibrillator's shock"}
stroke: {about: "weakness, numbness, a drooping face, or loss of speech or sight"}
unconscious: {about: "unconscious, drowsy or confused", scripts: [position]}
fainting: {about: fainted and came round}
dizziness: {about: dizzy or unsteady}
seizure: {about: a seizure, scripts: [seizure]}
headache: {about: a headache}
back_pain: {about: pain in the upper back}
low_back_pain: {about: pain in the lower back}
abdominal_pain: {about: pain in the belly or the flank}
vomiting: {about: nausea or vomiting}
vomiting_blood: {about: vomiting or coughing blood}
rectal_bleeding: {about: bloody or black stools}
bleeding: {about: "bleeding with no wound: from the nose, the womb, the bladder, a vein or a shunt", scripts: [bleeding]}
fever: {about: a fever}
unwell: {about: "weak or ill in some other way, or with diarrhoea or a painful limb"}
diabetic: {about: low or high blood sugar, scripts: [low_sugar]}
heat: {about: ill from the heat, scripts: [heat]}
cold: {about: chilled by cold weather or water, scripts: [hypothermia]}
allergy: {about: "an allergic reaction, or a bee's or wasp's sting", scripts: [anaphylaxis, adrenaline]}
bite: {about: bitten or attacked by an animal}
snake_bite: {about: bitten by a snake, scripts: [snake_bite]}
overdose: {about: too much of a medicine or a drug, scripts: [poisoning]}
poison: {about: "swallowed a chemical, tobacco or poisonous food", scripts: [poisoning]}
fumes: {about: breathed gas or fumes, scripts: [fumes]}
alcohol: {about: very drunk, scripts: [position]}
pedestrian: {about: a person on foot was hit by a vehicle or a train, type: traffic}
car_crash: {about: "a crash of a car, a lorry or a bus", type: traffic}
two_wheeler: {about: a crash of a bicycle or a motorcycle, type: traffic}
machinery: {about: "hurt by a machine or a load, at work or on a farm"}
buried: {about: under rubble or furniture or earth or snow, scripts: [debris], type: rescue}
high_fall: {about: a fall from a height or down stairs}
fall: {about: a fall on the level}
head_injury: {about: a blow to the head or the neck}
injury: {about: "a broken bone, a sprain or another injury"}
cut: {about: a bleeding wound, scripts: [bleeding]}
amputation: {about: a finger or a limb is cut off, scripts: [amputation, bleeding]}
eye: {about: an injury to an eye}
burn: {about: a burn or a scald, scripts: [burn]}
fire: {about: something is on fire, scripts: [fire], type: fire}
electric: {about: an electric shock or lightning, scripts: [live_current]}
assault: {about: "beaten, with no gun or knife"}
weapon: {about: stabbed or shot, scripts: [bleeding]}
sexual_assault: {about: a sexual assault}
suicidal: {about: threatens suicide or has harmed themselves, scripts: [suicidal]}
disturbed: {about: mentally disturbed}
labour: {about: in labour or just delivered, scripts: [childbirth]}
pregnancy: {about: "pain, bleeding or other trouble in pregnancy"}
person_down: {about: "found lying, with the cause unknown"}
transfer: {about: a hospital or a clinic asks for a transfer, type: transfer}
shut_in: {about: "shut in or stranded, and not hurt", type: rescue}
nothing: {about: words that name no complaint}
