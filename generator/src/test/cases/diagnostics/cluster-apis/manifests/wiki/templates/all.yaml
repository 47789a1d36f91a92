apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata: {name: too-new-for-the-attic}
---
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata: {name: listed}
---
apiVersion: cert-manager.io/v1
kind: Certificate
metadata: {name: unlisted-in-the-shop}
---
apiVersion: example.org/v1
kind: Page
metadata: {name: defined-here}
---
apiVersion: v1
kind: ConfigMap
metadata: {generateName: wiki-}
