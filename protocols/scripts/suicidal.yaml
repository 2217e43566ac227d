# yaml-language-server: $schema=../schema/script.schema.json
id: suicidal
title: {ja: 自殺のおそれ, en: Suicidal caller}
order: 27
urgent: true
steps:
  - id: who
    route:
      - {when: {sign: unresponsive}, go: cpr.assess}
    say:
      ja: お電話ありがとうございます。つらい思いをしているのは、あなたご自身ですか？
      en: I'm glad you called. Is it you who is going through this?
    note:
      ja: わかっていれば聞かずに選ぶ。場所の確認を先に済ませる。
      en: If you already know, choose without asking. Get the location first.
    basis: procedure
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      other:
        label: {ja: ほかの人, en: Someone else}
        go: other_acted
      caller:
        label: {ja: 本人, en: The caller}
        go: acted

  - id: acted
    say:
      ja: あなたのことが心配です。もう、薬を飲んだり、体を傷つけたりしましたか？
      en: I'm worried about you. Have you already taken anything, or hurt yourself?
    basis: m25
    unconfirmed:
      ja: TALKの原則を紹介した記事と、英国の慈善団体の資料による。電話指導の公式な手順は見つかっていない。
      en: From an article on the TALK principles and a UK charity. No official telephone script was found.
    choices:
      silent:
        label: {ja: 応答がなくなった, en: Caller has gone silent}
        go: silent
      taken:
        label: {ja: 薬などを飲んだ, en: Has taken something}
        go: taken
      wound:
        label: {ja: 傷つけた, en: Has a wound}
        go: wound
      not_yet:
        label: {ja: していない, en: "No"}
        go: ask

  - id: taken
    say:
      ja: 話してくれてありがとうございます。吐こうとせず、それ以上は何も飲まないでください。
      en: Thank you for telling me. Don't try to be sick, and don't take anything more.
    note:
      ja: 品名、量、時刻を聞き取り、出動隊に伝える。
      en: Get the product, the amount and the time, and tell the crew.
    basis: 42
    unconfirmed:
      ja: 米国の資料による。日本の指針は未確認。
      en: From a US source. Japan's advice is unconfirmed.
    choices:
      silent:
        label: {ja: 応答がなくなった, en: Caller has gone silent}
        go: silent
      understood:
        label: {ja: 伝えた, en: Told them}
        go: means

  - id: wound
    say:
      ja: 話してくれてありがとうございます。傷を、布で強く押さえ続けてください。
      en: Thank you for telling me. Press a cloth hard on the wound, and keep pressing.
    basis: [24, 30]
    choices:
      silent:
        label: {ja: 応答がなくなった, en: Caller has gone silent}
        go: silent
      pressing:
        label: {ja: 押さえている, en: Pressing}
        go: means

  - id: ask
    say:
      ja: 今、死にたいと考えていますか？
      en: Are you thinking of killing yourself now?
    note:
      ja: はっきり尋ねても、自殺を促すことにはならない。
      en: Asking plainly does not plant the idea.
    basis: [m25, m26]
    unconfirmed:
      ja: TALKの原則を紹介した記事と、英国の慈善団体の資料による。電話指導の公式な手順は見つかっていない。
      en: From an article on the TALK principles and a UK charity. No official telephone script was found.
    choices:
      silent:
        label: {ja: 応答がなくなった, en: Caller has gone silent}
        go: silent
      thinking:
        label: {ja: 考えている・答えない, en: "Yes, or no answer"}
        go: means
      not_now:
        label: {ja: 考えていない, en: "No"}
        go: listen

  - id: means
    say:
      ja: 私と話している間、危ない物や場所から、少し離れていてください。
      en: While we talk, please move away from anything or anywhere that could hurt you.
    note:
      ja: 刃物、高所、ガスなどは、出動隊と警察に伝える。
      en: Tell the crew and the police of any blade, height or gas.
    basis: [m25, m26]
    unconfirmed:
      ja: TALKの原則を紹介した記事と、英国の慈善団体の資料による。電話指導の公式な手順は見つかっていない。
      en: From an article on the TALK principles and a UK charity. No official telephone script was found.
    choices:
      silent:
        label: {ja: 応答がなくなった, en: Caller has gone silent}
        go: silent
      understood:
        label: {ja: 伝えた, en: Told them}
        go: listen

  - id: listen
    say:
      ja: 電話は切らずにいてください。よければ、今の気持ちを聞かせてください。
      en: Please stay on the line with me. If you want to, tell me how you are feeling.
    note:
      ja: 励まさない、説教しない、否定しない。沈黙を急がせない。
      en: No cheering on, moralising or contradicting. Leave room for silence.
    end: true
    basis: [m25, m27]
    unconfirmed:
      ja: TALKの原則を紹介した記事と、英国の慈善団体の資料による。電話指導の公式な手順は見つかっていない。
      en: From an article on the TALK principles and a UK charity. No official telephone script was found.
    choices:
      silent:
        label: {ja: 応答がなくなった, en: Caller has gone silent}
        go: silent
      acted:
        label: {ja: 行動に移した, en: Has acted on it}
        go: acted

  - id: silent
    say:
      ja: 話さなくても大丈夫です。私はここにいます。電話は切らないでください。
      en: You don't have to talk. I'm still here. Please don't hang up.
    note:
      ja: 応答がなくなったことを、すぐ出動隊に伝える。回線は切らない。
      en: Tell the crew at once that the caller has gone silent. Keep the line open.
    end: true
    basis: procedure
    choices:
      collapsed:
        label: {ja: 人が来た・反応がない, en: "Someone has come: no response"}
        go: cpr.breathing
        reports: no_response
      answering:
        label: {ja: 応答がある, en: Answering again}
        go: listen

  # From here on the caller is with the person at risk.
  - id: other_acted
    say:
      ja: その人はもう、薬を飲んだり、体を傷つけたりしましたか？
      en: Have they already taken anything, or hurt themselves?
    basis: procedure
    choices:
      hanging:
        label: {ja: 首をつった, en: Hanging}
        go: hanging.lift
      taken:
        label: {ja: 薬・ガスなど, en: "Drugs, poison or gas"}
        go: poisoning.kind
      wound:
        label: {ja: 傷つけた, en: Has a wound}
        go: bleeding.press
      not_yet:
        label: {ja: していない・不明, en: "No, or unsure"}
        go: other_stay

  - id: other_stay
    say:
      ja: あなたに危険がなければ、そばにいて、その人を一人にしないでください。
      en: If it is safe for you, stay with them. Don't leave them alone.
    basis: [m25, m26]
    unconfirmed:
      ja: TALKの原則を紹介した記事と、英国の慈善団体の資料による。電話指導の公式な手順は見つかっていない。
      en: From an article on the TALK principles and a UK charity. No official telephone script was found.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      danger:
        label: {ja: 通報者が危険, en: Caller is in danger}
        go: other_danger
      understood:
        label: {ja: 伝えた, en: Told them}
        go: other_means

  - id: other_means
    say:
      ja: 安全にできるなら、薬や刃物、ひもを遠ざけてください。取り合いはしないでください。
      en: If you safely can, put any pills, blades or cords out of reach. Don't struggle over them.
    basis: m26
    unconfirmed:
      ja: TALKの原則を紹介した記事と、英国の慈善団体の資料による。電話指導の公式な手順は見つかっていない。
      en: From an article on the TALK principles and a UK charity. No official telephone script was found.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      danger:
        label: {ja: 通報者が危険, en: Caller is in danger}
        go: other_danger
      understood:
        label: {ja: 伝えた, en: Told them}
        go: other_listen

  - id: other_listen
    say:
      ja: 心配していると伝えて、責めたり励ましたりせず、話を聞いてあげてください。
      en: Tell them that you are worried, and listen. Don't scold them or try to cheer them up.
    end: true
    basis: [m25, m27]
    unconfirmed:
      ja: TALKの原則を紹介した記事と、英国の慈善団体の資料による。電話指導の公式な手順は見つかっていない。
      en: From an article on the TALK principles and a UK charity. No official telephone script was found.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
      acted:
        label: {ja: 行動に移した, en: Has acted on it}
        go: other_acted

  - id: other_danger
    say:
      ja: 止めようとせず、あなたは安全な所へ離れてください。
      en: Don't try to stop them by force. Get yourself somewhere safe.
    note:
      ja: 警察に連絡し、危険を出動隊に伝える。
      en: Call the police, and warn the crew.
    end: true
    basis: m26
    unconfirmed:
      ja: TALKの原則を紹介した記事と、英国の慈善団体の資料による。電話指導の公式な手順は見つかっていない。
      en: From an article on the TALK principles and a UK charity. No official telephone script was found.
    choices:
      collapsed:
        label: {ja: 反応がない, en: No response}
        go: cpr.breathing
        reports: no_response
