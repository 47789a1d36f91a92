@import java.util.List
@param AppPage page
!{var frame = page.frame();}
!{var words = frame.wording();}
!{var app = page.app();}
!{var release = app.release();}
!{var hasVariables = release != null && !release.variables().isEmpty();}
@template.layout(frame = frame, title = page.title().value() + " · " + frame.siteTitle().value(), description = page.description(), remoteImages = page.hasRemoteImages(), indexed = !page.isWithdrawn(), scripts = app.form() == null ? List.of() : List.of("regexp.js", "values.js", "install.js"), content = @`
<div class="band">
<div class="wrap">
<a class="back" href="${frame.linkToPage(CatalogPage.PATH)}">${words.say(Word.ALL_APPS)}</a>
<div class="hero">
@template.icon(frame, app.icon())
<h1>${page.title()}</h1>
<div class="about">
@if(page.description().isPresent())
<p class="lead">${page.description().get()}</p>
@endif
<p class="tags">
@for(String category : app.entry().categories())
<a class="tag accent" href="${frame.linkToSearch("category", Card.item(Frame.categoryKey(category)))}">${frame.category(category)}</a>
@endfor
@for(String tag : app.entry().tags())
@if(!tag.isBlank())
<a class="tag" href="${frame.linkToSearch("q", tag)}">${tag}</a>
@endif
@endfor
</p>
</div>
@if(app.form() != null)
<a class="button" href="#install">${words.say(Word.INSTALL)}</a>
@endif
</div>
@if(page.isWithdrawn())
<div id="withdrawn" class="notice danger">
<p><strong>${words.say(Word.APP_WITHDRAWN)}</strong></p>
@if(page.withdrawal().isPresent())
@template.withdrawal(page.withdrawal().get())
@endif
</div>
@endif
@if(release != null)
<nav class="tabs" aria-label="${words.plain(Word.APP_MENU)}">
<a href="#overview">${words.say(Word.OVERVIEW)}</a>
@if(app.form() != null)
<a href="#install">${words.say(Word.INSTALL)}</a>
@endif
@if(hasVariables)
<a href="#variables">${words.say(Word.VARIABLES)} <span class="count">${release.variables().size()}</span></a>
@endif
@if(app.preview().isPresent())
<a href="#preview">${words.say(Word.PREVIEW)}</a>
@endif
<a href="#versions">${words.say(Word.VERSIONS)} <span class="count">${app.versions().size()}</span></a>
</nav>
@endif
</div>
</div>
@if(release != null)
<div class="wrap views">
@template.overview(page, release)
@if(app.form() != null)
@template.install(frame, app.form())
@endif
@if(hasVariables)
<section id="variables">
<h2 class="view-title">${words.say(Word.VARIABLES)}</h2>
<ul class="panel rows">
@for(var variable : release.variables())
@template.variable(new VariableRow(variable, words))
@endfor
</ul>
</section>
@endif
@if(app.preview().isPresent())
@template.preview(app.preview().get(), words)
@endif
@template.versions(frame, app)
</div>
@endif
`)
