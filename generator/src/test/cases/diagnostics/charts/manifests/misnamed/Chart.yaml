apiVersion: v2
name: lent
version: 1.0.0
