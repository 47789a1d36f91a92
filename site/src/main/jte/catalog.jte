@param CatalogPage page
!{var frame = page.frame();}
!{var words = frame.wording();}
@template.layout(frame = frame, title = frame.siteTitle().value(), description = page.description(), content = @`
<header class="intro">
<h1>${frame.siteTitle()}</h1>
@if(page.description().isPresent())
<p class="lead">${page.description().get()}</p>
@endif
</header>
@if(page.apps().isEmpty())
<section class="empty">
<h2>${words.say(Word.EMPTY_TITLE)}</h2>
<p>${words.say(Word.EMPTY_HINT)}</p>
</section>
@else
<h2 class="section-title">${words.say(Word.APPS)} <span class="count">${page.apps().size()}</span></h2>
<ul class="cards">
@for(ListedApp app : page.apps())
@template.card(frame, app)
@endfor
</ul>
@endif
`)
