apiVersion: v2
name: fields
version: 1.0.0
description: A chart.
