package io.ninepoint.instrument.scpi;

import io.ninepoint.instrument.WireNumbers;
import io.ninepoint.link.LinkObserver;
import io.ninepoint.link.Step;
import io.ninepoint.link.Wire;
import io.ninepoint.time.Clock;
import java.util.List;

/** The Rigol DP800 family, whose commands each name their channel. */
final class RigolDp800 extends ScpiDriver {
    RigolDp800(String name, RigolSettings settings, Clock clock, LinkObserver observer) {
        super(name, settings, settings.lineEnd(), ":SYST:ERR?", clock, observer);
    }

    @Override
    List<Step> apply(int channel, Output output) {
        String setting =
                ":APPL CH" + channel + "," + WireNumbers.brief(output.volts()) + "," + WireNumbers.brief(output.amps());
        return List.of(wire -> require(wire, setting), wire -> {
            String reply = optional(wire, channelQuery(wire, channel, "APPL?"));
            if (reply != null) {
                Output found = ScpiReplies.applied(reply, channel);
                compare(channel, found.volts(), output.volts(), "V");
                compare(channel, found.amps(), output.amps(), "A");
            }
        });
    }

    @Override
    Output output(Wire wire, int channel) {
        String reply = optional(wire, channelQuery(wire, channel, "MEAS:ALL?"));
        return reply == null ? super.output(wire, channel) : ScpiReplies.voltsAmpsWatts(reply);
    }

    @Override
    String switchCommand(Wire wire, int channel, boolean on) {
        return ":OUTP CH" + channel + (on ? ",ON" : ",OFF");
    }

    @Override
    String channelQuery(Wire wire, int channel, String header) {
        return ":" + header + " CH" + channel;
    }
}
