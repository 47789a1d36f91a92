apiVersion: v2
name: in-helper
version: 1.0.0
description: A chart.
