package io.ninepoint.panel;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.input.Between;
import io.ninepoint.input.Default;
import io.ninepoint.input.Doc;
import io.ninepoint.input.Matches;
import io.ninepoint.input.Shorthand;
import io.ninepoint.input.Validated;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Doc("A full field, boxes on a background, or a pattern that is stored in the generator.")
public record PictureSpec(
        @Doc("The colour of the field, or of the boxes: white, black, red, green, blue, grey 32 or" + " rgb 255 128 0.")
        @Matches(regex = Codes.SYNTAX, remedy = Codes.REMEDY)
        @Shorthand
        @Nullable
        String colour,

        @Doc("The colour around the boxes. If omitted, it is black.")
        @Matches(regex = Codes.SYNTAX, remedy = Codes.REMEDY)
        @Nullable
        String background,

        @Default("[]") List<Box> boxes,

        @Doc("The bit depth of its levels. If omitted, the panel's bit depth is used.")
        @Between(min = 1, max = 16)
        @Nullable
        Integer bits,

        @Doc("A name under the generator's patterns in the station file. Use it instead of all the other keys.")
        @Matches
        @Nullable
        String stored)
        implements Validated {
    private static final int MOST_BOXES = 16;

    /** Rounding may carry a box this share of the screen past its edge. */
    private static final double OVERHANG = 1e-6;

    @Doc("A rectangle, in fractions or in mm or px. Without left or top it is centred on that axis.")
    public record Box(
            @Matches(regex = ScreenAxis.LENGTH, remedy = ScreenAxis.LENGTH_REMEDY) @Nullable
            String left,

            @Matches(regex = ScreenAxis.LENGTH, remedy = ScreenAxis.LENGTH_REMEDY) @Nullable
            String top,

            @Matches(regex = ScreenAxis.LENGTH, remedy = ScreenAxis.LENGTH_REMEDY)
            String width,

            @Matches(regex = ScreenAxis.LENGTH, remedy = ScreenAxis.LENGTH_REMEDY)
            String height) {
        Drawing.Box on(PanelModel model, String path) {
            ScreenAxis across = ScreenAxis.across(model);
            ScreenAxis down = ScreenAxis.down(model);
            double wide = across.share(width);
            double high = down.share(height);
            double x = left == null ? (1 - wide) / 2 : across.share(left);
            double y = top == null ? (1 - high) / 2 : down.share(top);
            if (wide * across.pixels() < 0.5
                    || high * down.pixels() < 0.5
                    || Math.max(x + wide, y + high) > 1 + OVERHANG) {
                throw new Unresolved(
                        path,
                        "the box is empty, or does not fit on the screen",
                        "Give fractions of the screen, or lengths with mm or px");
            }
            return new Drawing.Box(x, y, wide, high);
        }
    }

    @Override
    public void validate(Findings findings) {
        if (stored != null && (colour != null || background != null || bits != null || !boxes.isEmpty())) {
            findings.reject("stored", "a stored pattern cannot have other keys", "Use only the key stored");
        } else if (stored == null && colour == null) {
            findings.reject("", "the picture has no colour", "Give colour, or stored");
        } else if (background != null && boxes.isEmpty()) {
            findings.reject("background", "there are no boxes on this background", "Add boxes, or give only colour");
        } else if (boxes.size() > MOST_BOXES) {
            findings.reject(
                    "boxes", "there are more than " + MOST_BOXES + " boxes", "Store the pattern in the generator");
        }
    }

    Drawing on(PanelModel model, String path) {
        int depth = requireNonNullElse(bits, model.bits());
        Drawing drawing = new Drawing(
                Codes.parse(requireNonNullElse(colour, "black"), depth, path + "/colour"),
                Codes.parse(requireNonNullElse(background, "black"), depth, path + "/background"),
                IntStream.range(0, boxes.size())
                        .mapToObj(i -> boxes.get(i).on(model, path + "/boxes/" + i))
                        .toList(),
                stored);
        if (!boxes.isEmpty() && drawing.colour().equals(drawing.background())) {
            throw new Unresolved(
                    path,
                    "the boxes have the same colour as their background",
                    "Give colour for the boxes, and background for the rest");
        }
        return drawing;
    }
}
