package dev.appfeed.internal.library;

import dev.appfeed.api.BaseUrl;
import dev.appfeed.feed.LocalizedText;
import dev.appfeed.internal.model.FeedVersion;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.RuleLevels;
import java.util.HashMap;
import org.jspecify.annotations.Nullable;

/** What {@code appfeed.yml} says. */
public record Settings(
        LocalizedText title,
        LocalizedText description,
        @Nullable BaseUrl baseUrl,
        String defaultLocale,
        FeedVersion feedVersion,
        Retention retention,
        RuleLevels rules,
        SiteSettings site) {

    public static final Settings DEFAULTS = new Settings(
            LocalizedText.english("App library").with("fr", "Catalogue d’applications"),
            LocalizedText.EMPTY,
            null,
            LocalizedText.ENGLISH,
            FeedVersion.DEFAULT,
            Retention.EVERYTHING,
            RuleLevels.DEFAULTS,
            SiteSettings.DEFAULTS);

    /** The same settings, but for one rule of the library as a whole. */
    public Settings with(Rule rule, Rule.Level level) {
        var levels = new HashMap<>(rules.library());
        levels.put(rule, level);
        return new Settings(
                title,
                description,
                baseUrl,
                defaultLocale,
                feedVersion,
                retention,
                new RuleLevels(levels, rules.byApp()),
                site);
    }
}
