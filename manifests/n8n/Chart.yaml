apiVersion: v2
name: n8n
description: Automate work by wiring apps and services together
version: 1.0.0
appVersion: 1.123.31
