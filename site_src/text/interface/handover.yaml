# The hand-over to the crew.
flag_untold: {ja: 続報未伝達, en: Crew not told}
