#!/usr/bin/env python3
"""Rewrites the results in recorded.txt with what Jinja2 gives. Run it with Python 3.11 and Jinja2 3.1."""

import json
import warnings
from decimal import Decimal
from pathlib import Path

import jinja2

# RecordedResultsTest has the same variables.
VARIABLES = {
    "name": "web app",
    "empty": "",
    "port": "8080",
    "hosts": "a.example, B.example,c.example",
    "unicode": "é😀ß z",
    "yes": True,
    "no": False,
    "count": Decimal(3),
    "ratio": Decimal("1.50"),
    "minus": Decimal(-7),
}


def result(case):
    kind, text = case.split(" ", 1)
    source = "{{ [" + text + "] | string }}" if kind == "expr" else text.replace("⏎", "\n")
    try:
        return json.dumps(jinja2.Environment().from_string(source).render(VARIABLES), ensure_ascii=False)
    except Exception:  # noqa: BLE001 - any failure is the result to record
        return "error"


def main():
    warnings.simplefilter("ignore")
    fixture = Path(__file__).with_name("recorded.txt")
    lines = []
    for line in fixture.read_text(encoding="utf-8").removesuffix("\n").split("\n"):
        if not line.startswith("  => "):
            lines.append(line)
        if line.startswith(("expr ", "tmpl ")):
            lines.append("  => " + result(line))
    fixture.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
