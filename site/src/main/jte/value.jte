@param Change.Value value
@param Wording words
@if(value instanceof Change.Code code)
<code>${code.text()}</code>
@elseif(value instanceof Change.Size size)
${Sizes.format(size.bytes(), words)}
@elseif(value instanceof Change.Said said)
${words.say(said.word())}
@else
${words.say(value == null ? Word.NONE : Word.HIDDEN)}
@endif
