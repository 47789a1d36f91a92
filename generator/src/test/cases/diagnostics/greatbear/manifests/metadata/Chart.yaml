apiVersion: v2
name: metadata
version: 1.0.0
description: A chart.
