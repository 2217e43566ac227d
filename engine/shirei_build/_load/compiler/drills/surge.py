"""Compiles the drill for the board, which is the same for every pack that has its scenarios."""

from shirei._drill.catalog import Surge, SurgeCall, SurgeRound
from shirei_build._load.compiler.pack.names import NameResolver
from shirei_build._load.compiler.source.problems import Problems
from shirei_build._load.compiler.source.schema import parse_and_validate
from shirei_build._load.compiler.source.tree import SourceTree


def compile_surge(tree: SourceTree, problems: Problems) -> Surge | None:
    folder = tree.protocols / "drills"
    node = parse_and_validate(tree, folder / "surge.yaml", "drill_surge", problems)
    if node is None:
        return None
    scenarios = [file.path.stem for file in tree.children(folder / "scenarios", "*.yaml")]
    names = NameResolver(problems, {"call": node["calls"].mapping(), "scenario": scenarios})
    calls: dict[str, SurgeCall] = {}
    for name, call in node["calls"].mapping().items():
        if ("scenario" in call) == ("repeats" in call):
            problems.add(call, "give either `scenario` or `repeats`")
        calls[name] = {
            "scenario": names.resolve("scenario", call["scenario"]) if "scenario" in call else None,
            "patient": names.resolve("call", call["repeats"]) if "repeats" in call else name,
            "place": call["place"].words(),
            "phone": call["phone"].string(),
        }
    rounds = [
        SurgeRound(
            minute=int(each["minute"].string()),
            calls=names.resolve_all("call", each["calls"]),
            arrived=names.resolve_all("call", each["arrived"]),
            delivered=names.resolve_all("call", each["delivered"]),
            news=each["news"].words(),
            lesson=each["lesson"].words(),
        )
        for each in node["rounds"].each()
    ]
    return {"units": [unit.words() for unit in node["units"].each()], "calls": calls, "rounds": rounds}
