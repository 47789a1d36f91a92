@import dev.appfeed.feed.FeedKey
@import java.util.List
@import java.util.Optional
@param SubscribePage page
!{var frame = page.frame();}
!{var words = frame.wording();}
!{var key = page.key();}
@template.layout(frame = frame, title = words.plain(Word.SUBSCRIBE) + " · " + frame.siteTitle().value(), description = Optional.of(words.say(Word.SUBSCRIBE_LEAD)), content = @`
<div class="band intro">
<div class="wrap">
<h1>${words.say(Word.SUBSCRIBE)}</h1>
<p class="lead">${words.say(Word.SUBSCRIBE_LEAD)}</p>
</div>
</div>
<div class="wrap ways">
@if(frame.layout().baseUrl() == null)
<p class="notice unknown-address">${words.say(Word.UNKNOWN_ADDRESS)}</p>
@endif
<section class="panel padded">
<h2>${words.say(Word.FEED_ADDRESS)}</h2>
<p>${words.say(Word.FEED_ADDRESS_HINT)}</p>
@template.snippet(words = words, id = "address", content = @`<span data-address="./">${frame.address()}</span>`)
</section>
<section id="key" class="panel padded">
<h2>${words.say(Word.PUBLIC_KEY)}</h2>
@if(key == null)
<p>${words.say(Word.UNSIGNED)}</p>
@else
<p>${words.say(Word.PUBLIC_KEY_HINT)} <a href="${frame.linkToFile(FeedKey.PATH)}" download>${FeedKey.PATH}</a></p>
@template.snippet(words = words, id = "pem", content = @`${key.toPem()}`)
<p>${words.say(Word.FINGERPRINT)} <code>${key.fingerprint()}</code></p>
@endif
</section>
<section class="panel padded">
<h2>appfeed pull</h2>
<p>${words.say(Word.PULL_HINT)}</p>
@template.snippet(words = words, id = "pull", content = @`appfeed pull <span data-address="./" data-shell>${SubscribePage.shellWord(frame, "")}</span> --into apps${key == null ? "" : " --key " + FeedKey.PATH}`)
</section>
<section class="panel padded">
<h2>${words.say(Word.CONTROLLER)}</h2>
<p>${words.say(Word.CONTROLLER_HINT)}</p>
@template.snippet(words = words, id = "feed", content = @`<span data-address="feed.json">${frame.address()}feed.json</span>`)
@template.snippet(words = words, id = "curl", content = @`curl -fsSLO <span data-address="feed.json" data-shell>${SubscribePage.shellWord(frame, "feed.json")}</span>`)
</section>
@if(page.hasCharts())
<section class="panel padded">
<h2>Helm</h2>
<p>${words.say(Word.HELM_HINT)}</p>
@template.snippet(words = words, id = "helm", content = @`helm repo add apps <span data-address="charts" data-shell>${SubscribePage.shellWord(frame, "charts")}</span>
helm search repo apps/`)
</section>
@endif
<section class="panel padded">
<h2>${words.say(Word.NEWS)}</h2>
<p>${words.say(Word.NEWS_HINT)}</p>
@template.snippet(words = words, id = "atom", content = @`<span data-address="atom.xml">${frame.address()}atom.xml</span>`)
</section>
</div>
`)
