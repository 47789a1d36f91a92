apiVersion: v2
name: keyed
version: 1.0.0
description: A chart.
