package org.thermograder.sheets;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Refuses a small workbook that would take great memory or time to read, before the library opens it. */
final class WorkbookGuard {
    private static final int MAX_UNPACKED_BYTES = 30_000_000;
    private static final int MAX_PARTS = 1_000;

    private WorkbookGuard() {}

    static void check(byte[] file) throws IOException, SheetException {
        try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (parts.size() > MAX_PARTS) {
                throw new SheetException("The workbook has more than the limit of " + MAX_PARTS + " parts.");
            }
            // The sizes that a zip file states can be false, so count what really comes out.
            long room = MAX_UNPACKED_BYTES;
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = open(zip, part)) {
                    room -= new MeteredStream(in, room).transferTo(OutputStream.nullOutputStream());
                }
                if (room < 0) {
                    throw new SheetException("The workbook unpacks to more than the limit of "
                            + MAX_UNPACKED_BYTES / 1_000_000 + " MB. Copy the table into a new one.");
                }
            }
            // Every part, since a worksheet may have any name.
            XmlGuard xml = new XmlGuard();
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = open(zip, part)) {
                    xml.check(new MeteredStream(in, MAX_UNPACKED_BYTES));
                }
            }
        }
    }

    /** No spreadsheet packs a part in another way, and the others take as much memory as the file tells them to. */
    private static InputStream open(ZipFile zip, ZipArchiveEntry part) throws IOException {
        if (part.getMethod() != ZipArchiveEntry.DEFLATED && part.getMethod() != ZipArchiveEntry.STORED) {
            throw new IOException("A part is packed by method " + part.getMethod());
        }
        return zip.getInputStream(part);
    }
}
