metadata:
  description: 连接各种应用与服务，让工作自动完成
spec:
  fullDescription: |
    n8n 运行你在浏览器中绘制的工作流：可以定时触发、由 Webhook 触发，或在其他服务发生变化时触发。
    第一位访问者将创建所有者账户。工作流及其历史记录保存在 Olares 的 Postgres 中。

    已接入 Olares 的两项服务：

    - **上传的文件**保存在 `/uploads`，可用 *Read/Write Files from Disk* 节点读取。
    - **WebSocket 消息**会发送到 `/webhook/olares`。如需接收，请以 *Webhook* 节点开始工作流，方法设为 POST，路径设为 `olares`。
