# The demonstration's own words. They come with its calls.
reset: {ja: 最初に戻す, en: Reset}
reset_sure: {ja: 見本の通報をすべて消して戻す, en: Erase every call here and reset}
reset_busy: {ja: 通報の対応中や保留中は、最初に戻せません。, en: It cannot be reset while a call is open or on hold.}
reset_linked: {ja: ほかの指令台との連携を解除してから、最初に戻してください。, en: Leave the team before you reset it.}
outcomes: {ja: 見本の転帰.csv, en: invented-outcomes.csv}
