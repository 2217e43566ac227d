# For a caller who speaks no Japanese, until an interpreter is on the line.
#
# The translations and readings are model-written, and no native speaker has checked them. Katakana
# carries no tones, so Vietnamese and Chinese read from it may not be understood. The Vietnamese for
# "keep going" avoids "đừng dừng" (do not stop), which could be heard as "stop". So does the
# Nepali, whose "do not stop" differs from "stop" by one syllable.
#
# `latin` is the text in Latin letters. The book prints it in place of a script that a dispatcher cannot sound out.
#
# The screen shows a phrase with `when` only while it is true. Paper cannot, so its meaning says when to use it.
languages:
  pt: {ja: ポルトガル語, en: Portuguese}
  vi: {ja: ベトナム語, en: Vietnamese}
  zh: {ja: 中国語, en: Chinese}
  en: {ja: 英語, en: English}
  tl: {ja: タガログ語, en: Tagalog}
  es: {ja: スペイン語, en: Spanish}
  ko: {ja: 韓国語, en: Korean}
  id: {ja: インドネシア語, en: Indonesian}
  ne: {ja: ネパール語, en: Nepali}
phrases:
  - id: fire_or_ambulance
    meaning:
      ja: 火事ですか、救急ですか？
      en: Is it a fire, or do you need an ambulance?
    in:
      pt:
        text: É incêndio ou precisa de ambulância?
        kana: エ インセンジオ、オウ プレシーザ ジ アンブランシア？
      vi:
        text: Có cháy hay cần xe cấp cứu?
        kana: コー チャイ、ハイ カン セー カップ クウ？
      zh:
        text: 是着火了，还是需要救护车？
        kana: シー ジャオフオ ラ、ハイシー シューヤオ ジウフーチョー？
      en:
        text: Fire, or ambulance?
        kana: ファイア、オア アンビュランス？
      tl:
        text: May sunog ba, o kailangan ng ambulansya?
        kana: マイ スノッグ バ、オ カイランガン ナン アンブランシャ？
      es:
        text: ¿Es un incendio o necesita una ambulancia?
        kana: エス ウン インセンディオ、オ ネセシータ ウナ アンブランシア？
      ko:
        text: 불이 났나요, 구급차가 필요한가요?
        latin: Buri nannayo, gugeupchaga piryohangayo?
        kana: プリ ナンナヨ、クグプチャガ ピリョハンガヨ？
      id:
        text: Ada kebakaran, atau perlu ambulans?
        kana: アダ クバカラン、アタウ プルル アンブランス？
      ne:
        text: आगो लागेको हो कि एम्बुलेन्स चाहियो?
        latin: Aago lageko ho ki embulens chahiyo?
        kana: アーゴ ラゲコ ホ、キ エンブレンス チャヒヨ？

  - id: where
    meaning:
      ja: 今どこですか？住所を教えてください。
      en: Where are you? Tell me the address.
    in:
      pt:
        text: Onde você está? Qual é o endereço?
        kana: オンジ ヴォセ エスタ？ クアウ エ オ エンデレッソ？
      vi:
        text: Bạn đang ở đâu? Địa chỉ là gì?
        kana: バン ダン オー ダウ？ ディア チー ラー ジー？
      zh:
        text: 你在哪里？地址是什么？
        kana: ニー ザイ ナーリー？ ディージー シー シェンマ？
      en:
        text: Where are you? What is the address?
        kana: ウェア アー ユー？ ワット イズ ジ アドレス？
      tl:
        text: Nasaan po kayo? Ano ang address?
        kana: ナサアン ポ カヨ？ アノ アン アドレス？
      es:
        text: ¿Dónde está? ¿Cuál es la dirección?
        kana: ドンデ エスタ？ クアル エス ラ ディレクシオン？
      ko:
        text: 지금 어디세요? 주소를 알려 주세요.
        latin: Jigeum eodiseyo? Jusoreul allyeo juseyo.
        kana: チグム オディセヨ？ チュソルル アルリョ ジュセヨ
      id:
        text: Anda di mana? Apa alamatnya?
        kana: アンダ ディ マナ？ アパ アラマッニャ？
      ne:
        text: तपाईं कहाँ हुनुहुन्छ? ठेगाना भन्नुहोस्।
        latin: Tapain kahan hunuhunchha? Thegana bhannuhos.
        kana: タパイン カハン フヌフンチャ？ テガナ バンヌホス

  - id: help_coming
    when: coming
    meaning:
      ja: （出動させてから）救急車が向かっています。
      en: (Once one is sent) An ambulance is on its way.
    in:
      pt:
        text: A ambulância está a caminho.
        kana: ア アンブランシア エスタ ア カミーニョ
      vi:
        text: Xe cấp cứu đang đến.
        kana: セー カップ クウ ダン デン
      zh:
        text: 救护车已经在路上了。
        kana: ジウフーチョー イージン ザイ ルーシャン ラ
      en:
        text: An ambulance is coming.
        kana: アン アンビュランス イズ カミング
      tl:
        text: Papunta na ang ambulansya.
        kana: パプンタ ナ アン アンブランシャ
      es:
        text: La ambulancia va en camino.
        kana: ラ アンブランシア バ エン カミーノ
      ko:
        text: 구급차가 가고 있어요.
        latin: Gugeupchaga gago isseoyo.
        kana: クグプチャガ カゴ イッソヨ
      id:
        text: Ambulans sedang menuju ke sana.
        kana: アンブランス スダン ムヌジュ ク サナ
      ne:
        text: एम्बुलेन्स आउँदै छ।
        latin: Embulens aaundai chha.
        kana: エンブレンス アウンダイ チャ

  - id: help_held
    when: held
    meaning:
      ja: （出せないとき）救急車はまだ行けません。
      en: (If none can go) No ambulance can come yet.
    in:
      pt:
        text: A ambulância ainda não pode ir.
        kana: ア アンブランシア アインダ ナウン ポージ イール
      vi:
        text: Xe cấp cứu chưa thể đến.
        kana: セー カップ クウ チュア テー デン
      zh:
        text: 救护车暂时还去不了。
        kana: ジウフーチョー ザンシー ハイ チュー ブ リアオ
      en:
        text: No ambulance can come yet.
        kana: ノー アンビュランス キャン カム イェット
      tl:
        text: Hindi pa makakapunta ang ambulansya.
        kana: ヒンディ パ マカカプンタ アン アンブランシャ
      es:
        text: La ambulancia todavía no puede ir.
        kana: ラ アンブランシア トダビーア ノ プエデ イール
      ko:
        text: 구급차가 아직 못 가요.
        latin: Gugeupchaga ajik mot gayo.
        kana: クグプチャガ アジク モッ カヨ
      id:
        text: Ambulans belum bisa datang.
        kana: アンブランス ブルム ビサ ダタン
      ne:
        text: एम्बुलेन्स अहिले आउन सक्दैन।
        latin: Embulens ahile aauna sakdaina.
        kana: エンブレンス アヒレ アウナ サクダイナ

  - id: interpreter
    meaning:
      ja: 電話を切らないでください。通訳につなぎます。
      en: Stay on the line. I am getting an interpreter.
    in:
      pt:
        text: Não desligue. Vou chamar um intérprete.
        kana: ナウン デズリーギ。ヴォウ シャマール ウン インテルプレチ
      vi:
        text: Đừng cúp máy. Tôi sẽ gọi phiên dịch.
        kana: ドゥン クップ マイ。トイ セー ゴイ フィエン ジック
      zh:
        text: 请不要挂电话。我帮你接翻译。
        kana: チン ブーヤオ グア ディエンホア。ウォー バン ニー ジエ ファンイー
      en:
        text: Don't hang up. I am getting an interpreter.
        kana: ドント ハング アップ。アイ アム ゲッティング アン インタープリター
      tl:
        text: Huwag ibaba ang telepono. Tatawag ako ng interpreter.
        kana: フワッグ イババ アン テレポノ。タタワッグ アコ ナン インテルプレテル
      es:
        text: No cuelgue. Voy a llamar a un intérprete.
        kana: ノ クエルゲ。ボイ ア ヤマール ア ウン インテルプレテ
      ko:
        text: 전화 끊지 마세요. 통역을 연결할게요.
        latin: Jeonhwa kkeunchi maseyo. Tongyeogeul yeongyeolhalgeyo.
        kana: チョナ クンチ マセヨ。トンヨグル ヨンギョラルケヨ
      id:
        text: Jangan tutup telepon. Saya hubungi penerjemah.
        kana: ジャンガン トゥトゥップ テレポン。サヤ フブンギ プヌルジュマ
      ne:
        text: फोन नकाट्नुहोस्। म दोभाषे बोलाउँछु।
        latin: Phon nakatnuhos. Ma dobhase bolaunchhu.
        kana: フォン ナカトヌホス。マ ドバセ ボラウンチュ

  - id: responds
    meaning:
      ja: 呼びかけに反応はありますか？
      en: Does the person respond when you call them?
    in:
      pt:
        text: A pessoa responde quando você chama?
        kana: ア ペソーア ヘスポンジ クアンド ヴォセ シャーマ？
      vi:
        text: Khi gọi, người đó có phản ứng không?
        kana: キー ゴイ、グオイ ドー コー ファン ウン ホン？
      zh:
        text: 叫他有反应吗？
        kana: ジアオ ター ヨウ ファンイン マ？
      en:
        text: Does the person respond to you?
        kana: ダズ ザ パーソン リスポンド トゥ ユー？
      tl:
        text: Sumasagot ba siya kapag tinatawag?
        kana: スマサゴット バ シャ カパッグ ティナタワッグ？
      es:
        text: ¿La persona responde cuando le habla?
        kana: ラ ペルソーナ レスポンデ クアンド レ アブラ？
      ko:
        text: 부르면 반응이 있나요?
        latin: Bureumyeon baneung-i innayo?
        kana: プルミョン パヌンイ インナヨ？
      id:
        text: Apakah dia merespons saat dipanggil?
        kana: アパカ ディア ムレスポンス サアット ディパンギル？
      ne:
        text: बोलाउँदा उहाँले जवाफ दिनुहुन्छ?
        latin: Bolaunda uhanle jawaph dinuhunchha?
        kana: ボラウンダ ウハンレ ジャワフ ディヌフンチャ？

  - id: breathing
    meaning:
      ja: 普段どおりの呼吸をしていますか？
      en: Is the person breathing normally?
    in:
      pt:
        text: A pessoa está respirando normalmente?
        kana: ア ペソーア エスタ ヘスピランド ノルマウメンチ？
      vi:
        text: Người đó có thở bình thường không?
        kana: グオイ ドー コー トー ビン トゥオン ホン？
      zh:
        text: 他呼吸正常吗？
        kana: ター フーシー ジェンチャン マ？
      en:
        text: Is the person breathing normally?
        kana: イズ ザ パーソン ブリージング ノーマリー？
      tl:
        text: Normal ba ang paghinga niya?
        kana: ノルマル バ アン パグヒンガ ニャ？
      es:
        text: ¿La persona respira con normalidad?
        kana: ラ ペルソーナ レスピーラ コン ノルマリダ？
      ko:
        text: 평소처럼 숨을 쉬나요?
        latin: Pyeongsocheoreom sumeul swinayo?
        kana: ピョンソチョロム スムル シュィナヨ？
      id:
        text: Apakah napasnya normal?
        kana: アパカ ナパスニャ ノルマル？
      ne:
        text: उहाँले सामान्य रूपमा सास फेर्नुहुन्छ?
        latin: Uhanle samanya rupma saas phernuhunchha?
        kana: ウハンレ サマンニャ ルプマ サース ペルヌフンチャ？

  - id: on_back
    for_cpr: true
    meaning:
      ja: あお向けに寝かせてください。
      en: Lay the person on their back.
    in:
      pt:
        text: Deite a pessoa de barriga para cima.
        kana: デイチ ア ペソーア ジ バヒーガ パラ シーマ
      vi:
        text: Đặt người đó nằm ngửa.
        kana: ダット グオイ ドー ナム グア
      zh:
        text: 让他平躺，脸朝上。
        kana: ラン ター ピンタン、リエン チャオ シャン
      en:
        text: Lay the person on their back.
        kana: レイ ザ パーソン オン ゼア バック
      tl:
        text: Ihiga siya nang nakatihaya.
        kana: イヒガ シャ ナン ナカティハヤ
      es:
        text: Acueste a la persona boca arriba.
        kana: アクエステ ア ラ ペルソーナ ボカ アリーバ
      ko:
        text: 등을 바닥에 대고 눕히세요.
        latin: Deung-eul badage daego nupiseyo.
        kana: トゥンウル パダゲ テゴ ヌピセヨ
      id:
        text: Baringkan dia telentang.
        kana: バリンカン ディア トゥルンタン
      ne:
        text: उहाँलाई उत्तानो पारेर सुताउनुहोस्।
        latin: Uhanlai uttano parera sutaunuhos.
        kana: ウハンライ ウッタノ パレラ スタウヌホス

  - id: push
    for_cpr: true
    meaning:
      ja: 胸の真ん中を、強く速く押してください。
      en: Push the centre of the chest, hard and fast.
    in:
      pt:
        text: Aperte o meio do peito, forte e rápido.
        kana: アペルチ オ メイオ ド ペイト、フォルチ イ ハピド
      vi:
        text: Ấn mạnh và nhanh vào giữa ngực.
        kana: アン マイン ヴァー ニャイン ヴァオ ズア グック
      zh:
        text: 用力、快速按压胸部正中间。
        kana: ヨンリー、クアイスー アンヤー シオンブー ジェンジョンジエン
      en:
        text: Push the centre of the chest, hard and fast.
        kana: プッシュ ザ センター オブ ザ チェスト、ハード アンド ファスト
      tl:
        text: Diinan ang gitna ng dibdib, malakas at mabilis.
        kana: ディイナン アン ギトナ ナン ディブディブ、マラカス アット マビリス
      es:
        text: Presione el centro del pecho, fuerte y rápido.
        kana: プレシオーネ エル セントロ デル ペチョ、フエルテ イ ラピド
      ko:
        text: 가슴 한가운데를 세게, 빠르게 누르세요.
        latin: Gaseum hangaundereul sege, ppareuge nureuseyo.
        kana: カスム ハンガウンデルル セゲ、パルゲ ヌルセヨ
      id:
        text: Tekan tengah dada, kuat dan cepat.
        kana: トゥカン トゥンガ ダダ、クアット ダン チュパット
      ne:
        text: छातीको बीचमा जोडले, छिटो छिटो थिच्नुहोस्।
        latin: Chhatiko bichma jodle, chhito chhito thichnuhos.
        kana: チャティコ ビチマ ジョドレ、チト チト ティチヌホス

  - id: keep_going
    for_cpr: true
    meaning:
      ja: 止めずに押し続けてください。1、2、3、4。
      en: Keep pushing, and do not stop. One, two, three, four.
    in:
      pt:
        text: Continue apertando. Não pare. Um, dois, três, quatro.
        kana: コンチヌーイ アペルタンド。ナウン パーリ。ウン、ドイス、トレス、クアトロ
      vi:
        text: Tiếp tục ấn liên tục. Một, hai, ba, bốn.
        kana: ティエップ トゥック アン リエン トゥック。モッ、ハイ、バー、ボン
      zh:
        text: 继续按，不要停。一、二、三、四。
        kana: ジーシュー アン、ブーヤオ ティン。イー、アル、サン、スー
      en:
        text: Keep pushing. Don't stop. One, two, three, four.
        kana: キープ プッシング。ドント ストップ。ワン、トゥー、スリー、フォー
      tl:
        text: Ituloy ang pagdiin. Huwag tumigil. Isa, dalawa, tatlo, apat.
        kana: イトゥロイ アン パグディイン。フワッグ トゥミギル。イサ、ダラワ、タトロ、アパット
      es:
        text: Siga presionando. No pare. Uno, dos, tres, cuatro.
        kana: シガ プレシオナンド。ノ パレ。ウノ、ドス、トレス、クアトロ
      ko:
        text: 멈추지 말고 계속 누르세요. 하나, 둘, 셋, 넷.
        latin: Meomchuji malgo gyesok nureuseyo. Hana, dul, set, net.
        kana: モムチュジ マルゴ ケソク ヌルセヨ。ハナ、トゥル、セッ、ネッ
      id:
        text: Terus tekan. Jangan berhenti. Satu, dua, tiga, empat.
        kana: トゥルス トゥカン。ジャンガン ブルフンティ。サトゥ、ドゥア、ティガ、ウンパット
      ne:
        text: लगातार थिचिरहनुहोस्। एक, दुई, तीन, चार।
        latin: Lagatar thichirahanuhos. Ek, dui, tin, char.
        kana: ラガタール ティチラハヌホス。エク、ドゥイ、ティン、チャール

  - id: unlock
    meaning:
      ja: 玄関の鍵を開けてください。
      en: Unlock the front door.
    in:
      pt:
        text: Destranque a porta de entrada.
        kana: デストランキ ア ポルタ ジ エントラーダ
      vi:
        text: Hãy mở khóa cửa ra vào.
        kana: ハイ モー ホア クア ザー ヴァオ
      zh:
        text: 请把门锁打开。
        kana: チン バー メンスオ ダーカイ
      en:
        text: Unlock the front door.
        kana: アンロック ザ フロント ドア
      tl:
        text: Buksan ang lock ng pinto sa harap.
        kana: ブクサン アン ロック ナン ピント サ ハラップ
      es:
        text: Abra la puerta de entrada.
        kana: アブラ ラ プエルタ デ エントラーダ
      ko:
        text: 현관문을 열어 두세요.
        latin: Hyeongwanmuneul yeoreo duseyo.
        kana: ヒョングァンムヌル ヨロ ドゥセヨ
      id:
        text: Buka kunci pintu depan.
        kana: ブカ クンチ ピントゥ ドゥパン
      ne:
        text: मूल ढोकाको लक खोल्नुहोस्।
        latin: Mul dhokako lak kholnuhos.
        kana: ムル ドカコ ラク コルヌホス

  - id: ring_again
    meaning:
      ja: 悪くなったら、もう一度119番してください。
      en: If it gets worse, call 119 again.
    in:
      pt:
        text: Se piorar, ligue de novo para o 119.
        kana: シ ピオラール、リーギ ジ ノーヴォ パラ オ ウン ウン ノーヴィ
      vi:
        text: Nếu nặng hơn, hãy gọi lại 119.
        kana: ネウ ナン ホン、ハイ ゴイ ライ モッ モッ チン
      zh:
        text: 如果情况变差，请再打119。
        kana: ルーグオ チンクアン ビエン チャー、チン ザイ ダー ヤオ ヤオ ジウ
      en:
        text: If it gets worse, call 119 again.
        kana: イフ イット ゲッツ ワース、コール ワン ワン ナイン アゲイン
      tl:
        text: Kapag lumala, tumawag ulit sa 119.
        kana: カパッグ ルマラ、トゥマワッグ ウリット サ ワン ワン ナイン
      es:
        text: Si empeora, llame otra vez al 119.
        kana: シ エンペオーラ、ヤメ オトラ ベス アル ウノ ウノ ヌエベ
      ko:
        text: 더 나빠지면 119에 다시 전화하세요.
        latin: Deo nappajimyeon il-il-gu-e dasi jeonhwahaseyo.
        kana: ト ナッパジミョン イルリルグエ タシ チョナハセヨ
      id:
        text: Kalau memburuk, telepon 119 lagi.
        kana: カラウ ムンブルック、テレポン サトゥ サトゥ スンビラン ラギ
      ne:
        text: अवस्था बिग्रियो भने फेरि 119 मा फोन गर्नुहोस्।
        latin: Awastha bigriyo bhane pheri ek-ek-nau ma phon garnuhos.
        kana: アワスタ ビグリヨ バネ、ペリ エク エク ナウ マ フォン ガルヌホス
