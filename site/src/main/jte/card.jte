@param Frame frame
@param ListedApp app
!{var description = frame.wording().pick(app.entry().description());}
<li class="card">
@template.icon(frame, app.icon())
<div>
<h3><a href="${frame.linkToPage(app.pagePath())}">${app.title(frame.wording())}</a></h3>
<p class="version"><bdi>${app.entry().latest()}</bdi></p>
</div>
@if(description.isPresent())
<p class="summary">${description.get()}</p>
@endif
<p class="tags">
@for(String category : app.entry().categories())
<span class="tag accent">${category}</span>
@endfor
<span class="architectures">${String.join(" · ", app.entry().architectures())}</span>
</p>
</li>
