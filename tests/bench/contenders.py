"""shirei, and the pages that it is measured against."""

import json
import shutil
import zipfile
from contextlib import contextmanager
from pathlib import Path

import jinja2
import markupsafe

from bench.browsing import close_with_its_process, load, new_desk
from shirei._protocol.pack import OPENING, SPECIAL_CARDS, answer_ids
from shirei_build._host import node
from shirei_build._host.paths import ENGINE, SITE_SRC
from shirei_view._words.describe import answer_label, card_name
from support.sites import Host

HERE = Path(__file__).parent
OURS, PLAIN, OLD = "shirei", "shirei with no snapshot", "release 1"
BARE, SURVEY, STOCK = "a bare page", "SurveyJS", "stock Pyodide"


class Contender:
    def __init__(self, name, folder, page=""):
        self.name, self.folder, self.page = name, folder, page
        self.engine = name not in (BARE, SURVEY)
        self.address, self._contexts = Host(folder, cached=bool(page)).url + page, []

    @contextmanager
    def _tab(self, context):
        desk = new_desk(context)
        if self.name == PLAIN:  # It starts as it does on an iPad.
            desk.page.add_init_script("delete window.caches")
        yield desk, self.address
        close_with_its_process(desk.page)

    def url(self, context):
        """The first time, this browser loads the page, and keeps all that it would on a desk's first day."""
        if context not in self._contexts:
            self._contexts.append(context)
            with self._tab(context) as (desk, url):
                load(desk, url, engine=self.engine)
                if not self.page:
                    desk.has(offline="ready", **({"snapshot": "kept"} if self.name == OURS else {}))
        return self.address

    def installed(self, context):
        """A new tab in a new process, and the page's address."""
        self.url(context)
        return self._tab(context)

    def check_start(self, desk):
        if self.name in (OURS, PLAIN):
            assert (desk("html").get_attribute("data-snapshot") == "used") == (self.name == OURS), self.name


def all_contenders(site, old_site, peers):
    apps = {OURS: site, PLAIN: site, OLD: old_site}
    pages = {BARE: "bare.html", SURVEY: "survey.html", STOCK: "stock.html"}
    return {name: Contender(name, folder) for name, folder in apps.items()} | {
        name: Contender(name, peers, page) for name, page in pages.items()
    }


def survey_of(pack, translator):
    """The same questions and buttons, one to a page, each card's shown once it is chosen. It has no triage rules."""
    complaints = {name: card for name, card in pack["cards"].items() if name not in SPECIAL_CARDS}

    def page(name, title, choices, condition):
        choices = [{"value": value, "text": text} for value, text in choices.items()]
        element = {"type": "radiogroup", "name": name.replace(".", "_"), "title": title, "choices": choices}
        return {"elements": [element], "visibleIf": condition}

    def pages(card, condition):
        for row in card["rows"]:
            question = pack["questions"].get(row.get("question"), {})
            if "say" in question and not question["optional"]:
                answers = {answer: answer_label(question, answer, translator) for answer in answer_ids(question)}
                title = " ".join(map(translator.text, [question["say"], *question["points"]]))
                yield page(f"q{card['id']}_{row['ask']}", title, answers, condition(row))

    opening = pages(pack["cards"][OPENING], lambda row: "{qopening_responds} != 'yes'" if "when" in row else "true")
    index = page(
        "card", "カードを選ぶ", {name: card_name(card, translator) for name, card in complaints.items()}, "true"
    )
    cards = [each for name, card in complaints.items() for each in pages(card, lambda _, n=name: f"{{card}} = '{n}'")]
    last = page("end", "質問は終わりです", {"end": "終了"}, "true")
    return {"autoAdvanceEnabled": True, "showNavigationButtons": False, "pages": [*opening, index, *cards, last]}


def write_contenders(folder, site, pack, translator):
    def install(into):
        for name in ("package.json", "package-lock.json"):
            shutil.copy(HERE / name, into)
        node.run("npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund", folder=into)

    peers = node.cached("npm-bench", [(HERE / "package-lock.json").read_bytes()], install) / "node_modules"
    shutil.copytree(HERE / "pages", folder)
    shutil.copytree(node.packages() / "node_modules" / "pyodide", folder, dirs_exist_ok=True)
    for name in ("survey.core.min.js", "survey-core.fontless.min.css"):
        shutil.copy(peers / "survey-core" / name, folder)
    shutil.copy(peers / "survey-js-ui" / "survey-js-ui.min.js", folder)
    (folder / "questions.js").write_text(f"const questions = {json.dumps(survey_of(pack, translator))};", "utf-8")
    libraries = [Path(module.__file__).parent for module in (jinja2, markupsafe)]
    with zipfile.ZipFile(folder / "sources.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for source in (ENGINE / "shirei", ENGINE / "shirei_view", SITE_SRC / "templates", *libraries):
            for file in (file for file in source.rglob("*") if file.suffix in (".py", ".html")):
                archive.write(file, file.relative_to(source.parent))
        archive.write(site / "desk.json", "desk.json")
        archive.writestr("pack.json", json.dumps(pack))
