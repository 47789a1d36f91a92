# For review only: secrets and missing values are placeholders. Do not install this.
apiVersion: v1
kind: ConfigMap
metadata:
  name: keyed
data:
  all: "{\"config\":{\"debug\":false,\"title\":\"Front desk\"},\"labels\":{\"example.org/team\":\"web\"},\"server\":{\"host\":\"own\",\"port\":8080}}"
