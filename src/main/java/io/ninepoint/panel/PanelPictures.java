package io.ninepoint.panel;

import static java.util.Objects.requireNonNull;

import io.ninepoint.input.Validated;
import io.ninepoint.input.Words;
import io.ninepoint.optics.Pattern;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The pictures that can be named for a model: the full fields, and those of its file. */
public record PanelPictures(PanelModel model) {
    public static final List<String> FIELDS = List.of("white", "black", "red", "green", "blue", "grey");
    private static final int MOST = 32;

    public List<String> names() {
        return Stream.concat(FIELDS.stream(), model.pictureSpecs().keySet().stream())
                .toList();
    }

    /** The file's own, by name. */
    public Map<String, Pattern> own() {
        Map<String, Pattern> own = new LinkedHashMap<>();
        model.pictureSpecs().keySet().forEach(name -> own.put(name, find(name).orElseThrow()));
        return own;
    }

    /** Grey is half of full scale. */
    public Optional<Pattern> find(String name) {
        return find(name, model.bits());
    }

    /** @param bits the depth at which that grey is shown, which a generator may keep below the panel's */
    public Optional<Pattern> find(String name, int bits) {
        if (model.pictureSpecs().containsKey(name)) {
            Drawing drawing = drawing(name);
            boolean plain = drawing.stored() == null && drawing.boxes().isEmpty();
            return Optional.of((plain ? drawing.colour().asField(model.bits()) : Optional.<Pattern>empty())
                    .orElse(Pattern.picture(name)));
        }
        String field = normal(name);
        if (!FIELDS.contains(field)) {
            return Optional.empty();
        }
        return Optional.of(
                field.equals("grey")
                        ? Pattern.grey(Pattern.fullScale(bits - 1), bits)
                        : Pattern.of(Pattern.Colour.valueOf(field.toUpperCase(Locale.ROOT))));
    }

    public Drawing drawing(String name) {
        return requireNonNull(model.pictureSpecs().get(name), () -> "no picture " + name)
                .on(model, "pictures/" + name);
    }

    /** Absent for a full field that needs no definition. */
    public Optional<Drawing> drawingOf(Pattern pattern) {
        return Optional.ofNullable(pattern.picture()).map(this::drawing);
    }

    /** For a recipe, which knows no model: reports a name that no model can have. */
    public static void validateName(String name, String path, Validated.Findings findings) {
        if (!Names.isPossible(normal(name), FIELDS)) {
            findings.reject(path, "pattern " + Words.quote(name) + " is unknown", Names.suggest(name, FIELDS));
        }
    }

    /** A full field may be written in any letter case, and grey as gray. */
    public static String normal(String name) {
        String field = name.toLowerCase(Locale.ROOT).replace("gray", "grey");
        return FIELDS.contains(field) ? field : name;
    }

    /** In a check, a grey at the panel's depth needs no name. */
    Pattern require(String name, String path) {
        if (name.matches("gr[ae]y [0-9]{1,5}")) {
            return Pattern.grey(Codes.parse(name, model.bits(), path).red(), model.bits());
        }
        return find(name)
                .orElseThrow(() ->
                        new Unresolved(path, "unknown picture " + Words.quote(name), Names.suggest(name, names())));
    }

    void validate() {
        if (model.pictureSpecs().size() > MOST) {
            throw new Unresolved("pictures", "there are more than " + MOST + " pictures", "Remove some");
        }
        for (String name : model.pictureSpecs().keySet()) {
            if (FIELDS.contains(name) || !Names.isPossible(name, FIELDS)) {
                throw new Unresolved(
                        "pictures/" + name,
                        Words.quote(name) + " is not a valid picture name",
                        Names.REMEDY + ". Do not use " + String.join(", ", FIELDS));
            }
            drawing(name);
        }
    }
}
