apiVersion: v2
name: model
version: 0.9.0
