@param Frame frame
@param InstallForm form
!{var words = frame.wording();}
!{var release = form.release();}
!{var chart = form.helmChart();}
!{var environmentKeys = form.environmentKeys();}
<section id="install">
<h2 class="view-title">${words.say(Word.INSTALL)}</h2>
<div class="install">
<form id="form" class="panel scripted" novalidate autocomplete="off" spellcheck="false" data-app="${release.name()}" data-required="${words.plain(Word.ERROR_REQUIRED)}" data-unticked="${words.plain(Word.ERROR_UNTICKED)}" data-option="${words.plain(Word.ERROR_OPTION)}" data-pattern="${words.plain(Word.ERROR_PATTERN)}" data-unchecked="${words.plain(Word.UNCHECKED_VALUE)}" data-name="${words.plain(Word.ERROR_NAME)}" data-reserved="${words.plain(Word.ERROR_RESERVED)}">
<div class="pair">
<div class="field" data-reserved="preview">
<label for="environment">${words.say(Word.ENVIRONMENT)}</label>
<input id="environment" value="${InstallForm.ENVIRONMENT}" autocapitalize="off" aria-describedby="environment-verdict">
<p id="environment-verdict" class="verdict" aria-live="polite"></p>
</div>
<div class="field" data-reserved="environment">
<label for="instance">${words.say(Word.INSTANCE)}</label>
<input id="instance" value="${form.instance()}" autocapitalize="off" aria-describedby="instance-verdict">
<p id="instance-verdict" class="verdict" aria-live="polite"></p>
</div>
</div>
@for(FormField field : form.fields())
@template.field(field, words)
@endfor
@if(form.fields().isEmpty())
<p class="hint">${words.say(Word.NO_VARIABLES)}</p>
@endif
<p class="hint private i-lock">${words.say(Word.STAYS_HERE)}</p>
</form>
<div class="result">
<noscript><p class="notice">${words.say(Word.NO_SCRIPT)}</p></noscript>
<div class="scripted" role="status">
<p id="ready" class="notice success" hidden>${words.say(Word.READY)}</p>
<p id="unready" class="notice" hidden>${words.say(Word.UNREADY)} <span id="problems"></span></p>
</div>
<ol class="steps">
<li>
<h3>${words.say(Word.STEP_FILE)}</h3>
<p class="path"><code class="key">environments/<span data-echo="environment">${InstallForm.ENVIRONMENT}</span>/<span data-echo="instance">${form.instance()}</span>.yml</code> <button type="button" id="download" class="link scripted">${words.say(Word.DOWNLOAD)}</button></p>
@template.snippet(words = words, id = "instance-file", content = @`app: "${release.name()}"
values: {}
`)
@if(!environmentKeys.isEmpty())
<p>${words.say(Word.ENVIRONMENT_NEEDS)} @for(String key : environmentKeys)<code>${key}</code> @endfor</p>
@endif
</li>
<li id="secrets" hidden="${!form.generatesSecrets()}">
<h3>${words.say(Word.STEP_SECRETS)}</h3>
<ul id="secret-names"></ul>
@if(form.generatesSecrets())
<p id="seed"><code>${InstallForm.SEED}</code> ${words.say(Word.SEED_HINT)}</p>
@endif
</li>
<li>
<h3>${words.say(Word.STEP_COMMAND)}</h3>
@template.snippet(words = words, id = "command", content = @`appfeed render <span data-echo="environment">${InstallForm.ENVIRONMENT}</span>/<span data-echo="instance">${form.instance()}</span>@if(chart == null) | kubectl apply -f -@else --show values | helm upgrade --install <span data-echo="instance">${form.instance()}</span> <span data-address="${chart.path()}" data-shell>${SubscribePage.shellWord(frame, chart.path())}</span> -f -@endif`)
@if(chart != null && frame.layout().baseUrl() == null)
<p class="unknown-address">${words.say(Word.UNKNOWN_ADDRESS)}</p>
@endif
</li>
</ol>
</div>
</div>
</section>
