display_name: 抓包
description: 记录专用网口上的最新流量，生成可下载并用 Wireshark 打开的文件。
