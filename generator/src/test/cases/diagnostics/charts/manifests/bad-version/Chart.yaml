apiVersion: v2
name: bad-version
version: one
description: A chart.
