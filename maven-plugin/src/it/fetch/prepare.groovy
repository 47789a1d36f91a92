import com.sun.net.httpserver.HttpServer

assert ['tar', '-czf', 'db.tgz', 'db/Chart.yaml'].execute(null as List, basedir).waitFor() == 0
def archive = new File(basedir, 'db.tgz').bytes
def index = 'entries: {db: [{version: 1.0.0, urls: [db.tgz]}]}'.bytes
context.requests = [].asSynchronized()

def server = HttpServer.create(new InetSocketAddress('127.0.0.1', 0), 0)
server.createContext('/') { exchange ->
    context.requests << exchange.requestURI.path
    def content = exchange.requestURI.path.endsWith('.tgz') ? archive : index
    exchange.sendResponseHeaders(200, content.length)
    exchange.responseBody.withCloseable { it.write(content) }
}
server.start()
context.server = server

// With a range, each run asks the repository, whatever the cache has.
def url = "http://127.0.0.1:${server.address.port}"
new File(basedir, 'manifests/shop/Chart.yaml') << "dependencies: [{name: db, version: 1.x, repository: '$url/own'}]\n"
def cache = "appfeed.cacheHome = ${basedir.path.replace('\\', '/')}/cache\n"
new File(basedir, 'allowed.properties').text = cache + "appfeed.allowRepository = $url/other,$url/own\n"
new File(basedir, 'mirror.properties').text = cache + "appfeed.mirror = $url/own=$url/mirror\n"
true
