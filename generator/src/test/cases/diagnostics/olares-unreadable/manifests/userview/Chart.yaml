apiVersion: v2
name: userview
version: 1.0.0
