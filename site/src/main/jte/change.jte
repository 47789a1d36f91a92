@param Change change
@param Wording words
<li>
<span class="tag ${change.verb().key()}">${words.say(change.verb())}</span>
<div>${words.say(change.subject())}@if(!change.name().isEmpty()) <code>${change.name()}</code>@endif
@for(Change.Detail detail : change.details())
<span class="detail">
@if(detail.label() != null)
<span>${words.say(detail.label())}</span>
@endif
@if(change.verb() == Word.CHANGED)
@template.value(detail.before(), words)
<span class="arrow">→</span>
@endif
@template.value(detail.after(), words)
</span>
@endfor
</div>
</li>
