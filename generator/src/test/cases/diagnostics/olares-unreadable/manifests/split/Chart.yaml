apiVersion: v2
name: split
version: 1.0.0
