"""Proves a pack by exploring its calls with the engine's own step function (docs/check.md).

Read it in this order: `worlds`, `watch`, `ahead` and `graph` (the exploration); `search` and `pairs`
(ways through it); `proof` (the properties, one module each); `report` and `printing` (the result).
"""
