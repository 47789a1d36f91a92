olaresManifest.version: '0.12.0'
olaresManifest.type: app
apiVersion: v3

metadata:
  name: @name@
  appid: @name@
  title: @title@
  description: @description@
  # The market needs the address of a picture.
  icon: https://example.org/icon.png
  # Raise it together with the version in Chart.yaml.
  version: @version@
  categories: [Utilities]

spec:
  versionName: "1.0.0"
  supportArch: [amd64, arm64]
  # The requests and the limits of all containers must fit in these.
  requiredCpu: 10m
  limitedCpu: 100m
  requiredMemory: 16Mi
  limitedMemory: 64Mi
  requiredDisk: 50Mi

entrances:
  - name: web
    title: @title@
    # A Service of the chart, and its port.
    host: web
    port: 80
    authLevel: private

# For Olares to stop the app, each workload must take its replicas from .Values.workloads.<name>.replicaCount.
workloadReplicas:
  @name@: 1

options:
  dependencies:
    - {name: olares, type: system, version: '>=1.12.6-0'}

# The install form. Templates read each as text, under .Values.olaresEnv.
envs:
  - envName: GREETING
    title: Greeting
    description: What every request is answered with.
    type: string
    default: Hello, world
    editable: true
    applyOnChange: true
