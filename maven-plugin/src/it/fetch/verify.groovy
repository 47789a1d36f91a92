context.server.stop(0)
assert new File(basedir, 'build.log').text.count('error [chart.dependency]') == 1
assert context.requests == ['/own/index.yaml', '/own/db.tgz', '/mirror/index.yaml']
