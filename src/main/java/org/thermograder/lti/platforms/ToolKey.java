package org.thermograder.lti.platforms;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import jakarta.enterprise.context.ApplicationScoped;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thermograder.database.Json;
import org.thermograder.database.Sql;

/** The key with which we sign for platforms. It is made when first needed. */
@ApplicationScoped
public class ToolKey {
    /** The Security Framework asks for the true time, but platforms refuse a token from their future. */
    private static final Duration BACKDATING = Duration.ofSeconds(30);

    private static final Duration LIFETIME = Duration.ofMinutes(5);

    private final Sql sql;
    private final Clock clock;
    private volatile @Nullable RSAKey key;

    ToolKey(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    public String publicKeySet() {
        return new JWKSet(key().toPublicJWK()).toString();
    }

    /** A JWT from us to the platform, with these claims and the times. */
    public String sign(Platform platform, Map<String, ?> claims) {
        Map<String, Object> all = new LinkedHashMap<>(claims);
        Instant now = clock.instant();
        all.put("iss", platform.clientId());
        all.put("iat", now.minus(BACKDATING).getEpochSecond());
        all.put("exp", now.plus(LIFETIME).getEpochSecond());
        RSAKey signing = key();
        JWSObject token = new JWSObject(
                new JWSHeader.Builder(JWSAlgorithm.RS256)
                        .type(JOSEObjectType.JWT)
                        .keyID(signing.getKeyID())
                        .build(),
                new Payload(Json.write(all)));
        try {
            token.sign(new RSASSASigner(signing));
        } catch (JOSEException e) {
            throw new IllegalStateException("The stored LTI key cannot sign", e);
        }
        return token.serialize();
    }

    private RSAKey key() {
        RSAKey known = key;
        if (known == null) {
            known = load();
            key = known;
        }
        return known;
    }

    private RSAKey load() {
        try {
            if (stored().isEmpty()) {
                RSAKey fresh = new RSAKeyGenerator(2048)
                        .keyUse(KeyUse.SIGNATURE)
                        .algorithm(JWSAlgorithm.RS256)
                        .keyIDFromThumbprint(true)
                        .generate();
                sql.update("insert into lti_key (id, jwk) values (1, ?) on conflict do nothing", fresh.toJSONString());
            }
            return RSAKey.parse(stored().orElseThrow());
        } catch (JOSEException | ParseException e) {
            throw new IllegalStateException("The LTI key cannot be made or read", e);
        }
    }

    private Optional<String> stored() {
        return sql.one("select jwk from lti_key", row -> row.text("jwk"));
    }
}
