package io.pinchline.engine.tubular;

/**
 * One side of the wall: the way that its stream takes, and how that boils or condenses there.
 *
 * @param name what a report calls it
 */
record Face(String name, Channel channel, Nozzles nozzles, Wetting wetting) {}
