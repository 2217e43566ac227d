"""The reductions, held against brute force and against whole calls."""

from random import Random

import pytest

from shirei._analysis.explorer.output_bits import union
from shirei._analysis.prove.examples import case_of
from shirei._analysis.prove.inert_flags import without_inert_flags
from shirei._analysis.prove.proof import graph_of
from shirei._analysis.prove.safeguards import safeguard_failures
from shirei._calls.cases import answer_case
from shirei._protocol.pack import Condition, Effect
from shirei._protocol.patient import Patient
from shirei._protocol.rules import Rules
from shirei._triage import step
from support.brute_force import every_call, random_pack

PATIENTS = [Patient(), Patient(15.9, "female"), Patient(39, "male"), Patient(64.5), Patient(90, "female")]
SEEDS = range(12)


def band_of(graph, patient):
    if patient.age is None:
        return patient
    return patient._replace(
        age=max(p.age for p in graph.configurations.patients if p.age is not None and p.age <= patient.age)
    )


def path_of(graph, config, moves):
    """The edges for these moves. It fails unless there is exactly one for each."""
    node, path = graph.root, []
    for move in moves:
        if move.kind == "answer":
            classes = graph.answers[move.name].items()
            move = move._replace(answer=next((first for first, alike in classes if move.answer in alike), None))
        [edge] = [edge for edge in node.moves[move] if edge.configs >> config & 1]
        path.append(edge)
        node = edge.to
    assert not node.moves
    return path


def outputs_of(graph, result):
    outputs = graph.outputs
    effects = [{"level": level} for level in result["codes"] if level in graph.pack["levels"]]
    effects += [{"level": result["level"], "actions": result["actions"]}, *({"script": s} for s in result["scripts"])]
    return union(map(outputs.of, effects))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_graph_has_every_call_of_a_random_pack_with_its_findings_and_no_other(protocols, seed):
    pack = random_pack(protocols, seed)
    graph = graph_of(pack, {"unknown_is_worse": seed % 3 == 0}).explore()
    for setting in graph.configurations.settings[seed % 2 :: 2]:
        for patient in PATIENTS:
            config = graph.configurations.number(setting.options, band_of(graph, patient))
            paths = set()
            for call in every_call(Rules(pack, setting.options, patient)):
                path = path_of(graph, config, call.moves)
                assert union(edge.label.outputs for edge in path) == union(map(graph.outputs.of, call.effects))
                assert call.rows <= graph.summaries.rows
                paths.add(tuple(path))
            ways = {}
            for node in graph.order:
                ways[node] = (
                    sum(ways[edge.to] for edge in node.edges() if edge.configs >> config & 1) if node.moves else 1
                )
            assert ways[graph.root] == len(paths)


def loses_by_brute_force(pack, bare, guarded, patient):
    """Whether one caller, and the same picks, get less with the safeguards, in a call that they do not end in CPR."""

    def calls(options):
        for call in every_call(Rules(pack, options, patient), picks=1):
            answers = {move.name: move.answer for move in call.moves if move.kind == "answer"}
            picks = [move.name for move in call.moves if move.kind == "pick" and move.name != "no_card"]
            yield answers, picks, call.result(pack), call.cpr

    order = [*pack["levels"], None]
    with_safeguards = [call for call in calls(guarded) if not call[3]]
    return any(
        order.index(got.level) > order.index(due.level) or not set(due.actions) <= set(got.actions)
        for answers, picks, due, _ in calls(bare)
        for others, same_picks, got, _ in with_safeguards
        if picks == same_picks and all(others.get(name, answer) == answer for name, answer in answers.items())
    )


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.slow
def test_a_safeguard_fails_if_brute_force_finds_a_loss_and_only_with_cases_that_show_one(protocols, seed):
    pack = random_pack(protocols, seed)
    pack["cards"]["b"]["at_once"] = False  # The brute force does not line up the moment of a pick.
    graph = graph_of(pack, {}).explore()
    found = list(safeguard_failures(graph))
    for failure in found:
        got, due = (outputs_of(graph, answer_case({"small": pack}, example.case)) for example in failure.examples)
        assert due & ~got
    configured, bare, *alone = (s.options for s in graph.configurations.settings if not s.name.startswith("without"))
    assert found or not any(loses_by_brute_force(pack, bare, on, p) for on in (configured, *alone) for p in PATIENTS)


def random_path(graph, random, config):
    node, path = graph.root, []
    while node.moves:
        edges = [edge for edge in node.edges() if edge.configs >> config & 1]
        path.append(edges[0] if node.question and random.random() < 0.7 else random.choice(edges))
        node = path[-1].to
    return path


@pytest.mark.parametrize("name", ["aichi-2009", "fdma-2014", "seattle-2007"])
@pytest.mark.slow
def test_a_path_through_a_shipped_pack_gives_what_its_case_gives(library, name):
    graph = graph_of(without_inert_flags(library.packs[name]), {}).explore()
    random = Random(name)
    for _ in range(120):
        config = random.randrange(len(graph.configurations.each))
        path = random_path(graph, random, config)
        case = case_of(graph, graph.configurations.each[config], path)
        found = union(edge.label.outputs for edge in path) | graph.outputs.always
        waiting = graph.outputs.bit["script", "waiting"]  # It is no finding, and gives way to any.
        assert outputs_of(graph, answer_case({name: graph.pack}, case)) & ~waiting == found, case


def test_the_reductions_know_of_everything_that_a_state_a_condition_or_an_effect_can_hold():
    """A new key needs a look at `liveness`, `state_reduction` and `output_bits` before it is added here."""
    assert set(step.TriageState._fields) == {"places", "entered", "answers", "signs", "settled", "ended", "looked_past"}
    assert set(Condition.__annotations__) == {
        "age",
        "sex",
        "answer",
        "sign",
        "count",
        "option",
        "card",
        "all",
        "any",
        "not",
    }
    assert set(Effect.__annotations__) == {
        *("source", "reading", "safeguard", "when", "level", "floor", "actions", "script", "sign", "instruct"),
        *("note", "skip_to", "go", "carry", "determinant", "suffix", "withdraw"),
    }
