package io.ninepoint.line;

import static java.util.Objects.requireNonNull;

import io.ninepoint.line.cluster.Epoch;
import io.ninepoint.line.cluster.Membership;
import io.ninepoint.line.cluster.Orders;
import io.ninepoint.station.Busy;
import io.ninepoint.store.StoredJson;
import io.ninepoint.store.Unavailable;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Every station, whichever server drives it, and the way to those that this one does not. */
@Singleton
final class Plant {
    private final Stations stations;
    private final RemoteStations remote;
    private final Ownership ownership;
    private final Membership membership;
    private final Orders orders;

    Plant(Stations stations, RemoteStations remote, Ownership ownership, Membership membership, Orders orders) {
        this.stations = stations;
        this.remote = remote;
        this.ownership = ownership;
        this.membership = membership;
        this.orders = orders;
    }

    List<StationView> views() {
        return Stream.concat(stations.ids().stream(), remote.ids().stream())
                .distinct()
                .sorted()
                .flatMap(id -> view(id).stream())
                .toList();
    }

    Optional<StationView> view(String id) {
        if (!membership.isShared()) {
            return stations.view(id);
        }
        return stations.view(id)
                .filter(own -> own.station() != null || !remote.isElsewhere(id))
                .map(own -> own.on(membership.name(), own.station(), own.file()))
                .or(() -> remote.view(id));
    }

    /** The station, for work that no other server has taken on. */
    LiveStation require(String id) {
        view(id).filter(view -> view.state() == StationState.OFFLINE).ifPresent(view -> {
            throw new Busy(id + " is offline: " + view.cause(), requireNonNull(view.remedy()));
        });
        return stations.require(id);
    }

    /** The station, if this server drives it. */
    Optional<LiveStation> here(String id) {
        return stations.find(id);
    }

    /** Has the station's driver carry out the order. Nothing is returned if no other server drives it. */
    <T> Optional<T> forward(String station, Supplier<Order> order, Class<T> result) {
        if (here(station).isPresent()) {
            return Optional.empty();
        }
        return ownership.otherDriver(station).map(driver -> {
            Epoch own = membership
                    .epoch()
                    .orElseThrow(() -> new Unavailable("this server has lost its database", "Try again shortly"));
            if (membership.isSilent(driver)) {
                throw new Busy(station + " is offline: its server is silent", "Try again when another has taken it");
            }
            String reply = orders.ask(own, driver, StoredJson.write(order.get()));
            remote.refresh();
            return StoredJson.read(reply, Order.Reply.class).as(result);
        });
    }

    boolean leads() {
        return membership.leads();
    }
}
