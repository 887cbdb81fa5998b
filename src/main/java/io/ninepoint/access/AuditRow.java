package io.ninepoint.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.Immutable;

/** One line of the audit trail. The database's triggers refuse to change or delete it. */
@Entity
@Immutable
@Table(name = "audit")
public class AuditRow extends PanacheEntityBase {
    @Id
    long id;

    long recordedAt;
    String who;
    String action;
    String subject;
    String detail;
}
