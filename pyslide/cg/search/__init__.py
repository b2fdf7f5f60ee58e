"""The search: pricing, the linear program, dives, neighbourhoods and the proof, in several processes."""
