import shutil

import pytest

from shirei._errors import ShireiError
from shirei_build._check import parallel
from shirei_build._check.proof_cache import require_proof
from shirei_build._cli import main
from shirei_build._host import paths
from shirei_build._load.library import load_library


@pytest.fixture
def proofs(tmp_path, monkeypatch):
    """The reports that `require_proof` has had made, with an empty cache."""
    monkeypatch.setenv("SHIREI_CACHE", str(tmp_path / "cache"))
    made, prove = [], parallel.prove
    monkeypatch.setattr(parallel, "prove", lambda *args, **more: made.append(prove(*args, **more)) or made[-1])
    return made


def test_a_pass_is_remembered_with_its_warnings(protocols, proofs):
    first, second = require_proof(protocols.load()), require_proof(protocols.load())
    [report] = proofs
    assert report.warnings
    assert first == second == {"small": report.warnings}


def test_what_check_has_proved_is_not_proved_again_unless_its_record_is_damaged(proofs, tmp_path):
    assert main(["check", "--pack", "determinant-demo"]) == 0
    library = load_library(only=["determinant-demo"])
    require_proof(library)
    assert len(proofs) == 1
    [record] = (tmp_path / "cache" / "proofs").iterdir()
    record.write_text("[[", "utf-8")
    require_proof(library)
    assert len(proofs) == 2


def test_a_failure_is_raised_with_its_case_every_time(protocols, proofs):
    protocols.edit("small/cards/fall.yaml", "{level: amber, actions: police}", "{script: cpr}")
    for _ in range(2):
        with pytest.raises(ShireiError, match=r'(?s)ends on card fall \(word\) with no level.*"fall.1": "yes"'):
            require_proof(protocols.load())


def test_a_changed_pack_or_option_is_proved_again(protocols, proofs):
    require_proof(protocols.load())
    protocols.edit("small/cards/fall.yaml", "actions: police", "actions: helicopter")
    library = protocols.load()
    require_proof(library)
    library.hq["options"]["small"]["unknown_is_worse"] = True
    require_proof(library)
    assert len(proofs) == 3


@pytest.mark.parametrize("module", ["shirei/_triage/step.py", "shirei/_analysis/prove/arrest.py"])
def test_a_changed_engine_or_prover_proves_again(protocols, proofs, tmp_path, monkeypatch, module):
    monkeypatch.setattr(paths, "ENGINE", shutil.copytree(paths.ENGINE, tmp_path / "engine"))
    require_proof(protocols.load())
    with (paths.ENGINE / module).open("a", encoding="utf-8") as file:
        file.write("\n")
    require_proof(protocols.load())
    assert len(proofs) == 2


def test_a_cache_that_cannot_be_written_only_costs_time(protocols, proofs, tmp_path):
    (tmp_path / "cache").write_text("a file is in the way", "utf-8")
    require_proof(protocols.load())
    require_proof(protocols.load())
    assert len(proofs) == 2
