package dev.appfeed.internal.dependency;

/** Reads YAML or JSON that another tool wrote, and whose faults are not for appfeed to report. */
final class LenientYaml {
    private LenientYaml() {}

    static Optional<Mapping> mapping(byte[] content) {
        return Optional.of(content)
                .filter(bytes -> bytes.length <= Folder.MAX_FILE_BYTES)
                .flatMap(bytes -> TextDecoder.decode("", bytes, true, new Problems()))
                .flatMap(text -> JsonReader.read(text, new Problems()).or(() -> YamlReader.read(text, new Problems())))
                .filter(Mapping.class::isInstance)
                .map(Mapping.class::cast);
    }
}
