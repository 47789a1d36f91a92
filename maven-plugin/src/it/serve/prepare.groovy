new File(basedir, 'manifests').mkdirs()
context.socket = new ServerSocket(0, 0, InetAddress.getByName('127.0.0.1'))
new File(basedir, 'busy.properties').text = """appfeed.port = ${context.socket.localPort}
appfeed.host = 127.0.0.1
appfeed.corsOrigin = http://localhost:3000,https://example.org
"""
true
