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
  notes: 4358b5000.alice.olares.com
  notes-api: 4358b5001.alice.olares.com
exposePorts:
  find: 46801
  sync: 22001
oidc:
  issuer: https://auth.alice.olares.com
  client:
    id: 4358b500.alice
    secret: p000000000000000000000000000000000000000000000000000000000000000
sharedlib: /olares/share
userspace:
  appData: /olares/userspace/alice/Data/notes
  appCache: /olares/cache/alice/notes
  userData: /olares/userspace/alice/Home
  appCommon: /olares/rootfs/Common
workloads:
  notes:
    replicaCount: 2
olaresEnv:
  PASSWORD: placeholder-PASSWORD
  PUBLIC: "False"
  PORTS: "80"
  THEME: ""
  ZONE: UTC
  TOKEN: ""
postgres:
  host: citus-master-svc.user-system-alice
  port: 5432
  username: note_taker_alice_notes
  password: p000000000000000000000000000000000000000000000000000000000000000
  databases:
    main-db: notes_alice_main_db
redis:
  host: redis-cluster-proxy.user-system-alice
  port: 6379
  password: fixed
  namespaces:
    cache: notes-alice_cache
mysql:
  host: mysql-mysql-headless.mysql-middleware
  port: 3306
  username: u-alice-notes
  password: p000000000000000000000000000000000000000000000000000000000000000
  databases:
    db: notes-alice_db
mariadb:
  host: mariadb-mariadb-headless.mariadb-middleware
  port: 3306
  username: u-alice-notes
  password: p000000000000000000000000000000000000000000000000000000000000000
  databases:
    db: notes-alice_db
mongodb:
  host: mongodb-mongodb-headless.mongodb-middleware
  port: 27017
  username: u-alice-notes
  password: p000000000000000000000000000000000000000000000000000000000000000
  databases:
    db: notes-alice_db
minio:
  host: minio-minio-headless.minio-middleware
  port: 9000
  username: u-alice-notes
  password: p000000000000000000000000000000000000000000000000000000000000000
  buckets:
    pictures: notes-alice-pictures
  bucketPrefix: notes-alice
rabbitmq:
  host: rabbitmq-rabbitmq-headless.rabbitmq-middleware
  port: 5672
  username: u-alice-notes
  password: p000000000000000000000000000000000000000000000000000000000000000
  vhosts:
    jobs: notes-alice-jobs
elasticsearch:
  host: elasticsearch-mdit-http.elasticsearch-middleware
  port: 9200
  username: u-alice-notes
  password: p000000000000000000000000000000000000000000000000000000000000000
  indexes:
    text: notes-alice-text
  indexPrefix: notes-alice
nats:
  host: nats.user-system-alice
  port: 4222
  username: u-notes-alice
  password: p000000000000000000000000000000000000000000000000000000000000000
  subjects:
    saved: notes-alice.saved
  refs:
    ready: notes-alice.ready
clickhouse:
  host: clickhouse-clickhouse-headless.clickhouse-middleware
  port: 9000
  username: u-alice-notes
  password: p000000000000000000000000000000000000000000000000000000000000000
  databases:
    db: notes-alice_db
dep:
  model-api_host: model-api.model-shared
  model-api_port: 80
deps:
  model-api_host: model-api.model-shared
  model-api_port: 80
svcs:
  model-api_host: model-api.model-shared
  model-api_ports:
    - 80
  model-api_port:
    - 80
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
schedule:
  nodeName: node1
