"""Internal. The catalogue's MiniZinc and its reference pages."""

from slidegen.catalog.minizinc import catalog_files
from slidegen.catalog.pages import reference_pages


def files() -> dict[str, str]:
    library = {f"mznlib/{path}": text for path, text in catalog_files().items()}
    return library | {f"docs/catalog/{path}": text for path, text in reference_pages().items()}
