apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata: {name: pages.example.org}
spec: {group: example.org, scope: Namespaced, names: {kind: Page, plural: pages}}
