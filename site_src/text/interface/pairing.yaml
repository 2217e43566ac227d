# The team's sheet: pairing two desks, and the list of desks.
pair_sheet: {ja: 指令台の連携, en: Link desks}
pair_lamp: {ja: 連携：要QR読取, en: "Link: scan again"}
pair_insecure: {ja: このアドレス（http）では暗号化できないため、連携できません。https のアドレスか、shirei-offline.html を開いてください。, en: "Desks cannot link at this address, because a browser does not encrypt on plain http. Open an https address, or shirei-offline.html."}
pair_cannot_link: {ja: 連携を開始できません。この指令台だけで通報を受けられます。原因：, en: "Linking cannot start. This desk still takes calls by itself. Cause: "}

# Pairing
pair_invite: {ja: 招待する, en: Invite a desk}
pair_camera: {ja: 相手のQRを読む, en: Scan its code}
pair_paste: {ja: 相手のコードを貼り付ける, en: "Or paste the other desk's code"}
pair_copy: {ja: コピー, en: Copy}
pair_qr: {ja: この指令台のQRコード, en: "This desk's QR code"}
pair_cancel: {ja: やめる, en: Cancel}
pair_consent: {ja: 抜けて参加する, en: Leave and join}
pair_step_idle: {ja: 2台を同じWi-Fiかテザリングにつなぎ、一方で「招待する」、もう一方で「相手のQRを読む」を押します。インターネットは要りません。, en: "Put both desks on one Wi-Fi or hotspot. Tap “Invite a desk” on one, and “Scan its code” on the other. No internet is needed."}
pair_step_working: {ja: コードを作っています…, en: Making a code…}
pair_step_invited: {ja: このQRを相手に読ませます。相手の画面に返答のQRが出たら、「相手のQRを読む」で読みます。招待は1回限り、10分間有効です。, en: "Let the other desk scan this code. When it shows its reply, tap “Scan its code”. An invitation works once, for 10 minutes."}
pair_step_leaving: {ja: 別のチームからの招待です。参加すると、最近の通報がそのチームに渡り、次の指令台との連携は切れます：, en: "This invitation is from another team. If this desk joins, its recent calls go to that team, and it leaves these desks: "}
pair_step_replied: {ja: 招待を読みました。この返答のQRを、招待した指令台に読ませてください。, en: The invitation was read. Now let the desk that invited scan this reply.}
pair_step_replied_hub: {ja: この返答のQRを、招待した指令台に読ませます。相手の画面に3つ目のコードが出たら、もう一度「相手のQRを読む」で読みます。, en: "Let the desk that invited scan this reply. If it then shows a third code, tap “Scan its code” again."}
pair_step_connecting: {ja: つないでいます…, en: Connecting…}
pair_step_connecting_hub: {ja: つないでいます… 直接つながらないときは、ハブを通してつなぎます。, en: "Connecting… If the desks cannot reach each other, they will meet at the hub."}
pair_step_key: {ja: 直接はつながりません。ハブを通してつなぐため、この3つ目のコードを相手に読ませるか、貼り付けてもらってください。, en: "The desks cannot reach each other. To link through the hub, let the other desk scan or paste this third code."}
pair_step_done: {ja: つながりました。事案と部隊を共有しています。, en: Linked. The desks now share their incidents and units.}

pair_problem_partial: {ja: コードが途中で切れています。「SHIREI-」から「-END」までコピーしてください。, en: "The code is cut short. Copy all of it, from “SHIREI-” to “-END”."}
pair_problem_foreign: {ja: 指令台を連携するコードではありません。, en: This is not a code for linking desks.}
pair_problem_newer: {ja: 新しい版で作られたコードです。この指令台を更新してください。, en: A newer version made this code. Update this desk.}
pair_problem_damaged: {ja: コードの一部が欠けているか、読み違えています。もう一度読み取ってください。, en: Part of the code is missing or was misread. Scan or copy it again.}
pair_problem_own: {ja: これはこの指令台のコードです。相手のコードを読んでください。, en: "This is this desk's own code. Read the other desk's."}
pair_problem_used: {ja: この招待は使用済みです。もう一度「招待する」から始めてください。, en: This invitation has been used. Make a new one.}
pair_problem_expired: {ja: この招待は期限が切れたか、取り消されました。もう一度「招待する」から始めてください。, en: "This invitation has expired, or was cancelled. Make a new one."}
pair_problem_unasked: {ja: この指令台が今出している招待への返答ではありません。もう一度「招待する」から始めてください。, en: This code answers no invitation that is open on this desk. Make a new one.}
pair_problem_demonstration: {ja: デモの指令台と本番の指令台は連携できません。, en: The demonstration cannot link to a live desk.}
pair_problem_no_network: {ja: この端末のアドレスが分かりません。Wi-Fiにつなぎ、カメラの使用を許可してから、やり直してください。, en: "This device has no network address to give. Join the Wi-Fi, allow the camera, and begin again."}
pair_problem_no_webrtc: {ja: どちらかのブラウザーが直接の接続（WebRTC）に対応していません。別のブラウザーか、ハブを使ってください。, en: "One of the two browsers cannot connect directly (WebRTC). Use another browser, or a hub."}
pair_problem_unreachable: {ja: 相手につながりません。同じWi-Fiか確かめてください。来客用Wi-Fiは端末同士の通信を止めることがあります。その場合はスマートフォンのテザリングを使います。, en: "The other desk cannot be reached. Check that both are on the same Wi-Fi. A guest Wi-Fi may keep devices apart: use a phone's hotspot instead."}
pair_problem_failed: {ja: 連携できませんでした。もう一度「招待する」から始めてください。原因：, en: "Pairing failed. Make a new invitation. Cause: "}

# The desks
pair_name: {ja: この指令台の名前, en: "This desk's name"}
pair_name_hint: {ja: 例：1番台, en: Such as Desk 1}
pair_desks: {ja: ほかの指令台, en: Other desks}
pair_nobody: {ja: ありません。連携すると、最近の通報を住所や電話番号も含めて共有します。, en: "None. Linked desks share their recent calls, with the addresses and phone numbers."}
said_pair_unnamed: {ja: "名前のない指令台（{id}）", en: "Unnamed desk ({id})"}
said_pair_direct: {ja: 直接つながっています, en: Linked directly}
said_pair_relayed: {ja: ほかの指令台かハブを通してつながっています, en: Linked through another desk or the hub}
said_pair_trying: {ja: "{time} から切断。つなぎ直しています…", en: "Cut off since {time}. Trying again…"}
said_pair_shut_out: {ja: "{time} から切断。この指令台は締め出されたようです。もう一度招待してもらってください。", en: "Cut off since {time}. This desk seems to be shut out. Ask to be invited again."}
said_pair_namesake: {ja: "{time} から切断。同じ名前の指令台が動いています。これが初期化や交換の前の端末なら、「外す」で不通の表示が消えます。", en: "Cut off since {time}. Another desk now has this name. If this was it before a wipe or a swap, remove it, and the warning goes."}
said_pair_scan: {ja: "{time} から切断。相手が動いていれば、もう一度招待します。もう使わないなら「外す」を押します。", en: "Cut off since {time}. If it is running, invite it again. If it is gone for good, remove it."}

pair_forget: {ja: 外す, en: Remove}
pair_shut_out: {ja: 締め出す, en: Shut out}
pair_change_key: {ja: 鍵を替える, en: Change the key}
pair_leave: {ja: 連携をやめる, en: Leave the team}
pair_question: {ja: 確認, en: Confirm}
pair_no: {ja: 戻る, en: Go back}
pair_yes: {ja: 実行する, en: Go ahead}
pair_ask_shut_out: {ja: を締め出しますか？, en: ": shut this desk out?"}
pair_about_shut_out: {ja: 紛失した端末に使います。チームの鍵を替えるので、今後の通報は届きません。すでに届いた通報は消せません。, en: "Use this for a lost tablet. The team's key is changed, so no more calls reach it. Those that it already has cannot be erased."}
pair_ask_forget: {ja: を一覧から外しますか？, en: ": remove this desk from the list?"}
pair_about_forget: {ja: 使い終えた指令台に使います。ほかの指令台の一覧からも外れます。鍵は持ったままです。紛失した端末は「締め出す」を使ってください。, en: "Use this for a desk that is no longer in use. It leaves every desk's list. It keeps the key, so shut a lost tablet out instead."}
pair_ask_change_key: {ja: チームの鍵を替えますか？, en: "Change the team's key?"}
pair_about_change_key: {ja: この一覧にない端末は、すべて締め出されます。, en: Every device that is not in this list is shut out.}
pair_ask_leave: {ja: この指令台の連携をやめますか？, en: Take this desk out of the team?}
pair_about_leave: {ja: 今ある通報は残ります。ほかの指令台の新しい通報や出動は、見えなくなります。, en: "It keeps the calls that it has. It will not see the other desks' new calls, or the units that they send."}
pair_left_behind: {ja: 次の指令台は切断中です。つながり直すまで、古い鍵のままです：, en: "These desks are cut off, and keep the old key until they link again: "}
pair_key_changed: {ja: 鍵を替えました。, en: The key has been changed.}
