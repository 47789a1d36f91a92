"""Renders pod templates with sentinelc-appfeed, as a controller does, and reads appfeed's renderings with PyYAML.

Standard input is a list of cases: an entry of feed.json, and appfeed's values and manifests as YAML.
Standard output has both Pods for each case.
"""

import json
import sys
from decimal import Decimal

import yaml
from sentinelc_appfeed.utils.safe_yaml import safe_jinja_yaml_render

# The tool would print a Decimal with a Python tag, which no YAML reader takes. A controller has to do something like this.
yaml.add_representer(Decimal, lambda dumper, number: dumper.represent_data(yaml.safe_load(str(number))))


def typed(kind, text):
    if kind == "checkbox":
        return text == "true"
    return Decimal(text) if kind == "number" and text else text


def both_pods(case):
    given = yaml.load(case["values"], Loader=yaml.BaseLoader)
    values = {name: typed(options["type"], given[name]) for name, options in case["entry"]["vars"].items()}
    theirs = safe_jinja_yaml_render(case["entry"]["kube"], **values)
    try:
        pod = yaml.safe_load(theirs)
    except yaml.YAMLError as error:
        pod = f"not YAML: {error}"
    return {"theirs": pod, "ours": yaml.safe_load(case["manifests"])}


json.dump([both_pods(case) for case in json.load(sys.stdin)], sys.stdout)
