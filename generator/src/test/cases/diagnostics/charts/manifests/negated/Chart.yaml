apiVersion: v2
name: negated
version: 1.0.0
description: A chart.
