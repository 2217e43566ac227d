# The shift summary.
- en: the summary was interrupted; ask for it again
  ja: 集計が中断されました。もう一度押してください。
