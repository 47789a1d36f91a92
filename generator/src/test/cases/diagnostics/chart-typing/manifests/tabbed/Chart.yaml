apiVersion: v2
name: tabbed
version: 1.0.0
