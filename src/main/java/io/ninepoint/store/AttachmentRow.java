package io.ninepoint.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.io.Serializable;

/** A text file kept with a run. */
@Entity
@Table(name = "attachment")
@IdClass(AttachmentRow.FileKey.class)
public class AttachmentRow extends PanacheEntityBase {
    public record FileKey(String runId, String name) implements Serializable {}

    @Id
    public String runId;

    @Id
    public String name;

    public String content;
}
