description: 在传感器、开关和自动化软件之间传递消息的 MQTT 代理。
