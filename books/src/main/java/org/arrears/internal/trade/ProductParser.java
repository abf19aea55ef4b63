package org.arrears.internal.trade;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.Row;
import org.arrears.internal.schedule.Product;
import org.arrears.internal.spelling.Cells;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Fields;
import org.arrears.internal.table.Words;

/**
 * Finds a leg's product, which an export may give in two columns: {@code Swaption}, and {@code
 * Receiver}.
 */
record ProductParser(Fields fields) {
  private static final Vocabulary PRODUCTS =
      Vocabulary.of(
          "floating|float fixed swap|irs|ois|interest_rate_swap|ir_swap|vanilla_swap|ois_swap"
              + " fra|forward_rate_agreement cap|caplet floor|floorlet digital payer_swaption"
              + " receiver_swaption future|futures custom exchange"
              + " swaption|european_swaption|ir_swaption cap_floor|cap/floor straddle "
              + Row.ONE_PAYMENT_PRODUCTS);

  private static final Map<String, String> FAMILIES =
      Map.of(
          "swaption",
          "payer, receiver or straddle",
          "cap_floor",
          "cap or floor",
          "fx_option",
          "call or put");

  /**
   * The product. The row goes on with that as its one name for it, and with any side that the type
   * gave.
   */
  Optional<Product> parse() {
    Optional<String> named = fields.choice("product", PRODUCTS);
    if (named.isEmpty()) {
      return Optional.empty();
    }
    int before = fields.faults();
    String name = typed(named.get(), type(named.get()));
    fields.clean().remove(Keys.OPTION_TYPE);
    fields.clean().put("product", name);
    return fields.make(before, "", () -> Product.valueOf(name.toUpperCase(Locale.ROOT)));
  }

  private String type(String product) {
    fields.skip(Keys.OPTION_TYPE);
    if (!Cells.saysNone(fields.peek(Keys.OPTION_TYPE))) {
      return fields.choice(Keys.OPTION_TYPE, Keys.OPTION_TYPES).orElse("");
    }
    // With no other column to say it, pay and receive are those of the swaption's swap.
    Optional<String> side =
        Keys.OPTION_TYPES.find(fields.peek("side")).filter(type -> product.equals("swaption"));
    side.ifPresent(type -> fields.drop("side"));
    return side.orElse("");
  }

  private String typed(String product, String type) {
    boolean ofSwap = type.equals("payer") || type.equals("receiver");
    if (product.equals("swaption") && ofSwap) {
      return type + "_swaption";
    }
    if (product.endsWith("swaption") && type.equals("straddle")) {
      return type;
    }
    if (product.equals("fx_option") && (type.equals("call") || type.equals("put"))) {
      return "fx_" + type;
    }
    if (product.equals("cap_floor") && (type.equals("cap") || type.equals("floor"))) {
      return type;
    }
    if ((product.equals("swap") || product.equals("fra")) && ofSwap) {
      side(type);
    } else if (FAMILIES.containsKey(product)) {
      fields.fault(
          Keys.OPTION_TYPE,
          (type.isEmpty() ? "is missing" : "is " + type)
              + ", and product: "
              + product
              + " needs "
              + FAMILIES.get(product));
    } else if (!type.isEmpty() && !product.contains(type) && fields.owns(Keys.OPTION_TYPE)) {
      fields.fault(Keys.OPTION_TYPE, type + " contradicts product: " + product);
    }
    return product;
  }

  private void side(String type) {
    if (!fields.owns("side")) {
      fields.copy(Keys.OPTION_TYPE, "side");
    } else if (Words.side(fields.peek("side"))
        .map(side -> side.equals("pay") || side.equals("buy"))
        .filter(pays -> pays != type.equals("payer"))
        .isPresent()) {
      fields.fault(Keys.OPTION_TYPE, type + " contradicts side: " + fields.peek("side"));
    }
  }
}
