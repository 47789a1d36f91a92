apiVersion: v2
name: greedy
version: 1.0.0
