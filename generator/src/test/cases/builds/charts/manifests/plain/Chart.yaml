apiVersion: v2
name: plain
version: 1.0.0
description: A chart.
appVersion: 1.10
x-team: web
maintainers:
  - {name: The web team, chat: "#web"}
dependencies:
  - {name: common, version: 1.0.0}
