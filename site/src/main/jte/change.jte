@param Change change
@param Translator translator
<li>
<span class="tag ${change.verb().key()}">${translator.say(change.verb())}</span>
<div>${translator.say(change.subject())}@if(!change.name().isEmpty()) <code>${change.name()}</code>@endif
@for(Change.Detail detail : change.details())
<span class="detail">
@if(detail.label() != null)
<span>${translator.say(detail.label())}</span>
@endif
@if(change.verb() == MessageKey.CHANGED)
@template.value(detail.before(), translator)
<span class="arrow">→</span>
@endif
@template.value(detail.after(), translator)
</span>
@endfor
</div>
</li>
