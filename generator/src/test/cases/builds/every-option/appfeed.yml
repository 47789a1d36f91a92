title: Our apps
feed_version: 7
