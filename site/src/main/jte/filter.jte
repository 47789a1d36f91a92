@import java.util.List
@param String name
@param Text label
@param Text any
@param List<CatalogPage.Choice> choices
@if(!choices.isEmpty())
<label><span class="unseen">${label}</span>
<select name="${name}">
<option value="">${any.value()}</option>
@for(CatalogPage.Choice choice : choices)
<option value="${choice.value()}">${choice.label().value()}</option>
@endfor
</select>
</label>
@endif
