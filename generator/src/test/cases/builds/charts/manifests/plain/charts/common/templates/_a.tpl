{{ define "common.greeting" }}hello{{ end }}
