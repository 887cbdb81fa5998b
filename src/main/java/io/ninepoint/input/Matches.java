package io.ninepoint.input;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The form of a text, or of each text in a list or map. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Matches {
    /** A name that is safe in a URL, a metric label and a file name. */
    String NAME = "^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$";

    String OR_TITLE =
            "Use up to 64 letters, digits, dots, dashes and underscores. Put a name in another script under title";

    String regex() default NAME;

    String remedy() default "Use up to 64 letters, digits, dots, dashes and underscores";
}
