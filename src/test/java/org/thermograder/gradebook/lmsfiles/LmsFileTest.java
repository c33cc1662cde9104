package org.thermograder.gradebook.lmsfiles;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermograder.accounts.Person;
import org.thermograder.courses.Member;
import org.thermograder.courses.people.Enrolled;
import org.thermograder.gradebook.scores.Gradebook;
import org.thermograder.sheets.Sheet;
import org.thermograder.sheets.SheetException;
import org.thermograder.sheets.SheetWriter;
import org.thermograder.sheets.Sheets;
import org.thermograder.web.Refusal;

class LmsFileTest {
    private static final Gradebook.Column QUIZ = new Gradebook.Column("quiz-1", "Quiz 1", 10, "");
    private static final Gradebook GRADEBOOK = new Gradebook(
            List.of(QUIZ),
            List.of(
                    line(1, "a@x.example", "", "", 7.25),
                    line(2, "b@mail.example", "bb12", "0042", 0.0),
                    line(3, "c@x.example", "", "", null),
                    line(4, "d@x.example", "", "77", 10.0)));

    private static final String CANVAS = """
            Student,ID,SIS User ID,SIS Login ID,Section,Other (22),Quiz 1 (23),Current Score
            ,,,,,,Manual Posting,
                Points Possible,,,,,5.00,20.00,(read only)
            "Añil, Test",11,,A@X.example,"S ""1""\",1.00,%s,50.00
            "B, Test",12,42,other,S,2.00,%s,
            "C, Test",13,,c@x.example,S,,3.00,
            "D, Test",14,77,dd,S,,EX,
            "Stranger, Test",15,99,zz,S,,4.00,
            """;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false,LF",
        "UTF-8,true,CRLF",
        "UTF-16LE,true,CRLF",
        "UTF-16BE,true,LF",
        "windows-1252,false,CRLF",
        "x-MacRoman,false,CR"
    })
    void onlyTheScoresOfACanvasFileChange(Charset charset, boolean mark, String lineEnd) {
        UnaryOperator<String> saved = text -> (mark ? "\uFEFF" : "")
                + text.replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
        LmsFile file = new LmsFile(saved.apply(CANVAS.formatted("", "9.00")).getBytes(charset), GRADEBOOK);

        assertThat(file.layout().targets()).extracting(LmsLayout.Target::title).containsExactly("Other", "Quiz 1");
        assertThat(file.matches().strangers()).containsExactly("Line 8: Stranger, Test zz");
        assertThat(fill(file, true))
                .isEqualTo(saved.apply(CANVAS.formatted("14.5", "0")).getBytes(charset));
    }

    @Test
    void aBlackboardFileKeepsItsQuotesAndAGuessCanBeDeclined() {
        String text = """
                \uFEFF"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Last Access"\t"Availability"\t"Quiz 1 [Total Pts: 1,000 Score] |337483"\t"Notes"
                "A"\t"Test"\t"a"\t""\t""\t"Yes"\t"%s"\t"two
                lines"
                "B"\t"Test"\t"BB12"\t""\t""\t"Yes"\t"%s"\t""
                """;
        LmsFile file = new LmsFile(text.formatted("", "Needs Grading").getBytes(StandardCharsets.UTF_16LE), GRADEBOOK);

        assertThat(file.matches().guesses())
                .extracting(LmsMatches.Match::description)
                .containsExactly("Line 2: Test A a");
        assertThat(file.matches().absent()).extracting(Person::email).containsExactly("c@x.example", "d@x.example");
        assertThat(new String(fill(file, true), StandardCharsets.UTF_16LE)).isEqualTo(text.formatted("725", "0"));
        assertThat(new String(fill(file, false), StandardCharsets.UTF_16LE)).isEqualTo(text.formatted("", "0"));
    }

    @Test
    void aMoodleFileInAnyLanguageKeepsItsDecimalComma() {
        String text = """
                Vorname;Nachname;ID-Nummer;Institution;Abteilung;E-Mail-Adresse;Aufgabe: Quiz 1 (Punkte);Kurs gesamt (Punkte)
                Test;A;;;;a@x.example;%s;3,50
                Test;C;;;;c@x.example;-;-""";

        assertThat(new String(fill(new LmsFile(text.formatted("-").getBytes(UTF_8), GRADEBOOK), true), UTF_8))
                .isEqualTo(text.formatted("7,25"));
    }

    @Test
    void aNewColumnGetsItsPointsAndNoFormula() {
        Gradebook.Column formula = new Gradebook.Column("sum", "=1+1", 10, "");
        Gradebook gradebook = new Gradebook(
                List.of(formula),
                List.of(new Gradebook.Line(
                        GRADEBOOK.lines().get(0).student(), List.of(new Gradebook.Cell(formula, 5.0)))));
        LmsFile file = new LmsFile(
                "Student,SIS Login ID\n  Points Possible,\nA,a@x.example\nZ,z\n".getBytes(UTF_8), gradebook);

        assertThat(new String(file.fill(List.of(new LmsFile.Choice(formula, null, 3.0)), true), UTF_8))
                .isEqualTo("Student,SIS Login ID,sum\n  Points Possible,,3\nA,a@x.example,1.5\nZ,z,\n");
    }

    @Test
    void thePointsAreFoundInAnyColumnOrderAndSpacing() {
        String text = "SIS Login ID,Quiz\u00A01\u00A0(23),Student\n,20.00,Points\u00A0Possible\na@x.example,%s,A\n";
        LmsFile file = new LmsFile(text.formatted("").getBytes(UTF_8), GRADEBOOK);

        assertThat(new String(fill(file, true), UTF_8)).isEqualTo(text.formatted("14.5"));
    }

    @Test
    void aWorkbookComesBackAsOne() throws SheetException {
        List<String> header = List.of("ID number", "Email address", "Assignment: Quiz 1 (Real)");
        byte[] filled = fill(
                new LmsFile(SheetWriter.xlsx("Grades", List.of(header, List.of("007", "a@x.example", "-"))), GRADEBOOK),
                true);

        assertThat(Sheets.isWorkbook(filled)).isTrue();
        assertThat(Sheets.read(filled).get(0).rows())
                .extracting(Sheet.Row::cells)
                .containsExactly(header, List.of("007", "a@x.example", "7.25"));
    }

    @Test
    void aRowWhoseIdsDisagreeGetsNoScore() {
        String text = "Student ID,Username,Email,Quiz 1\n77,,a@x.example,\n,a,a@elsewhere.example,\n";
        LmsFile file = new LmsFile(text.getBytes(UTF_8), GRADEBOOK);

        assertThat(file.matches().strangers())
                .hasSize(2)
                .first()
                .asString()
                .contains("Line 2", "more than one student");
        assertThat(new String(fill(file, true), UTF_8)).isEqualTo(text);
    }

    @Test
    void whatCannotBeFilledIsRefusedWithItsCause() {
        assertThatThrownBy(() -> new LmsFile("Name,Quiz 1\nA,3\n".getBytes(UTF_8), GRADEBOOK))
                .hasMessageContaining("cannot be matched");
        assertThatThrownBy(() -> new LmsFile(new byte[0], GRADEBOOK)).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> new LmsFile(new byte[6_000_000], GRADEBOOK)).hasMessageContaining("5 MB");
        LmsFile file = new LmsFile(CANVAS.getBytes(UTF_8), GRADEBOOK);
        LmsFile.Choice choice = new LmsFile.Choice(QUIZ, file.layout().targets().get(0), null);
        assertThatThrownBy(() -> file.fill(List.of(choice, choice), true)).hasMessageContaining("Two assignments");
    }

    private static byte[] fill(LmsFile file, boolean withGuesses) {
        return file.fill(
                List.of(new LmsFile.Choice(QUIZ, file.layout().targetFor(QUIZ).orElseThrow(), null)), withGuesses);
    }

    private static Gradebook.Line line(long id, String email, String login, String number, Double score) {
        Person person = new Person(id, email, "Test Student", Person.Role.STUDENT);
        return new Gradebook.Line(
                new Enrolled(person, Member.Role.STUDENT, "", login, number, true),
                List.of(new Gradebook.Cell(QUIZ, score)));
    }
}
