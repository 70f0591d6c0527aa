package org.nappe.engine.batch;

import java.util.List;
import java.util.function.ObjIntConsumer;

/** Other machines, which perform tasks with {@link Worker#perform(byte[], Catalog)}. */
public interface Cluster extends AutoCloseable {
/** Has every parcel performed, and hands over each result with its index, in any order and from any thread. */
void run(List<byte[]> parcels, ObjIntConsumer<byte[]> finished);

@Override void close();
}
