package io.ninepoint.input;

/**
 * One thing wrong with a user's input.
 *
 * @param line counted from 1; 0 when the problem is the whole file's
 */
public record Problem(String file, int line, String cause, String remedy) {
    @Override
    public String toString() {
        String place = file.isEmpty() ? "" : file + (line > 0 ? ", line " + line : "") + ": ";
        return place + cause + ". " + remedy + ".";
    }
}
