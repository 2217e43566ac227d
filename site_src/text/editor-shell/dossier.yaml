dossier_making: {ja: 審査資料を作っています…, en: Making the dossier…}
dossier_open: {ja: 下書きの審査資料を開く, en: Open the draft's dossier}
