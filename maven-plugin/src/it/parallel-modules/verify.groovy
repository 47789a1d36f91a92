['staging', 'production'].each { module ->
    assert new File(basedir, "$module/target/appfeed/public/index.html").text.contains("https://example.org/$module/")
    assert !new File(basedir, "$module/target/appfeed/public/feed.json").exists()
}
assert !new File(basedir, 'build.log').text.toLowerCase().contains('not marked')
