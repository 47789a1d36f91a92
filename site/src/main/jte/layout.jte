@import gg.jte.Content
@import java.util.Optional
@param Frame frame
@param String title
@param Optional<Text> description
@param String imageSources = "'self'"
@param Content content
!{var words = frame.wording();}
<!DOCTYPE html>
<html lang="${frame.locale()}" dir="${LanguageTags.direction(frame.locale())}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'self'; img-src $unsafe{imageSources}; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="referrer" content="no-referrer">
<title>${title}</title>
@if(description.isPresent())
<meta name="description" content="${description.get().value()}">
@endif
<link rel="stylesheet" href="${frame.linkToFile("site.css")}">
<link rel="icon" href="${frame.linkToFile("icon.svg")}">
@if(frame.layout().baseUrl() != null)
<link rel="canonical" href="${frame.urlIn(frame.locale()).get()}">
@for(String locale : frame.locales())
<link rel="alternate" hreflang="${locale}" href="${frame.urlIn(locale).get()}">
@endfor
<link rel="alternate" hreflang="x-default" href="${frame.urlIn(frame.layout().languages().defaultLocale()).get()}">
@endif
</head>
<body>
<a class="skip" href="#content">${words.say(Word.SKIP_TO_CONTENT)}</a>
<header class="bar">
<div class="wrap">
<a class="brand" href="${frame.linkToPage(CatalogPage.PATH)}"><img src="${frame.linkToFile("icon.svg")}" alt="" width="28" height="28">${frame.siteTitle()}</a>
@if(frame.locales().size() > 1)
<nav class="languages" aria-label="${words.say(Word.LANGUAGE).value()}">
@for(String locale : frame.locales())
<a href="${frame.linkToTranslation(locale)}" lang="${locale}" hreflang="${locale}" aria-current="${locale.equals(frame.locale()) ? "page" : null}">${LanguageTags.name(locale)}</a>
@endfor
</nav>
@endif
</div>
</header>
<main id="content" class="wrap">${content}</main>
<footer class="foot">
<div class="wrap">
<p>${words.say(Word.FOOTER)}</p>
<p class="feeds"><a href="${frame.linkToFile("feed.json")}">feed.json</a> <a href="${frame.linkToFile(dev.appfeed.feed.Index.PATH)}">index.json</a></p>
</div>
</footer>
</body>
</html>
