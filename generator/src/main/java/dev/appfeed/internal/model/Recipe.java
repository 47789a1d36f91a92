package dev.appfeed.internal.model;

/** What turns an app's values into Kubernetes resources. Several kinds of app can share one type of recipe. */
public interface Recipe {}
