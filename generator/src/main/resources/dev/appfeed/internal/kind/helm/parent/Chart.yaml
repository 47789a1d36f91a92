apiVersion: v2
name: @name@
description: @description@
# Raise it with each change to what is installed.
version: @version@
dependencies:
  # It lies in charts/.
  - name: @subchart@
    version: @subchartVersion@
