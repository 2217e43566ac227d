# yaml-language-server: $schema=../../schema/card.schema.json
id: 12A
title: {ja: 呼吸困難（小児）, en: "Breathing, child"}
source: S:1171-1182
ages: ..12
otherwise: 12
phrases:
  ja:
    呼吸困難（小児）: こきゅうこんなんしょうに
    子どもの息: こどものいき
    赤ちゃんの息: あかちゃんのいき
    息が苦しい: いきがくるしい
    小児喘息: しょうにぜんそく
    ゼーゼー: ぜーぜー
    ヒューヒュー: ひゅーひゅー
    クループ: くるーぷ
    よだれ: よだれ
  en: [child breathing, baby cannot breathe, child wheezing, croup, child asthma, drooling]
rows:
  - patient: 12A.age
    source: S:1171
    reading:
      ja: 原典は「12歳超」と「12歳未満」で、12歳が抜けている。12歳は小児とする。
      en: The twin cards are printed for over 12 and under 12. Age 12 is a child.
  - ask: 12A.1
    source: S:1174
    label: {ja: 呼吸器の病歴, en: Respiratory history}
    say:
      ja: 喘息、肺気腫、気管支炎など、呼吸器の病気をしたことはありますか？
      en: "Has the child had breathing conditions such as asthma, bronchitis or emphysema?"
    answers:
      yes: {ja: 病歴がある, en: Has a history}
      no: {ja: 病歴はない, en: No history}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 12A.2A
    source: S:1175
    label: {ja: 一息で話せる, en: Finishes a sentence}
    say: {ja: 息継ぎなしで、ひとつの文章を最後まで話せますか？, en: "Can the child say a whole sentence in one breath?"}
    answers:
      yes: {ja: 最後まで話せる, en: Can finish}
      no: {ja: 最後まで話せない, en: Cannot finish}
    normal: yes
    then:
      yes: next
      no: {level: MED}
  - ask: 12A.2B
    source: S:1175
    label: {ja: あえぎ, en: Gasping}
    say: {ja: あえぐように息をしていますか？, en: "Are they gasping to get air?"}
    answers:
      yes: {ja: あえいでいる, en: Gasping}
      no: {ja: あえいでいない, en: Not gasping}
    normal: no
    then:
      yes: {level: MED}
      no: next
  - ask: 12A.3A
    source: S:1176
    label: {ja: 前かがみとよだれ, en: Leaning and drooling}
    say: {ja: 前かがみに座って、よだれを垂らしていますか？, en: "Is the child both leaning forward and drooling?"}
    parts:
      - say: {ja: 前かがみに座っていますか？, en: "Is the child sitting leaning forward?"}
        yes: next
        no: no
      - say: {ja: よだれを垂らしていますか？, en: "Is the child drooling?"}
        yes: yes
        no: no
    note:
      ja: 様子が普段と違うときは、喉頭蓋炎を念頭に置く。
      en: "If the child is acting unlike usual, think of epiglottitis."
    answers:
      yes: {ja: 前かがみでよだれ, en: Leaning forward and drooling}
      no: {ja: 片方だけ・どちらもない, en: "Only one, or neither"}
    normal: no
    then:
      yes: {level: MED}
      no: next
    reading:
      ja: 「様子が普段と違うか」は3Aと3Bの見出しで、それ自体に矢印はない。
      en: "Acting unlike usual is the heading of 3A and 3B, and has no arrow of its own."
  - ask: 12A.3B
    source: S:1176
    label: {ja: 飲み込みにくい, en: Trouble swallowing}
    say: {ja: 飲み込みにくそうですか？, en: "Is the child having trouble swallowing?"}
    answers:
      yes: {ja: 飲み込みにくい, en: Trouble swallowing}
      no: {ja: 飲み込める, en: Swallows normally}
    normal: no
    then:
      yes: {level: MED}
      no: next
default: {level: AID, source: S:1177}
