import com.sun.net.httpserver.HttpServer
import dev.appfeed.AppFeed
import dev.appfeed.api.BuildRequest
import dev.appfeed.api.Library
import java.security.KeyPairGenerator
import java.security.Signature

def app = new File(basedir, 'manifests/wiki')
app.mkdirs()
new File(app, 'wiki.yml').text = 'display_name: Wiki\ndescription: Notes.\ncategory: tools\nversion: 1.0\narchitectures: [amd64]\n'
new File(app, 'wiki.kube.yml').text = 'apiVersion: v1\nkind: Pod\nspec:\n  containers: [{name: a, image: b}]\n'
assert AppFeed.build(BuildRequest.of(Library.at(basedir.toPath()))).succeeded()
def site = new File(basedir, 'target/appfeed/public')

def pairs = ['ours', 'other'].collect { name ->
    def pair = KeyPairGenerator.getInstance('Ed25519').generateKeyPair()
    new File(basedir, "${name}.pub").text =
            "-----BEGIN PUBLIC KEY-----\n${pair.public.encoded.encodeBase64()}\n-----END PUBLIC KEY-----\n"
    pair
}
def signer = Signature.getInstance('Ed25519')
signer.initSign(pairs[0].private)
signer.update(new File(site, 'index.json').bytes)
new File(site, 'index.json.sig').bytes = signer.sign()

def server = HttpServer.create(new InetSocketAddress('127.0.0.1', 0), 0)
server.createContext('/') { exchange ->
    def content = new File(site, exchange.requestURI.path).bytes
    exchange.sendResponseHeaders(200, content.length)
    exchange.responseBody.withCloseable { it.write(content) }
}
server.start()
context.server = server

def common = "appfeed.url = http://127.0.0.1:${server.address.port}\nappfeed.into = copy\n"
new File(basedir, 'text.properties').text = common + 'appfeed.key = other.pub,ours.pub\n'
new File(basedir, 'wrong-key.properties').text = common + 'appfeed.key = other.pub\n'
new File(basedir, 'watch.properties').text = common + '''appfeed.watch = true
appfeed.interval = 10ms
appfeed.iterations = 2
appfeed.format = json
appfeed.outputFile = pulls.jsonl
'''
true
