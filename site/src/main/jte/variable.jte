@param VariableRow row
!{var words = row.wording();}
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
@for(Word trait : row.traits())
<span class="${trait == Word.REQUIRED ? "tag accent" : "tag"}">${words.say(trait)}</span>
@endfor
</p>
@endif
</div>
<dl>
<dt>${words.say(Word.TYPE)}</dt><dd>${words.say(row.type())}@if(variable.syntax() != null) <code>${variable.syntax()}</code>@endif</dd>
@if(variable.inherits() != null)
<dt>${words.say(Word.INHERITS)}</dt><dd><code>${variable.inherits()}</code></dd>
@endif
!{var preset = row.defaultValue().orElse(null);}
@if(preset instanceof VariableRow.Default.Literal literal)
<dt>${words.say(Word.DEFAULT)}</dt><dd><code>${literal.value()}</code></dd>
@elseif(preset instanceof VariableRow.Default.Generated generated)
<dt>${words.say(Word.DEFAULT)}</dt><dd>${words.say(Word.GENERATED)} <code>${generated.generator()}</code></dd>
@elseif(preset instanceof VariableRow.Default.Described described)
<dt>${words.say(Word.DEFAULT)}</dt><dd>${words.say(described.word())}</dd>
@endif
@if(!variable.options().isEmpty())
<dt>${words.say(Word.OPTIONS)}</dt><dd>${row.options()}</dd>
@endif
@if(variable.regexp() != null)
<dt>${words.say(Word.PATTERN)}</dt><dd><code>${variable.regexp().pattern()}</code></dd>
@endif
</dl>
</li>
