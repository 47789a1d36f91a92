package dev.appfeed.internal.pipeline;

import dev.appfeed.internal.library.LibraryTree;
import dev.appfeed.internal.model.Instance;
import dev.appfeed.internal.problem.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the instances of every environment. */
final class Instances {
    private Instances() {}

    /**
     * The instances of the given apps, or with no list, all. What is wrong with other instances, and with
     * environments that have only others, is not reported.
     */
    static List<Instance> read(LibraryTree library, Optional<List<String>> apps, Problems problems) {
        var instances = new ArrayList<Instance>();
        for (String name : library.environmentNames(problems)) {
            var ofEnvironment = new Problems();
            int before = instances.size();
            library.environment(name, ofEnvironment).ifPresent(folder -> {
                folder.reportStrayFiles(ofEnvironment);
                for (String instanceName : folder.instanceNames()) {
                    var ofInstance = new Problems();
                    Optional<Instance> instance = folder.instance(instanceName, ofInstance);
                    if (apps.isEmpty()
                            || apps.get().contains(instance.map(Instance::app).orElse(instanceName))) {
                        instance.filter(found -> library.hasAppOf(found, ofInstance))
                                .ifPresent(instances::add);
                        problems.addAll(ofInstance.list());
                    }
                }
            });
            if (apps.isEmpty() || instances.size() > before) {
                problems.addAll(ofEnvironment.list());
            }
        }
        return instances;
    }
}
