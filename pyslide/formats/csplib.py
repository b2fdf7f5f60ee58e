"""Internal. Reads CSPLib's car sequencing files."""

from pathlib import Path
from typing import Any

from pyslide.formats.text import File, Numbers


def read_csplib(path: File) -> dict[str, Any]:
    """The data of models/car_sequencing. The file's class 0 is the model's class 1."""
    numbers = Numbers(Path(path))
    cars = numbers.take("the number of cars", 1)
    options = range(1, numbers.take("the number of options", 1) + 1)
    classes = numbers.take("the number of classes", 1)
    most = [numbers.take(f"the capacity of option {option}") for option in options]
    block = [numbers.take(f"the block size of option {option}", 1) for option in options]
    demand, needs = [], []
    for index in range(classes):
        numbers.take("the next class number", index, index)
        demand.append(numbers.take(f"the demand of class {index}"))
        needs.append([numbers.take(f"option {option} of class {index}", 0, 1) for option in options])
    numbers.finish()
    if sum(demand) != cars:
        raise numbers.error(f"the demands add up to {sum(demand)}, but there are {cars} cars")
    sizes = {"cars": cars, "options": len(options), "classes": classes}
    return sizes | {"most": most, "block": block, "demand": demand, "needs": needs}
