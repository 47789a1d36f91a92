package dev.appfeed.internal.helm;

/**
 * One YAML document of a rendered chart.
 *
 * @param file the job's file that it came from, which is the archive for anything inside a packed dependency
 * @param crd whether it is from a chart's CRD folder, and so was never a template
 */
public record Document(String file, String yaml, boolean crd) {}
