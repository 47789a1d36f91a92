@import gg.jte.Content
@import java.util.List
@import java.util.Optional
@param PageContext context
@param String title
@param Optional<Text> description
@param boolean remoteImages = false
@param boolean indexed = true
@param List<String> scripts = List.of()
@param Content content
!{var translator = context.translator();}
!{var layout = context.layout();}
<!DOCTYPE html>
<html lang="${context.locale()}" dir="${LanguageTags.direction(context.locale())}" data-root="${layout.baseUrl() == null ? context.linkToFile("./") : null}">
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
<link rel="stylesheet" href="${context.linkToFile("site.css")}">
@if(layout.branding().css() != null)
<link rel="stylesheet" href="${context.linkToFile(Layout.CUSTOM_CSS)}">
@endif
<link rel="icon" href="${context.linkToFile(layout.logo())}">
<link rel="alternate" type="application/atom+xml" href="${context.linkToFile("atom.xml")}">
@if(layout.baseUrl() != null)
<link rel="canonical" href="${context.alternate(context.locale())}">
@endif
@if(context.locales().size() > 1)
@for(String locale : context.locales())
<link rel="alternate" hreflang="${locale}" href="${context.alternate(locale)}">
@endfor
<link rel="alternate" hreflang="x-default" href="${context.alternate(layout.languages().defaultLocale())}">
@endif
<script src="${context.linkToFile("site.js")}"></script>
@for(String script : scripts)
<script src="${context.linkToFile(script)}" defer></script>
@endfor
</head>
<body>
<a class="skip" href="#content">${translator.say(MessageKey.SKIP_TO_CONTENT)}</a>
<header class="bar">
<div class="wrap">
<a class="brand" href="${context.linkToPage(CatalogPage.PATH)}"><img src="${context.linkToFile(layout.logo())}" alt="" height="30">${context.siteTitle()}</a>
<nav aria-label="${translator.plain(MessageKey.SITE_MENU)}">
<a class="tool i-feed" href="${context.linkToPage(SubscribePage.PATH)}" aria-current="${context.page().equals(SubscribePage.PATH) ? "page" : null}"><span class="wide">${translator.say(MessageKey.SUBSCRIBE)}</span></a>
@if(context.locales().size() > 1)
<details class="languages">
<summary class="tool i-globe"><span class="unseen">${translator.say(MessageKey.LANGUAGE)} </span><span class="wide">${LanguageTags.name(context.locale())}</span></summary>
<ul>
@for(String locale : context.locales())
<li><a href="${context.linkToTranslation(locale)}" lang="${locale}" hreflang="${locale}" aria-current="${locale.equals(context.locale()) ? "page" : null}">${LanguageTags.name(locale)}</a></li>
@endfor
</ul>
</details>
@endif
<button type="button" id="theme" class="tool i-theme scripted" title="${translator.plain(MessageKey.DARK_THEME)}"><span class="unseen">${translator.say(MessageKey.DARK_THEME)}</span></button>
</nav>
</div>
</header>
<main id="content" tabindex="-1">${content}</main>
<footer class="foot">
<div class="wrap">
<p>${translator.say(MessageKey.FOOTER)}</p>
<p class="feeds"><a href="${context.linkToFile("atom.xml")}">atom.xml</a> <a href="${context.linkToFile(dev.appfeed.feed.Index.PATH)}">index.json</a> <a href="${context.linkToFile("feed.json")}">feed.json</a></p>
</div>
</footer>
</body>
</html>
