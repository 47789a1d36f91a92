apiVersion: v2
name: @name@
description: @description@
# Raise it with each change to what is installed.
version: @version@
appVersion: "1.0.0"
