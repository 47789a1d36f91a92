apiVersion: v2
name: lent
version: 1.0.0
description: A chart.
type: library
