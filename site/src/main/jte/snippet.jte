@import gg.jte.Content
@param Wording words
@param String id
@param Content content
<div class="snippet"><pre tabindex="0"><code id="${id}">${content}</code></pre><button type="button" class="copy i-copy scripted" data-copy="${id}" data-done="${words.plain(Word.COPIED)}" aria-live="polite">${words.say(Word.COPY)}</button></div>
