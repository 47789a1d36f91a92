description: 为 Prometheus 提供设备的处理器、内存、磁盘和网络指标。
