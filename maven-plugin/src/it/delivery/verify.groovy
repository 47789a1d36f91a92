def log = new File(basedir, 'build.log').text
assert log.contains('Checked 1 app: no problems')
assert log.contains('Published serial 1, signed')
assert 'git show published:appfeed.pub'.execute(null, basedir).text == new File(basedir, 'keys/appfeed.pub').text
assert new File(basedir, 'review.html').text.contains('One more line.')
