@param ShownPreview preview
@param Wording words
<section id="preview">
<h2 class="view-title">${words.say(Word.PREVIEW)}</h2>
<p class="caption"><span class="tag accent">${words.say(Word.VERSION)} <bdi>${preview.version()}</bdi></span> ${words.say(Word.PREVIEW_HINT)}</p>
<div class="panel documents">
@for(int number = 0; number < preview.parts().size(); number++)
!{var part = preview.parts().get(number);}
@if(part.html() != null)
<details open="${number == 0 || preview.parts().size() <= 3}">
<summary><b>${part.kind().isEmpty() ? words.plain(Word.FILE) : part.kind()}</b> <code class="key">${part.name()}</code></summary>
<pre tabindex="0"><code>$unsafe{part.html()}</code></pre>
</details>
@else
<p><b>${part.kind()}</b> <code class="key">${part.name()}</code></p>
@endif
@endfor
</div>
@if(preview.cut())
<p class="notice">${words.say(Word.PREVIEW_CUT)}</p>
@endif
</section>
