# yaml-language-server: $schema=../schema/script.schema.json
id: snake_bite
title: {ja: ヘビにかまれた, en: Snake bite}
order: 18
steps:
  - id: away
    route:
      - {when: {sign: unresponsive}, go: cpr.assess}
    say:
      ja: ヘビから離れてください。捕まえようとしないでください。
      en: Get away from the snake. Don't try to catch it.
    basis: m43
    unconfirmed:
      ja: WHOの助言を紹介した記事による。
      en: From an article restating WHO's advice.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      away:
        label: {ja: 離れた, en: Clear of it}
        go: still

  - id: still
    say:
      ja: 歩き回らずに安静にして、かまれた所を動かさないでください。
      en: No walking about. Rest, and keep the bitten part still.
    basis: m43
    unconfirmed:
      ja: WHOの助言を紹介した記事による。
      en: From an article restating WHO's advice.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      understood:
        label: {ja: 伝えた, en: Told them}
        go: rings

  - id: rings
    say:
      ja: 腫れてくるので、かまれた側の指輪や腕時計を外してください。
      en: It will swell, so take any rings or watch off that limb.
    basis: m43
    unconfirmed:
      ja: WHOの助言を紹介した記事による。
      en: From an article restating WHO's advice.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      understood:
        label: {ja: 伝えた, en: Told them}
        go: leave

  - id: leave
    say:
      ja: 傷を切ったり、口で吸ったり、きつく縛ったりしないでください。
      en: Don't cut the bite, suck it, or tie anything tight round it.
    basis: [m43, m44]
    unconfirmed:
      ja: 軽く縛るよう勧める国内の自治体もある。地域で決める必要がある。
      en: Some Japanese councils advise a light band. That needs a local decision.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      understood:
        label: {ja: 伝えた, en: Told them}
        go: watch

  - id: watch
    say:
      ja: かまれた時刻と、覚えているヘビの色や模様を、救急隊に伝えてください。
      en: Tell the crew when it happened, and what you remember of the snake's colour and markings.
    note:
      ja: ヘビを見に戻らせない。
      en: Nobody goes back to look at the snake.
    end: true
    basis: m44
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      allergy:
        label: {ja: じんましん・息苦しさ, en: "Hives, or short of breath"}
        go: adrenaline.start
