"""Audits the standard globals: does each, reified, agree with its unreified self?"""
