package org.thermograder.courses.people;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermograder.sheets.SheetWriter;

class RosterReaderTest {

    @ParameterizedTest
    @CsvSource({"UTF-8,'',','", "UTF-8,\uFEFF,;", "UTF-16LE,\uFEFF,'\t'", "UTF-16,'','\t'", "windows-1252,'',;"})
    void aSpanishListReadsAlikeHoweverItIsSaved(String charset, String mark, String separator) {
        String text = mark
                + "Termodinámica 2027\r\n\r\nNombre|Apellido(s)|Dirección de correo|Grupo\r\nPrueba|Muñoz| Uno@Test.Example |A\r\n|||\r\n";

        assertThat(RosterReader.read(text.replace("|", separator).getBytes(Charset.forName(charset)), null)
                        .entries())
                .containsExactly(new RosterEntry("uno@test.example", "Prueba Muñoz", "A", "", ""));
    }

    @Test
    void aWorkbookReads() {
        byte[] workbook = SheetWriter.xlsx(
                "Class",
                List.of(
                        List.of("E-mail", "Student ID", "Full name"),
                        List.of("one@test.example", 1234567, "Test One")));

        assertThat(RosterReader.read(workbook, null).entries())
                .containsExactly(new RosterEntry("one@test.example", "Test One", "", "", "1234567"));
    }

    @Test
    void canvasNeedsADomainForLoginsAndHasRowsThatAreNotStudents() {
        String export = """
                Student,ID,SIS User ID,SIS Login ID,Section,Quiz 1 (23)
                ,,,,,Manual Posting
                    Points Possible,,,,,10
                "One, Test",1,S1,one,Morning,7
                "Two, Test",2,S2,two@other.example,Evening,EX
                "Student, Test",3,,5f2a9c,Morning,
                """;

        assertThat(read(export, "@test.example"))
                .containsExactly(
                        new RosterEntry("one@test.example", "One, Test", "Morning", "one", "S1"),
                        new RosterEntry("two@other.example", "Two, Test", "Evening", "two@other.example", "S2"));
        assertThatThrownBy(() -> read(export, ""))
                .hasMessageContaining("Line 4")
                .hasMessageContaining("domain");
    }

    @Test
    void moodleAndBlackboardRead() {
        assertThat(read(
                        "\"First name\",\"Last name\",\"ID number\",Institution,Department,\"Email address\"\nTest,One,7,,,one@test.example",
                        ""))
                .containsExactly(new RosterEntry("one@test.example", "Test One", "", "", "7"));
        assertThat(read(
                        "Last Name\tFirst Name\tUsername\tStudent ID\tQuiz 1 [Total Pts: 100 Score] |337483\nOne\tTest\tone\t7\tNeeds Grading",
                        "test.example"))
                .containsExactly(new RosterEntry("one@test.example", "Test One", "", "one", "7"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a@t.example\nb@t.example",
                "a@t.example, b@t.example",
                "a@t.example b@t.example;",
                "\"One, Test\" <A@t.example>; Test Two <b@t.example>",
                "Test One,a@t.example\nTest Two,b@t.example\nTest One,a@t.example",
                "Vorname,Nachname,E-Mail-Adresse\nTest,One,a@t.example\nTest,Two,b@t.example"
            })
    void addressesWithoutAKnownHeaderRead(String pasted) {
        assertThat(read(pasted, "")).extracting(RosterEntry::email).containsExactly("a@t.example", "b@t.example");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name,email/One,a@t.example/Two,|Line 3 has no email",
                "a@t.example/b.t.example|Line 2 has no email",
                "email/a@@t.example|Line 2",
                "name,email/One,a@t.example/Two,a@t.example|Line 3 gives Two the email of One",
                "name,email|has 0"
            })
    void aBadRowIsNamed(String text, String cause) {
        assertThatThrownBy(() -> read(text.replace('/', '\n'), ""))
                .hasMessageContaining("Nothing was imported")
                .hasMessageContaining(cause);
    }

    private static List<RosterEntry> read(String text, String domain) {
        return RosterReader.read(text.getBytes(UTF_8), domain).entries();
    }
}
