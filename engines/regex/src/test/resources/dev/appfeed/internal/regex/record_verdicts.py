#!/usr/bin/env python3
"""Re-records python-verdicts.json with the running Python, which must be 3.11.

To add a case, add its pattern with the values under "found" or "notFound" and run this to sort them.
"""

import json
import pathlib
import re
import sys
import warnings

FIXTURE = pathlib.Path(__file__).with_name("python-verdicts.json")


def record(case):
    pattern = case["pattern"]
    values = case.get("found", []) + case.get("notFound", [])
    try:
        compiled = re.compile(pattern)
    except (re.error, OverflowError, ValueError):
        return {"pattern": pattern, "valid": False}
    return {
        "pattern": pattern,
        "valid": True,
        "found": [value for value in values if compiled.search(value)],
        "notFound": [value for value in values if not compiled.search(value)],
    }


def main():
    if sys.version_info[:2] != (3, 11):
        sys.exit("run this with Python 3.11")
    warnings.simplefilter("ignore")
    lines = [json.dumps(record(case)) for case in json.loads(FIXTURE.read_text())]
    FIXTURE.write_text("[\n" + ",\n".join(lines) + "\n]\n", newline="\n")


if __name__ == "__main__":
    main()
