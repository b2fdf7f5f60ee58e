"""A `minizinc.Instance` whose solver configuration carries the library.

A configuration file names one library, and we need several folders in a set order. So the configuration
has a driver of its own, which adds them to each command.
"""

import contextlib
import dataclasses
import json
from collections.abc import Iterator, Sequence
from enum import EnumMeta
from pathlib import Path
from typing import Any

from pyslide.driver import compiler, values
from pyslide.driver.package import minizinc
from pyslide.driver.toolchain import Toolchain

Words = list[str | Path]


class Driver(minizinc.Driver):
    def __init__(self, toolchain: Toolchain, solver: str, flags: Sequence[str]) -> None:
        self._version = toolchain.version
        super().__init__(toolchain.executable)
        self.command = toolchain.command(solver)
        self.flags = flags

    def _run(self, args: Words, solver: minizinc.Solver | None = None) -> Any:
        return super()._run(args if solver is None else [*self.flags, *args], solver)

    async def _create_process(self, args: Words, solver: str | None = None) -> Any:
        return await super()._create_process([*self.flags, *args], solver)

    def declared_types(self, files: Sequence[Path]) -> dict[str, Any]:
        """Empty for a model with an error, which solving will report."""
        printed = compiler.run([*self.command, *self.flags, "--model-types-only", *files]).stdout
        with contextlib.suppress(json.JSONDecodeError):
            return dict(json.loads(printed)["var_types"]["vars"])
        return {}


class Configuration(minizinc.Solver):
    def __init__(self, described: dict[str, Any], driver: Driver) -> None:
        known = {field.name for field in dataclasses.fields(minizinc.Solver)}
        super().__init__(**{key: value for key, value in described.items() if key in known})
        self._identifier = driver.command[-1]
        self.driver = driver


class Instance(minizinc.Instance):
    _solver: Configuration
    _types: dict[str, Any] | None = None

    def __init__(self, solver: Configuration, files: Sequence[Path] = ()) -> None:
        # `branch` passes only the solver, and would otherwise get the MiniZinc on PATH.
        super().__init__(solver, driver=solver.driver)
        # Lets a solution hold the verdict of a solution checker, as in an instance made from a `Model`.
        self._checker = True
        for path in files:
            self.add_file(path, parse_data=False)

    def __setitem__(self, key: str, value: Any) -> None:
        # The package itself takes an Enum class, and then gives its members in solutions.
        super().__setitem__(key, value if isinstance(value, EnumMeta) else self.encodable(key, value))

    def encodable(self, name: str, value: Any) -> Any:
        def declared() -> Any:
            if name not in (self._types or {}):
                with self.files() as files:
                    models = [path for path in files if path.suffix == ".mzn"]
                    self._types = self._solver.driver.declared_types(models)
            return (self._types or {}).get(name, {})

        return values.encodable(value, declared)

    @contextlib.contextmanager
    def files(self) -> Iterator[list[Path]]:
        with super().files() as paths:
            for path in paths:
                if path.suffix == ".json" and not self._was_added(path):
                    path.write_bytes(values.readable_json(path.read_bytes(), "the data"))
            yield paths

    def _was_added(self, path: Path) -> bool:
        return path in self._includes or (
            isinstance(self._parent, Instance) and self._parent._was_added(path)
        )
