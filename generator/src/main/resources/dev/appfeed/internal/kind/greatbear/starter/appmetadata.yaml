displayName: @title@
architectures: [amd64, arm64v8]

# The install form. Each key is a path into values.yaml.
configuration:
  - name: GREETING
    title: Greeting
    description: What every request is answered with, before the name of the site.
    value: Hello
    key: config.salutation
  - name: ANSWER
    type: Runtime
    value: '{{ .GREETING }}, {{ .GB_SITE_NAME }}'
    key: config.greeting
