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
  notes: 23eee8e90.bob.example.org
  notes-api: 23eee8e91.bob.example.org
exposePorts:
  find: 46801
  sync: 22001
oidc:
  issuer: https://auth.bob.example.org
  client:
    id: "23eee8e9.bob"
    secret: p000000000000000000000000000000000000000000000000000000000000000
sharedlib: /srv/share
userspace:
  appData: /srv/userspace/bob/Data/diary
  appCache: /srv/cache/bob/diary
  userData: /srv/userspace/bob/Home
  appCommon: /srv/rootfs/Common
workloads:
  notes:
    replicaCount: 2
olaresEnv:
  PASSWORD: placeholder-PASSWORD
  PUBLIC: "False"
  PORTS: 80;443
  THEME: fetched-elsewhere
  ZONE: Europe/Lisbon
  TOKEN: ""
postgres:
  host: db.example.org
  port: 5432
  username: note_taker_bob_diary
  password: placeholder-password
  databases:
    main-db: diary_bob_main_db
redis:
  host: redis-cluster-proxy.user-system-bob
  port: 6379
  password: fixed
  namespaces:
    cache: diary-bob_cache
mysql:
  host: mysql-mysql-headless.mysql-middleware
  port: 3306
  username: u-bob-diary
  password: p000000000000000000000000000000000000000000000000000000000000000
  databases:
    db: diary-bob_db
mariadb:
  host: mariadb-mariadb-headless.mariadb-middleware
  port: 3306
  username: u-bob-diary
  password: p000000000000000000000000000000000000000000000000000000000000000
  databases:
    db: diary-bob_db
mongodb:
  host: mongodb-mongodb-headless.mongodb-middleware
  port: 27017
  username: u-bob-diary
  password: p000000000000000000000000000000000000000000000000000000000000000
  databases:
    db: diary-bob_db
minio:
  host: minio-minio-headless.minio-middleware
  port: 9000
  username: u-bob-diary
  password: p000000000000000000000000000000000000000000000000000000000000000
  buckets:
    pictures: diary-bob-pictures
  bucketPrefix: diary-bob
rabbitmq:
  host: rabbitmq-rabbitmq-headless.rabbitmq-middleware
  port: 5672
  username: u-bob-diary
  password: p000000000000000000000000000000000000000000000000000000000000000
  vhosts:
    jobs: diary-bob-jobs
elasticsearch:
  host: elasticsearch-mdit-http.elasticsearch-middleware
  port: 9200
  username: u-bob-diary
  password: p000000000000000000000000000000000000000000000000000000000000000
  indexes:
    text: diary-bob-text
  indexPrefix: diary-bob
nats:
  host: nats.user-system-bob
  port: 4222
  username: u-diary-bob
  password: p000000000000000000000000000000000000000000000000000000000000000
  subjects:
    saved: diary-bob.saved
  refs:
    ready: diary-bob.ready
clickhouse:
  host: clickhouse-clickhouse-headless.clickhouse-middleware
  port: 9000
  username: u-bob-diary
  password: p000000000000000000000000000000000000000000000000000000000000000
  databases:
    db: diary-bob_db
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
schedule:
  nodeName: attic
