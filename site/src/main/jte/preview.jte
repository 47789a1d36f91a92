@param HighlightedPreview preview
@param Translator translator
<section id="preview">
<h2 class="view-title">${translator.say(MessageKey.PREVIEW)}</h2>
<p class="caption"><span class="tag accent">${translator.say(MessageKey.VERSION)} <bdi>${preview.version()}</bdi></span> ${translator.say(MessageKey.PREVIEW_HINT)}</p>
<div class="panel documents">
@for(int number = 0; number < preview.parts().size(); number++)
!{var part = preview.parts().get(number);}
@if(part.html() != null)
<details open="${number == 0 || preview.parts().size() <= 3}">
<summary><b>${part.kind().isEmpty() ? translator.plain(MessageKey.FILE) : part.kind()}</b> <code class="key">${part.name()}</code></summary>
<pre tabindex="0"><code>$unsafe{part.html()}</code></pre>
</details>
@else
<p><b>${part.kind()}</b> <code class="key">${part.name()}</code></p>
@endif
@endfor
</div>
@if(preview.cut())
<p class="notice">${translator.say(MessageKey.PREVIEW_CUT)}</p>
@endif
</section>
