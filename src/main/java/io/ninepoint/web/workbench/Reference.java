package io.ninepoint.web.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import io.ninepoint.catalog.Kind;
import io.ninepoint.input.Words;
import io.ninepoint.time.Durations;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The editor's reference. It is read from a format's schema, so it is always what the reader accepts. */
public record Reference(List<Topic> topics) {
    /** @param step it is an entry of a recipe's steps, and not the top of the file */
    public record Topic(String name, boolean step, String doc, List<Setting> settings) {}

    public record Setting(String key, String takes, boolean required, String doc) {}

    static Reference of(Kind kind) {
        JsonNode schema = kind.format().schema();
        List<Topic> topics = new ArrayList<>();
        Topic whole = topic(schema, "The " + kind.noun(), false, schema);
        topics.addAll(kind == Kind.PANEL ? inSections(whole) : List.of(whole));
        for (JsonNode option : schema.path("$defs").path("Step").path("anyOf")) {
            option.path("properties")
                    .properties()
                    .forEach(step -> topics.add(topic(schema, step.getKey(), true, resolve(schema, step.getValue()))));
        }
        return new Reference(topics);
    }

    /** A model has too many keys for one list, so each top key with keys beneath it is a topic. */
    private static List<Topic> inSections(Topic whole) {
        List<Topic> topics = new ArrayList<>();
        List<Setting> top = whole.settings().stream()
                .filter(each -> !each.key().contains("."))
                .toList();
        topics.add(new Topic(whole.name(), false, whole.doc(), top));
        for (Setting section : top) {
            List<Setting> beneath = whole.settings().stream()
                    .filter(each -> each.key().startsWith(section.key() + "."))
                    .toList();
            if (!beneath.isEmpty()) {
                topics.add(new Topic(section.key(), false, section.doc(), beneath));
            }
        }
        return topics;
    }

    private static Topic topic(JsonNode schema, String name, boolean step, JsonNode record) {
        return new Topic(name, step, record.path("description").asText(), settings(schema, "", record));
    }

    private static List<Setting> settings(JsonNode schema, String prefix, JsonNode record) {
        List<Setting> settings = new ArrayList<>();
        record.path("properties").properties().forEach(property -> {
            if (!isBritish(property.getKey())) {
                return;
            }
            String key = prefix + property.getKey();
            boolean required = record.path("required")
                    .valueStream()
                    .anyMatch(each -> each.asText().equals(property.getKey()));
            JsonNode type = resolve(schema, property.getValue());
            settings.add(new Setting(
                    key,
                    property.getValue().path("$ref").asText().startsWith("#/$defs/Display")
                            ? "text, or one for each of en, zh-Hans, zh-Hant and ko"
                            : takes(schema, type),
                    required,
                    property.getValue().path("description").asText()));
            while (type.path("additionalProperties").isObject()) {
                type = resolve(schema, type.get("additionalProperties"));
                key += ".…";
            }
            settings.addAll(settings(
                    schema,
                    key + ".",
                    isStep(type.path("items")) ? type : resolve(schema, type.has("items") ? type.get("items") : type)));
        });
        return settings;
    }

    private static String takes(JsonNode schema, JsonNode type) {
        if (type.has("items")) {
            return isStep(type.get("items")) ? "steps" : "list: " + takes(schema, resolve(schema, type.get("items")));
        }
        if (type.has("enum")) {
            return type.get("enum")
                    .valueStream()
                    .map(JsonNode::asText)
                    .filter(Reference::isBritish)
                    .collect(Collectors.joining(", "));
        }
        if (type.has("minimum")) {
            return Words.plain(type.get("minimum").asDouble()) + " to "
                    + Words.plain(type.get("maximum").asDouble());
        }
        if (type.path("pattern").asText().equals(Durations.SYNTAX)) {
            return "time, such as 90 s or 4 h";
        }
        return switch (type.path("type").asText()) {
            case "boolean" -> "true or false";
            case "integer" -> "whole number";
            case "number" -> "number";
            case "object" -> "keys";
            default -> "text";
        };
    }

    /** The schema also has the American spellings, which would double the list. */
    private static boolean isBritish(String word) {
        return Words.british(word).equals(word);
    }

    private static boolean isStep(JsonNode type) {
        return type.path("$ref").asText().endsWith("/Step");
    }

    /** Follows a reference; of a record and its shorthand, it gives the record. */
    private static JsonNode resolve(JsonNode schema, JsonNode type) {
        JsonNode target = type.has("$ref") ? schema.at(type.get("$ref").asText().substring(1)) : type;
        return target.has("anyOf") ? target.get("anyOf").get(0) : target;
    }
}
