package org.eeopt.reproduce.internal.claims;

import java.util.ArrayList;
import java.util.List;
import org.eeopt.reproduce.internal.setup.Setup;

/** Claims 1–7, which the paper draws from single networks. Each is measured on the shown drop, and on many. */
final class DropClaims {
    private DropClaims() {}

    /** Returns the claims in order. */
    static List<Claim> of(Setup asked) {
        Setup setup = asked.forVerdicts();
        List<Claim> claims = new ArrayList<>(RegionClaims.of(setup));
        claims.addAll(ConvexityClaims.of(setup));
        claims.addAll(DinkelbachClaims.of(setup));
        claims.addAll(BrbClaims.of(setup));
        return claims;
    }
}
