apiVersion: v2
name: operated
version: 1.0.0
description: For a test.
