"""A compiled library with the approvals that the device knows, which the compiler does not."""

from shirei._approval import Approval
from shirei_build._load.approvals import add_standing
from shirei_build._load.compiler.library import Library


def with_approvals(library: Library, approvals: list[Approval]) -> Library:
    """A copy, since a compiled library is shared."""
    hq = library.hq.copy()
    add_standing(hq, approvals, library.clinical)
    return library._replace(hq=hq, approvals=approvals)
