package dev.appfeed.internal.regex;

/** A parsed pattern. {@code readsCaptures} says whether it has a back-reference or a conditional. */
record SyntaxTree(Node root, int groupCount, boolean readsCaptures) {}
