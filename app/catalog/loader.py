"""Loading catalogue folders. Any fault raises CatalogError, which names the file and the place."""

import hashlib
from collections.abc import Iterable, Iterator
from pathlib import Path

from pydantic import TypeAdapter

from app.catalog.files import CatalogError, read_file
from app.catalog.lookup import Catalog
from app.catalog.merge import Merged
from app.catalog.model import Product
from app.catalog.products import ProductBuilder
from app.catalog.schema import DocumentFile, FamilyFile, Part
from app.eurocode.standard import Standard
from app.text import fold

BUILT_IN = Path(__file__).resolve().parents[2] / "catalog_data"
_STANDARD_FILE = BUILT_IN / "eurocode" / "standard.yaml"
_DOCUMENT_NAME = "document.yaml"
_GERMAN_NAME = "de.yaml"

_STANDARD, _DOCUMENT, _FAMILY = TypeAdapter(Standard), TypeAdapter(DocumentFile), TypeAdapter(FamilyFile)
_PART, _TRANSLATIONS = TypeAdapter(Part), TypeAdapter(dict[str, str])


class _Folder:
    """One catalogue folder: a maker's own, or one that holds several makers' folders."""

    def __init__(self, root: Path, standard: Standard) -> None:
        self.root, self.standard = root, standard
        # Hidden folders are skipped because a Kubernetes volume keeps a second copy of each file in one.
        self.files = sorted(
            file
            for file in root.rglob("*.y*ml")
            if not any(part.startswith(".") for part in file.relative_to(root).parts)
        )
        self.parts: dict[Path, Part] = {}
        if not any(file.name == _DOCUMENT_NAME for file in self.files):
            raise CatalogError(root, "folder", f"holds no {_DOCUMENT_NAME}, in itself or below")

    def _with_parts(self, file: Path, part: Part, trail: tuple[Path, ...] = ()) -> Iterator[tuple[Path, Part]]:
        for name in part.extends:
            places = (folder / f"{name}.yaml" for folder in (file.parent, self.root))
            found = next((place for place in places if place in self.files), None)
            if found is None or not found.name.startswith("_"):
                raise CatalogError(file, "extends", f"there is no part {name}.yaml (a part's name starts with _)")
            if found in trail:
                raise CatalogError(file, "extends", f"{name} extends itself")
            if found not in self.parts:
                self.parts[found] = read_file(found, _PART)
            yield from self._with_parts(found, self.parts[found], (*trail, found))
        yield file, part

    def products(self) -> Iterator[Product]:
        documents = {file.parent: read_file(file, _DOCUMENT) for file in self.files if file.name == _DOCUMENT_NAME}
        for file in self.files:
            if file.name in (_DOCUMENT_NAME, _GERMAN_NAME) or file.name.startswith("_") or file == _STANDARD_FILE:
                continue
            if file.parent not in documents:
                raise CatalogError(file, "file", f"there is no {_DOCUMENT_NAME} beside it")
            document, family = documents[file.parent], read_file(file, _FAMILY)
            parts = [*self._with_parts(file.parent / _DOCUMENT_NAME, document), *self._with_parts(file, family)]
            yield from ProductBuilder(Merged(document, family, parts), self.standard).build()
        for file in self.files:
            if file.name.startswith("_") and file not in self.parts:
                raise CatalogError(file, "file", "no family extends this part")


def load_catalog(extra_folders: Iterable[Path] = ()) -> Catalog:
    standard = read_file(_STANDARD_FILE, _STANDARD)
    products: dict[str, Product] = {}
    german: dict[str, str] = {}
    digest = hashlib.sha256()
    for root in dict.fromkeys((BUILT_IN, *(folder.resolve() for folder in extra_folders))):
        folder = _Folder(root, standard)
        for product in folder.products():
            if other := products.get(fold(product.id)):
                problem = f"the id {product.id} is already taken by {other.id} in {other.family.file.name}"
                raise CatalogError(product.family.file, "products", problem)
            products[fold(product.id)] = product
        for file in folder.files:
            # A Windows checkout may have other line ends, and is the same catalogue.
            content = file.read_bytes().replace(b"\r\n", b"\n")
            digest.update(b"%s\0%s\0" % (file.relative_to(root).as_posix().encode(), content))
            if file.name == _GERMAN_NAME:
                translations = read_file(file, _TRANSLATIONS)
                german |= translations
    return Catalog(digest.hexdigest()[:16], standard, products.values(), german)
