package io.ninepoint.input;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ninepoint.text.DisplayName;
import io.ninepoint.time.Durations;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JSON Schema of a declared format. It holds each key's own rules; those that span keys are the reader's alone. */
final class SchemaWriter {
    private final Function<Class<?>, Variants> variants;
    private final ObjectNode definitions = object();

    SchemaWriter(Function<Class<?>, Variants> variants) {
        this.variants = variants;
    }

    ObjectNode write(Class<?> root) {
        ObjectNode schema = object().put("$schema", "https://json-schema.org/draft/2020-12/schema");
        schema.setAll(record(root, null));
        return schema.set("$defs", definitions);
    }

    private ObjectNode of(Type type, Field field) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return generic.getRawType() == List.class
                    ? typed("array").set("items", of(arguments[0], field))
                    : typed("object").set("additionalProperties", of(arguments[1], field));
        }
        Class<?> plain = (Class<?>) type;
        if (plain == DisplayName.class) {
            return displayName(field);
        }
        if (!plain.isRecord() && !plain.isInterface()) {
            return scalar(plain, field);
        }
        String name =
                plain.getName().substring(plain.getPackageName().length() + 1).replace('$', '.');
        if (!definitions.has(name)) {
            // Reserved first, as a type may contain itself.
            definitions.putObject(name);
            definitions.set(name, plain.isRecord() ? record(plain, null) : choice(variants.apply(plain)));
        }
        return object().put("$ref", "#/$defs/" + name);
    }

    private ObjectNode displayName(Field field) {
        String name = field.isProse() ? "DisplayText" : "DisplayName";
        ObjectNode text = scalar(String.class, field)
                .put("maxLength", field.isProse() ? DisplayTexts.LONGEST_PROSE : DisplayTexts.LONGEST_NAME);
        ObjectNode byLanguage = described(typed("object"), "A text for each language: en, zh-Hans, zh-Hant or ko.")
                .put("minProperties", 1);
        byLanguage.putObject("propertyNames").put("pattern", "^(en|zh|ko)([-_][A-Za-z0-9]+)*$");
        definitions.putObject(name).putArray("anyOf").add(text).add(byLanguage.set("additionalProperties", text));
        return object().put("$ref", "#/$defs/" + name);
    }

    private ObjectNode choice(Variants choice) {
        ObjectNode schema = object();
        ArrayNode options = schema.putArray("anyOf");
        choice.byName().forEach((name, record) -> {
            if (choice.tag() != null) {
                options.add(record(record, choice.tag()));
                return;
            }
            ObjectNode named = typed("object").put("additionalProperties", false);
            named.putObject("properties").set(name, record(record, null));
            named.putArray("required").add(name);
            options.add(named);
            if (Field.of(record).stream().noneMatch(Field::required)) {
                options.add(object().put("const", name));
            }
        });
        return schema;
    }

    private ObjectNode record(Class<?> type, @Nullable String tag) {
        ObjectNode schema = described(typed("object"), Field.docOf(type)).put("additionalProperties", false);
        ObjectNode properties = schema.putObject("properties");
        ArrayNode required = schema.putArray("required");
        if (tag != null) {
            properties.putObject(tag).put("const", Field.nameOf(type));
            required.add(tag);
        }
        for (Field field : Field.of(type)) {
            String byDefault =
                    field.defaultYaml().map(yaml -> " Default: " + yaml + ".").orElse("");
            properties.set(field.key(), described(of(field.type(), field), (field.doc() + byDefault).strip()));
            String alias = Words.american(field.key());
            if (!alias.equals(field.key())) {
                properties.set(alias, described(of(field.type(), field), "The same as " + field.key() + "."));
            }
            if (field.required() && alias.equals(field.key())) {
                required.add(field.key());
            } else if (field.required()) {
                ArrayNode either = schema.withArrayProperty("allOf").addObject().putArray("oneOf");
                Stream.of(field.key(), alias)
                        .forEach(key -> either.addObject().putArray("required").add(key));
            }
        }
        Field shorthand = Field.shorthandOf(type).orElse(null);
        if (shorthand == null) {
            return schema;
        }
        ObjectNode either = object();
        ObjectNode bare = of(shorthand.type(), shorthand);
        ArrayNode forms = either.putArray("anyOf").add(schema).add(bare);
        if (shorthand.isList()) {
            forms.add(bare.get("items"));
        }
        return either;
    }

    private static ObjectNode scalar(Class<?> type, Field field) {
        if (type == String.class) {
            // YAML reads an unquoted 2286 as a number; the reader takes it as text.
            ObjectNode text = object();
            text.putArray("type").add("string").add("number");
            Matches form = field.matches();
            return form == null ? text : text.put("pattern", form.regex());
        }
        if (type == boolean.class || type == Boolean.class) {
            return typed("boolean");
        }
        if (type == Duration.class) {
            return typed("string").put("pattern", Durations.SYNTAX);
        }
        if (type == LocalDate.class) {
            return typed("string").put("format", "date");
        }
        if (type.isEnum()) {
            ObjectNode words = object();
            Scalars.words(type).stream()
                    .flatMap(word -> Stream.of(word, Words.american(word)))
                    .distinct()
                    .forEach(words.putArray("enum")::add);
            return words;
        }
        ObjectNode number = typed(Scalars.isWhole(type) ? "integer" : "number");
        Between bounds = field.between();
        return bounds == null ? number : number.put("minimum", bounds.min()).put("maximum", bounds.max());
    }

    private static ObjectNode described(ObjectNode schema, String doc) {
        return doc.isEmpty() ? schema : schema.put("description", doc);
    }

    private static ObjectNode typed(String type) {
        return object().put("type", type);
    }

    private static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }
}
