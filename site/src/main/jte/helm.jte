@param PageContext context
@param String releaseName
@param HelmCoordinates chart
@param String id
!{var translator = context.translator();}
!{var repository = chart.repository(context.layout());}
<div class="panel padded helm">
@if(chart.library())
<h2>${translator.say(MessageKey.HELM_DEPEND)}</h2>
@template.snippet(translator = translator, id = id, content = @`dependencies:
  - name: "${chart.name()}"
    version: "${chart.version()}"
    repository: <span data-address="${repository}">${context.address() + (repository.equals("./") ? "" : repository)}</span>
`)
<p>${translator.say(MessageKey.HELM_DEPEND_HINT)}</p>
@else
<h2>${translator.say(MessageKey.HELM_INSTALL)}</h2>
@template.snippet(translator = translator, id = id, content = @`helm repo add apps @template.address(context, repository)
helm repo update apps
helm upgrade --install ${releaseName} ${Shell.word("apps/" + chart.name())} --version ${Shell.word(chart.version())}`)
<p>${translator.say(MessageKey.HELM_INSTALL_HINT)}</p>
@endif
@if(context.layout().baseUrl() == null)
<p class="unknown-address">${translator.say(MessageKey.UNKNOWN_ADDRESS)}</p>
@endif
</div>
