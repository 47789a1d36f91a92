olaresManifest.version: '0.12.0'
olaresManifest.type: app
apiVersion: v3

metadata:
  name: @name@
  appid: @name@
  title: @title@
  description: @description@
  # The market needs the address of a picture.
  icon: @icon@
  # Raise it together with the version in Chart.yaml.
  version: @version@
  categories: [Utilities]

spec:
  versionName: @appVersion@
  supportArch: [amd64]
  # The requests and the limits of all containers must fit in these.
  requiredCpu: @requiredCpu@
  limitedCpu: @limitedCpu@
  requiredMemory: @requiredMemory@
  limitedMemory: @limitedMemory@
  requiredDisk: 1Gi

entrances:
  - name: web
    title: @title@
    # A Service of the chart, and its port.
    host: @host@
    port: @port@
    authLevel: private

# For Olares to stop the app, each workload must take its replicas from .Values.workloads.<name>.replicaCount.
workloadReplicas:
  @replicas@

options:
  dependencies:
    - {name: olares, type: system, version: '>=1.12.6-0'}

# The install form. Templates read each as text, under .Values.olaresEnv.
# envs:
#   - {envName: ADMIN_EMAIL, type: email, required: true}
