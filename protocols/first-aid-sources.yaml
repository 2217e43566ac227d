# What the first-aid scripts rest on. A step's `basis` names these ids.
#
# The entries were taken from a fact sheet compiled in December 2026 and were not opened again. A
# numbered entry's title describes its page, and is not the page's own. Many are summaries or teaching
# pages: the full JRC, AHA and ERC guidelines and the FDMA instruction flowcharts were not read.
# Of the pages m1 to m70, only the opening part was read.
sources:
  2:
    title: Summary of the JRC 2025 online edition
    url: https://www.laut.jp/?p=56073
  7:
    title: Ogaki fire service, CPR (2025)
    url: https://www.ogaki-syoubou.or.jp/sinpaisosei.html
  8:
    title: Summary of Japan's 2015 lay manual
    url: https://hagukumu.net/column/tossa/p012318.html
  9:
    title: Summary of the AHA 2019 update on adult life support
    url: https://savingamericanhearts.com/blog/2019-aha-focused-updates-released-november-14-2019-part-5-adult-basic-life-support-bls-and-cardiopulmonary-resuscitation-cpr-quality-continued
  10:
    title: Summary of Resuscitation Council UK 2025
    url: https://aid-training.co.uk/?p=2287
  12:
    title: Arizona health department, notes for dispatchers (US, undated)
    url: http://azdhs.gov/azshare/911/Info4Dispatchers.htm
  13:
    title: A trainer's summary of AHA 2025
    url: https://www.protrainings.com/blog/whats-new-in-cpr-and-first-aid-understanding-the-2025-guideline-updates
  14:
    title: Summary table of AHA 2015 for providers
    url: https://id.scribd.com/document/338739579/2015-bls-summary
  15:
    title: Hiroshima medical association, first-aid pamphlet (2023)
    url: https://www.hiroshima.med.or.jp/kenmin/pamphlet/qq_20230909/pageindices/index27.html
  16:
    title: A trainer's summary of AHA 2025 for parents
    url: https://www.cprandsafetylady.com/post/the-new-2025-cpr-guidelines-are-here-what-parents-caregivers-need-to-know
  17:
    title: Report of the AHA/AAP 2024 drowning guideline
    url: https://www.epocrates.com/online/article/aha-aap-release-updated-guidelines-for-resuscitating-drowning-victims
  18:
    title: FDMA first-aid course, drowning
    url: https://www.fdma.go.jp/relocation/kyukyukikaku/oukyu/05kobetsu/05/05_05_10.html
  19:
    title: Ota City, drowning (2022)
    url: https://www.city.ota.gunma.jp/page/3038.html
  20:
    title: FDMA first-aid course, the AED
    url: https://www.fdma.go.jp/relocation/kyukyukikaku/oukyu/05kobetsu/01/05_01_20.html
  21:
    title: Fukushima City, the AED
    url: https://www.city.fukushima.fukushima.jp/bosai-anzen/shobo/1/2/11975.html
  22:
    title: Ono City, the AED
    url: https://www.city.ono.hyogo.jp/soshikikarasagasu/syobohombu/kyukyuka/1/4577.html
  23:
    title: News item on the labels of AED pads
    url: https://japps.top/articles/bIoP1rG0gzbZyz7aBTRB
  24:
    title: Embetsu Town, first aid (undated)
    url: https://www.town.embetsu.hokkaido.jp/docs/page2013080700157.html
  25:
    title: Hokkaido medical association, choking
    url: http://www.hokkaido.med.or.jp/firstaid/syobyo25/contents024.htm
  26:
    title: Report of the AHA 2025 guidelines (October 2025)
    url: https://epocrates.com/online/article/aha-updates-cpr-guidelines-with-new-choking-and-overdose-protocols
  27:
    title: A trainer's summary of AHA 2025 on choking
    url: https://www.smrtindiana.com/blog/2025/12/2/aha-releases-new-technique-to-relieve-choking-just-in-time-for-the-holidays
  28:
    title: Japanese first-aid page on choking (undated)
    url: http://119.ecnet.jp/05try-oukyuuteate/5-kidounaiibutujyokyo.htm
  30:
    title: Interview with the Japanese Red Cross on bleeding (2024)
    url: https://www.seikyoonline.com/article/3D2082B178060DC2D6A306235473147C
  31:
    title: AHA and American Red Cross 2024 first-aid guidelines, main points
    url: https://professional.heart.org/en/science-news/2024-aha-and-american-red-cross-guidelines-for-first-aid/top-things-to-know
  32:
    title: Aibetsu Town, burns
    url: https://town.aibetsu.hokkaido.jp/node/907
  33:
    title: Japanese public guide to first aid (undated)
    url: https://bosai.itp.ne.jp/saigai_moshimo/first_aid/
  34:
    title: Hokkaido medical association, severed fingers (undated)
    url: http://www.hokkaido.med.or.jp/firstaid/syobyo25/contents016.htm
  35:
    title: MSD Manual, Japanese home edition, severed limbs and fingers
    url: https://msdmanuals.com/ja-jp/home/25-外傷と中毒/救命・応急手当/四肢または指の切断・締めつけ
  36:
    title: Nippon Foundation library, first aid (2000)
    url: https://nippon.zaidan.info/seikabutsu/2000/00180/contents/009.htm
  37:
    title: FDMA first-aid course, the recovery position
    url: https://www.fdma.go.jp/relocation/kyukyukikaku/oukyu/05kobetsu/01/05_01_25.html
  38:
    title: Hikone City, the recovery position (2024)
    url: https://www.city.hikone.lg.jp/kakuka/shobohombu/2_1/7/3/3210.html
  39:
    title: Ota City, seizures (2022)
    url: https://www.city.ota.gunma.jp/page/2939.html
  40:
    title: Toyooka fire service, seizures (after the 2015 lay manual)
    url: https://119.city.toyooka.lg.jp/0000001627.html
  41:
    title: Aira City, seizures (2020)
    url: https://www.city.aira.lg.jp/fd-shirei1/keirennnitaisuru.html
  42:
    title: Oklahoma poison centre, first aid (US, undated)
    url: https://www.oklahomapoison.org/prevention/first-aid
  43:
    title: Maryland poison centre, first aid (US, undated)
    url: https://www.mdpoison.com/firstaid/
  44:
    title: Japanese page on poisoning
    url: http://kawamed.or.jp/poisoning/index.html
  45:
    title: EpiPen, the manufacturer's instructions for Japan
    url: https://www.epipen.jp/howto-epipen/use.html
  46:
    title: Tokyo Metropolitan Government, using an EpiPen
    url: https://www.hokeniryo1.metro.tokyo.lg.jp/allergy/measure/epipen_home.html
  47:
    title: Japanese questions and answers on the EpiPen (2015)
    url: http://allelab.jp/consult/faq/2039
  48:
    title: An NHS practice on adrenaline injectors (UK, 2023)
    url: https://www.bridgewatersurgeries.nhs.uk/2023/07/17/adrenaline-auto-injectors/
  49:
    title: Report of the approval of neffy in Japan (2025)
    url: https://passmed.co.jp/di/archives/19720
  50:
    title: A Japanese clinic's summary of neffy
    url: https://onizawa-fc.com/blog/neffy
  51:
    title: Kimitsu City, heat illness (undated)
    url: https://www.city.kimitsu.lg.jp/soshiki/37/79543.html
  52:
    title: Japanese fire service page on heat illness
    url: https://sharifd.jp/page-1085
  53:
    title: HealthPartners, The Gift of Motherhood (US, undated)
    url: https://user-1mbmgix.cld.bz/HealthPartners-The-Gift-of-Motherhood/63/
  54:
    title: Every Mother Counts, emergency delivery (US, undated)
    url: https://everymothercounts.org/on-the-front-lines/emergency-delivery-101/
  55:
    title: City of Galion, electrical safety (US, undated)
    url: http://galion.city/FAQ.aspx?QID=70
  m1:
    title: NHS, what to do while waiting for an ambulance (UK)
    url: http://nhs.uk/nhsengland/aboutnhsservices/emergencyandurgentcareservices/pages/ambulanceservices.aspx
  m2:
    title: Nagano City, what to get ready for the ambulance
    url: https://www.city.nagano.nagano.jp/n801500/contents/p000179.html
  m3:
    title: Unofficial Japanese page on falling ill when living alone (weak)
    url: https://jichity.888life.net/elderly-sick.html
  m4:
    title: All About, calling an ambulance when alone (weak)
    url: https://allabout.co.jp/gm/gc/465508
  m5:
    title: A trainer's page on hanging and strangling (weak)
    url: https://www.cprcertificationonlinehq.com/first-aid-hanging-strangling-throttling/
  m6:
    title: Report of the Consumer Affairs Agency's advice on drowning in the bath
    url: https://seniorguide.jp/article/1040915.html
  m7:
    title: Niigata City, Akiha Ward, accidents in the bath (2024)
    url: https://mykoho.jp/article/新潟県新潟市秋葉区/あきは区役所だより-令和6年1月7日号/入浴中の事故に注意
  m8:
    title: Hokkaido medical association, chest pain and breathlessness
    url: http://www.hokkaido.med.or.jp/firstaid/syobyo25/contents006.htm
  m9:
    title: Japanese medical group's page on chest pain
    url: http://kojinkai.or.jp/msc/emergency-01.html
  m10:
    title: Fukui Red Cross Hospital, taking nitroglycerine
    url: http://www.fukui-med.jrc.or.jp/bumon/yakuzaibu/kusuri_qa/kusuri_qa_10.php
  m11:
    title: Igaku-Shoin drug reference, nitroglycerine
    url: https://imis.igaku-shoin.co.jp/contents/reference/yak_00000-00/0/yak_00000-00_a019c001z0001
  m12:
    title: Sodegaura City fire service, stroke
    url: https://www.city.sodegaura.lg.jp/soshiki/chuo-shobo/nousocchuu20180401.html
  m13:
    title: Patient.info, dealing with a stroke (UK)
    url: https://patient.info/in/health/dealing-with-a-stroke
  m14:
    title: Japanese Red Cross, stroke
    url: https://jrc.or.jp/study/safety/brain
  m15:
    title: Toyooka fire service, asthma (after the 2015 lay manual)
    url: https://119.city.toyooka.lg.jp/0000001624.html
  m16:
    title: Tokyo Metropolitan Government, the urgent signs of an allergic reaction
    url: https://www.hokeniryo1.metro.tokyo.lg.jp/allergy/measure/judgment_home.html
  m17:
    title: Tokyo Metropolitan Government, responding to an allergic reaction in childcare
    url: https://www.hokeniryo.metro.tokyo.lg.jp/allergy/measure/support.html
  m18:
    title: J-CAST article on anaphylaxis (2015, weak)
    url: https://j-cast.com/2015/12/03252248.html?p=3
  m19:
    title: Georgia Southern University, Stop the Bleed (US)
    url: https://www.georgiasouthern.edu/offices/public-safety/emergency-management/personal-safety/stop-the-bleed
  m20:
    title: Okunoto fire service, severe bleeding (it still teaches loosening a tourniquet)
    url: https://okunoto119.jp/html/kyukyu/kyukyu_daisyukketuji.htm
  m21:
    title: Nipro ES Pharma, low blood sugar
    url: https://www.nipro-es-pharma.co.jp/general/generic-plus/medicine_illness/ohanashi_32.html
  m22:
    title: Igaku-Shoin clinical reference, low blood sugar
    url: https://imis.igaku-shoin.co.jp/contents/reference/sin_05480-09/5480/sin_05480-09_a002b001z0040/
  m23:
    title: St John New Zealand, diabetes
    url: https://www.stjohn.org.nz/first-aid/first-aid-library/diabetes/
  m24:
    title: City of Roseville, diabetes (US)
    url: http://ci.roseville.mn.us/504/Diabetes
  m25:
    title: Article quoting the education ministry's TALK principles
    url: https://woman.excite.co.jp/article/child/rid_Hnavi_35028343/pid_2.html
  m26:
    title: Hector's House, helping someone who is suicidal (UK charity)
    url: http://hectorshouse.org.uk/8.html
  m27:
    title: Yoga Journal Japan, talking to someone who is suicidal (weak)
    url: https://yogajournal.jp/10550/2
  m28:
    title: St John Ambulance, carbon monoxide poisoning (UK)
    url: https://www.sja.org.uk/get-advice/first-aid-advice/poisoning/carbon-monoxide-poisoning/
  m29:
    title: Essex fire service, carbon monoxide (UK)
    url: http://old.essex-fire.gov.uk/Home_Fire_Safety/Home_Safety_Advice/Carbon_monoxide
  m30:
    title: Ariake fire service, escaping a fire
    url: http://ariake-119.or.jp/bousai/bousai_kaji.html
  m31:
    title: Urayasu City, escaping a fire
    url: https://www.city.urayasu.lg.jp/area/bousai/02/04.html
  m32:
    title: Yokkaichi fire service, clothes alight
    url: https://www.city.yokkaichi.mie.jp/syoubou/fpdp/fpdp03.html
  m33:
    title: Report of the transport ministry's advice on a sinking car (2021)
    url: https://carcareplus.jp/article/2021/07/17/5241.html
  m34:
    title: Best Car, escaping a sinking car (weak)
    url: https://bestcarweb.jp/images/671829
  m35:
    title: FDMA disaster course, rescuing someone trapped
    url: https://www.fdma.go.jp/relocation/e-college/ippan/cat/cat4/cat3/post-176.html
  m36:
    title: Chiba Prefecture, crush syndrome
    url: http://keihatsu.bousai.pref.chiba.lg.jp/higaisoutei/guess/1day/content03.html
  m37:
    title: Unofficial Japanese page on being trapped (weak)
    url: https://bousaiseed.com/post-2491
  m38:
    title: Royal Marsden manual, a blocked tracheostomy (UK, for staff)
    url: https://rmmonline.co.uk/manual/c12-fea-0023
  m39:
    title: National Tracheostomy Safety Project, children (UK, for trained people)
    url: https://tracheostomy.org.uk/e-learning-files/NTSP_01_005-Paediatrics_lo_pack/d/ELFH_Session_4_12/883/multi_1136.html
  m40:
    title: National Center for Child Health and Development, tracheostomy
    url: https://www.ncchd.go.jp/hospital/about/section/geka/navi/cat3.html
  m41:
    title: Sharecare, rescue breaths into a stoma (US)
    url: https://www.sharecare.com/health/first-aid-techniques/perform-mouth-to-stoma-rescue-breaths
  m42:
    title: An NHS service on hypothermia (UK)
    url: https://torbayandsouthdevonenhancedaccess.nhs.uk/health-a-z/?condition=hypothermia%2F
  m43:
    title: Restatement of WHO's first aid for snake bite (2019)
    url: https://gmswamy.com/2019/02/whos-first-aid-instructions-for-snake.html
  m44:
    title: Tsubetsu Town, snake bite (2022)
    url: https://www.town.tsubetsu.hokkaido.jp/01news/10oshirase/2022-0726-0843-11.html
  m45:
    title: Unofficial page on cord prolapse at home (weak)
    url: https://biologyinsights.com/what-to-do-if-you-have-a-cord-prolapse-at-home
  m46:
    title: Journal of Paramedic Practice, cord prolapse (UK)
    url: https://www.paramedicpractice.com/content/cpd-maternity-series-4/cord-prolapse
  m47:
    title: St John Western Australia, bleeding after birth (for crews)
    url: http://clinical.stjohnwa.com.au/clinical-skills/obstetrics/postpartum-haemorrhage
  m48:
    title: The Midwife Center, a birth at home (US, for parents)
    url: https://sites.google.com/midwifecenter.org/tmc-client-handbook/pregnancy-to-birth/what-to-do-if-your-baby-is-coming-at-home
  m49:
    title: Hesperian, A Book for Midwives (2010)
    url: https://iiab.me/modules/en-hesperian_health/en_midw_2011_Full_Book/page258.html
  m50:
    title: Resuscitation Council UK, mouth-to-mouth ventilation (2015)
    url: https://www.resus.org.uk/cpr/training-in-mouth-to-mouth-ventilation/
  m51:
    title: Unofficial page on rescue breaths in opioid overdose (weak)
    url: https://grape-raspberry-bedz.squarespace.com/cpr-rescue-breathing
  m52:
    title: A trainer's page on smoke inhalation (weak)
    url: https://www.resultsfirstaid.com/post/first-aid-for-smoke-inhalation
  m53:
    title: Unofficial summary of FDMA's 2019 report on a patient's wish not to be resuscitated
    url: https://skkk.work/2022/07/07/通知・報告書まとめ%E3%80%80傷病者の意思に沿った心肺/
  m54:
    title: Copy of the Japanese Society for Emergency Medicine's 2017 statement on that wish
    url: https://vdocuments.mx/-jsemmewp-contentuploads201704-1.html
  m55:
    title: News item on fire services' policies for stopping CPR (February 2026)
    url: https://news.livedoor.com/topics/detail/30659880/
  m56:
    title: Kota Town, when to call 119 for an adult
    url: https://www.town.kota.lg.jp/soshiki/22/1182.html
  m57:
    title: Nagano City, when to call 119 for a child
    url: https://www.city.nagano.nagano.jp/n105500/kosodate/p001415.html
  m58:
    title: HSE, symptoms of aortic dissection (Ireland)
    url: https://www2.hse.ie/conditions/aortic-dissection/symptoms-of-aortic-dissection
  m59:
    title: Zana, symptoms of an abdominal aortic aneurysm
    url: https://zana.com/a/aneurysm-abdominal-aortic-symptoms-abdominal-aortic-aneurysm.8
  m60:
    title: Consumer Affairs Agency, swallowed button batteries (2017)
    url: http://www.caa.go.jp/kodomo/mail/past/vol/20170719.php
  m61:
    title: Alder Hey Children's Hospital, swallowed objects (UK)
    url: https://www.alderhey.nhs.uk/conditions/symptoms-checker/swallowed-something/
  m62:
    title: Aichi Prefecture, advice on a child's illness
    url: https://www-pref-aichi-jp.cache.yimg.jp/kosodate/hagumin/health/advice.html
  m63:
    title: NICS Well, symptoms of meningitis (UK)
    url: https://www.nicswell.co.uk/conditions-and-treatments/meningitis/symptoms-1/
  m64:
    title: An NHS hospital's leaflet on sore throat (UK)
    url: https://www.bsuh.nhs.uk/documents/sore-throat-ed-leaflet/
  m65:
    title: Japanese page on emergencies in pregnancy
    url: https://hagukumu.net/column/tossa/p014466.html
  m66:
    title: iLive, warning signs in pregnancy (weak)
    url: https://ja.iliveok.com/family/ren-shen-ituyi-shi-nozhu-kewoqiu-meruka_68570i15859.html
  m67:
    title: Japanese fire service page on heat illness
    url: https://sharifd.jp/page-1085
  m68:
    title: Portsmouth health and care, head injury (UK)
    url: https://healthandcare.portsmouth.gov.uk/head-injury/
  m69:
    title: Restatement of NICE's advice on head injury (UK, 2023)
    url: https://myneuronews.com/2023/05/31/pre-hospital-assessment-advice-and-referral-to-hospital-after-a-tbi/
  m70:
    title: Crickhowell Health Centre, life-threatening emergencies (UK)
    url: https://crickhowellhealthcentre.org.uk/serious-or-life-threatening-emergency/
  fdma_v3:
    title: FDMA urgency protocol, version 3, for 119 calls (2020)
  aichi:
    title: 愛知県119番通報受信時トリアージプロトコール (2009), its CPR flow without its figures
  unverified:
    title: No source checked (second-hand, from memory, or this project's own choice)
