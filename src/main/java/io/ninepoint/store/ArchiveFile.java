package io.ninepoint.store;

import com.fasterxml.jackson.databind.JsonNode;
import io.ninepoint.engine.Sample;
import io.ninepoint.input.Source;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A zip file of ended runs. Each has a folder, with its record, and its samples and attachments if it has any. */
public final class ArchiveFile implements Closeable {
    private static final String RECORD = "/run.json";
    private static final String SAMPLES = "/samples.bin";
    private static final String ATTACHMENTS = "/attachments.json";

    private final ZipFile zip;

    /** Everything that the file has of one run. */
    public record Contents(JsonNode run, List<Sample> samples, List<Source> attachments) {}

    public ArchiveFile(Path file) throws IOException {
        zip = new ZipFile(file.toFile());
    }

    public List<String> runIds() {
        return zip.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.endsWith(RECORD))
                .map(name -> name.substring(0, name.length() - RECORD.length()))
                .toList();
    }

    public Contents contents(String runId) throws IOException {
        return new Contents(
                StoredJson.read(record(runId), JsonNode.class),
                samples(runId).stream()
                        .flatMap(block -> block.decode().samples().stream())
                        .toList(),
                attachments(runId));
    }

    String record(String runId) throws IOException {
        return new String(bytes(runId, RECORD), StandardCharsets.UTF_8);
    }

    List<StoredBlock> samples(String runId) throws IOException {
        List<StoredBlock> blocks = new ArrayList<>();
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes(runId, SAMPLES)));
        while (in.available() > 0) {
            blocks.add(new StoredBlock(in.readInt(), in.readInt(), in.readNBytes(in.readInt())));
        }
        return blocks;
    }

    List<Source> attachments(String runId) throws IOException {
        String json = new String(bytes(runId, ATTACHMENTS), StandardCharsets.UTF_8);
        return json.isEmpty() ? List.of() : List.of(StoredJson.read(json, Source[].class));
    }

    /** Reads every entry against its checksum. */
    void verify() throws IOException {
        for (ZipEntry entry : zip.stream().toList()) {
            checked(entry);
        }
    }

    /** Empty for a part that the run does not have. */
    private byte[] bytes(String runId, String part) throws IOException {
        if (zip.getEntry(runId + RECORD) == null) {
            throw new ZipException("it does not contain the run " + runId);
        }
        ZipEntry entry = zip.getEntry(runId + part);
        return entry == null ? new byte[0] : checked(entry);
    }

    private byte[] checked(ZipEntry entry) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readAllBytes();
            CRC32 sum = new CRC32();
            sum.update(bytes);
            if (sum.getValue() != entry.getCrc()) {
                throw new ZipException(entry.getName() + " is damaged");
            }
            return bytes;
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    static final class Writer implements Closeable {
        private final ZipOutputStream zip;

        Writer(Path file) throws IOException {
            zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
        }

        void add(String runId, String record, List<StoredBlock> samples, List<Source> attachments) throws IOException {
            put(runId + RECORD, record.getBytes(StandardCharsets.UTF_8));
            if (!samples.isEmpty()) {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                DataOutputStream out = new DataOutputStream(bytes);
                for (StoredBlock block : samples) {
                    out.writeInt(block.first());
                    out.writeInt(block.last());
                    out.writeInt(block.content().length);
                    out.write(block.content());
                }
                put(runId + SAMPLES, bytes.toByteArray());
            }
            if (!attachments.isEmpty()) {
                put(runId + ATTACHMENTS, StoredJson.write(attachments).getBytes(StandardCharsets.UTF_8));
            }
        }

        private void put(String name, byte[] bytes) throws IOException {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(bytes);
        }

        @Override
        public void close() throws IOException {
            zip.close();
        }
    }
}
