package org.thermograder.authoring.exports;

import jakarta.ws.rs.DefaultValue;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** What to export: a draft, or a version of a published assignment, by default its newest. */
public record ExportSource(
        @RestPath long course,
        @RestQuery long draft,
        @RestQuery @DefaultValue("") String assignment,
        @RestQuery int version) {}
