@param VariableRow row
!{var translator = row.translator();}
!{var variable = row.variable();}
<li>
<div>
@if(row.label().value().equals(variable.name()))
<h3>${variable.name()}</h3>
@else
<h3>${row.label()} <code class="key">${variable.name()}</code></h3>
@endif
@if(row.description().isPresent())
<p>${row.description().get()}</p>
@endif
@if(!row.traits().isEmpty())
<p class="tags">
@for(MessageKey trait : row.traits())
<span class="${trait == MessageKey.REQUIRED ? "tag accent" : "tag"}">${translator.say(trait)}</span>
@endfor
</p>
@endif
</div>
<dl>
<dt>${translator.say(MessageKey.TYPE)}</dt><dd>${translator.say(row.type())}@if(variable.syntax() != null) <code>${variable.syntax()}</code>@endif</dd>
@if(variable.inherits() != null)
<dt>${translator.say(MessageKey.INHERITS)}</dt><dd><code>${variable.inherits()}</code></dd>
@endif
!{var preset = row.defaultValue().orElse(null);}
@if(preset instanceof VariableRow.Default.Literal literal)
<dt>${translator.say(MessageKey.DEFAULT)}</dt><dd><code>${literal.value()}</code></dd>
@elseif(preset instanceof VariableRow.Default.Generated generated)
<dt>${translator.say(MessageKey.DEFAULT)}</dt><dd>${translator.say(MessageKey.GENERATED)} <code>${generated.generator()}</code></dd>
@elseif(preset instanceof VariableRow.Default.Described described)
<dt>${translator.say(MessageKey.DEFAULT)}</dt><dd>${translator.say(described.word())}</dd>
@endif
@if(!variable.options().isEmpty())
<dt>${translator.say(MessageKey.OPTIONS)}</dt><dd>${row.options()}</dd>
@endif
@if(variable.regexp() != null)
<dt>${translator.say(MessageKey.PATTERN)}</dt><dd><code>${variable.regexp().pattern()}</code></dd>
@endif
</dl>
</li>
