package org.thermograder.accounts;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Optional;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

@Entity
@DynamicUpdate // or saving a name would write back a password or a role that has just been changed
@Table(name = "account")
class AccountEntity extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String email;
    private String name;

    @Enumerated(EnumType.STRING)
    private Person.Role role;

    /** Null until an invited person chooses a password. */
    private @Nullable String passwordHash;

    AccountEntity() {}

    AccountEntity(String email, String name, Person.Role role, @Nullable String passwordHash) {
        this.email = email;
        this.name = name;
        this.role = role;
        this.passwordHash = passwordHash;
    }

    static Optional<AccountEntity> withEmail(String email) {
        return find("email", email).firstResultOptional();
    }

    static AccountEntity of(Person person) {
        return findById(person.id());
    }

    Person person() {
        return new Person(id, email, name, role);
    }

    @Nullable
    String passwordHash() {
        return passwordHash;
    }

    void changePasswordHash(String hash) {
        passwordHash = hash;
    }

    void changeName(String newName) {
        name = newName;
    }

    void changeRole(Person.Role newRole) {
        role = newRole;
    }
}
