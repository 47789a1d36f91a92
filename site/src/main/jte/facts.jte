@param AppPage page
@param dev.appfeed.feed.Release release
!{var words = page.frame().wording();}
!{var needs = page.needs(release);}
<div class="stack side">
<section class="panel facts">
<h2 class="unseen">${words.say(Word.DETAILS)}</h2>
<dl>
@for(AppPage.Fact fact : page.facts(release))
<div><dt>${words.say(fact.label())}</dt><dd><bdi>${fact.value()}</bdi></dd></div>
@endfor
</dl>
<ul class="links">
@for(AppPage.Link link : page.links(release))
<li><a href="${link.href()}">${words.say(link.label())}</a></li>
@endfor
</ul>
</section>
@if(!needs.isEmpty())
<section id="needs" class="panel needs">
<h2>${words.say(Word.NEEDS)}</h2>
<ul>
@for(AppPage.Need need : needs)
<li>
@if(need.href() != null)
<a href="${need.href()}">${need.name()}</a>
@else
<b>${need.name()}</b>
@endif
<span class="tag">${words.say(need.type())}@if(need.optional()) · ${words.say(Word.OPTIONAL)}@endif</span>
@if(need.version() != null)
<code class="key">${need.version()}</code>
@endif
</li>
@endfor
</ul>
</section>
@endif
</div>
