package io.ninepoint.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** A reliability campaign. Its progress is in its runs. */
@Entity
@Table(name = "campaign")
public class CampaignRow extends PanacheEntityBase {
    @Id
    public String id;

    public long createdAt;
    public String charter;
    public @Nullable Long endedAt;
    public @Nullable String abandonedBy;
}
