package org.thermograder.accounts.mail;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;

/** The mail server that is set, if there is one. */
@ApplicationScoped
class MailServer {
    private final Optional<MailSettings> settings;

    MailServer(Config config) {
        this.settings = MailSettings.read(name -> config.getOptionalValue("thermograder.smtp." + name, String.class));
    }

    Optional<MailSettings> settings() {
        return settings;
    }
}
