- en: a signature
  ja: 署名
- en: base64
  ja: base64の文字列
- en: "{file}: its rules or its key were altered after they were signed; save the HQ file again"
  ja: "{file} の規則か鍵が、署名のあとで書き換えられています。本部ファイルを保存し直してください。"
- en: The HQ file has the key of {by}, fingerprint {print}.
  ja: 本部ファイルに {by} の鍵（指紋 {print}）があります。
- en: Revision {number} of the rules is built in.
  ja: 規則の第{number}版を組み込みます。
- en: "warning: {name} is not as it was in that revision; shirei or the folder has changed"
  ja: 警告：{name} は、その版のときと内容が違います。shirei かフォルダーが変わっています。
- en: "warning: approvals in it that this key has not signed are left out: {n}"
  ja: 警告：この鍵の署名がない承認{n}件は、取り込みません。
- en: "Passphrase of the key of {by} ({print}): "
  ja: "{by} の鍵（{print}）のパスフレーズ"
- en: nothing was recorded; a key is enrolled, so its passphrase is needed
  ja: 記録していません。鍵が登録されているため、パスフレーズが必要です。
- en: nothing was recorded; that is not the passphrase of this key
  ja: 記録していません。パスフレーズが違います。
- en: revision {number} in the HQ file cannot be read; update shirei
  ja: 本部ファイルの規則の第{number}版を読めません。shirei を更新してください。
