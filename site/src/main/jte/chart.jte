@param AppPage page
@param ChartDetails chart
!{var translator = page.context().translator();}
@if(!chart.subcharts().isEmpty())
<section id="subcharts" class="panel needs">
<h2>${translator.say(MessageKey.SUBCHARTS)}</h2>
<ul>
@for(ChartDetails.Subchart subchart : chart.subcharts())
!{var href = page.linkTo(subchart);}
<li>
@if(href != null)
<a href="${href}">${subchart.name()}</a>
@else
<b>${subchart.name()}</b>
@endif
<bdi>${subchart.version()}</bdi>
@if(!subchart.repository().isEmpty())
<code class="key">${subchart.repository()}</code>
@endif
@if(!subchart.alias().isEmpty())
<code class="key">alias: ${subchart.alias()}</code>
@endif
@if(!subchart.condition().isEmpty())
<code class="key">condition: ${subchart.condition()}</code>
@endif
</li>
@endfor
</ul>
</section>
@endif
@if(!chart.images().isEmpty())
<section id="images" class="panel needs">
<h2>${translator.say(MessageKey.IMAGES)}</h2>
<ul>
@for(String image : chart.images())
<li><code class="key">${image}</code></li>
@endfor
</ul>
</section>
@endif
@if(!chart.maintainers().isEmpty())
<section id="maintainers" class="panel needs">
<h2>${translator.say(MessageKey.MAINTAINERS)}</h2>
<ul>
@for(ChartDetails.Maintainer maintainer : chart.maintainers())
<li>@if(maintainer.href() != null)<a href="${maintainer.href()}">${maintainer.label()}</a>@else<b>${maintainer.label()}</b>@endif</li>
@endfor
</ul>
</section>
@endif
