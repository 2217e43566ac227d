"""The files of the reference hold together, and no text in a pack or an HQ becomes markup."""

import hashlib
import json
import posixpath
from urllib.parse import urlsplit

import pytest

from shirei._errors import InputError
from shirei._protocol.pack import LANGUAGES
from shirei_build._host.paths import PROTOCOLS
from shirei_build._load.library import load_library, pack_folders
from shirei_build._render.reference import reference_files
from support.reference_editions import NO_SCRIPTS, built, hostile, parse

pytestmark = pytest.mark.slow

ATTACK = "\"'></script></text></title><img src=x onerror=alert(1)><!--{{7*7}}"


def pages_in(files, folder=""):
    paths = (path.removeprefix("reference/") for path in files if path.endswith(".html"))
    return [path for path in paths if path.startswith(folder)]


def links_on(page):
    links = [element.attributes[name] for name in ("href", "src", "data-worker") for element in page.having(name)]
    return links + [each["link"] for box in page.having("id", "findables") for each in json.loads(box.text)]


def test_every_link_is_relative_and_leads_to_a_file_and_an_anchor_that_exist(files, read):
    reached, anchors = set(), {}
    for path in pages_in(files):
        ids = [element.attributes["id"] for element in read(path).having("id")]
        assert len(ids) == len(set(ids)), path
        anchors[path] = {"", *ids}
    for path in pages_in(files):
        for link in map(urlsplit, links_on(read(path))):
            assert not any((link.scheme, link.netloc, link.path.startswith("/"))), (path, link)
            target = posixpath.normpath(posixpath.join(posixpath.dirname(path), link.path)) if link.path else path
            assert f"reference/{target}" in files, (path, link)
            assert link.fragment in anchors.get(target, {""}), (path, link)
            if posixpath.basename(target) != posixpath.basename(path) or path == "index.html":
                reached.add(target)
    assert set(pages_in(files)) - reached == set()


@pytest.mark.parametrize("name", list(pack_folders()))
def test_the_service_worker_lists_exactly_the_packs_files_in_both_languages(files, name):
    folder = f"reference/{name}/"
    own = {path.removeprefix(folder): data for path, data in files.items() if path.startswith(folder)}
    manifest = json.loads(own.pop("service-worker.js").decode().partition("=")[2].partition(";")[0])
    assert manifest["files"] == {path: hashlib.sha256(data).hexdigest() for path, data in own.items()}
    assert {f"{language}/index.html" for language in LANGUAGES} <= set(own)


def test_every_page_names_the_version_says_it_is_not_approved_and_switches_language(library, files, read):
    for path in pages_in(files)[1:]:
        name, language, file = path.split("/")
        other = "en" if language == "ja" else "ja"
        standing = read(path).one("class", "standing").text
        assert library.packs[name]["hash"][:8] in standing
        assert {"ja": "MC未承認", "en": "Not approved by medical control"}[language] in standing
        assert read(path).one("hreflang", other).attributes["href"] == f"../{other}/{file}"


def test_an_approval_takes_the_place_of_the_warning(protocols):
    library = protocols.load()
    approval = {"pack": "small", "hash": "0" * 64, "by": "The director", "at": "2027-05-01T09:00:00+09:00"}
    library.hq["standing"] = {"small": {"state": "approved", "approval": approval}}
    files = reference_files(library.packs["small"], library, NO_SCRIPTS)
    pages = [data.decode() for path, data in files.items() if "/en/" in path and path.endswith(".html")]
    assert pages
    assert all(
        "Approved by medical control 2027-05-01" in page and "not approved" not in page.lower() for page in pages
    )


def test_hostile_words_in_a_pack_or_an_hq_add_no_markup():
    library = load_library(PROTOCOLS / "example-hq")
    library = library._replace(hq=library.hq | {"packs": ["aichi-2009"]})
    attacked = library._replace(packs=hostile(library.packs, ATTACK), hq=hostile(library.hq, ATTACK))
    plain, files = built(library), built(attacked)

    def markup(page):
        return {(element.tag, name) for element in parse(page).walk() for name in ("", *element.attributes)}

    for path in (f"reference/{path}" for path in ("index.html", *pages_in(files, "aichi-2009/en/"))):
        assert markup(files[path]) <= markup(plain[path]), path
        assert ATTACK in parse(files[path]).text, path
    home = parse(files["reference/aichi-2009/en/index.html"])
    assert ATTACK in json.loads(home.one("id", "findables").text)[1]["phrases"]
    assert [link for link in links_on(home) if link.startswith("tel:")] == []


def test_ids_that_differ_only_in_case_are_refused_by_name(protocols):
    protocols.edit("small/pack.yaml", "  green:", "  Amber: {label: W, tone: low}\n  green:")
    with pytest.raises(
        InputError, match=r"small needs the pages level-amber\.html and level-Amber\.html, which are one"
    ):
        built(protocols.load())
