title: {en: Apps, french: Applications}
base_url: example.org/apps
feed_version: six
rules:
  size.ambiguous: error
  variable.unused: warning
  variable.unsued: off
  yaml.syntax: off
  app.logo: warn
apps:
  excused:
    rules: {field.unknown: off, variable.unused: off}
  wikki: {}
