import pytest

from shirei._analysis.prove.coaching.proof import prove_scripts
from support.drafts import failures, the_failure

PUSH = "  - {id: push, say: W, basis: procedure, end: true}\n"
LOST = "  - {id: lost, say: W, basis: procedure, end: true}\n"


def with_route(protocols, *routes):
    protocols.edit("scripts/cpr.yaml", PUSH, PUSH + LOST)
    protocols.edit("scripts/cpr.yaml", "id: kneel,", f"id: kneel, route: [{', '.join(routes)}],")
    return protocols.pack()


def test_a_step_that_nothing_leads_to_is_unreachable(protocols):
    protocols.edit("scripts/cpr.yaml", PUSH, PUSH + LOST)
    failure, _ = the_failure(protocols.pack(), "unreachable")
    assert failure.message == "no way through the scripts was found to cpr.lost"


@pytest.mark.parametrize(
    "routes",
    [
        ["{when: {age: 0..15}, go: push}", "{when: {age: 3..5}, go: lost}"],
        ["{when: {sign: injured}, go: push}", "{when: {sign: [injured, drowning]}, go: lost}"],
    ],
)
def test_a_step_behind_a_route_that_another_always_takes_first_is_unreachable(protocols, routes):
    assert the_failure(with_route(protocols, *routes), "unreachable")[0].places == ("cpr.lost",)


def test_words_that_are_always_routed_past_are_unreachable(protocols):
    pack = with_route(protocols, "{when: {sign: injured}, go: lost}", "{go: push}")
    assert the_failure(pack, "unreachable")[0].places == ("cpr.kneel",)


def test_a_step_for_one_age_and_sex_and_two_signs_is_found(protocols):
    route = "{when: {age: 7..7, sex: female, sign: [injured, drowning]}, go: lost}"
    assert failures(with_route(protocols, route)) == []


def coaching_faults(protocols, *, route="", step="", hazard=""):
    """Each violation's kind and step, once a short CPR script has one more route or step, or a hazard a choice."""
    protocols.write(
        "scripts/cpr.yaml",
        f"""\
        id: cpr
        title: W
        resuscitation: true
        steps:
          - id: check
            route: [{route}{{when: {{sign: [unresponsive, cpr]}}, go: push}}]
            say: W
            basis: procedure
            end: true
          - {{id: push, say: W, basis: procedure, sign: arrest, choices: {{on: {{label: W, began: true, go: keep}}}}}}
          - {{id: keep, say: W, basis: procedure, beat: true, end: true}}
          {step}
        """,
    )
    protocols.edit("scripts/safety.yaml", "forget: hazard_water}", f"forget: hazard_water}}{hazard}")
    return {(each.kind, each.place) for each in prove_scripts(protocols.pack()).violations}


def test_cpr_may_wait_for_a_convulsion_only_while_one_is_reported(protocols):
    wait = "- {id: wait, say: W, basis: procedure, before_cpr: convulsing, choices: {over: {label: W, go: push}}}"
    found = coaching_faults(protocols, route="{when: {sign: [unresponsive, cpr]}, go: wait}, ", step=wait)
    assert ("cpr first", "cpr.wait") in found


def test_every_choice_of_a_hazard_is_followed(protocols):
    assert ("first compression", "cpr.keep") in coaching_faults(protocols, hazard=", out: {label: W, go: cpr.keep}")
