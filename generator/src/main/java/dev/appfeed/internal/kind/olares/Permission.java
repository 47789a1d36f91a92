package dev.appfeed.internal.kind.olares;

import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.appfeed.internal.syntax.yaml.Fields;
import java.util.Arrays;
import java.util.Set;

/** The storage that an app may ask for. */
enum Permission {
    APP_DATA("appData"),
    APP_CACHE("appCache"),
    APP_COMMON("appCommon"),
    USER_DATA("userData"),
    EXTERNAL_DATA("externalData");

    private final String key;

    Permission(String key) {
        this.key = key;
    }

    static Set<Permission> read(Fields section) {
        return Arrays.stream(values())
                .filter(permission -> permission == USER_DATA
                        ? !section.itemsOf(permission.key).isEmpty()
                        : section.flag(permission.key).orElse(false))
                .collect(toUnmodifiableSet());
    }

    String key() {
        return key;
    }
}
