package dev.appfeed.internal.helm;

/** What evaluating one template gave. */
public sealed interface TextResult permits TextResult.Text, HelmResult.Failure {

    /** @param varies whether random or clock functions fed the text, so that the next run gives another */
    record Text(String text, boolean varies) implements TextResult {}
}
