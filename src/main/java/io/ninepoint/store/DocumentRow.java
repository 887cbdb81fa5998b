package io.ninepoint.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A text under its SHA-256, with the name that it was first seen by. */
@Entity
@Table(name = "document")
public class DocumentRow extends PanacheEntityBase {
    @Id
    public String fingerprint;

    public String name;
    public String content;
}
