# The settings for local data.
local: {ja: 部隊・病院・地域データ, en: "Units, hospitals and local data"}
kind_ambulance: {ja: 救急隊, en: Ambulance}
kind_engine: {ja: 消防隊, en: Fire engine}
kind_rescue: {ja: 救助隊, en: Rescue}
kind_helicopter: {ja: ヘリ, en: Helicopter}
kind_doctor_car: {ja: ドクターカー, en: Doctor car}
kind_command: {ja: 指揮隊, en: Command}
kind_tertiary: {ja: 三次, en: Tertiary}
kind_secondary: {ja: 二次, en: Secondary}
kind_cardiology: {ja: 循環器, en: Cardiology}
kind_obstetrics: {ja: 産婦人科, en: Obstetrics}
kind_orthopedics: {ja: 整形外科, en: Orthopaedics}
kind_neurosurgery: {ja: 脳神経外科, en: Neurosurgery}
kind_pediatrics: {ja: 小児科, en: Paediatrics}
kind_psychiatry: {ja: 精神科, en: Psychiatry}
