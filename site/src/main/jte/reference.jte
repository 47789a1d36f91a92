@param ChartDetails chart
@param Translator translator
<section id="values">
<h2 class="view-title">${translator.say(MessageKey.VALUES)}</h2>
<label class="search i-search scripted"><span class="unseen">${translator.say(MessageKey.SEARCH)}</span><input type="search" placeholder="${translator.plain(MessageKey.VALUES_SEARCH_HINT)}" spellcheck="false" autocapitalize="off"></label>
<p class="caption" role="status">${translator.say(MessageKey.VALUES)} <span class="count">${chart.values().size()}</span></p>
<ul class="panel rows">
@for(ChartDetails.Value value : chart.values())
<li><div><h3>${value.key()}@if(value.required()) <span class="tag accent">${translator.say(MessageKey.REQUIRED)}</span>@endif</h3>@if(!value.description().isEmpty())<p>${new Comment(value.description())}</p>@endif</div>
<dl><dt>${translator.say(MessageKey.TYPE)}</dt><dd>${value.type().isEmpty() ? "–" : value.type()}</dd>@if(value.defaultValue() != null)<dt>${translator.say(MessageKey.DEFAULT)}</dt><dd><code>${value.defaultValue()}</code></dd>@endif@if(!value.options().isEmpty())<dt>${translator.say(MessageKey.OPTIONS)}</dt><dd>@for(String option : value.options())<code>${option}</code> @endfor</dd>@endif@if(!value.pattern().isEmpty())<dt>${translator.say(MessageKey.PATTERN)}</dt><dd><code>${value.pattern()}</code></dd>@endif</dl></li>
@endfor
</ul>
@if(chart.valuesCut())
<p class="notice">${translator.say(MessageKey.VALUES_CUT)}</p>
@endif
</section>
