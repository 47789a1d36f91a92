package dev.appfeed.internal.kubernetes;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.appfeed.Fixtures;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Endpoints;
import io.fabric8.kubernetes.api.model.FieldsV1;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.IntOrString;
import io.fabric8.kubernetes.api.model.LimitRange;
import io.fabric8.kubernetes.api.model.Namespace;
import io.fabric8.kubernetes.api.model.PersistentVolume;
import io.fabric8.kubernetes.api.model.PersistentVolumeClaim;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.ReplicationController;
import io.fabric8.kubernetes.api.model.ResourceQuota;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.ServiceAccount;
import io.fabric8.kubernetes.api.model.admissionregistration.v1.MutatingWebhookConfiguration;
import io.fabric8.kubernetes.api.model.admissionregistration.v1.ValidatingWebhookConfiguration;
import io.fabric8.kubernetes.api.model.apiextensions.v1.CustomResourceDefinition;
import io.fabric8.kubernetes.api.model.apiextensions.v1.JSONSchemaProps;
import io.fabric8.kubernetes.api.model.apps.DaemonSet;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.ReplicaSet;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscaler;
import io.fabric8.kubernetes.api.model.batch.v1.CronJob;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import io.fabric8.kubernetes.api.model.discovery.v1.EndpointSlice;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.networking.v1.IngressClass;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.fabric8.kubernetes.api.model.rbac.ClusterRole;
import io.fabric8.kubernetes.api.model.rbac.ClusterRoleBinding;
import io.fabric8.kubernetes.api.model.rbac.Role;
import io.fabric8.kubernetes.api.model.rbac.RoleBinding;
import io.fabric8.kubernetes.api.model.scheduling.v1.PriorityClass;
import io.fabric8.kubernetes.api.model.storage.CSIDriver;
import io.fabric8.kubernetes.api.model.storage.StorageClass;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Derives the table of Kubernetes types from the fabric8 models. To follow a newer Kubernetes, raise their version. */
class KubernetesTypesTest {
    private static final Map<Class<?>, String> SCALARS = Map.of(
            String.class, "text",
            Boolean.class, "boolean",
            Integer.class, "int32",
            Long.class, "int64",
            IntOrString.class, "int-or-text",
            Quantity.class, "quantity",
            FieldsV1.class, "any",
            JSONSchemaProps.class, "any");

    private static final List<Class<? extends HasMetadata>> KINDS = List.of(
            Pod.class,
            Service.class,
            ConfigMap.class,
            Secret.class,
            ServiceAccount.class,
            PersistentVolume.class,
            PersistentVolumeClaim.class,
            Namespace.class,
            Endpoints.class,
            LimitRange.class,
            ResourceQuota.class,
            ReplicationController.class,
            Deployment.class,
            StatefulSet.class,
            DaemonSet.class,
            ReplicaSet.class,
            Job.class,
            CronJob.class,
            Ingress.class,
            IngressClass.class,
            NetworkPolicy.class,
            Role.class,
            RoleBinding.class,
            ClusterRole.class,
            ClusterRoleBinding.class,
            PodDisruptionBudget.class,
            HorizontalPodAutoscaler.class,
            StorageClass.class,
            CSIDriver.class,
            PriorityClass.class,
            EndpointSlice.class,
            MutatingWebhookConfiguration.class,
            ValidatingWebhookConfiguration.class,
            CustomResourceDefinition.class);

    private final Map<Class<?>, String> names = new HashMap<>();
    private final Map<String, String> lines = new TreeMap<>();

    @Test
    void theTableIsWhatTheModelsSay() throws IOException {
        for (Class<? extends HasMetadata> kind : KINDS) {
            lines.put("@" + HasMetadata.getApiVersion(kind) + "/" + HasMetadata.getKind(kind), name(kind));
        }
        String table = lines.entrySet().stream()
                .map(line -> line.getKey() + " " + line.getValue() + "\n")
                .collect(Collectors.joining());

        Fixtures.assertGolden(
                Path.of("src/main/resources/dev/appfeed/internal/kubernetes", KubernetesTypes.TABLE),
                "# Derived from the fabric8 models by KubernetesTypesTest; -Dgolden.update rewrites it.\n" + table);
    }

    private String name(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return generic.getRawType().equals(List.class)
                    ? "[" + name(arguments[0]) + "]"
                    : "{" + name(arguments[1]) + "}";
        }
        Class<?> model = (Class<?>) type;
        if (!SCALARS.containsKey(model) && !names.containsKey(model)) {
            String name = model.getSimpleName();
            // A few names stand in two API groups.
            while (names.containsValue(name)) {
                name += "_";
            }
            names.put(model, name);
            var fields = new TreeSet<String>();
            for (Field field : model.getDeclaredFields()) {
                if (field.isAnnotationPresent(JsonProperty.class)) {
                    String key = field.getAnnotation(JsonProperty.class).value();
                    boolean status = key.equals("status") && HasMetadata.class.isAssignableFrom(model);
                    fields.add(key + ":" + (status ? "any" : name(field.getGenericType())));
                }
            }
            // A marker, written {}, has no fields to check.
            if (fields.isEmpty()) {
                names.put(model, "any");
            } else {
                lines.put(name, String.join(" ", fields));
            }
        }
        return SCALARS.getOrDefault(model, names.get(model));
    }
}
