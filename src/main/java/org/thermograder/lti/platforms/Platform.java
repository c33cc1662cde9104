package org.thermograder.lti.platforms;

import java.sql.SQLException;
import java.util.List;
import org.thermograder.database.Row;

/**
 * A learning management system that an administrator has registered.
 *
 * @param sites the origins at which people use it, which may put our pages in a frame
 * @param tokenAudience "" unless the platform wants another audience than its token address
 */
public record Platform(
        long id,
        String name,
        String issuer,
        String clientId,
        List<String> deployments,
        List<String> sites,
        String authorizationUrl,
        String tokenUrl,
        String tokenAudience,
        String keysUrl) {

    /** The id of one that is not stored yet. */
    public static final long NEW = 0;

    static Platform read(Row row) throws SQLException {
        return new Platform(
                row.id("id"),
                row.text("name"),
                row.text("issuer"),
                row.text("client_id"),
                row.text("deployments").lines().toList(),
                row.text("sites").lines().toList(),
                row.text("authorization_url"),
                row.text("token_url"),
                row.text("token_audience"),
                row.text("keys_url"));
    }

    public String path() {
        return "/administration/platforms/" + id;
    }

    public String deploymentLines() {
        return String.join("\n", deployments);
    }

    public String siteLines() {
        return String.join("\n", sites);
    }
}
