@param NotFoundPage page
!{var first = page.catalogs().get(0);}
!{var translator = first.translator();}
<!DOCTYPE html>
<html lang="${first.locale()}" dir="${LanguageTags.direction(first.locale())}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="$unsafe{page.policy()}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>${translator.plain(MessageKey.NOT_FOUND)} · ${first.siteTitle().value()}</title>
<link rel="icon" href="data:,">
$unsafe{"<style>" + page.style() + "</style>"}
</head>
<body>
<main>
<p class="code" aria-hidden="true">404</p>
<h1>${translator.say(MessageKey.NOT_FOUND)}</h1>
<p>${translator.say(MessageKey.NOT_FOUND_HINT)}</p>
<p><a class="button" href="${NotFoundPage.link(first)}">${first.siteTitle()}</a></p>
<p class="others">
@for(PageContext catalog : page.catalogs().subList(1, page.catalogs().size()))
<a href="${NotFoundPage.link(catalog)}" lang="${catalog.locale()}" hreflang="${catalog.locale()}">${LanguageTags.name(catalog.locale())}</a>
@endfor
</p>
</main>
@if(!page.script().isEmpty())
$unsafe{"<script>" + page.script() + "</script>"}
@endif
</body>
</html>
