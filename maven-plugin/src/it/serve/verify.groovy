def port = context.socket.localPort
context.socket.close()

assert new File(basedir, 'build.log').text.contains("Cannot listen on port ${port} of 127.0.0.1: the port is in use.")
