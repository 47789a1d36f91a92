display_name: An app
description: For a test.
category: tools
version: "1.0.0"
architectures: [amd64]
cloud_proxy: {port: 80}
