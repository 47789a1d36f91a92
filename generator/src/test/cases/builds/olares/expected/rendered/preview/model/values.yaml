# For review only: secrets and missing values are placeholders. Do not install this.
bfl:
  username: alice
user:
  zone: alice.olares.com
admin: alice
isAdmin: true
sysVersion: "1.12.6"
rootPath: /olares
fs_type: fs
downloadCdnURL: https://cdn.olares.com
os:
  appKey: unused
  appSecret: unused
domain:
  model: 20f35e63.alice.olares.com
exposePorts: {}
sharedlib: /olares/share
userspace: {}
workloads: {}
olaresEnv: {}
redis:
  host: redis-cluster-proxy.os-platform
  port: 6379
  password: p000000000000000000000000000000000000000000000000000000000000000
  namespaces:
    queue: model-alice_queue
dep: {}
deps: {}
svcs: {}
deviceName: selfhosted
gpu: nvidia
GPU:
  Type: nvidia
  Cuda: "12.9"
cluster:
  arch: amd64
nodes:
  - cudaVersion: "12.9"
    cpu:
      - coreNumber: 8
        arch: amd64
        frequency: 3000000000
        model: generic
        modelName: Generic CPU
        vendor: generic
    gpus:
      - vendor: NVIDIA
        arch: Ada Lovelace
        model: "4090"
        modelName: RTX 4090
        memory: 25769803776
    memory:
      total: 34359738368
    CudaVersion: "12.9"
    CPU:
      - coreNumber: 8
        arch: amd64
        frequency: 3000000000
        model: generic
        modelName: Generic CPU
        vendor: generic
        CoreNumber: 8
        Arch: amd64
        Frequency: 3000000000
        Model: generic
        ModelName: Generic CPU
        Vendor: generic
    GPUS:
      - vendor: NVIDIA
        arch: Ada Lovelace
        model: "4090"
        modelName: RTX 4090
        memory: 25769803776
        Vendor: NVIDIA
        Architecture: Ada Lovelace
        Model: "4090"
        ModelName: RTX 4090
        Memory: 25769803776
    Memory:
      total: 34359738368
      Total: 34359738368
schedule: {}
