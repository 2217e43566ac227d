"""The triage engine: standard library only, and no I/O.

Read it in this order: `pack` (the data), `rules` (conditions), `step` (one answer), `walk` (all
answers), `result` (what to send), `coaching` (first aid), `triage` (these together), `events`
and `call` (the record).
"""
