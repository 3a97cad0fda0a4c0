"""Writes LICENSE-THIRD-PARTY: the notices of the code, fonts and data that a build embeds.

With --check, it only says whether that file is up to date.
"""

import argparse
import json
import re
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
NOTICES = ROOT / "LICENSE-THIRD-PARTY"
NOTICE_NAME = re.compile(r"licen[cs]e|copying|copyright|notice", re.IGNORECASE)
# No build embeds what is in these folders of a crate.
UNUSED_FOLDERS = {"tests", "examples", "benches", "pyo3-runtime"}
RULE = "=" * 80
HEADER = """\
Third-party notices for cagework

A build of cagework holds code, fonts and data from some or all of the crates below,
and from Rust's standard library (MIT OR Apache-2.0, copyright The Rust Project
Contributors). Their licences and notices follow the list. The text of Apache-2.0 is
in LICENSE-APACHE, and the terms of MIT are in LICENSE-MIT.

release/notices.py writes this file.
"""

Crate = dict[str, Any]


def cargo(*arguments: str) -> str:
    command = ["cargo", *arguments, "--locked"]
    return subprocess.check_output(command, cwd=ROOT, encoding="utf-8")


def embedded_crates() -> list[Crate]:
    """Other people's crates that are linked in, on any platform."""
    tree = cargo(
        "tree",
        "--workspace",
        "--target=all",
        "--edges=normal,no-proc-macro",
        "--prefix=none",
    )
    linked = {tuple(line.split()[:2]) for line in tree.splitlines()}
    crates = json.loads(cargo("metadata", "--format-version=1"))["packages"]
    return [
        crate
        for crate in crates
        if crate["source"] and (crate["name"], f"v{crate['version']}") in linked
    ]


def notices_of(crate: Crate) -> Iterator[str]:
    """The crate's own notices, and those of the fonts and code that it bundles."""
    folder = Path(crate["manifest_path"]).parent
    for path in sorted(folder.rglob("*")):
        is_notice = path.is_file() and NOTICE_NAME.search(path.name)
        is_used = UNUSED_FOLDERS.isdisjoint(path.relative_to(folder).parts)
        if is_notice and is_used and "apache" not in path.name.lower():
            lines = path.read_text(encoding="utf-8").splitlines()
            yield "\n".join(line.rstrip() for line in lines).strip("\n")


def credit(crate: Crate) -> str:
    """Some crates have no licence file, so the list names their authors too."""
    authors = ", ".join(author.split(" <")[0] for author in crate["authors"])
    return f"{crate['name']}: {crate['license']}" + (authors and f"; by {authors}")


def document(crates: list[Crate]) -> str:
    crates_of: dict[str, set[str]] = defaultdict(set)
    for crate in crates:
        for notice in notices_of(crate):
            crates_of[notice].add(crate["name"])
    sections = sorted(
        f"{RULE}\nFrom {', '.join(sorted(names))}:\n\n{notice}\n"
        for notice, names in crates_of.items()
    )
    listing = sorted({credit(crate) for crate in crates})
    return "\n".join([HEADER, *listing, "", *sections])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true")
    only_check = parser.parse_args().check
    text = document(embedded_crates())
    if not only_check:
        NOTICES.write_text(text, encoding="utf-8")
    elif not NOTICES.exists() or NOTICES.read_text(encoding="utf-8") != text:
        sys.exit(
            f"error: {NOTICES.name} is out of date; run: python3 release/notices.py"
        )


if __name__ == "__main__":
    main()
