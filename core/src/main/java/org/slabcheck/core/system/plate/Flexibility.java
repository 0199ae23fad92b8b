package org.slabcheck.core.system.plate;

import org.slabcheck.core.code.ServiceRules;

/** How a slab curves in the long term: its sections, and the code's rules for its concrete. */
public record Flexibility(Sections sections, ServiceRules rules) {}
