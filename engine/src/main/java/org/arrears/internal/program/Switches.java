package org.arrears.internal.program;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arrears.internal.flow.Shape;
import org.arrears.internal.kernel.PayoffKernel;
import org.arrears.internal.program.Forms.Form;
import org.jspecify.annotations.Nullable;

/**
 * Every place where a program may be other than smooth, read from its instructions. Each lies where
 * some {@link Underlying} takes some value. A test on something that itself bends in another
 * underlying, such as the larger of two rates, stands for a test on each of its smooth branches.
 *
 * <p>A model's own exponentials and quotients are taken to be smooth on the scale of a deviation.
 *
 * @param terms the program is a sum of terms, and each of these has a bit for every underlying that
 *     one term bends in
 */
public record Switches(List<Underlying> underlyings, List<Long> terms) {
  private static final int MOST_BRANCHES = 64;
  private static final int MOST_UNDERLYINGS = 16;

  /** Those of the program's first output, unless they are too many. */
  public static Optional<Switches> of(Program program) {
    return new Reader(program).read();
  }

  /** The input of a function that bends, and the function. */
  private record Bend(Operation argument, Shape of) {
    static @Nullable Bend in(Operation operation) {
      if (operation instanceof Operation.Larger both) {
        return new Bend(line(both.b() - both.d(), both.a(), -both.c(), 0), Shape.ABS);
      } else if (operation instanceof Operation.Pay pay && pay.kernel() != PayoffKernel.LINEAR) {
        return new Bend(line(pay.b(), pay.a(), 0, 0), Shape.ABS);
      }
      return operation instanceof Operation.Curve curve
          ? new Bend(line(0, 1, 0, 0), curve.shape())
          : null;
    }
  }

  /**
   * One value of the program.
   *
   * @param whole its form, if it is a function of one base
   * @param branches smooth forms, one of which it equals at each place; none if they are too many
   */
  private record Value(@Nullable Form whole, List<Form> branches, boolean smooth) {
    static Value of(Form form) {
      return new Value(form, List.of(form), true);
    }
  }

  private static Operation line(double k, double a, double b, double c) {
    return new Operation.Combine(3, k, a, b, c);
  }

  /** The smooth operations, one of which this one acts as at each place. */
  private static List<Operation> branches(Operation operation) {
    if (operation instanceof Operation.Larger both) {
      return List.of(line(both.b(), both.a(), 0, 0), line(both.d(), 0, both.c(), 0));
    } else if (operation instanceof Operation.Pay pay && pay.kernel() != PayoffKernel.LINEAR) {
      return List.of(
          line(0, 0, 0, 1),
          pay.kernel() == PayoffKernel.INDICATOR
              ? line(pay.d(), 0, pay.c(), 1)
              : new Operation.Pay(PayoffKernel.LINEAR, pay.a(), pay.b(), pay.c(), pay.d()));
    } else if (operation instanceof Operation.Select) {
      return List.of(line(0, 0, 1, 0), line(0, 0, 0, 1));
    } else if (operation instanceof Operation.Curve curve && curve.shape().equals(Shape.ABS)) {
      return List.of(line(0, 1, 0, 0), line(0, -1, 0, 0));
    }
    return List.of(operation);
  }

  /** One pass over the instructions. Its arrays start with a place for an absent input. */
  private static final class Reader {
    private static final Value ZERO = Value.of(Form.of(0));

    private final Program program;
    private final Forms forms;
    private final Value[] values;

    // These have a bit for each underlying that a step bends in, and that its value does.
    private final long[] ownBends;
    private final long[] allBends;

    private final Map<Forms.Base, Map<List<Object>, Underlying.Argument>> found =
        new LinkedHashMap<>();

    Reader(Program program) {
      this.program = program;
      forms = new Forms(Math.max(1, program.dimensions()));
      values = new Value[program.steps.length + 1];
      values[0] = ZERO;
      ownBends = new long[values.length];
      allBends = new long[values.length];
    }

    Optional<Switches> read() {
      BitSet bending = new BitSet();
      BitSet needed = new BitSet();
      mark(bending, needed);
      if (bending.isEmpty()) {
        return Optional.of(new Switches(List.of(), List.of()));
      }
      for (int i = 1; i < values.length; i++) {
        Instruction step = program.steps[i - 1];
        if (needed.get(i) || step.operation() instanceof Operation.Noise) {
          values[i] = value(step.operation(), step);
        }
        Bend bend = bending.get(i) ? Bend.in(step.operation()) : null;
        if (bend != null && !note(i, value(bend.argument, step), bend.of)) {
          return Optional.empty();
        }
        allBends[i] =
            ownBends[i] | allBends[step.x() + 1] | allBends[step.y() + 1] | allBends[step.z() + 1];
      }
      List<Underlying> underlyings = new ArrayList<>();
      found.forEach(
          (base, arguments) ->
              underlyings.add(
                  new Underlying(
                      forms.program(base),
                      List.copyOf(arguments.values()),
                      base.directions,
                      base.linear,
                      base.declared)));
      return Optional.of(new Switches(underlyings, terms()));
    }

    /** Marks the bends, but for those inside what a model declares, and all that they read. */
    private void mark(BitSet bending, BitSet needed) {
      BitSet seen = new BitSet();
      seen.set(program.outputs[0] + 1);
      for (int i = values.length - 1; i > 0; i--) {
        Instruction step = program.steps[i - 1];
        Bend bend = seen.get(i) ? Bend.in(step.operation()) : null;
        bending.set(i, bend != null);
        if (seen.get(i) && !(step.operation() instanceof Operation.Within)) {
          markInputs(step.operation(), step, seen);
        }
        if (needed.get(i) || bend != null) {
          markInputs(
              bend == null || needed.get(i) ? step.operation() : bend.argument, step, needed);
        }
      }
    }

    private static void markInputs(Operation operation, Instruction step, BitSet marks) {
      for (int input : inputs(operation, step)) {
        marks.set(input);
      }
    }

    /** The places of the step's inputs, but for those that the operation multiplies by zero. */
    private static int[] inputs(Operation operation, Instruction step) {
      int[] inputs = {step.x() + 1, step.y() + 1, step.z() + 1};
      if (operation instanceof Operation.Combine sum) {
        inputs[0] = sum.a() == 0 ? 0 : inputs[0];
        inputs[1] = sum.b() == 0 ? 0 : inputs[1];
        inputs[2] = sum.c() == 0 ? 0 : inputs[2];
      } else if (operation instanceof Operation.Pay pay && pay.c() == 0) {
        inputs[1] = 0;
      }
      return inputs;
    }

    private Value value(Operation operation, Instruction step) {
      if (operation instanceof Operation.Leading normal) {
        return Value.of(forms.leading(normal.dimension()));
      } else if (operation instanceof Operation.Noise noise) {
        return Value.of(forms.noise(noise));
      }
      List<Operation> ways = branches(operation);
      List<Form> wholes = new ArrayList<>(3);
      boolean smooth = ways.size() == 1;
      for (int input : inputs(operation, step)) {
        smooth &= values[input].smooth;
        if (values[input].whole != null) {
          wholes.add(values[input].whole);
        }
      }
      if (smooth) {
        return Value.of(forms.apply(operation, wholes));
      }
      boolean whole = wholes.size() == 3 && Forms.shareBase(wholes) && !Forms.startsBase(operation);
      return new Value(whole ? forms.apply(operation, wholes) : null, each(ways, step), false);
    }

    /** Each way on each choice of the inputs' branches, without repeats. */
    private List<Form> each(List<Operation> ways, Instruction step) {
      Map<List<Object>, Form> all = new LinkedHashMap<>();
      for (Operation way : ways) {
        int[] inputs = inputs(way, step);
        List<Form> xs = values[inputs[0]].branches;
        List<Form> ys = values[inputs[1]].branches;
        List<Form> zs = values[inputs[2]].branches;
        int count = xs.size() * ys.size() * zs.size();
        if (count == 0 || count > MOST_BRANCHES) {
          return List.of();
        }
        for (int n = 0; n < count; n++) {
          Form form =
              forms.apply(
                  way,
                  List.of(
                      xs.get(n % xs.size()),
                      ys.get(n / xs.size() % ys.size()),
                      zs.get(n / xs.size() / ys.size())));
          all.putIfAbsent(form.ofNormals().key(), form);
        }
      }
      return List.copyOf(all.values());
    }

    /** Files a bend's argument under its bases, unless they are too many. */
    private boolean note(int place, Value argument, Shape of) {
      List<Form> all = argument.whole == null ? argument.branches : List.of(argument.whole);
      for (Form form : all) {
        if (form.base() != null) {
          found
              .computeIfAbsent(form.base(), base -> new LinkedHashMap<>())
              .computeIfAbsent(
                  List.of(form.ofBase().key(), of),
                  key -> new Underlying.Argument(forms.ofBases.build(List.of(form.ofBase())), of));
          ownBends[place] |= 1L << List.copyOf(found.keySet()).indexOf(form.base());
        }
      }
      return !all.isEmpty() && found.size() <= MOST_UNDERLYINGS;
    }

    /** Follows the output back through its sums and payments. */
    private List<Long> terms() {
      List<Long> terms = new ArrayList<>();
      BitSet summed = new BitSet();
      summed.set(program.outputs[0] + 1);
      for (int i = summed.length() - 1; i > 0; i = summed.previousSetBit(i - 1)) {
        Instruction step = program.steps[i - 1];
        if (step.operation() instanceof Operation.Combine) {
          markInputs(step.operation(), step, summed);
        } else if (step.operation() instanceof Operation.Pay) {
          summed.set(step.z() + 1);
          terms.add(ownBends[i] | allBends[step.x() + 1] | allBends[step.y() + 1]);
        } else {
          terms.add(allBends[i]);
        }
      }
      return terms;
    }
  }
}
