"""Turns a path through the graph into a case for `shirei run`, and into words.

The result that the words give comes from running the case as a whole call, not from the graph.
"""

from collections.abc import Mapping, Sequence

from shirei._analysis.explorer.configurations import Configuration, lowest
from shirei._analysis.explorer.moves import CallMove
from shirei._analysis.explorer.search import Arrival, Key
from shirei._analysis.prove.graph import Edge, ProofGraph, resumes
from shirei._analysis.prove.report import Example
from shirei._calls.cases import Json, answer_case
from shirei._protocol.pack import NO_CARD, UNKNOWN, Options, Pack
from shirei._protocol.patient import Patient
from shirei._protocol.rules import ALL_SAFEGUARDS, settle_options


def example_at(graph: ProofGraph, arrival: Arrival[Key, Edge]) -> Example:
    """The shortest call to where a search has arrived, in the first configuration that gets there."""
    number = lowest(arrival.bits)
    return example(graph, graph.configurations.each[number], arrival.path(number))


def example(
    graph: ProofGraph, config: Configuration, path: Sequence[Edge], unasked: Mapping[str, str] | None = None
) -> Example:
    """`unasked` has answers that the caller would have given, though the call never asked for them."""
    case = case_of(graph, config, path)
    if unasked:
        last = case.get("steps", [case])[-1]
        last["answers"] = {**last.get("answers", {}), **unasked}
    pack = graph.pack
    said = [words for edge in path if (words := _move_words(pack, config.setting.options, edge.move))]
    if any(edge.move.kind == "answer" and _is_normal(pack, edge.move) for edge in path):
        said.append("all else normal")
    result = _result_words(answer_case({pack["id"]: pack}, case))
    return Example(f"{'; '.join([f'{config.setting.name}, {_patient_words(config.patient)}', *said])} → {result}", case)


def case_of(graph: ProofGraph, config: Configuration, path: Sequence[Edge]) -> Json:
    pack = graph.pack
    case: Json = {"pack": pack["id"]}
    if options := _options(pack, config.setting.options, graph.configurations.configured):
        case["options"] = options
    case |= {key: value for key, value in config.patient._asdict().items() if value is not None}
    parts = [case]
    for number, edge in enumerate(path):
        kind, name, answer = edge.move
        if kind == "answer" and answer is not None:
            parts[-1].setdefault("answers", {})[name] = answer
        elif kind == "pick" and len(parts) == 1 and _can_wait(pack, name, first=number == 1, case=case):
            case.setdefault("cards", []).append(name)
        elif kind == "pick":
            parts.append({"pick": name})
        elif kind in ("collapse", "override"):
            parts.append({"collapse": True} if kind == "collapse" else {"override": {"card": name}})
    if path and not path[-1].to.moves and not any(resumes(edge.source) for edge in path):
        answers = parts[-1].pop("answers", {})
        if listed := {name: a for name, a in answers.items() if not _is_normal(pack, CallMove("answer", name, a))}:
            parts[-1]["answers"] = listed
        parts[-1]["rest"] = "normal"
    return case | {"steps": parts[1:]} if parts[1:] else case


def answer_words(pack: Pack, options: Options, name: str, answer: str) -> str:
    question = pack["questions"][name]
    said = UNKNOWN if answer == UNKNOWN else question["answers"][answer]["en"]
    words = f"{name} ({question['label']['en']}): {said}"
    for option, value in options.items():
        words = words.replace(f"{{{option}}}", str(value))
    return words


def card_words(pack: Pack, card: str) -> str:
    return f"card {card} ({pack['cards'][card]['title']['en']})"


def _can_wait(pack: Pack, card: str, *, first: bool, case: Json) -> bool:
    """Whether the card can go in a case's `cards`, which are picked before the first question, to the same effect."""
    return card not in case.get("cards", ()) and (first or not pack["cards"][card]["at_once"])


def _options(pack: Pack, options: Options, configured: Options) -> Options:
    """The shortest way to write these options in a case. With none, `run --hq` uses the configured ones."""
    on = [name for name in pack["safeguards"] if options[name]]
    chosen: Options = {ALL_SAFEGUARDS: False} if len(on) * 2 < len(pack["safeguards"]) else {}
    implied = settle_options(pack, chosen)
    chosen |= {name: value for name, value in options.items() if value != implied[name]}
    return chosen or ({} if options == configured else {ALL_SAFEGUARDS: True})


def _is_normal(pack: Pack, move: CallMove) -> bool:
    question = pack["questions"][move.name]
    return not question["optional"] and move.answer == question["normal"]


def _move_words(pack: Pack, options: Options, move: CallMove) -> str | None:
    if move.kind == "answer" and move.answer is not None and not _is_normal(pack, move):
        return answer_words(pack, options, move.name, move.answer)
    if move.kind == "pick":
        return "no card fits" if move.name == NO_CARD else card_words(pack, move.name)
    if move.kind == "override":
        return f"override with {card_words(pack, move.name)}"
    return "sudden collapse" if move.kind == "collapse" else None


def _patient_words(patient: Patient) -> str:
    age = "age unknown" if patient.age is None else f"age {patient.age:g}"
    return f"{age}, {patient.sex}" if patient.sex else age


def _result_words(answer: Json) -> str:
    if "error" in answer:
        return str(answer["error"])
    given = [*(answer["codes"] or ["no level"]), *answer["actions"], *(f"script {name}" for name in answer["scripts"])]
    return ", ".join(dict.fromkeys(given))
