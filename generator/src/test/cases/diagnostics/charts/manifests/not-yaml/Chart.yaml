apiVersion: v2
name: not-yaml
version: 1.0.0
description: A chart.
