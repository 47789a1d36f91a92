@param Frame frame
@param AppContent app
!{var words = frame.wording();}
<section id="versions">
<h2 class="view-title">${words.say(Word.VERSIONS)}</h2>
<ol class="history">
@for(Version version : app.versions())
!{var link = version.link();}
<li class="panel">
<div class="heading">
<h3><bdi>${link.version()}</bdi></h3>
@if(link.version().equals(app.entry().latest()))
<span class="tag accent">${words.say(Word.LATEST)}</span>
@endif
@if(link.withdrawn() != null)
<span class="tag removed">${words.say(Word.WITHDRAWN)}</span>
@endif
@if(link.date() != null)
<time dir="ltr">${AppPage.day(link.date())}</time>
@endif
<span class="files"><a href="${frame.linkToFile(link.path())}">${words.say(Word.RELEASE_FILE)}</a>@if(version.chart() != null) <a href="${frame.linkToFile(version.chart().path())}">${words.say(Word.HELM_CHART)}</a>@endif</span>
</div>
@if(link.withdrawn() != null && !link.withdrawn().reason().isBlank())
<div class="notice danger">
@template.withdrawal(link.withdrawn())
</div>
@endif
@if(version.changes() == null)
<p>${words.say(app.entry().prunedThrough() == null ? Word.OLDEST_VERSION : Word.EARLIER_PRUNED)}</p>
@elseif(version.changes().isEmpty())
<p>${words.say(Word.NO_CHANGES)}</p>
@else
!{var changes = version.changes();}
!{var shown = Math.min(changes.size(), Version.CHANGES_IN_SIGHT);}
<ul class="changes">
@for(Change change : changes.subList(0, shown))
@template.change(change, words)
@endfor
</ul>
@if(shown < changes.size())
<details>
<summary>${words.say(Word.MORE_CHANGES)} <span class="count">${changes.size() - shown}</span></summary>
<ul class="changes">
@for(Change change : changes.subList(shown, changes.size()))
@template.change(change, words)
@endfor
</ul>
</details>
@endif
@endif
</li>
@endfor
</ol>
</section>
