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
