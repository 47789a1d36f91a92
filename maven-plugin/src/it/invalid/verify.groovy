def lines = new File(basedir, 'build.log').readLines()
assert lines.join('\n').contains('''\
[ERROR] manifests/wiki/wiki.yml:5:17: error [app.architecture] "amd46" is not a known architecture
[ERROR]    5 | architectures: [amd46]
[ERROR]      |                 ^^^^^
[ERROR]      = hint: did you mean "amd64"?
''')
assert lines.any { it.contains('{"kind":"appfeed.diagnostics","meta":{"errors":1,') && !it.contains('[ERROR]') }
assert lines.count { it.contains('Skipped, because appfeed.skip is set') } == 2
assert !lines.any { it.contains('\tat ') }
assert !new File(basedir, 'target/appfeed').exists()
