apiVersion: v2
name: modelserver
version: 0.9.0
