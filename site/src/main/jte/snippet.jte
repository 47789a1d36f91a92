@import gg.jte.Content
@param Translator translator
@param String id
@param Content content
<div class="snippet"><pre tabindex="0"><code id="${id}">${content}</code></pre><button type="button" class="copy i-copy scripted" data-copy="${id}" data-done="${translator.plain(MessageKey.COPIED)}" aria-live="polite">${translator.say(MessageKey.COPY)}</button></div>
