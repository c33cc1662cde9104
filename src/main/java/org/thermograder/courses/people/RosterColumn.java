package org.thermograder.courses.people;

import java.text.Normalizer;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The columns of a class list that we know, by their headers in English and Spanish, the surest spelling first. */
public enum RosterColumn {
    EMAIL("email|emailaddress|mail|studentemail|correo|correoelectronico|direcciondecorreo|direcciondecorreoelectronico"
            + "|direccionemail|correoinstitucional"),
    LOGIN("sisloginid|loginid|username|login|netid|nombredeusuario|usuario"),
    FULL_NAME(
            "fullname|studentname|student|name|nombrecompleto|nombreyapellidos|apellidosynombre|estudiante|alumno|alumna"),
    FIRST_NAME("firstname|givenname|forename|first|nombre|nombres|nombredepila"),
    LAST_NAME("lastname|surname|familyname|last|apellidos|apellido|primerapellido|apellidopaterno"),
    SECOND_LAST_NAME("segundoapellido|apellidomaterno"),
    SECTION("section|group|groups|seccion|grupo|grupos"),
    NUMBER("sisuserid|studentid|idnumber|studentnumber|numerodeid|iddeestudiante|matricula");

    private final String headers;

    RosterColumn(String headers) {
        this.headers = headers;
    }

    /** The position of each known column among a row's cells. */
    public static Map<RosterColumn, Integer> locate(List<String> cells) {
        List<String> plain = cells.stream().map(RosterColumn::plain).toList();
        Map<RosterColumn, Integer> positions = new EnumMap<>(RosterColumn.class);
        for (RosterColumn column : values()) {
            Stream.of(column.headers.split("\\|"))
                    .filter(plain::contains)
                    .findFirst()
                    .ifPresent(header -> positions.put(column, plain.indexOf(header)));
        }
        return positions;
    }

    private static String plain(String header) {
        return Normalizer.normalize(header, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9@]", "");
    }
}
