@param Frame frame
@param AppIcon icon
@if(icon instanceof AppIcon.Logo logo)
<img class="icon" src="${frame.linkToFile(logo.path())}" alt="" width="56" height="56" loading="lazy">
@elseif(icon instanceof AppIcon.Initial initial)
<span class="icon initial tone-${initial.tone()}" aria-hidden="true">${initial.letter()}</span>
@endif
