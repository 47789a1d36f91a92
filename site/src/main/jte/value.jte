@param Change.Value value
@param Translator translator
@if(value instanceof Change.Code code)
<code>${code.text()}</code>
@elseif(value instanceof Change.Size size)
${Sizes.format(size.bytes(), translator)}
@elseif(value instanceof Change.Translated translated)
${translator.say(translated.word())}
@else
${translator.say(value == null ? MessageKey.NONE : MessageKey.HIDDEN)}
@endif
