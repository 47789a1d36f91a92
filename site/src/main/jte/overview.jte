@param AppPage page
@param dev.appfeed.feed.Release release
!{var context = page.context();}
!{var translator = context.translator();}
!{var readme = page.readme().orElse(null);}
!{var links = page.networkLinks(release);}
<section id="overview" class="columns">
@template.facts(page, release)
<div class="stack">
@if(page.helm(release).isPresent())
@template.helm(context, release.name(), page.helm(release).get(), "helm")
@endif
@if(readme != null)
<article class="panel readme" lang="${readme.locale()}" dir="${LanguageTags.direction(readme.locale())}">
$unsafe{readme.htmlFor(context)}
</article>
@else
<p class="panel note">${translator.say(MessageKey.NO_README)}</p>
@endif
@if(!links.isEmpty())
<section id="networks" class="panel padded">
<h2>${translator.say(MessageKey.NETWORKS)}</h2>
<div class="diagram">
<ul>
@for(NetworkLink link : links)
<li>
<div class="node i-${link.style()}">
<h3>${link.title()} <small>${link.type()}</small></h3>
@if(link.note().isPresent())
<p>${link.note().get()}</p>
@endif
</div>
<p class="${link.ports().isEmpty() ? "wire closed" : "wire"}">
@for(String port : link.ports())
<code>${port}</code>
@endfor
@if(link.ports().isEmpty())
<span>${translator.say(MessageKey.NO_PORTS)}</span>
@endif
@if(!link.socket().isEmpty())
<small>${link.socket()}</small>
@endif
</p>
</li>
@endfor
</ul>
<div class="target">
@template.icon(context, page.app().icon())
<span>${page.title()}</span>
</div>
</div>
</section>
@endif
</div>
</section>
