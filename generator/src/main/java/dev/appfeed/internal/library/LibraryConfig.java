package dev.appfeed.internal.library;

import dev.appfeed.api.BaseUrl;
import dev.appfeed.feed.LocalizedText;
import dev.appfeed.internal.model.FeedVersion;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.RuleLevels;
import java.util.HashMap;
import org.jspecify.annotations.Nullable;

/** What {@code appfeed.yml} says. */
public record LibraryConfig(
        LocalizedText title,
        LocalizedText description,
        @Nullable BaseUrl baseUrl,
        String defaultLocale,
        FeedVersion feedVersion,
        Retention retention,
        RuleLevels rules,
        ReviewConfig review,
        SiteConfig site) {

    public static final LibraryConfig DEFAULTS = new LibraryConfig(
            LocalizedText.english("App library").with("fr", "Catalogue d’applications"),
            LocalizedText.EMPTY,
            null,
            LocalizedText.ENGLISH,
            FeedVersion.DEFAULT,
            Retention.EVERYTHING,
            RuleLevels.DEFAULTS,
            ReviewConfig.DEFAULTS,
            SiteConfig.DEFAULTS);

    /** The same settings, but for one rule of the library as a whole. */
    public LibraryConfig with(Rule rule, Rule.Level level) {
        var levels = new HashMap<>(rules.library());
        levels.put(rule, level);
        return new LibraryConfig(
                title,
                description,
                baseUrl,
                defaultLocale,
                feedVersion,
                retention,
                new RuleLevels(levels, rules.byApp()),
                review,
                site);
    }
}
