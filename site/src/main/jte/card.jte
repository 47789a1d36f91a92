@param Frame frame
@param Card card
!{var app = card.app();}
!{var description = frame.wording().pick(app.description());}
<li class="card" data-aliases="${card.aliases()}" data-tags="${Card.list(app.tags())}" data-category="${Card.list(card.categoryKeys())}" data-arch="${Card.list(app.architectures())}" data-kind="${Card.item(app.kind())}">
@template.icon(frame, card.icon())
<div>
<h3><a href="${frame.linkToPage(AppPage.path(app.name()))}">${Card.title(app, frame.wording())}</a></h3>
<p class="version">${Card.kindName(app.kind())} · <bdi>${app.latest()}</bdi></p>
</div>
@if(description.isPresent())
<p class="summary">${description.get()}</p>
@endif
<p class="tags">
@for(String category : app.categories())
<span class="tag accent">${frame.category(category)}</span>
@endfor
<span class="architectures">${String.join(" · ", app.architectures())}</span>
</p>
</li>
