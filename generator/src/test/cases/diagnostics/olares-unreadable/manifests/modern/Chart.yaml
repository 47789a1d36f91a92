apiVersion: v2
name: modern
version: 1.0.0
