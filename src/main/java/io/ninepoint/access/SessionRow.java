package io.ninepoint.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A signed-in browser. Times are epoch milliseconds. */
@Entity
@Table(name = "browser_session")
public class SessionRow extends PanacheEntityBase {
    @Id
    String digest;

    String account;
    /** From then on it has only an operator's rights. */
    long fullRightsUntil;

    long seenAt;
}
