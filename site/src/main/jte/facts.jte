@param AppPage page
!{var words = page.frame().wording();}
!{var release = page.app().release();}
<section class="panel facts" aria-labelledby="details">
<h2 id="details" class="unseen">${words.say(Word.DETAILS)}</h2>
<dl>
<div><dt>${words.say(Word.VERSION)}</dt><dd><bdi>${release.version()}</bdi></dd></div>
@if(page.updated().isPresent())
<div><dt>${words.say(Word.UPDATED)}</dt><dd><time dir="ltr">${page.updated().get().toString()}</time></dd></div>
@endif
@if(!release.architectures().isEmpty())
<div><dt>${words.say(Word.ARCHITECTURES)}</dt><dd>${String.join(", ", release.architectures())}</dd></div>
@endif
@if(page.memory().isPresent())
<div><dt>${words.say(Word.MEMORY)}</dt><dd>${page.memory().get()}</dd></div>
@endif
@if(page.storage().isPresent())
<div><dt>${words.say(Word.STORAGE)}</dt><dd>${page.storage().get()}</dd></div>
@endif
@if(!page.needs().isEmpty())
<div><dt>${words.say(Word.NEEDS)}</dt><dd>${String.join(", ", page.needs())}</dd></div>
@endif
</dl>
<ul class="links">
@for(AppPage.Link link : page.links())
<li><a href="${link.href()}">${words.say(link.label())}</a></li>
@endfor
</ul>
</section>
