"""The rosters as Boolean models for CP-SAT, the peer that slide-cg is measured against.

They run in a process of their own, since OR-Tools and highspy each carry a copy of the HiGHS library.
"""
