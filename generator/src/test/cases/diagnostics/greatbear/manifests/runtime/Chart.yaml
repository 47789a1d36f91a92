apiVersion: v2
name: runtime
version: 1.0.0
description: A chart.
