# What the first-aid scripts rest on. A step's `basis` names these ids.
#
# The entries were taken from a fact sheet compiled in December 2026 and were not opened again. A
# numbered entry's title describes its page, and is not the page's own. Many are summaries or teaching
# pages: the full JRC, AHA and ERC guidelines and the FDMA instruction flowcharts were not read.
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
  aichi:
    title: 愛知県119番通報受信時トリアージプロトコール (2009), its CPR flow without its figures
  unverified:
    title: No source checked (second-hand, from memory, or this project's own choice)
