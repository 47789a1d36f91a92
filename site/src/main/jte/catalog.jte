@import java.util.List
@param CatalogPage page
!{var context = page.context();}
!{var translator = context.translator();}
!{var categories = page.categories();}
!{var chips = !categories.isEmpty() && categories.size() <= CatalogPage.MAX_CHIPS;}
@template.layout(context = context, title = context.siteTitle().value(), description = page.description(), remoteImages = page.hasRemoteImages(), scripts = page.cards().isEmpty() ? List.of() : List.of("catalog.js"), content = @`
<form id="filters" role="search" autocomplete="off">
<div class="band intro">
<div class="wrap">
<h1>${context.siteTitle()}</h1>
@if(page.description().isPresent())
<p class="lead">${page.description().get()}</p>
@endif
@if(!page.cards().isEmpty())
<label class="search i-search scripted"><span class="unseen">${translator.say(MessageKey.SEARCH)}</span><input type="search" name="q" placeholder="${translator.plain(MessageKey.SEARCH_HINT)}" spellcheck="false" aria-keyshortcuts="/"><kbd aria-hidden="true">/</kbd></label>
@endif
@if(chips)
<fieldset class="chips scripted">
<legend class="unseen">${translator.say(MessageKey.CATEGORY)}</legend>
<label><input type="radio" name="category" value="" checked><span>${translator.say(MessageKey.ALL)}</span></label>
@for(CatalogPage.Choice choice : categories)
<label><input type="radio" name="category" value="${choice.value()}"><span>${choice.label()}</span></label>
@endfor
</fieldset>
@endif
</div>
</div>
@if(!page.cards().isEmpty())
<div class="wrap toolbar">
<div class="heading" role="status"><h2>${translator.say(MessageKey.APPS)} <span id="count" class="count">${page.cards().size()}</span></h2></div>
<div class="selects scripted">
@if(!chips)
@template.filter("category", translator.say(MessageKey.CATEGORY), translator.say(MessageKey.ANY_CATEGORY), categories)
@endif
@template.filter("arch", translator.say(MessageKey.ARCHITECTURE), translator.say(MessageKey.ANY_ARCHITECTURE), page.architectures())
@template.filter("kind", translator.say(MessageKey.KIND), translator.say(MessageKey.ANY_KIND), page.kinds())
</div>
</div>
@endif
</form>
<div class="wrap">
@if(page.cards().isEmpty())
<section class="empty">
<h2>${translator.say(MessageKey.EMPTY_TITLE)}</h2>
<p>${translator.say(MessageKey.EMPTY_HINT)}</p>
</section>
@else
<ul id="cards" class="cards">
@for(Card card : page.cards())
@template.card(context, card)
@endfor
</ul>
<div id="nothing" class="empty" hidden>
<h3>${translator.say(MessageKey.NO_MATCH)}</h3>
<p><button type="reset" form="filters" class="button quiet">${translator.say(MessageKey.CLEAR_FILTERS)}</button></p>
</div>
@endif
</div>
`)
