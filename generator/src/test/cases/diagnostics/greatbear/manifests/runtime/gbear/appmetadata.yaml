displayName: Runtime
configuration:
  - {name: PASSWORD, type: Secret}
  - name: NO_ACTION
    type: Runtime
    value: plain
  - name: UNCLOSED
    type: Runtime
    value: "{{ .PASSWORD"
  - name: FUNCTION
    type: Runtime
    value: "{{ shout .PASSWORD }}"
  - name: VARIABLE
    type: Runtime
    value: "{{ if .PASSWORD }}{{ .GB_SITE_NAM }}{{ end }}"
  - name: CIRCLE
    type: Runtime
    value: "{{ .CIRCLE }}"
