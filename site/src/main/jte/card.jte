@param PageContext context
@param Card card
!{var app = card.app();}
!{var description = context.translator().pick(app.description());}
<li class="card" data-aliases="${card.aliases()}" data-tags="${Card.list(app.tags())}" data-category="${Card.list(card.categoryKeys())}" data-arch="${Card.list(app.architectures())}" data-kind="${Card.item(app.kind())}">
@template.icon(context, card.icon())
<div>
<h3><a href="${context.linkToPage(AppPage.path(app.name()))}">${Card.title(app, context.translator())}</a></h3>
<p class="version">${Card.kindName(app.kind())} · <bdi>${app.latest()}</bdi></p>
</div>
@if(description.isPresent())
<p class="summary">${description.get()}</p>
@endif
<p class="tags">
@if(Boolean.TRUE.equals(app.deprecated()))
<span class="tag deprecated">${context.translator().say(MessageKey.DEPRECATED)}</span>
@endif
@for(String category : app.categories())
<span class="tag accent">${context.category(category)}</span>
@endfor
<span class="architectures">${String.join(" · ", app.architectures())}</span>
</p>
</li>
