# yaml-language-server: $schema=../../schema/card.schema.json
id: 11
title: {ja: 出血, en: Bleeding}
source: S:1052-1090
reading:
  ja: スキャンで質問番号が失われているため、年齢を1として順に数えた。
  en: "The scan lost the question numbers. They are counted from 1, the age line included."
phrases:
  ja:
    出血: しゅっけつ
    血が止まらない: ちがとまらない
    血が出る: ちがでる
    血を吐いた: ちをはいた
    吐血: とけつ
    下血: げけつ
    鼻血: はなぢ
    血便: けつべん
    性器出血: せいきしゅっけつ
  en: [bleeding, will not stop bleeding, vomiting blood, nosebleed, blood in stool, vaginal bleeding]
notes:
  - ja: ショック症状とは、発汗、めまい、顔色が青白い・紫色、息切れなど。
    en: "Signs of shock are sweating, dizziness, pale or bluish skin, and breathlessness."
  - ja: 関連：カード1（腹痛）、カード28（妊娠・出産）。
    en: See also card 1 (abdominal pain) and card 28 (pregnancy).
rows:
  - patient: 11.1
    source: S:1059
  - ask: 11.2
    source: S:1060
    free_text: true
    label: {ja: 状況, en: What happened}
    say: {ja: 何があったか教えてください。, en: Please tell me what happened.}
  - ask: 11.3
    source: S:1061
    free_text: true
    label: {ja: 出血の部位, en: Where bleeding}
    say: {ja: どこから血が出ていますか？, en: "Where is the blood coming from?"}
  - ask: 11.4
    source: S:1062-1065
    label: {ja: 圧迫で止血, en: Stops with pressure}
    say: {ja: 直接押さえると、血は止まりますか？, en: "Does pressing right on it control the bleeding?"}
    answers:
      yes: {ja: 押さえれば止まる, en: Controlled by pressure}
      no: {ja: 押さえても止まらない, en: Not controlled}
    normal: yes
    then:
      yes: {level: AID}
      no: [{level: MED}, {script: bleeding, safeguard: first_aid}]
    reading:
      ja: 復元：コード欄の「MED AID」は2行分で、止まらなければMED、止まればAIDとして次へ進むと読む。6Bの欄も同じ形である。
      en: "Reconstructed: the cell scanned as \"MED AID\" spans both answers, as at 6B. Not controlled is MED. Controlled is AID, and the questions go on."
  - ask: 11.5
    source: S:1066-1069
    label: {ja: 鮮血の吐血・下血, en: Bright red blood}
    say:
      ja: 真っ赤な血を吐いたり、お尻から真っ赤な血が出たりしていますか？
      en: "Is bright red blood being vomited, or passed from the rectum?"
    answers:
      yes: {ja: 鮮血の吐血・下血, en: Bright red blood}
      no: {ja: どちらもない, en: Neither}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 11.6A
    source: S:1070-1072
    when: {sex: female}
    label: {ja: 性器出血, en: Vaginal bleeding}
    say: {ja: 腟からの出血ですか？, en: "Is she bleeding from the vagina?"}
    answers:
      yes: {ja: 腟からの出血, en: Vaginal bleeding}
      no: {ja: 腟からではない, en: Not vaginal}
    normal: no
    then:
      yes: {level: AID}
      no: {skip_to: end}
  - ask: 11.6B
    source: S:1074-1077
    when: {sex: female}
    label: {ja: 妊娠中, en: Pregnant}
    say: {ja: 妊娠していますか？, en: "Is she pregnant?"}
    answers:
      yes: {ja: 妊娠している, en: Pregnant}
      no: {ja: 妊娠していない, en: Not pregnant}
    normal: no
    worst: yes
    then:
      yes: {sign: pregnant, go: 28}
      no: {level: AID}
    reading:
      ja: 復元：コード欄は2行分で、妊娠中ならカード28、そうでなければAIDと読む。性器出血がなければ聞かない。
      en: "Reconstructed: the cell spans both answers. Pregnant goes to card 28, and not pregnant is AID. It is not asked once vaginal bleeding is ruled out."
default: {level: AID/AMB, source: S:1078-1080}
