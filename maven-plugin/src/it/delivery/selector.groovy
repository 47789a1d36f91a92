// Skipped on a machine without git.
return ['sh', '-c', 'command -v git'].execute().waitFor() == 0
