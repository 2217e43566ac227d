import pytest

from shirei_build._prove.together import prove_all


@pytest.fixture(scope="session")
def reports(library):
    """Each shipped pack's report."""
    return {report.pack: report for report in prove_all(library)}
