"""The demonstration's calls: a busy board, and two weeks of closed calls with their outcomes for the review report."""

from random import Random

from shirei._local.parts import as_local
from shirei._protocol.pack import LANGUAGES, RED_FLAGS
from shirei._suggest.suggester import Suggester, SuggestionData
from shirei_build._load.compiler.clinical_hash import clinical_hash
from shirei_build._load.library import Library, load_example
from shirei_build._render.common.catalog import load_words
from shirei_build._render.common.embed import compact
from shirei_build._render.site.demo.scenes import PAST_MINUTES, DemoScene, demo_scenes
from shirei_build._render.site.demo.taking import InventedCall
from shirei_view._call.render import brief
from shirei_view._words.translator import Translator


def demo_calls(library: Library, suggestions: SuggestionData) -> bytes:
    """For site_src/shell/demo/. The first week has the red flags off, so that there is a change to compare."""
    pack, chance, suggester = library.packs[library.hq["packs"][0]], Random(119), Suggester(suggestions)
    local = as_local(library.local if library.local["demonstration"] else load_example())
    today = library.hq["options"][pack["id"]]
    earlier = today | {RED_FLAGS: False} if RED_FLAGS in today else today
    editions = [
        (options, clinical_hash(pack, {**library.hq, "options": {pack["id"]: options}}, library.phrases))
        for options in (today, earlier)
    ]
    translator = Translator(LANGUAGES[0], load_words("interface"), {})

    def taken(scene: DemoScene) -> dict[str, object]:
        options, clinical = editions[scene.minutes_ago > PAST_MINUTES / 2]
        call = InventedCall(pack, options, clinical, scene, chance)
        offers = suggester.offers(pack, scene.caller.words, scene.caller.age)
        cards = offers.cards[scene.is_past and chance.random() < 0.1 :] or offers.cards
        call.take(offers, next(iter(cards), None), local, library.hq)
        level = call.state.triage().result.level
        return {
            "events": [(event["type"], event["data"], event["occurred"]) for event in call.events],
            "tone": level and pack["levels"][level]["tone"],
            "brief": brief(call.state, translator),
            **({"outcome": _outcome(call, chance)} if scene.is_past else {}),
        }

    scenes = demo_scenes(chance)
    board, past = ([taken(scene) for scene in scenes if scene.is_past == is_past] for is_past in (False, True))
    return compact({"words": load_words("demo"), "hash": pack["hash"], "board": board, "past": past})


def _outcome(call: InventedCall, chance: Random) -> str:
    """The cells for severity and arrest, as an outcomes file has them."""
    if call.scene.caller.course == "arrest":
        return f"{chance.choice(('dead', 'dead', 'severe'))},yes"
    serious = chance.random() < (0.55 if call.high else 0.12)
    return f"{'severe' if serious else chance.choice(('mild', 'moderate'))},no"
