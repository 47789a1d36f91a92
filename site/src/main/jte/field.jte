@import dev.appfeed.feed.Release
@param FormField field
@param Translator translator
!{var variable = field.variable();}
!{var facts = field.facts();}
!{var row = new VariableRow(variable, translator);}
!{var id = field.id();}
!{var control = field.control();}
!{var described = id + "-help " + id + "-verdict";}
!{var required = field.showsRequired() && field.fromEnv() == null ? "true" : null;}
!{var placeholder = field.fromEnv() != null ? translator.plain(MessageKey.SECRET_TRY) : field.emptyTakesDefault() ? field.initial() : null;}
!{var suggests = control == FormField.Control.INPUT && !variable.options().isEmpty();}
<div class="${control == FormField.Control.CHECKBOX ? "field toggle" : "field"}" data-variable="${variable.name()}" data-type="${variable.type()}" data-syntax="${variable.syntax()}" data-wrong-type="${field.typeError(translator)}" data-required="${variable.required() ? "true" : null}" data-has-default="${field.hasDefault() ? "true" : null}" data-empty-takes-default="${field.emptyTakesDefault() ? "true" : null}" data-closed="${field.hasClosedOptions() ? "true" : null}" data-separator="${variable.separator()}" data-least="${facts.least() == null ? null : facts.least().toString()}" data-most="${facts.most() == null ? null : facts.most().toString()}" data-pattern="${variable.regexp() == null ? null : variable.regexp().pattern()}" data-regexp="${facts.regexpTree()}" data-from-env="${field.fromEnv()}">
<p class="title">
<label id="${id}-label" for="${control == FormField.Control.CHECKBOXES ? null : id}">${row.label()}</label>
@if(field.showsRequired())
<span class="tag accent">${translator.say(MessageKey.REQUIRED)}</span>
@endif
@if(variable.immutable())
<span class="tag">${translator.say(MessageKey.FIXED)}</span>
@endif
</p>
@if(control == FormField.Control.CHECKBOX)
<input id="${id}" type="checkbox" value="${field.spelling(true)}" data-off="${field.spelling(false)}" checked="${field.initial().equals(field.spelling(true))}" aria-describedby="${described}">
@elseif(control == FormField.Control.SELECT)
<select id="${id}" aria-required="${required}" aria-describedby="${described}">
@if(!field.initial().isEmpty() && !variable.required() && !field.emptyTakesDefault())
<option value="">—</option>
@endif
@if(field.initialIsNoOption())
<option value="${field.initial()}" selected>${field.initial().isEmpty() ? "—" : field.initial()}</option>
@endif
@for(Release.Option option : variable.options())
<option data-option value="${option.value()}" selected="${field.isChosen(option)}">${FormField.title(option)}</option>
@endfor
</select>
@elseif(control == FormField.Control.CHECKBOXES)
<div id="${id}" class="choices" role="group" aria-labelledby="${id}-label" aria-describedby="${described}">
@for(Release.Option option : variable.options())
@if(!option.value().isEmpty())
<label><input type="checkbox" data-option value="${option.value()}" checked="${field.isChosen(option)}"> ${FormField.title(option)}</label>
@endif
@endfor
</div>
@elseif(control == FormField.Control.TEXTAREA)
<textarea id="${id}" rows="4" placeholder="${placeholder}" aria-required="${required}" aria-describedby="${described}">${"\n" + field.initial()}</textarea>
@else
<input id="${id}" type="${field.inputType()}" value="${field.initial()}" step="${field.inputType().equals("number") ? "any" : null}" list="${suggests && field.fromEnv() == null ? id + "-options" : null}" placeholder="${placeholder}" autocomplete="${field.fromEnv() == null ? null : "new-password"}" autocapitalize="off" aria-required="${required}" aria-describedby="${described}">
@endif
@if(!variable.options().isEmpty() && (suggests || control == FormField.Control.TEXTAREA || control == FormField.Control.CHECKBOX))
<datalist id="${id}-options">
@for(Release.Option option : variable.options())
<option data-option value="${option.value()}">${FormField.title(option)}</option>
@endfor
</datalist>
@endif
<p id="${id}-verdict" class="verdict" aria-live="polite"></p>
<div id="${id}-help" class="hint">
@if(row.description().isPresent())
<p>${row.description().get()}</p>
@endif
@if(field.emptyHint().isPresent())
<p>${translator.say(field.emptyHint().get())}</p>
@endif
@if(variable.separator() != null && control != FormField.Control.CHECKBOXES)
<p>${translator.say(MessageKey.SEPARATOR_HINT)} <code>${variable.separator()}</code></p>
@endif
@if(field.hasUncheckedRegexp())
<p class="unchecked">${translator.say(MessageKey.UNCHECKED_PATTERN)} <code>${variable.regexp().pattern()}</code></p>
@endif
</div>
@if(field.fromEnv() != null)
<label class="from-env"><input type="checkbox" checked="${field.mustBeGiven()}" disabled="${field.mustBeGiven()}"> <span>${translator.say(MessageKey.FROM_ENV)} <code>${field.fromEnv()}</code></span></label>
@endif
</div>
