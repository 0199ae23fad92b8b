package org.slabcheck.service;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.LowLevelInterface;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.InputException;

/**
 * An open low-level transaction, and the objects that it creates.
 *
 * <p>When a commit creates the first objects of a class in a model, BIMserver 1.5.186 hides the one with the lowest
 * oid from every query and download, unless that one comes first in a {@code HashMap} of all the new oids. So for
 * such a class we use up oids until the next falls into the map's first bucket. Oids are plentiful.
 */
final class Transaction {
    private static final Catalog TEXT = Catalog.of(Transaction.class);
    private static final long OID_STEP = 1 << 16;
    private static final int ATTEMPTS = 30;

    private final LowLevelInterface edit;
    private final long id;
    private final Map<String, Long> firstOfClass = new HashMap<>();

    private Transaction(LowLevelInterface edit, long poid) throws ServiceException {
        this.edit = edit;
        this.id = edit.startTransaction(poid);
    }

    /**
     * @param newClasses the classes that the model lacks. At least one object of each must then be created
     * @param mostObjects no more objects than this will be created
     */
    static Transaction start(LowLevelInterface edit, long poid, Set<String> newClasses, int mostObjects)
            throws ServiceException {
        // A HashMap doubles its table when it is three quarters full.
        int buckets = Math.max(16, Integer.highestOneBit(mostObjects * 4 / 3 + 1) * 2);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Transaction transaction = new Transaction(edit, poid);
            if (transaction.reserve(poid, newClasses, buckets)) {
                return transaction;
            }
            transaction.abort();
        }
        throw new InputException(TEXT.text("noOid"));
    }

    long id() {
        return id;
    }

    long create(String ifcClass) throws ServiceException {
        Long reserved = firstOfClass.remove(ifcClass);
        return reserved != null ? reserved : createIn(id, ifcClass);
    }

    void abort() throws ServiceException {
        edit.abortTransaction(id);
    }

    /** False if a check-in elsewhere on the server took an oid that we had counted on. */
    private boolean reserve(long poid, Set<String> classes, int buckets) throws ServiceException {
        for (String ifcClass : classes) {
            long scrap = edit.startTransaction(poid);
            int used = 0;
            while (bucket(createIn(scrap, ifcClass) + OID_STEP, buckets) != 0 && used < buckets) {
                used++;
            }
            edit.abortTransaction(scrap);
            long oid = createIn(id, ifcClass);
            if (bucket(oid, buckets) != 0) {
                return false;
            }
            firstOfClass.put(ifcClass, oid);
        }
        return true;
    }

    private long createIn(long transaction, String ifcClass) throws ServiceException {
        boolean hasGlobalId = !ifcClass.equals(SetWriter.PROPERTY);
        return edit.createObject(transaction, ifcClass, hasGlobalId);
    }

    private static int bucket(long oid, int buckets) {
        int hash = Long.hashCode(oid);
        return (hash ^ (hash >>> 16)) & (buckets - 1);
    }
}
