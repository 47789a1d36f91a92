display_name: Wiki
description: "🚀🚀 日本語" tail
category: tools
version: "1.0.0"
architectures: [amd64]
