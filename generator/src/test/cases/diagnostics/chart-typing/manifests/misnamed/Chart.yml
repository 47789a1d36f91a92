apiVersion: v2
name: misnamed
version: 1.0.0
