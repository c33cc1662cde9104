package org.thermograder.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.thermograder.sheets.SheetWriter;

/** Workbooks whose XML a test writes itself. */
public final class CraftedWorkbook {
    private CraftedWorkbook() {}

    /** One row of these cells. */
    public static byte[] withCells(String cells) throws IOException {
        return of("<row r=\"1\">" + cells + "</row>", "");
    }

    /** One cell, which shows the first of these shared strings. */
    public static byte[] withStrings(String strings) throws IOException {
        return of("<row r=\"1\"><c r=\"A1\" t=\"s\"><v>0</v></c></row>", strings);
    }

    public static byte[] of(String rows, String strings) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipFile plain = ZipFile.builder()
                        .setByteArray(SheetWriter.xlsx("A", List.of()))
                        .get();
                ZipOutputStream zip = new ZipOutputStream(file)) {
            for (ZipArchiveEntry part : Collections.list(plain.getEntries())) {
                zip.putNextEntry(new ZipEntry(part.getName()));
                if (part.getName().endsWith("/sheet1.xml")) {
                    zip.write(("<worksheet><sheetData>" + rows + "</sheetData></worksheet>").getBytes(UTF_8));
                } else if (part.getName().endsWith("/sharedStrings.xml")) {
                    zip.write(("<sst>" + strings + "</sst>").getBytes(UTF_8));
                } else {
                    plain.getInputStream(part).transferTo(zip);
                }
            }
        }
        return file.toByteArray();
    }
}
