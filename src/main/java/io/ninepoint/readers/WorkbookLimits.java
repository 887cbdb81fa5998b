package io.ninepoint.readers;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import io.ninepoint.input.BadInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Refuses a small workbook that would fill the memory. The sizes that an archive declares are not believed. */
final class WorkbookLimits {
    private static final int MAX_UNPACKED_MIB = 32;
    private static final int MAX_PARTS = 2000;
    private static final int MAX_DEPTH = 100;
    private static final int MAX_TEXTS = 500_000;
    private static final int MAX_COLUMNS = 16_384;
    /** The library makes room for every column up to a cell's own. */
    private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}[0-9]{1,7}");

    private WorkbookLimits() {}

    static void require(String name, byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            int left = MAX_UNPACKED_MIB << 20;
            for (ZipArchiveEntry part : parts) {
                if (part.getMethod() != ZipArchiveEntry.DEFLATED && part.getMethod() != ZipArchiveEntry.STORED) {
                    throw new IOException("unsupported compression method");
                }
                try (InputStream in = zip.getInputStream(part)) {
                    byte[] content = in.readNBytes(left + 1);
                    left -= content.length;
                    if (left < 0 || parts.size() > MAX_PARTS) {
                        throw new BadInput(
                                name,
                                0,
                                "the workbook unpacks to more than " + MAX_UNPACKED_MIB + " MiB or " + MAX_PARTS
                                        + " parts",
                                "Save only the measurements, as xlsx or CSV");
                    }
                    CRC32 sum = new CRC32();
                    sum.update(content);
                    // The library does not look, and a changed bit can be a changed digit.
                    if (sum.getValue() != part.getCrc()) {
                        throw new IOException("wrong checksum");
                    }
                    requireSafeXml(content, part.getName().endsWith(".xml"));
                }
            }
        }
    }

    private static void requireSafeXml(byte[] part, boolean mustBeXml) throws IOException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(part));
            int depth = 0;
            int texts = 0;
            int columns = 0;
            while (xml.hasNext()) {
                int event = xml.next();
                depth += event == XMLStreamConstants.START_ELEMENT
                        ? 1
                        : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
                String element = event == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
                texts += element.equals("si") || element.equals("xf") || element.equals("sheet") ? 1 : 0;
                // The list of formulas has cells too, but no rows.
                columns = element.equals("row") ? 1 : columns + (columns > 0 && element.equals("c") ? 1 : 0);
                String address = element.equals("c") ? xml.getAttributeValue(null, "r") : null;
                if (depth > MAX_DEPTH
                        || texts > MAX_TEXTS
                        || columns > MAX_COLUMNS + 1
                        || (address != null && !ADDRESS.matcher(address).matches())) {
                    throw new IOException("invalid worksheet structure");
                }
            }
        } catch (XMLStreamException e) {
            if (mustBeXml) {
                throw new IOException(e);
            }
        }
    }
}
