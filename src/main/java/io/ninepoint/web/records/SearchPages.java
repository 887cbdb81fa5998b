package io.ninepoint.web.records;

import static java.util.Objects.requireNonNullElse;

import io.ninepoint.engine.Run;
import io.ninepoint.store.NotFound;
import io.ninepoint.store.Page;
import io.ninepoint.store.RunSearch;
import io.ninepoint.store.Runs;
import io.ninepoint.store.Sql;
import io.ninepoint.web.Outcome;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Lists of runs: a search, and one serial's history. */
@Path("/")
@RolesAllowed("operator")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class SearchPages {
    private static final int PAGE = 50;

    private final Runs runs;
    private final Sql sql;

    public record Choices(List<String> panels, List<String> stations, List<Outcome> verdicts) {}

    @CheckedTemplate(basePath = "records")
    static class Templates {
        static native TemplateInstance search(RunFilter filter, Choices choices, Page<Run> found);

        static native TemplateInstance serial(String serial, Page<Run> found);
    }

    SearchPages(Runs runs, Sql sql) {
        this.runs = runs;
        this.sql = sql;
    }

    @GET
    @Path("runs")
    public TemplateInstance search(@BeanParam RunFilter filter, @RestQuery int page) {
        Choices choices =
                new Choices(used("panel", filter.panel()), used("station", filter.station()), RunFilter.VERDICTS);
        return Templates.search(filter, choices, runs.search(filter.search(), page, PAGE));
    }

    /** The serial is in the query, as a label may hold slashes and dots. */
    @GET
    @Path("serials")
    public TemplateInstance serial(@RestQuery("serial") @Nullable String given, @RestQuery int page) {
        String serial = requireNonNullElse(given, "").strip();
        Page<Run> found = runs.search(new RunSearch().serial(serial), page, PAGE);
        if (serial.isEmpty() || found.items().isEmpty()) {
            throw new NotFound("run with the serial", serial);
        }
        return Templates.serial(serial, found);
    }

    /** From the records, so that a model or a station long gone can still be chosen. */
    private List<String> used(String column, String chosen) {
        // It hops along the column's index from one value to the next. "Distinct" would read every run.
        String query = """
                with recursive used(name) as (
                  select min(COLUMN) from run
                  union all select (select min(COLUMN) from run where COLUMN > name) from used where name is not null)
                select name from used where name is not null
                """.replace("COLUMN", column);
        List<String> values = sql.list(query, List.of(), row -> row.getString(1));
        return Stream.concat(values.stream(), Stream.of(chosen))
                .filter(value -> !value.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }
}
