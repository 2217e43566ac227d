from shirei_build._render.site.first_frame import GAP, split_markup

SHEET = '<section class="panel sheet">\n<section>中</section><template><p></p></template></section>'
WORDS = "<template>a &lt;/template&gt; b</template>"
LOWER = '<div class="lower"><div><input></div></div>'


def test_neighbours_leave_one_gap_and_nothing_is_lost():
    first, later = split_markup(f'<main>\n<p class="sheet-head">問\u2028</p>{SHEET}\n{WORDS}<hr>{LOWER}</main>')
    assert first == f'<main>\n<p class="sheet-head">問\u2028</p>{GAP}<hr>{GAP}</main>'
    assert later.split(GAP) == [f"{SHEET}\n{WORDS}", LOWER]
