"""Assembles the site's files from the packs and the runtime."""

import base64
import gzip
import hashlib
import json
from collections.abc import Mapping
from typing import Final

from jinja2 import FileSystemLoader
from markupsafe import Markup

from shirei.call import begin
from shirei.errors import InputError
from shirei.events import EVENT_FORMAT, OUTCOMES, PERSONAL_FIELDS
from shirei.pack import ASIDE, LANGUAGES, Pack, Text
from shirei_build.library import Library
from shirei_build.load.problems import Problems
from shirei_build.load.yaml_file import read_yaml
from shirei_build.paths import SITE_SRC
from shirei_build.site.opening import Opening
from shirei_build.site.runtime import Runtime, build_runtime
from shirei_view.printed import printed_card
from shirei_view.render import Renderer, environment

SINGLE_FILE: Final = "shirei-offline.html"
SERVICE_WORKER: Final = "service-worker.js"


def make_renderer(library: Library) -> Renderer:
    return Renderer(environment(FileSystemLoader(SITE_SRC / "templates")), _interface(), library.hq)


def site_files(library: Library) -> dict[str, bytes]:
    """Every file of the site, by its path."""
    packs = [library.packs[name] for name in library.hq["packs"]]
    if len({pack["demonstration"] for pack in packs}) > 1:
        raise InputError("a demonstration pack cannot be offered beside real ones; remove it from `packs` in hq.yaml")
    renderer = make_renderer(library)
    runtime = build_runtime(renderer.templates)
    files = {**runtime.files, "desk.json": _json({"interface": renderer.interface, "hq": library.hq})}
    for pack in packs:
        files |= _pack_files(pack, packs, library, renderer)
    single = _page(library, renderer, runtime, files, single_file=True)
    files["index.html"] = _page(library, renderer, runtime, files, single_file=False)
    files |= {file.name: file.read_bytes() for file in sorted((SITE_SRC / "static").iterdir())}
    hashes = {name: hashlib.sha256(data).hexdigest() for name, data in files.items()}
    manifest = _json({"version": hashlib.sha256(_json(hashes)).hexdigest()[:12], "files": hashes}).decode()
    return {
        **files,
        SERVICE_WORKER: f"self.MANIFEST={manifest};\n{runtime.service_worker}\n".encode(),
        SINGLE_FILE: single,
    }


def _interface() -> dict[str, Text]:
    problems = Problems()
    words = read_yaml(SITE_SRC / "text" / "interface.yaml", problems)
    entries = words.mapping() if words else {}
    for name, node in entries.items():
        if list(node.mapping()) != list(LANGUAGES) or not all(node.words().values()):
            problems.add(node, f"`{name}` must have words in exactly these languages: {', '.join(LANGUAGES)}")
    problems.raise_if_any()
    return {name: node.words() for name, node in entries.items()}


def _pack_files(pack: Pack, offered: list[Pack], library: Library, renderer: Renderer) -> dict[str, bytes]:
    options = library.hq["options"][pack["id"]]
    opening = Opening(pack, options)
    files = {f"packs/{pack['id']}.{pack['hash'][:12]}.json": _json(pack)}
    for language in LANGUAGES:
        voice = renderer.voice(language, options)
        view = renderer.view(begin(pack, options), language)
        app = renderer.part(
            "screen/app",
            pack,
            voice,
            view=view,
            hq=library.hq,
            phrases=library.phrases,
            offered=offered,
            outcomes=OUTCOMES,
        )
        screen = {"title": voice.ui("title"), "app": app, "opening": opening.rendered(renderer, language)}
        files[f"screens/{pack['id']}-{language}.json"] = _json(screen)
        cards = {
            name: renderer.part("screen/card", pack, voice, printed=printed_card(pack, card, voice))
            for name, card in pack["cards"].items()
            if name != ASIDE
        }
        files[f"cards/{pack['id']}-{language}.json"] = _json(cards)
    return files


def _page(
    library: Library, renderer: Renderer, runtime: Runtime, files: Mapping[str, bytes], *, single_file: bool
) -> bytes:
    """The call screen, with all that its first question needs inside it."""
    hq, language = library.hq, LANGUAGES[0]
    pack = library.packs[hq["packs"][0]]
    screen = json.loads(files[f"screens/{pack['id']}-{language}.json"])
    site = {
        "singleFile": single_file,
        "language": language,
        "languages": LANGUAGES,
        "packs": [
            {"id": name, "hash": library.packs[name]["hash"], "options": hq["options"][name]} for name in hq["packs"]
        ],
        "eventFormat": EVENT_FORMAT,
        "personalFields": PERSONAL_FIELDS,
    }
    embedded = [
        (name, base64.b64encode(gzip.compress(data, 6, mtime=0)).decode())
        for name, data in files.items()
        if single_file
    ]
    page = renderer.part(
        "screen/page",
        pack,
        renderer.voice(language, {}),
        policy=Markup(_policy(runtime, single_file=single_file)),
        style=Markup(runtime.style),
        early=Markup(runtime.early),
        shell=Markup(runtime.shell),
        site=_inline(site),
        app=Markup(screen["app"]),
        opening=_inline(screen["opening"]),
        embedded=[(name, Markup(data)) for name, data in embedded],
    )
    return page.encode()


def _json(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode()


def _inline(value: object) -> Markup:
    """JSON that cannot end the script element that holds it."""
    return Markup(_json(value).decode().replace("</", "<\\/").replace("<!", "\\u003c!"))


def _policy(runtime: Runtime, *, single_file: bool) -> str:
    """Nothing may run but the page's own two scripts, and no request may leave the site."""
    fetched = [f"{kind}-src 'self'" for kind in ("connect", "worker", "img", "manifest")]
    return "; ".join(
        [
            "default-src 'none'",
            f"script-src {_allow(runtime.early)} {_allow(runtime.shell)} 'wasm-unsafe-eval'",
            f"style-src {_allow(runtime.style)}",
            *(["worker-src blob:"] if single_file else fetched),
            "base-uri 'none'",
            "form-action 'none'",
        ]
    )


def _allow(source: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()}'"
