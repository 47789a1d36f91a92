@param PageContext context
@param AppIcon icon
!{var source = icon.source(context);}
<span class="icon tone-${icon.tone()}" data-letter="${icon.letter()}" aria-hidden="true">@if(source != null)<img src="${source}" alt="" loading="lazy">@endif</span>
