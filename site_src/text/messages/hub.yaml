# `shirei hub`.
# `en` is the template of a Message in engine/, exactly as it is written there (see shirei/_messages.py).
- en: Call screen
  ja: 指令画面
- en: Single file
  ja: 1ファイル版
- en: First, on each device
  ja: 各端末で最初に開くページ
- en: Fingerprint, {kind}
  ja: 証明書の指紋（{kind}）
- en: Hub's data
  ja: ハブの保存先
- en: The hub is running. Ctrl+C stops it.
  ja: ハブが動いています。Ctrl+C で止まります。
- en: Only this computer can reach it. For other desks, add --listen with its address.
  ja: このPCからしか使えません。ほかの指令台から使うには、--listen にこのPCのアドレスを指定します。
- en: The certificate authority is new, so every device must be told to trust it.
  ja: 証明書を新しく作りました。すべての端末で、信頼する設定が必要です。
- en: The desks link to {named}, as hq.yaml says. This hub is {own}.
  ja: 指令台は、hq.yaml のとおり {named} につながります。このハブは {own} です。
- en: The stored events were damaged, and are now in {file}. The desks will send them again.
  ja: 保存していた記録が壊れていたため、{file} に移しました。記録は指令台から送り直されます。
- en: "Cannot use {file}: {error}. The desks stay linked."
  ja: "{file} を読み書きできません（{error}）。指令台どうしはつながったままです。"
- en: Saving works again.
  ja: 保存できるようになりました。
- en: The certificate holds from {start} to {end}, and today is {today}. Renew it, or correct the clock.
  ja: 証明書の有効期間は {start} から {end} までで、今日は {today} です。証明書を更新するか、このPCの時計を直してください。
- en: the hub is an extra; install shirei again as "shirei[hub]"
  ja: ハブは追加の機能です。"shirei[hub]" と指定して、インストールし直してください
- en: --site serves a site as it was built, so it cannot take --hq
  ja: --site は作成済みのサイトをそのまま使うため、--hq と一緒には指定できません
- en: --key needs --cert
  ja: --key には --cert も必要です
- en: --listen 0.0.0.0 needs --name, with the name or address that the desks will open
  ja: --listen 0.0.0.0 には、指令台が開く名前かアドレスを --name で指定してください
- en: "cannot serve on port {port}: another program is using it"
  ja: ポート {port} は、ほかのプログラムが使っています
- en: "cannot listen on {address}, port {port}: {error}. Use this computer's address, and a free port"
  ja: "{address} のポート {port} を使えません（{error}）。このPCのアドレスと、空いているポートを指定してください"
- en: another hub is using {folder}; stop it first
  ja: 別のハブが {folder} を使っています。先にそれを止めてください
- en: "{folder} holds no built site; give --site the folder that has index.html"
  ja: "{folder} に作成済みのサイトがありません。index.html のあるフォルダを --site に指定してください"
- en: "{file} is missing or has been changed; build or unpack the site again"
  ja: "{file} がないか、書き換えられています。サイトを作り直すか、展開し直してください"
- en: this site was built by a version of shirei that has no hub; build it again
  ja: このサイトは、ハブに対応していない版で作られています。作り直してください
- en: "{file} is damaged; restore it from a backup, or delete it and have each device trust the new one"
  ja: "{file} が壊れています。バックアップから戻すか、削除して、新しい証明書を各端末で信頼し直してください"
- en: "{file} needs a password; give the hub a key that has none"
  ja: "{file} にはパスワードが必要です。パスワードのない秘密鍵を指定してください"
- en: "{key} is not the PEM private key of {file}"
  ja: "{key} は、{file} の秘密鍵（PEM形式）ではありません"
- en: "{file} is not a certificate in PEM form; convert a .cer or .pfx file, as openssl can"
  ja: "{file} はPEM形式の証明書ではありません。.cer や .pfx は、openssl などで変換してください"
- en: "{file} has no subjectAltName, so no browser accepts it"
  ja: "{file} には subjectAltName がなく、ブラウザが受け付けません"
- en: "{file} is for {hosts}, not {host}; set --name to match"
  ja: "{file} は {hosts} の証明書で、{host} には使えません。--name を合わせてください"
