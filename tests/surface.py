"""Describes the public Python names and the commands, in the form of samples/surface_0.1.0.json."""

import argparse
import dataclasses
import inspect
from importlib import import_module

from pyslide import cli


def of_name(module, name):
    thing = getattr(import_module(module), name)
    if not callable(thing) or not getattr(thing, "__module__", "").startswith(("pyslide", "slidegen")):
        return {"members": [], "parameters": []}
    members = set()
    if inspect.isclass(thing):
        fields = dataclasses.fields(thing) if dataclasses.is_dataclass(thing) else ()
        members = {
            *vars(thing),
            *(field.name for field in fields),
            *(base.__name__ for base in thing.__mro__),
        }
        members |= set(dir(thing)) - set(dir(Exception))
    try:
        parameters = list(map(_of_parameter, inspect.signature(thing).parameters.values()))
    except ValueError:
        parameters = []
    return {"members": sorted(member for member in members if member[0] != "_"), "parameters": parameters}


def _of_parameter(parameter):
    return {
        "name": parameter.name,
        "kind": parameter.kind.name,
        "needed": parameter.default is parameter.empty,
    }


def of_command(name):
    """For each flag or positional argument, how many values it takes and its choices."""
    actions = [a for a in cli.command_parser(name)._actions if not isinstance(a, argparse._HelpAction)]
    positional = [action for action in actions if not action.option_strings]
    return {
        flag: {"values": action.nargs, "choices": list(action.choices or ())}
        for action in actions
        for flag in action.option_strings or [f"#{positional.index(action) + 1}"]
    }
