description: 把收到的 HTTP 请求原样返回，用于测试 Ingress 和代理。
