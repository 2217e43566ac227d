# For a caller who speaks no Japanese, until an interpreter is on the line.
#
# The translations and readings are model-written, and no native speaker has checked them. Katakana
# carries no tones, so Vietnamese and Chinese read from it may not be understood. The Vietnamese for
# "keep going" avoids "đừng dừng" (do not stop), which could be heard as "stop".
#
# The screen shows a phrase with `when` only while it is true. Paper cannot, so its meaning says when to use it.
languages:
  pt: {ja: ポルトガル語, en: Portuguese}
  vi: {ja: ベトナム語, en: Vietnamese}
  zh: {ja: 中国語, en: Chinese}
  en: {ja: 英語, en: English}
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

  - id: on_back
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

  - id: push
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

  - id: keep_going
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
