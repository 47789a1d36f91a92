# yaml-language-server: $schema=.schemas/settings.schema.json
title: @title@
description: The apps that we run.

# The version of feed.json that your SentinelC controllers expect.
feed_version: 6

# How many versions of each app stay published. Default: all.
# keep_versions: 10

# Set a rule to off, warning or error, by the id that a diagnostic shows.
# rules:
#   variable.unused: error
