apiVersion: v2
name: pasted
version: 1.0.0
