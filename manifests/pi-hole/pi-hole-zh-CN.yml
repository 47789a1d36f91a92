description: 为网络中所有设备拦截广告和跟踪器的 DNS 服务器。
