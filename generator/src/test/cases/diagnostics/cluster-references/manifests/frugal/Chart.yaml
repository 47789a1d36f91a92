apiVersion: v2
name: frugal
version: 1.0.0
