"""The command line: loads, checks and renders protocols. CPython only."""

from os import PathLike
from pathlib import Path

import shirei

__all__ = ["load_protocol"]


def load_protocol(pack: str, *, hq: str | PathLike[str] | None = None) -> shirei.Protocol:
    """Validates and proves a pack, with the changes and options of a headquarters' folder or file if one is given.

    Raises ShireiError with everything that is wrong.
    """
    # Imported here, so that a command loads only the libraries that it needs.
    from shirei_build._check.proof_cache import require_proof
    from shirei_build._host.messages import message_catalog
    from shirei_build._load.library import load_library

    try:
        library = load_library(None if hq is None else Path(hq), [pack])
        require_proof(library)
    except shirei.ShireiError as error:
        if not isinstance(error, shirei.InputError):  # The faults of a pack are listed with their Japanese.
            error.args = (error.report(message_catalog()),)
        raise
    return shirei.Protocol(library.packs[pack], library.hq["options"].get(pack, {}))
