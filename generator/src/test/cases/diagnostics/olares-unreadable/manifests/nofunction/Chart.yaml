apiVersion: v2
name: nofunction
version: 1.0.0
