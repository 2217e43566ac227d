# yaml-language-server: $schema=schema/signs.schema.json
# What a call can find that first aid depends on. Each pack says under `signs` where it finds each one.
# `shirei check` proves that a sign with a `script` opens it (docs/check.md).
signs:
  # The patient's condition. A pack's own rows report no response, with the sign `unresponsive`.
  responsive:
    label: {ja: 反応あり, en: Responds}
  breathes_normally:
    label: {ja: 普段どおりの呼吸, en: Breathing normally}
  breathes_abnormally:
    label: {ja: 呼吸が普段と違う・不明, en: "Breathing abnormal, doubtful or slow"}
  arrest_keyword:
    label: {ja: 心停止を疑う言葉, en: Words that suggest arrest}
  seizing:
    label: {ja: 全身けいれん中, en: Whole body jerking now}

  # Each of these opens a script, under the safeguard `first_aid`.
  choking:
    label: {ja: 飲み込んで声が出ない, en: Cannot speak after swallowing}
    script: choking
  bleeding:
    label: {ja: 止まらない出血, en: Bleeding that does not stop}
    script: bleeding
  severed_part:
    label: {ja: 切断, en: A severed part}
    script: amputation
  burn:
    label: {ja: やけど, en: A burn}
    say: {ja: やけどをしていますか？, en: "Have they been burned or scalded?"}
    script: burn
  seizure:
    label: {ja: けいれん, en: A seizure}
    script: seizure
  drowsy:
    label: {ja: 中毒で話せない, en: Poisoned and not speaking}
    script: position
  poisoning:
    label: {ja: 中毒, en: Poisoning}
    script: poisoning
  injector:
    label: {ja: アドレナリン自己注射薬, en: An adrenaline injector}
    script: adrenaline
  allergic_airway:
    label: {ja: 息苦しさやはれを伴うアレルギー, en: Allergy with breathlessness or swelling}
    script: anaphylaxis
  labour:
    label: {ja: 出産, en: Childbirth}
    script: childbirth
  live_current:
    label: {ja: 通電中, en: Live current}
    script: live_current
  heat:
    label: {ja: 暑さ, en: Heat}
    script: heat
  cold:
    label: {ja: 寒さ, en: Cold}
    script: hypothermia
  inhaler:
    label: {ja: 吸入薬がある, en: Has an inhaler}
    script: inhaler
  low_sugar:
    label: {ja: 低血糖の疑い, en: Possible low blood sugar}
    script: low_sugar
  snake_bite:
    label: {ja: 毒のあるかみ傷, en: A venomous bite}
    script: snake_bite
  hanging:
    label: {ja: 首つり, en: A hanging}
    script: hanging
  sinking_car:
    label: {ja: 車の水没, en: A car under water}
    script: sinking_car
  suicidal:
    label: {ja: 自殺のおそれ, en: At risk of suicide}
    script: suicidal

  # These choose a branch within a script.
  chest_pain:
    label: {ja: 胸の痛み, en: Chest pain}
  stroke:
    label: {ja: 脳卒中の疑い, en: Suspected stroke}
  breathless:
    label: {ja: 息が苦しい, en: Short of breath}
  asphyxia:
    label: {ja: 窒息・首つり・薬物, en: "Choking, hanging or overdose"}
  no_breaths:
    label: {ja: 毒物のため人工呼吸は不可, en: A poison rules out rescue breaths}
    tell_crew: true

  # The scripts find these.
  born:
    label: {ja: 出産後（傷病者は母と児）, en: "Baby born: two patients"}
    tell_crew: true
  birth_emergency:
    label: {ja: 出産の緊急事態, en: A birth emergency}
    tier: emergency
  wrong_part_first:
    label: {ja: 臍帯脱出・異常分娩, en: Prolapsed cord or obstructed birth}
    tell_crew: true
  birth_bleeding:
    label: {ja: 出産時の大量出血, en: Heavy bleeding at a birth}
    tell_crew: true
  newborn_arrest:
    label: {ja: 新生児が呼吸していない, en: The newborn is not breathing}
    tell_crew: true
  witnessed:
    label: {ja: 倒れるところの目撃あり, en: Collapse witnessed}
    tell_crew: true
  unwitnessed:
    label: {ja: 倒れるところの目撃なし, en: Collapse not witnessed}
    tell_crew: true
  shocked:
    label: {ja: AEDのショック実施, en: AED shock given}
    tell_crew: true
  dnar:
    label: {ja: 蘇生を望まない意思（DNAR）の申し出あり, en: A DNAR wish was reported}
    tell_crew: true
  cpr_declined:
    label: {ja: 通報者は心肺蘇生をしていない, en: The caller is not giving CPR}
    tell_crew: true
  out_of_reach:
    label: {ja: 通報者の手が届かない, en: The caller cannot reach the patient}
    tell_crew: true
  stoma:
    label: {ja: 気管切開, en: Tracheostomy}
    tell_crew: true
