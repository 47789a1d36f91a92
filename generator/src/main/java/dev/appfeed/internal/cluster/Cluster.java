package dev.appfeed.internal.cluster;

import java.util.List;

/**
 * What is known of a cluster.
 *
 * @param versions the versions of Kubernetes that it may run, the likeliest first
 * @param apis what it serves beside the built-in APIs; empty if that is not known
 * @param namespace where a resource goes that names none
 */
public record Cluster(List<String> versions, List<String> apis, String namespace) {}
