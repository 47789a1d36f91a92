apiVersion: v2
name: old
version: 1.0.0
description: For a test.
kubeVersion: ">=1.19.0-0 <1.22.0-0"
