"""The comparison as a page to print and sign. It has no script, and needs no other file."""

from collections.abc import Sequence
from datetime import date

from jinja2 import FileSystemLoader
from markupsafe import Markup

from shirei_build._host.paths import SITE_SRC
from shirei_build._render.common.embed import csp_hash
from shirei_build._render.diff.report import PairReport
from shirei_build._render.dossier.files import dossier_style
from shirei_view._call.render import environment
from shirei_view._words.translator import Translator


def page(parts: Sequence[PairReport], notices: Sequence[str], translator: Translator, today: date) -> str:
    folder = SITE_SRC / "diff"
    style = dossier_style() + (folder / "style.css").read_text("utf-8")
    template = environment(FileSystemLoader(folder)).get_template("page.html")
    policy = Markup(f"default-src 'none'; style-src {csp_hash(style)}")
    return template.render(
        parts=parts, notices=notices, translator=translator, today=today, style=Markup(style), policy=policy
    )
