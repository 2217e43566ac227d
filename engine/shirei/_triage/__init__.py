"""From a pack and a call's answers to a result. Read step, walk, result, coaching, following, then triage."""
