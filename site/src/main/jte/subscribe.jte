@import dev.appfeed.feed.FeedKey
@import java.util.List
@import java.util.Optional
@param SubscribePage page
!{var context = page.context();}
!{var translator = context.translator();}
!{var key = page.key();}
@template.layout(context = context, title = translator.plain(MessageKey.SUBSCRIBE) + " · " + context.siteTitle().value(), description = Optional.of(translator.say(MessageKey.SUBSCRIBE_LEAD)), content = @`
<div class="band intro">
<div class="wrap">
<h1>${translator.say(MessageKey.SUBSCRIBE)}</h1>
<p class="lead">${translator.say(MessageKey.SUBSCRIBE_LEAD)}</p>
</div>
</div>
<div class="wrap ways">
@if(context.layout().baseUrl() == null)
<p class="notice unknown-address">${translator.say(MessageKey.UNKNOWN_ADDRESS)}</p>
@endif
<section class="panel padded">
<h2>${translator.say(MessageKey.FEED_ADDRESS)}</h2>
<p>${translator.say(MessageKey.FEED_ADDRESS_HINT)}</p>
@template.snippet(translator = translator, id = "address", content = @`<span data-address="./">${context.address()}</span>`)
</section>
<section id="key" class="panel padded">
<h2>${translator.say(MessageKey.PUBLIC_KEY)}</h2>
@if(key == null)
<p>${translator.say(MessageKey.UNSIGNED)}</p>
@else
<p>${translator.say(MessageKey.PUBLIC_KEY_HINT)} <a href="${context.linkToFile(FeedKey.PATH)}" download>${FeedKey.PATH}</a></p>
@template.snippet(translator = translator, id = "pem", content = @`${key.toPem()}`)
<p>${translator.say(MessageKey.FINGERPRINT)} <code>${key.fingerprint()}</code></p>
@endif
</section>
<section class="panel padded">
<h2>appfeed pull</h2>
<p>${translator.say(MessageKey.PULL_HINT)}</p>
@template.snippet(translator = translator, id = "pull", content = @`appfeed pull @template.address(context, "./") --into apps${key == null ? "" : " --key " + FeedKey.PATH}`)
</section>
<section class="panel padded">
<h2>${translator.say(MessageKey.CONTROLLER)}</h2>
<p>${translator.say(MessageKey.CONTROLLER_HINT)}</p>
@template.snippet(translator = translator, id = "feed", content = @`<span data-address="feed.json">${context.address()}feed.json</span>`)
@template.snippet(translator = translator, id = "curl", content = @`curl -fsSLO @template.address(context, "feed.json")`)
</section>
@if(context.layout().helmRepository() != null)
<section class="panel padded">
<h2>Helm</h2>
<p>${translator.say(MessageKey.HELM_HINT)}</p>
@template.snippet(translator = translator, id = "helm", content = @`helm repo add apps @template.address(context, context.layout().helmRepository())
helm search repo apps/`)
</section>
@endif
<section class="panel padded">
<h2>${translator.say(MessageKey.NEWS)}</h2>
<p>${translator.say(MessageKey.NEWS_HINT)}</p>
@template.snippet(translator = translator, id = "atom", content = @`<span data-address="atom.xml">${context.address()}atom.xml</span>`)
</section>
</div>
`)
