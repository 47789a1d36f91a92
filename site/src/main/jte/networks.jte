@import dev.appfeed.feed.Release
@param Release.Pod pod
@param Wording words
<section id="networks">
<h2 class="section-title">${words.say(Word.NETWORKS)}</h2>
<ul class="panel rows">
@if(pod.hostNetwork())
<li>
<div>
<h3>${words.say(Word.HOST_NETWORK)}</h3>
<p>${words.say(Word.HOST_NETWORK_HINT)}</p>
</div>
</li>
@endif
@for(int number = 0; number < pod.networks().size(); number++)
!{var network = pod.networks().get(number);}
!{var description = words.pick(network.description());}
!{var dedicated = network.type().equals("PORT");}
<li>
<div>
<h3>${network.name()} <code class="key">eth${number}</code></h3>
@if(description.isPresent())
<p>${description.get()}</p>
@endif
</div>
<dl>
<dt>${words.say(Word.TYPE)}</dt><dd>${words.say(dedicated ? Word.DEDICATED_PORT : Word.VLAN)}</dd>
@if(!network.expose().isEmpty())
<dt>${words.say(Word.EXPOSED_PORTS)}</dt><dd>@for(String port : network.expose())<code>${port}</code> @endfor</dd>
@elseif(!dedicated)
<dt>${words.say(Word.EXPOSED_PORTS)}</dt><dd>${words.say(Word.NO_PORTS)}</dd>
@endif
</dl>
</li>
@endfor
@if(pod.cloudProxy() != null)
!{var proxy = pod.cloudProxy();}
<li>
<div>
<h3>${words.say(Word.CLOUD_PROXY)}</h3>
<p>${words.say(proxy.protectFromVlan() ? Word.CLOUD_PROXY_ONLY : Word.CLOUD_PROXY_ALSO)}</p>
</div>
<dl>
<dt>${words.say(Word.NETWORK)}</dt><dd>${proxy.network()}</dd>
<dt>${words.say(Word.PORT)}</dt><dd><code>${proxy.port()}</code></dd>
</dl>
</li>
@endif
</ul>
</section>
