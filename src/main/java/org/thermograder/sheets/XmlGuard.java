package org.thermograder.sheets;

import com.fasterxml.aalto.UncheckedStreamException;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks the parts of one workbook in little memory, and counts all that the library would keep of them. It uses the
 * library's own parser, so that the two cannot disagree about where a part stops being XML.
 */
final class XmlGuard {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_NAMES = 10_000;
    private static final int MAX_TAG_BYTES = 1_000_000;
    private static final int MAX_VALUE_LENGTH = 2_000;

    /** Excel's own limits, for a cell's text and for a row. */
    private static final int MAX_TEXT_LENGTH = 32_767;

    private static final int MAX_ROW_CELLS = 16_384;

    /** A value and a formula for each column, and as many again that come out blank. */
    private static final int MAX_ROW_TEXTS = 4 * Sheets.MAX_COLUMNS;

    private static final int MAX_KEPT_BYTES = 30_000_000;
    private static final int ITEM_BYTES = 60;

    /** The library joins up the text inside these: a shared string, and a cell's own string, value and formula. */
    private static final Set<String> TEXTS = Set.of("si", "is", "v", "f");

    /** It keeps these until the end, with their attributes. */
    private static final Set<String> LISTED = Set.of("sheet", "Relationship", "Override", "numFmt", "xf");

    /** The library pads a row out to each cell's column, so an address beyond Excel's own could fill the memory. */
    private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");

    private final Set<String> names = new HashSet<>();
    private long keptBytes;
    private boolean isWorksheet;
    private int depth;

    /** The depth of the outermost row that is open, or 0. */
    private int rowDepth;

    private int rowCells;
    private int rowTexts;

    /** The depth of the outermost of the {@link #TEXTS} that is open, or 0. */
    private int textDepth;

    private int textRoom;
    private boolean isTextKept;

    void check(MeteredStream part) throws SheetException {
        isWorksheet = false;
        depth = 0;
        rowDepth = 0;
        textDepth = 0;
        try {
            walk(part);
        } catch (XMLStreamException | UncheckedStreamException e) {
            require(!part.isPieceTooLong(), "a tag whose length is");
            // A picture is no XML, and that is no fault.
            if (isWorksheet) {
                throw new SheetException("A worksheet is damaged. Save the workbook again as .xlsx or CSV.", e);
            }
        }
        require(!part.isPieceTooLong(), "a tag whose length is");
    }

    private void walk(MeteredStream part) throws XMLStreamException, SheetException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        part.startPiece(MAX_TAG_BYTES);
        XMLStreamReader xml = factory.createXMLStreamReader(part);
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                start(xml);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                textDepth = textDepth == depth ? 0 : textDepth;
                rowDepth = rowDepth == depth ? 0 : rowDepth;
                depth--;
            } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
                name(xml.getPITarget());
            } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                name(xml.getLocalName());
            } else if (xml.hasText() && textDepth > 0) {
                text(xml.getTextLength());
            }
            // Text outside the cells is skipped and not kept, and a query or a drawing may have megabytes of it.
            boolean isSkipped = event == XMLStreamConstants.CHARACTERS && textDepth == 0;
            part.startPiece(isSkipped && !isWorksheet ? 4L * MAX_TAG_BYTES : MAX_TAG_BYTES);
        }
    }

    private void start(XMLStreamReader element) throws SheetException {
        depth++;
        require(depth <= MAX_DEPTH, "elements whose nesting is");
        String name = element.getLocalName();
        noteNames(element);
        if (name.equals("row")) {
            isWorksheet = true;
            if (rowDepth == 0) {
                rowDepth = depth;
                rowCells = 0;
                rowTexts = 0;
            }
        } else if (name.equals("c") && isWorksheet) {
            String address = element.getAttributeValue(null, "r");
            rowCells++;
            require(
                    rowCells <= MAX_ROW_CELLS
                            && (address == null || ADDRESS.matcher(address).matches()),
                    "a cell whose address is");
        } else if (LISTED.contains(name)) {
            keepAttributes(element);
        } else if (textDepth == 0 && (name.equals("si") || (isWorksheet && TEXTS.contains(name)))) {
            startText(element);
        }
    }

    private void startText(XMLStreamReader element) throws SheetException {
        String name = element.getLocalName();
        textDepth = depth;
        textRoom = name.equals("v") ? MAX_VALUE_LENGTH : MAX_TEXT_LENGTH;
        // A formula with a range is shared by the cells in it.
        isTextKept = name.equals("si") || element.getAttributeValue(null, "ref") != null;
        if (isTextKept) {
            keepAttributes(element);
        }
        if (!name.equals("si")) {
            rowTexts++;
        }
        if (rowTexts > MAX_ROW_TEXTS) {
            throw new SheetException("A row has more than the limit of " + Sheets.MAX_COLUMNS + " columns.");
        }
    }

    private void text(int length) throws SheetException {
        textRoom -= length;
        require(textRoom >= 0, "a cell whose length is");
        keep(isTextKept ? 2L * length : 0);
    }

    private void keepAttributes(XMLStreamReader element) throws SheetException {
        keep(ITEM_BYTES);
        for (int i = 0; i < element.getAttributeCount(); i++) {
            keep(ITEM_BYTES + 2L * element.getAttributeValue(i).length());
        }
    }

    private void keep(long bytes) throws SheetException {
        keptBytes += bytes;
        require(keptBytes <= MAX_KEPT_BYTES, "texts and formats whose number is");
    }

    /** The parser keeps every name that it meets. */
    private void noteNames(XMLStreamReader element) throws SheetException {
        name(element.getPrefix() + ":" + element.getLocalName());
        for (int i = 0; i < element.getAttributeCount(); i++) {
            name(element.getAttributePrefix(i) + ":" + element.getAttributeLocalName(i));
        }
        for (int i = 0; i < element.getNamespaceCount(); i++) {
            name(element.getNamespacePrefix(i) + ":" + element.getNamespaceURI(i));
        }
    }

    private void name(String name) throws SheetException {
        if (names.add(name)) {
            keep(8L * name.length());
            require(names.size() <= MAX_NAMES, "names whose number is");
        }
    }

    private static void require(boolean holds, String what) throws SheetException {
        if (!holds) {
            throw new SheetException("The workbook has " + what + " past the limit. Copy the table into a new one.");
        }
    }
}
