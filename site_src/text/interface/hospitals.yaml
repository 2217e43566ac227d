# Pre-control: the patient's condition, the hospitals to ask, and what to tell them.
condition: {ja: 病態, en: Condition}
precontrol_arrest: {ja: 心肺停止, en: Cardiac arrest}
precontrol_trauma: {ja: 重症外傷, en: Major trauma}
precontrol_birth: {ja: 産科, en: Pregnancy or birth}
precontrol_aortic: {ja: 大動脈疾患, en: Aortic}
precontrol_coronary: {ja: 急性冠症候群, en: Heart attack}
precontrol_stroke: {ja: 脳卒中, en: Stroke}
precontrol_amputation: {ja: 四肢・指の切断, en: Amputation}
precontrol_burn: {ja: 重症熱傷, en: Severe burn}
precontrol_eye: {ja: 眼科, en: Eye}
precontrol_psychiatric: {ja: 精神科, en: Psychiatric}
precontrol_child: {ja: 小児, en: Child}
precontrol_general: {ja: 一般, en: General}

line_onset: {ja: 発症, en: Onset}
line_usual_doctor: {ja: かかりつけ, en: Usual doctor}
onset_began: {ja: "{time}ごろ", en: "about {time}"}
onset_last_well: {ja: "最終健常 {time}ごろ", en: "last seen well about {time}"}
onset_unknown: {ja: 時刻不明, en: time not known}
onset_dated: {ja: "{month}月{day}日 {time}", en: "{time} on {day} {month_name}"}

tell_said_yes: {ja: "「{words}」に「はい」", en: "yes to “{words}”"}
tell_either: {ja: "{first}または{last}", en: "{first} or {last}"}
tell_any_of: {ja: "{words}のいずれか", en: "at least one of {words}"}
