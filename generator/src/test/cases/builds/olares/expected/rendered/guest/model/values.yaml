# For review only: secrets and missing values are placeholders. Do not install this.
bfl:
  username: bob
user:
  zone: bob.example.org
admin: maria
isAdmin: false
sysVersion: "1.12.6"
rootPath: /srv
fs_type: fs
downloadCdnURL: https://cdn.olares.com
os:
  appKey: unused
  appSecret: unused
domain:
  model: 20f35e63.bob.example.org
exposePorts: {}
sharedlib: /srv/share
userspace: {}
workloads: {}
olaresEnv: {}
dep: {}
deps: {}
svcs: {}
deviceName: selfhosted
gpu: cpu
GPU:
  Type: cpu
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
    gpus: []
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
    GPUS: []
    Memory:
      total: 34359738368
      Total: 34359738368
schedule: {}
postgres:
  host: db.example.org
  password: placeholder-password
