context.server.stop(0)

assert new File(basedir, 'copy/feed.json').bytes == new File(basedir, 'target/appfeed/public/feed.json').bytes
def log = new File(basedir, 'build.log').text
assert log.contains('[INFO] added wiki 1.0')
assert log.contains('[INFO] Pulled serial 0: 1 added; signature verified')
assert log.contains('[ERROR] error [pull.signature]')

def pulls = new File(basedir, 'pulls.jsonl').readLines()
assert pulls.size() == 2
assert pulls.every { it.startsWith('{"kind":"appfeed.pull","meta":{"errors":0,"warnings":1,') }
