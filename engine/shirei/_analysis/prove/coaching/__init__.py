"""Proves what the first-aid scripts say, over every order of a dispatcher's moves (docs/check.md).

The scripts are explored once for all packs. `graph` builds their states from the engine's coaching functions, `screens`
lists what each state can show, and `proof` checks the `properties` on every state and move. The graph allows more than
real calls do, so `counterexample` searches the whole engine for a real call that shows a violation. `assumptions`
checks each pack against what the graph assumes of its questions.
"""
