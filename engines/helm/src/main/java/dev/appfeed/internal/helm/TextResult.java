package dev.appfeed.internal.helm;

/** What evaluating one template gave. */
public sealed interface TextResult permits TextResult.Text, HelmResult.Failure {

    /** The text {@code varies} if random or clock functions fed it, so that the next run gives another. */
    record Text(String text, boolean varies) implements TextResult {}
}
