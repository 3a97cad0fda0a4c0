"""Fails if the Rust files under src/ import each other in a cycle, or use a folder
that the table in ARCHITECTURE.md does not allow them.

A name that a module only re-exports counts as belonging to the file that defines it.
"""

import re
import sys
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

Module = tuple[str, ...]

USE = re.compile(r"^\s*(pub(?:\([^)]*\))? )?use ([^;]+);", re.MULTILINE)
PATH = re.compile(r"(?<![\w:])[a-z_]\w*(?:::\w+)+")
NOT_CODE = re.compile(r'//[^\n]*|\'\\?"\'|"(?:\\.|[^"\\])*"|pub\(in [^)]*\)', re.DOTALL)
INLINE_MODULE = re.compile(r"^(?:pub\S* )?mod \w+ \{$.*?^\}", re.MULTILINE | re.DOTALL)
LAYER = re.compile(r"^\| `src/(\w+)/`.*\|([^|]*)\|$", re.MULTILINE)


def module_of(file: Path) -> Module:
    parts = file.relative_to("src").with_suffix("").parts
    return parts[:-1] if parts[-1] in ("mod", "lib") else parts


def code_of(file: Path) -> str:
    """Without its tests, comments and strings. In an inline module, `super` is the file."""
    code = NOT_CODE.sub("", file.read_text().split("#[cfg(test)]\nmod tests {")[0])
    return INLINE_MODULE.sub(
        lambda it: re.sub(r"(?<!:)\bsuper::", "self::", it[0]), code
    )


def expand(tree: str) -> Iterator[Module]:
    """The paths in a `use` tree: `a::{b, c::d}` gives `a::b` and `a::c::d`."""
    prefixes: list[Module] = [()]
    path: Module = ()
    for token in re.findall(r"\w+|[{},*]", re.sub(r" as \w+", "", tree) + ","):
        if token == "{":
            prefixes.append(prefixes[-1] + path)
        elif token not in (",", "}"):
            path += (token,)
            continue
        elif path:
            yield prefixes[-1] + path
        if token == "}":
            prefixes.pop()
        path = ()


class Crate:
    def __init__(self) -> None:
        files = (
            it for it in Path("src").rglob("*.rs") if it.stem not in ("main", "tests")
        )
        self.code = {module_of(file): code_of(file) for file in files}

    def defining(self, start: Module, path: Module) -> Module | None:
        """The module that defines what `path` names in `start`, unless another crate does."""
        if (
            path[0] not in ("crate", "super", "self")
            and (*start, path[0]) not in self.code
        ):
            return None
        module = start
        for index, name in enumerate(path):
            if name in ("crate", "super"):
                module = module[:-1] if name == "super" else ()
            elif (*module, name) in self.code:
                module = (*module, name)
            elif name != "self":
                for _, tree in USE.findall(self.code[module]):
                    for used in expand(tree):
                        if used[-1] == name and (module, used) != (start, path):
                            return self.defining(module, used + path[index + 1 :])
                break
        return module

    def imports(self, module: Module) -> set[Module]:
        code = self.code[module]
        paths = [
            path
            for public, tree in USE.findall(code)
            if not public
            for path in expand(tree)
        ]
        paths += [tuple(path.split("::")) for path in PATH.findall(USE.sub("", code))]
        found = (self.defining(module, path) for path in paths)
        return {other for other in found if other is not None and other != module}


def allowed_folders() -> dict[str, set[str]]:
    """Each folder of the table, and those that it may use."""
    allowed: dict[str, set[str]] = {}
    for folder, uses in LAYER.findall(Path("ARCHITECTURE.md").read_text()):
        named = (
            allowed.keys()
            if "all of the above" in uses
            else re.findall(r"`(\w+)`", uses)
        )
        allowed[folder] = {folder, *named}
    return allowed


def breaches(crate: Crate) -> Iterator[str]:
    """A file directly under src/ is a small part: any folder may use it, and it uses none."""
    allowed = allowed_folders()
    folders = {it.name for it in Path("src").iterdir() if it.is_dir()}
    yield from (f"src/{it}/ has no row" for it in sorted(folders - allowed.keys()))
    for module in sorted(crate.code.keys() - {(), ("testing",)}):
        used = {other[0] for other in crate.imports(module) if other}
        for folder in sorted(used & folders - allowed.get(module[0], set())):
            yield f"{'::'.join(module)} may not use {folder}"


def main() -> None:
    crate = Crate()
    if found := list(breaches(crate)):
        sys.exit("\n".join(f"error: by ARCHITECTURE.md, {it}" for it in found))
    try:
        TopologicalSorter(
            {module: crate.imports(module) for module in crate.code}
        ).prepare()
    except CycleError as error:
        cycle = " uses ".join(
            "::".join(module) or "lib" for module in reversed(error.args[1])
        )
        sys.exit(f"error: an import cycle: {cycle}")
    print(f"No import cycle or breach of the layers among {len(crate.code)} files.")


if __name__ == "__main__":
    main()
