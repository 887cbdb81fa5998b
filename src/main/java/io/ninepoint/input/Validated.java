package io.ninepoint.input;

/** A record with rules that span several of its keys. They run once each key has been read without fault. */
public interface Validated {
    void validate(Findings findings);

    /** Collects what is wrong, and finds each problem's line. */
    interface Findings {
        /** @param path the key at fault, with "/" between nested keys or list indexes; "" for the record itself */
        void reject(String path, String cause, String remedy);
    }
}
