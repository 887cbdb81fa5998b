package io.ninepoint.link;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** The latest texts that fit in a fixed room. It takes all of that room at the first text, and never more. */
final class TextRing {
    /** No UTF-8 text holds this byte. */
    private static final byte END = (byte) 0xFF;

    private final int capacity;
    private byte[] ring = new byte[0];
    private int start;
    private int size;
    private long dropped;

    TextRing(int bytes) {
        capacity = bytes;
    }

    /** Drops the oldest texts to make room. One that can never fit is itself dropped, after all before it. */
    void add(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        ring = ring.length == 0 ? new byte[capacity] : ring;
        while (size > 0 && size + bytes.length >= capacity) {
            dropOldest();
        }
        if (bytes.length >= capacity) {
            dropped++;
            return;
        }
        int at = (start + size) % capacity;
        int beforeWrap = Math.min(bytes.length, capacity - at);
        System.arraycopy(bytes, 0, ring, at, beforeWrap);
        System.arraycopy(bytes, beforeWrap, ring, 0, bytes.length - beforeWrap);
        ring[(at + bytes.length) % capacity] = END;
        size += bytes.length + 1;
    }

    private void dropOldest() {
        byte last;
        do {
            last = ring[start];
            start = (start + 1) % capacity;
            size--;
        } while (last != END);
        dropped++;
    }

    long dropped() {
        return dropped;
    }

    /** The texts that are kept, oldest first, with nothing between them. */
    String joined() {
        ByteArrayOutputStream all = new ByteArrayOutputStream(size);
        for (int i = 0; i < size; i++) {
            byte value = ring[(start + i) % capacity];
            if (value != END) {
                all.write(value);
            }
        }
        return all.toString(StandardCharsets.UTF_8);
    }
}
