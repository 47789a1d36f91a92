apiVersion: v2
name: renamed
version: 1.0.0
