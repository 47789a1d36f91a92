@param AppPage page
!{var frame = page.frame();}
!{var words = frame.wording();}
!{var release = page.app().release();}
@template.layout(frame = frame, title = page.title().value() + " · " + frame.siteTitle().value(), description = page.description(), imageSources = "'self' https:", content = @`
<a class="back" href="${frame.linkToPage(CatalogPage.PATH)}">${words.say(Word.ALL_APPS)}</a>
<header class="hero">
@template.icon(frame, page.app().icon())
<div class="names">
<h1>${page.title()}</h1>
@for(String category : release.categories())
<span class="tag accent">${category}</span>
@endfor
@for(String tag : release.tags())
<span class="tag">${tag}</span>
@endfor
</div>
@if(page.description().isPresent())
<p class="lead">${page.description().get()}</p>
@endif
</header>
<div class="columns">
@template.facts(page)
<div class="sections">
@if(page.readme().isPresent())
!{var readme = page.readme().get();}
<article class="panel readme" lang="${readme.locale()}" dir="${LanguageTags.direction(readme.locale())}">
$unsafe{readme.html()}
</article>
@endif
<section id="variables">
<h2 class="section-title">${words.say(Word.VARIABLES)}</h2>
@if(release.variables().isEmpty())
<p class="panel note">${words.say(Word.NO_VARIABLES)}</p>
@else
<ul class="panel rows">
@for(VariableRow row : page.variables())
@template.variable(row)
@endfor
</ul>
@endif
</section>
@if(release.pod() != null)
@template.networks(release.pod(), words)
@endif
</div>
</div>
`)
