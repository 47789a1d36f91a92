@import java.util.List
@param CatalogPage page
!{var frame = page.frame();}
!{var words = frame.wording();}
!{var categories = page.categories();}
!{var chips = !categories.isEmpty() && categories.size() <= CatalogPage.MAX_CHIPS;}
@template.layout(frame = frame, title = frame.siteTitle().value(), description = page.description(), remoteImages = page.hasRemoteImages(), scripts = page.cards().isEmpty() ? List.of() : List.of("catalog.js"), content = @`
<form id="filters" role="search" autocomplete="off">
<div class="band intro">
<div class="wrap">
<h1>${frame.siteTitle()}</h1>
@if(page.description().isPresent())
<p class="lead">${page.description().get()}</p>
@endif
@if(!page.cards().isEmpty())
<label class="search i-search scripted"><span class="unseen">${words.say(Word.SEARCH)}</span><input type="search" name="q" placeholder="${words.plain(Word.SEARCH_HINT)}" spellcheck="false" aria-keyshortcuts="/"><kbd aria-hidden="true">/</kbd></label>
@endif
@if(chips)
<fieldset class="chips scripted">
<legend class="unseen">${words.say(Word.CATEGORY)}</legend>
<label><input type="radio" name="category" value="" checked><span>${words.say(Word.ALL)}</span></label>
@for(CatalogPage.Choice choice : categories)
<label><input type="radio" name="category" value="${choice.value()}"><span>${choice.label()}</span></label>
@endfor
</fieldset>
@endif
</div>
</div>
@if(!page.cards().isEmpty())
<div class="wrap toolbar">
<div class="heading" role="status"><h2>${words.say(Word.APPS)} <span id="count" class="count">${page.cards().size()}</span></h2></div>
<div class="selects scripted">
@if(!chips)
@template.filter("category", words.say(Word.CATEGORY), words.say(Word.ANY_CATEGORY), categories)
@endif
@template.filter("arch", words.say(Word.ARCHITECTURE), words.say(Word.ANY_ARCHITECTURE), page.architectures())
@template.filter("kind", words.say(Word.KIND), words.say(Word.ANY_KIND), page.kinds())
</div>
</div>
@endif
</form>
<div class="wrap">
@if(page.cards().isEmpty())
<section class="empty">
<h2>${words.say(Word.EMPTY_TITLE)}</h2>
<p>${words.say(Word.EMPTY_HINT)}</p>
</section>
@else
<ul id="cards" class="cards">
@for(Card card : page.cards())
@template.card(frame, card)
@endfor
</ul>
<div id="nothing" class="empty" hidden>
<h3>${words.say(Word.NO_MATCH)}</h3>
<p><button type="reset" form="filters" class="button quiet">${words.say(Word.CLEAR_FILTERS)}</button></p>
</div>
@endif
</div>
`)
