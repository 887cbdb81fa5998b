package io.ninepoint.web.floor;

import io.ninepoint.catalog.Catalog;
import io.ninepoint.unit.StartCheck;
import io.ninepoint.web.Formats;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The line's page and a station's, each with the events that keep it live. */
@Path("/")
@RolesAllowed("operator")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class FloorPages {
    private final Cards cards;
    private final Catalog catalog;
    private final StartCheck startCheck;
    private final LiveFeeds feeds;
    private final RecentRuns recent;
    private final Sse sse;

    /** A live part holds nothing of its viewer, as all viewers share it. */
    @CheckedTemplate(basePath = "floor")
    static class Templates {
        static native TemplateInstance line(RawString live);

        static native TemplateInstance lineLive(LineOverview overview);

        static native TemplateInstance station(
                StationCard station,
                @Nullable SlotCard slot,
                Setup setup,
                String events,
                RawString status,
                RawString live);

        static native TemplateInstance status(StationCard station);

        static native TemplateInstance stationLive(
                StationCard station, @Nullable SlotCard slot, List<RecentRuns.Recent> recent);
    }

    FloorPages(Cards cards, Catalog catalog, StartCheck startCheck, LiveFeeds feeds, RecentRuns recent, Sse sse) {
        this.recent = recent;
        this.cards = cards;
        this.catalog = catalog;
        this.startCheck = startCheck;
        this.feeds = feeds;
        this.sse = sse;
    }

    @GET
    public TemplateInstance line() {
        return Templates.line(new RawString(lineView()));
    }

    @GET
    @Path("events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    public Multi<OutboundSseEvent> lineEvents() {
        return serverSent(feeds.watchLine(this::lineView));
    }

    @GET
    @Path("events/socket")
    public void lineSocket(HttpServerRequest request) {
        LiveSocket.serve(request, feeds.watchLine(this::lineView));
    }

    /** @param slot in a rack, the slot to show in place of the grid */
    @GET
    @Path("stations/{id}")
    public TemplateInstance station(@RestPath String id, @RestQuery @Nullable String slot) {
        StationCard station = cards.station(id);
        SlotCard shown = station.shown(slot);
        return Templates.station(
                station,
                shown,
                Setup.of(station, catalog, startCheck),
                eventsOf(station, slot),
                new RawString(Templates.status(station).render()),
                new RawString(Templates.stationLive(station, shown, recent.at(station))
                        .render()));
    }

    @GET
    @Path("stations/{id}/events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    public Multi<OutboundSseEvent> stationEvents(@RestPath String id, @RestQuery @Nullable String slot) {
        return serverSent(watchStation(id, slot));
    }

    @GET
    @Path("stations/{id}/events/socket")
    public void stationSocket(@RestPath String id, @RestQuery @Nullable String slot, HttpServerRequest request) {
        LiveSocket.serve(request, watchStation(id, slot));
    }

    private Multi<OutboundSseEvent> serverSent(Multi<LiveEvent> events) {
        return events.map(event -> sse.newEvent(event.name(), event.data()));
    }

    private Multi<LiveEvent> watchStation(String id, @Nullable String slot) {
        return feeds.watchStation(id, eventsOf(cards.station(id), slot), () -> {
            StationCard station = cards.station(id);
            return Templates.status(station).render()
                    + Templates.stationLive(station, station.shown(slot), recent.at(station))
                            .render();
        });
    }

    private String lineView() {
        return Templates.lineLive(cards.overview()).render();
    }

    private static String eventsOf(StationCard station, @Nullable String slot) {
        SlotCard shown = station.shown(slot);
        return "/stations/" + Formats.inUrl(station.id()) + "/events"
                + (station.rack() && shown != null ? "?slot=" + Formats.inUrl(shown.id()) : "");
    }
}
