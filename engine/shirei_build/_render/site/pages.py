"""Assembles the whole site from the packs and the runtime."""

import base64
import gc
import gzip
import json
from collections.abc import Mapping
from functools import partial

from markupsafe import Markup

from shirei._analysis.prove.report import Diagnostic
from shirei._calls.events import EVENT_FORMAT, PERSONAL_FIELDS
from shirei._drill.catalog import DrillCatalog
from shirei._errors import InputError
from shirei._local import LOCAL_FORMAT
from shirei._protocol.pack import LANGUAGES
from shirei._records.reader import EXPORT_FORMAT, LARGEST_IMPORT
from shirei_build._host.folders import source_files
from shirei_build._host.paths import PROTOCOLS, SITE_SRC
from shirei_build._host.processes import process_pool
from shirei_build._load.complaints import load_suggestions
from shirei_build._load.library import Library
from shirei_build._render.book.cache import print_books
from shirei_build._render.book.documents import PAGE_MAP, drawings
from shirei_build._render.common.catalog import load_words
from shirei_build._render.common.embed import compact, csp_hash, inline
from shirei_build._render.common.offline import version_of, with_service_worker
from shirei_build._render.common.runtime import REST, Runtime, build_runtime, bundles, lazy_bundles
from shirei_build._render.dossier import deduplicated, dossier_files, dossier_style
from shirei_build._render.reference import reference_files, reference_index
from shirei_build._render.site.deltas import delta, delta_bases
from shirei_build._render.site.demo import demo_calls
from shirei_build._render.site.first_frame import split_markup
from shirei_build._render.site.hub_address import SINGLE_FILE, with_hub
from shirei_build._render.site.incidents import incident_table
from shirei_build._render.site.licences import LICENCES, licences
from shirei_build._render.site.live import ledger_summary, live_files
from shirei_build._render.site.local import built_in_parts, local_files
from shirei_build._render.site.manual import MANUAL, manual_page
from shirei_build._render.site.review import review_assets
from shirei_build._render.site.rules_archives import rules_archives
from shirei_build._render.site.screens import make_renderer, screen_files
from shirei_view._call.render import Renderer


def site_files(
    library: Library, drills: Mapping[str, DrillCatalog], warnings: Mapping[str, list[Diagnostic]]
) -> dict[str, bytes]:
    """Every file of the site, by its path."""
    packs = [library.packs[name] for name in library.hq["packs"]]
    if len({pack["demonstration"] for pack in packs}) > 1:
        raise InputError("a demonstration pack cannot be offered beside real ones; remove it from `packs` in hq.yaml")
    renderer = make_renderer(library)
    # This fetches the npm packages, if need be, before several processes want them.
    bundled = Runtime({}, bundles())
    # Most objects that these processes make stay alive, so frequent garbage collection would be wasted.
    with process_pool(partial(gc.set_threshold, 200_000)) as pool:
        books = print_books(pool, packs, library)
        screens = [pool.submit(screen_files, pack, library) for pack in packs]
        reviews = [pool.submit(dossier_files, pack, library, warnings[pack["id"]]) for pack in packs]
        references = [pool.submit(reference_files, pack, library, bundled) for pack in packs]
        rules = pool.submit(rules_archives, library, warnings)
        runtime = build_runtime()
        files = {**runtime.files, "desk.json": compact({"interface": renderer.interface, "hq": library.hq})}
        files |= local_files(library) | {"review.json": compact(review_assets())}
        files["editor.json"] = compact(load_words("editor-shell"))
        suggestions = load_suggestions(library)
        files["suggestions.json"] = compact(suggestions)
        files["demo/calls.json"] = demo_calls(library, suggestions)
        files |= {f"drills/{pack['id']}.json": compact(drills[pack["id"]]) for pack in packs}
        files |= live_files(library, renderer)
        files["phrases.json"] = _phrase_lists(library, renderer)
        for job in (*screens, rules):
            files |= job.result()
        files |= {name: delta(files[base], files[name]) for name, base in delta_bases(packs).items()}
        dossiers = {name: data for job in reviews for name, data in job.result().items()}
        files |= deduplicated(dossiers, library.hq["packs"])
        files |= {MANUAL: manual_page("manual", runtime.bundles["manual-style"]), LICENCES: licences()}
        # The books are cached with the call screen, but would double the single file.
        beside = {name: data for printed in books for name, data in printed.items()}
        files |= {name: beside.pop(name) for name in list(beside) if name.endswith(PAGE_MAP)}
        files["print/binder.json"] = compact({"drawings": drawings(), "words": load_words("binder")})
        beside |= {file.name: file.read_bytes() for file in source_files(SITE_SRC / "static")}
        page = partial(_page, library, renderer, runtime, files)
        version = version_of({**files, **beside, "index.html": page("", single_file=False)})
        site = with_service_worker(
            {**files, **beside, "index.html": page(version, single_file=False)}, runtime, version
        )
        site[SINGLE_FILE] = page(version, single_file=True)
        # The reference is an app of its own, so it is in neither the single file nor the call screen's cache.
        reference = reference_index(library) | {name: data for job in references for name, data in job.result().items()}
    if "hub" in library.hq:
        site = with_hub(site, library.hq["hub"])
    return {**site, **reference, **dossiers}


def _phrase_lists(library: Library, renderer: Renderer) -> bytes:
    """The foreign phrases as HTML, by the screen's language. They are the same for every pack."""
    pack = library.packs[library.hq["packs"][0]]
    translators = {language: renderer.translator(language, {}) for language in LANGUAGES}
    part = partial(renderer.part, "screen/phrases", pack, phrases=library.phrases)
    return compact({language: part(translator) for language, translator in translators.items()})


def _page(
    library: Library,
    renderer: Renderer,
    runtime: Runtime,
    files: Mapping[str, bytes],
    version: str,
    *,
    single_file: bool,
) -> bytes:
    """The call screen, with all that its first question needs inside it."""
    hq, language = library.hq, LANGUAGES[0]
    pack = library.packs[hq["packs"][0]]
    screen = json.loads(files[f"screens/{pack['id']}-{language}.json"])
    site = {
        "singleFile": single_file,
        "version": version,
        "build": version,
        "hub": None,
        "language": language,
        "languages": LANGUAGES,
        "packs": [
            {"id": name, "hash": library.packs[name]["hash"], "options": hq["options"][name], "clinical": clinical}
            for name, clinical in library.clinical.items()
        ],
        "deltaBases": delta_bases([library.packs[name] for name in hq["packs"]]),
        "approvals": library.approvals,
        **ledger_summary(library),
        "demonstration": library.local["demonstration"],
        "localParts": built_in_parts(library),
        "localFormat": LOCAL_FORMAT,
        "eventFormat": EVENT_FORMAT,
        "exportFormat": EXPORT_FORMAT,
        "largestImport": LARGEST_IMPORT,
        "recordsSchema": json.loads((PROTOCOLS / "schema" / "records.schema.json").read_bytes()),
        "personalFields": PERSONAL_FIELDS,
        "incidents": incident_table(hq),
    }
    packed = {"tables": compact(screen["opening"]), REST: lazy_bundles()[REST].encode()}
    markup = split_markup(screen["app"])
    page = renderer.part(
        "screen/page",
        pack,
        renderer.translator(language, {}),
        policy=Markup(_policy(runtime, single_file=single_file)),
        style=Markup(runtime.bundles["style"]),
        translators=[renderer.translator(each, {}) for each in LANGUAGES],
        offered=[library.packs[name] for name in hq["packs"]],
        too_old=Markup(runtime.bundles["too-old"]),
        early=Markup(runtime.bundles["early"]),
        launch=Markup(runtime.bundles["launch"]),
        shell=Markup(runtime.bundles["shell"]),
        site=inline(site),
        app=Markup(markup.first),
        later=Markup(markup.later),
        libraries=[(name, Markup(script)) for name, script in _libraries(runtime).items()],
        packed=_packed(packed),
        embedded=_packed(files) if single_file else [],
    )
    return page.encode()


def _libraries(runtime: Runtime) -> dict[str, str]:
    named = sorted(runtime.bundles.items())
    return {name.removeprefix("library-"): script for name, script in named if name.startswith("library-")}


def _packed(files: Mapping[str, bytes]) -> list[tuple[str, Markup]]:
    return [(name, Markup(base64.b64encode(gzip.compress(data, 6, mtime=0)).decode())) for name, data in files.items()]


def _policy(runtime: Runtime, *, single_file: bool) -> str:
    """Nothing may run but the page's own scripts, and no request may leave the site. `with_hub` opens it to a hub."""
    inline_scripts = [runtime.bundles[name] for name in ("too-old", "early", "launch", "shell")]
    scripts = " ".join(map(csp_hash, [*inline_scripts, *_libraries(runtime).values(), *lazy_bundles().values()]))
    fetched = [f"{kind}-src 'self'" for kind in ("connect", "worker", "manifest")]
    fetched.append("frame-src 'self' blob:")  # An installed app shows the reference and the dossier in a sheet.
    return "; ".join(
        [
            "default-src 'none'",
            f"script-src {scripts} 'wasm-unsafe-eval'",
            # The dossier opens from this page, and so is under its policy.
            f"style-src {csp_hash(runtime.bundles['style'])} {csp_hash(dossier_style())}",
            *(["worker-src blob:"] if single_file else fetched),
            "img-src data:" if single_file else "img-src 'self' data:",  # The manual carries its pictures.
            "base-uri 'none'",
            "form-action 'none'",
        ]
    )
