@import gg.jte.Content
@import java.util.List
@import java.util.Optional
@param Frame frame
@param String title
@param Optional<Text> description
@param boolean remoteImages = false
@param boolean indexed = true
@param List<String> scripts = List.of()
@param Content content
!{var words = frame.wording();}
!{var layout = frame.layout();}
<!DOCTYPE html>
<html lang="${frame.locale()}" dir="${LanguageTags.direction(frame.locale())}" data-root="${layout.baseUrl() == null ? frame.linkToFile("./") : null}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:${remoteImages ? " https:" : ""}; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="referrer" content="no-referrer">
<title>${title}</title>
<meta property="og:title" content="${title}">
@if(description.isPresent())
<meta name="description" property="og:description" content="${description.get().value()}">
@endif
@if(!indexed)
<meta name="robots" content="noindex">
@endif
<link rel="stylesheet" href="${frame.linkToFile("site.css")}">
@if(layout.branding().css() != null)
<link rel="stylesheet" href="${frame.linkToFile(Layout.CUSTOM_CSS)}">
@endif
<link rel="icon" href="${frame.linkToFile(layout.logo())}">
<link rel="alternate" type="application/atom+xml" href="${frame.linkToFile("atom.xml")}">
@if(layout.baseUrl() != null)
<link rel="canonical" href="${frame.alternate(frame.locale())}">
@endif
@if(frame.locales().size() > 1)
@for(String locale : frame.locales())
<link rel="alternate" hreflang="${locale}" href="${frame.alternate(locale)}">
@endfor
<link rel="alternate" hreflang="x-default" href="${frame.alternate(layout.languages().defaultLocale())}">
@endif
<script src="${frame.linkToFile("site.js")}"></script>
@for(String script : scripts)
<script src="${frame.linkToFile(script)}" defer></script>
@endfor
</head>
<body>
<a class="skip" href="#content">${words.say(Word.SKIP_TO_CONTENT)}</a>
<header class="bar">
<div class="wrap">
<a class="brand" href="${frame.linkToPage(CatalogPage.PATH)}"><img src="${frame.linkToFile(layout.logo())}" alt="" height="30">${frame.siteTitle()}</a>
<nav aria-label="${words.plain(Word.SITE_MENU)}">
<a class="tool i-feed" href="${frame.linkToPage(SubscribePage.PATH)}" aria-current="${frame.page().equals(SubscribePage.PATH) ? "page" : null}"><span class="wide">${words.say(Word.SUBSCRIBE)}</span></a>
@if(frame.locales().size() > 1)
<details class="languages">
<summary class="tool i-globe"><span class="unseen">${words.say(Word.LANGUAGE)} </span><span class="wide">${LanguageTags.name(frame.locale())}</span></summary>
<ul>
@for(String locale : frame.locales())
<li><a href="${frame.linkToTranslation(locale)}" lang="${locale}" hreflang="${locale}" aria-current="${locale.equals(frame.locale()) ? "page" : null}">${LanguageTags.name(locale)}</a></li>
@endfor
</ul>
</details>
@endif
<button type="button" id="theme" class="tool i-theme scripted" title="${words.plain(Word.DARK_THEME)}"><span class="unseen">${words.say(Word.DARK_THEME)}</span></button>
</nav>
</div>
</header>
<main id="content" tabindex="-1">${content}</main>
<footer class="foot">
<div class="wrap">
<p>${words.say(Word.FOOTER)}</p>
<p class="feeds"><a href="${frame.linkToFile("atom.xml")}">atom.xml</a> <a href="${frame.linkToFile(dev.appfeed.feed.Index.PATH)}">index.json</a> <a href="${frame.linkToFile("feed.json")}">feed.json</a></p>
</div>
</footer>
</body>
</html>
