package org.arrears.internal.flow;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.function.Supplier;
import org.arrears.contract.Contract;

/**
 * The contract that each thread resolved last. Checking, pricing and planning a case all ask for
 * its cash flows in turn, and a record has nowhere to keep them.
 */
public final class LastResolved {
  private static final ThreadLocal<SoftReference<Map.Entry<Contract, CashFlows>>> LAST =
      ThreadLocal.withInitial(() -> new SoftReference<>(null));

  private LastResolved() {}

  /**
   * The contract's cash flows, from {@code resolver} unless this thread has just asked for them.
   */
  @SuppressWarnings("ReferenceEquality") // Comparing the terms would cost much of what is saved.
  public static CashFlows of(Contract contract, Supplier<CashFlows> resolver) {
    Map.Entry<Contract, CashFlows> last = LAST.get().get();
    if (last == null || last.getKey() != contract) {
      last = Map.entry(contract, resolver.get());
      LAST.set(new SoftReference<>(last));
    }
    return last.getValue();
  }
}
