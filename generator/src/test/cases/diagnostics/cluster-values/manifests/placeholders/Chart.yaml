apiVersion: v2
name: placeholders
version: 1.0.0
description: For a test.
