"""Draws rosters and car sequences as SVG. A mistake raises `pyslide.InputError`."""

from pyslide.pictures.cars import draw_cars
from pyslide.pictures.picture import Picture
from pyslide.pictures.rosters import draw_roster

__all__ = ["Picture", "draw_cars", "draw_roster"]
