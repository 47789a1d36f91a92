{{- /* Each of these is given the arguments of the function that it stands in for, as a list. */ -}}

{{- define "appfeed.letters" }}{{ repeat (first .) "x" }}{{ end }}

{{- define "appfeed.digits" }}{{ repeat (first .) "1" }}{{ end }}

{{- define "appfeed.htpasswd" }}{{ first . }}:$2a$10${{ repeat 53 "x" }}{{ end }}

{{- define "appfeed.values" }}
  {{- $map := first . }}
  {{- $values := list }}
  {{- range keys $map | sortAlpha }}{{ $values = append $values (index $map .) }}{{ end }}
  {{- toJson $values }}
{{- end }}

{{- /* The real one would refuse the stand-in for a generated certificate. */ -}}
{{- define "appfeed.buildCustomCert" }}{{ dict "Cert" (first . | b64dec) "Key" (last . | b64dec) | toJson }}{{ end }}

{{- /* Sprig reads the clock when it is given something that is not a time. */ -}}
{{- define "appfeed.dateInZone" }}
  {{- $time := index . 1 }}
  {{- if not (has (typeOf $time) (list "time.Time" "*time.Time" "int" "int32" "int64")) }}
    {{- $time = toDate "2006-01-02" "2000-01-01" }}
  {{- end }}
  {{- dateInZone (first .) $time (index . 2) }}
{{- end }}

{{- define "appfeed.date" }}{{ append . "Local" | include "appfeed.dateInZone" }}{{ end }}

{{- define "appfeed.htmlDate" }}{{ prepend . "2006-01-02" | include "appfeed.date" }}{{ end }}

{{- define "appfeed.htmlDateInZone" }}{{ prepend . "2006-01-02" | include "appfeed.dateInZone" }}{{ end }}

{{- define "appfeed.durationRound" }}
  {{- if typeIs "time.Time" (first .) }}0s{{ else }}{{ durationRound (first .) }}{{ end }}
{{- end }}

{{- /* Text that is only known now cannot be rewritten here, so this stops and asks for it. */ -}}
{{- define "appfeed.tpl" }}
  {{- $text := first . }}
  {{- if and (contains "{{" $text) (regexMatch (include "appfeed.unstableCall" .) $text) }}
    {{- $rewritten := include "appfeed.rewritten" (sha256sum $text) }}
    {{- if not $rewritten }}{{ fail (print "appfeed.rewrite " (sha256sum $text) " " (b64enc $text)) }}{{ end }}
    {{- $text = b64dec $rewritten }}
  {{- end }}
  {{- tpl $text (index . 1) }}
{{- end }}
