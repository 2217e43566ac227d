# Why a tap did nothing. The first three follow a unit's name, and the fourth an error.
toast_unit_out: {ja: 別の事案に出動中です。この操作は記録していません。, en: is out on another trip. Nothing was recorded.}
toast_unit_moved: {ja: 直前に状態が変わりました。この操作は記録していません。, en: has just changed status. Nothing was recorded.}
toast_unit_off: {ja: 運用不可になっています。この操作は記録していません。, en: is out of service. Nothing was recorded.}
toast_not_recorded:
  ja: 通報を読み出せず、記録できませんでした。もう一度操作してください。
  en: The call could not be read, so nothing was recorded. Please try again.
toast_screen_changed:
  ja: 画面が切り替わったため、この操作は記録していません。
  en: The screen changed under that tap. Nothing was recorded.
toast_place_not_shared:
  ja: 同じ事案のほかの通報に、場所を反映できませんでした。
  en: The place could not be copied to the other calls of this incident.

# In a call's summary.
place_correct: {ja: 場所を直す, en: Correct the place}
place_correct_note: {ja: 同じ事案のすべての傷病者に反映します。, en: It changes for every patient of this incident.}

# A call has ended with nothing sent.
unsent: {ja: まだ出動していません, en: Nothing has been sent}
unsent_above: {ja: 未出動の通報あり, en: A call has no unit}
unsent_kinds: {ja: "{kinds}が未出動です", en: "Not sent yet: {kinds}"}
unsent_tick: {ja: 手配したら押す, en: Tap once it is sent}
unsent_why: {ja: 出動しない理由, en: Why nothing is sent}
unsent_others: {ja: "ほかに未出動 {n}件", en: "Also waiting: {n}"}
unsent_recorded: {ja: "{what}を記録しました", en: "Recorded: {what}"}
unsent_choose: {ja: 事案の一覧で選ぶ, en: Choose on the board}
unsent_next: {ja: 次へ, en: Next}
unsent_put_back: {ja: 元に戻す, en: Undo}
