import dev.appfeed.AppFeed
import dev.appfeed.api.BuildRequest
import dev.appfeed.api.Library

def bytesIn = { File folder ->
    def found = [:]
    folder.eachFileRecurse(groovy.io.FileType.FILES) { found[folder.toPath().relativize(it.toPath())] = it.bytes.sha256() }
    found
}

// The CLI makes this same call, so Maven's class loader and settings change no byte.
def direct = new File(basedir, 'direct')
assert AppFeed.build(BuildRequest.of(Library.at(basedir.toPath())).withOut(direct.toPath())).succeeded()
assert bytesIn(new File(basedir, 'target/appfeed')) == bytesIn(direct)

assert new File(basedir, 'feed-only/public').list().sort() == ['charts', 'feed.json', 'index.json', 'releases', 'schemas']
def log = new File(basedir, 'build.log').text
assert log.contains('[INFO] Checked 2 apps: no problems')
assert log.contains('appfeed.baseUrl')
