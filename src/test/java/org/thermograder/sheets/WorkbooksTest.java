package org.thermograder.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.thermograder.testing.LargeAssignments.joined;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.thermograder.testing.CraftedWorkbook;

class WorkbooksTest {
    @Test
    void readsBackWhatItWrites() throws SheetException {
        List<List<Object>> rows =
                List.of(List.of("=1+1", "é <&>", "007"), List.of(), Arrays.asList(0.1 + 0.2, null, 12_345_678_901L));
        assertThat(Sheets.read(SheetWriter.xlsx("Scores", rows)))
                .containsExactly(new Sheet(
                        "Scores",
                        List.of(
                                new Sheet.Row(1, List.of("=1+1", "é <&>", "007")),
                                new Sheet.Row(3, List.of("0.30000000000000004", "", "12345678901")))));
    }

    @Test
    void aFormulaGivesItsResultAndAnErrorIsNotBlank() throws Exception {
        byte[] file = CraftedWorkbook.withCells("""
                <c r="A1"><f>1+1</f><v>2</v></c><c r="B1" t="e"><f>1/0</f><v>#DIV/0!</v></c>
                <c r="C1" t="inlineStr"><is><t>text</t></is></c><c r="D1"><f>A1*2</f></c><c r="E1" t="b"><v>1</v></c>
                """);
        assertThat(SheetsTest.cells(Sheets.read(file).get(0)))
                .containsExactly(List.of("2", "#DIV/0!", "text", "=A1*2", "TRUE"));
    }

    @Test
    void refusesSmallFilesThatWouldBeHugeToRead() throws IOException {
        assertRefused(CraftedWorkbook.withCells(" ".repeat(31_000_000)), "unpacks to more");
        assertRefused(CraftedWorkbook.withCells("<c r=\"ZZZZZZ1\"><v>1</v></c>"), "past the limit");
        assertRefused(
                CraftedWorkbook.withCells("<c r=\"A1\"><v>" + "9".repeat(100_000) + "</v></c>"), "past the limit");
        assertRefused(CraftedWorkbook.withCells("<c r=\"XFD1\"><v>1</v></c>"), "256 columns");
    }

    @Test
    void refusesWhateverTheLibraryWouldKeepTooMuchOf() throws IOException {
        assertRefused(CraftedWorkbook.withStrings("<si><t>" + "a".repeat(32_768) + "</t></si>"), "length is past");
        assertRefused(
                CraftedWorkbook.withStrings("<si>" + "<r><t>ab</t></r>".repeat(20_000) + "</si>"), "length is past");
        assertRefused(CraftedWorkbook.withStrings("<si/>".repeat(600_000)), "number is past");
        assertRefused(CraftedWorkbook.withStrings("<a>".repeat(101) + "</a>".repeat(101)), "nesting is past");
        assertRefused(CraftedWorkbook.withCells("<c><f>" + "1".repeat(40_000) + "</f></c>"), "length is past");
        assertRefused(CraftedWorkbook.withCells("<c a=\"" + "1".repeat(2_000_000) + "\"/>"), "length is past");
        assertRefused(CraftedWorkbook.withCells("<!--" + "1".repeat(2_000_000) + "-->"), "length is past");
        assertRefused(CraftedWorkbook.withCells(joined(11_000, n -> "<a" + n + "/>")), "number is past");
        assertRefused(CraftedWorkbook.withCells("<c/>".repeat(20_000)), "address is past");
        assertRefused(CraftedWorkbook.withCells("<c><f t=\"shared\" si=\"0\"/></c>".repeat(2_000)), "256 columns");
    }

    @Test
    void readsTheLongestTextThatExcelAllows() throws Exception {
        String text = "é".repeat(32_767);
        byte[] file = CraftedWorkbook.withStrings("<si><t>" + text + "</t></si>");

        assertThat(SheetsTest.cells(Sheets.read(file).get(0))).containsExactly(List.of(text));
    }

    @Test
    void refusesTextThatWouldBeHugeToRead() {
        assertRefused("1,".repeat(200_000).getBytes(UTF_8), "line has more than the limit");
        assertRefused(("a,b\n" + "\"\n\",".repeat(300_000)).getBytes(UTF_8), "longer than the limit");
        assertRefused(
                joined(49_000, n -> joined(9, k -> n + "." + k + ",") + "\n").getBytes(UTF_8), "different cells");
        assertRefused("[1] * ones(400, 250)".getBytes(UTF_8), "8000 numbers");
    }

    @Test
    void refusesDamagedAndEmptyFiles() throws IOException {
        assertRefused(Arrays.copyOf(CraftedWorkbook.withCells(""), 900), "damaged");
        assertRefused(CraftedWorkbook.withCells("<c"), "damaged");
        assertRefused(CraftedWorkbook.withCells(""), "nothing in it");
    }

    private static void assertRefused(byte[] file, String cause) {
        assertThatThrownBy(() -> Sheets.read(file))
                .isInstanceOf(SheetException.class)
                .hasMessageContaining(cause);
    }
}
