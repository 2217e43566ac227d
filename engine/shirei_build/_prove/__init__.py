"""Proves a pack by exploring its calls with the engine's own step function (docs/check.md).

Read it in this order: `worlds`, `watch`, `ahead` and `graph` (the exploration); `search` and `pairs`
(ways through it); `proof` (the properties, one module each); `report` and `printing` (the result).
"""

from shirei_build._prove.gate import require_proof
from shirei_build._prove.proof import prove

__all__ = ["prove", "require_proof"]
