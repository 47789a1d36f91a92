def lines = new File(basedir, 'build.log').readLines()
assert lines.join('\n').contains('''\
[ERROR] manifests/wiki/wiki.yml:5:17: error [app.architecture] "amd46" is not a known architecture
[ERROR]    5 | architectures: [amd46]
[ERROR]      |                 ^^^^^
[ERROR]      = hint: did you mean "amd64"?
''')
assert lines.any { it.contains('{"kind":"appfeed.diagnostics","meta":{"errors":1,') && !it.contains('[ERROR]') }
// The path starts at the root of appfeed's own repository, if it is built in one.
assert lines.any { it ==~ /::error file=(.+\/)?manifests\/wiki\/wiki.yml,line=5,col=17,.*title=app.architecture::.+/ }
assert new File(basedir, 'target/quality.json').text.startsWith('[{"description":"\\"amd46\\" is not a known')
assert lines.count { it.contains('error [app.architecture]') } == 3
assert lines.count { it.contains('Skipped, because appfeed.skip is set') } == 2
assert !lines.any { it.contains('\tat ') }
assert !new File(basedir, 'target/appfeed').exists()
