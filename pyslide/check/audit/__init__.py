"""Internal. Audits the standard globals: does each, under a condition, agree with its unreified self?"""
