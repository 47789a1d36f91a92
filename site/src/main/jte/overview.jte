@param AppPage page
@param dev.appfeed.feed.Release release
!{var frame = page.frame();}
!{var words = frame.wording();}
!{var readme = page.readme().orElse(null);}
!{var wires = page.wires(release);}
<section id="overview" class="columns">
@template.facts(page, release)
<div class="stack">
@if(readme != null)
<article class="panel readme" lang="${readme.locale()}" dir="${LanguageTags.direction(readme.locale())}">
$unsafe{readme.htmlFor(frame)}
</article>
@else
<p class="panel note">${words.say(Word.NO_README)}</p>
@endif
@if(!wires.isEmpty())
<section id="networks" class="panel padded">
<h2>${words.say(Word.NETWORKS)}</h2>
<div class="diagram">
<ul>
@for(Wire wire : wires)
<li>
<div class="node i-${wire.style()}">
<h3>${wire.title()} <small>${wire.type()}</small></h3>
@if(wire.note().isPresent())
<p>${wire.note().get()}</p>
@endif
</div>
<p class="${wire.ports().isEmpty() ? "wire closed" : "wire"}">
@for(String port : wire.ports())
<code>${port}</code>
@endfor
@if(wire.ports().isEmpty())
<span>${words.say(Word.NO_PORTS)}</span>
@endif
@if(!wire.socket().isEmpty())
<small>${wire.socket()}</small>
@endif
</p>
</li>
@endfor
</ul>
<div class="target">
@template.icon(frame, page.app().icon())
<span>${page.title()}</span>
</div>
</div>
</section>
@endif
</div>
</section>
