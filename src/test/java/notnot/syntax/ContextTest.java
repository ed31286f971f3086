package notnot.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** Contexts against plain lists, at lengths on both sides of where they start to keep an index. */
class ContextTest {
    private static Expr entry(int number) {
        return Expr.node(":", Expr.name("x" + number % 90), Expr.name("A" + number));
    }

    @Property(seed = "1", tries = 60)
    void findsWhatAListFinds(@ForAll @Size(max = 200) List<@IntRange(max = 179) Integer> numbers) {
        List<Expr> entries = numbers.stream().map(ContextTest::entry).toList();
        Context context = Context.of(entries);
        assertThat(context.entries()).isEqualTo(entries);
        for (int number = 0; number < 180; number++) {
            Expr entry = entry(number);
            Expr last = entries.stream()
                    .filter(other -> other.arg(0).equals(entry.arg(0)))
                    .reduce((first, second) -> second)
                    .orElse(null);
            assertThat(context.contains(entry)).isEqualTo(entries.contains(entry));
            assertThat(context.declaration(entry.arg(0))).isEqualTo(last);
            assertThat(context.contains(entry.arg(0))).isFalse();
        }
    }

    @Property(seed = "2", tries = 300)
    void comparesAsListsDoAlsoOnASharedStart(
            @ForAll @Size(max = 80) List<@IntRange(max = 179) Integer> shared,
            @ForAll @Size(max = 3) List<@IntRange(max = 4) Integer> left,
            @ForAll @Size(max = 40) List<@IntRange(max = 4) Integer> right) {
        Context start = Context.of(shared.stream().map(ContextTest::entry).toList());
        Context first = extended(start, left);
        Context second = extended(start, right);
        assertThat(first.isWithin(second)).isEqualTo(second.entries().containsAll(first.entries()));
        assertThat(second.isWithin(first)).isEqualTo(first.entries().containsAll(second.entries()));
        assertThat(first.equals(second)).isEqualTo(left.equals(right));
        List<Expr> fewer = new ArrayList<>(second.entries());
        int last = fewer.lastIndexOf(entry(0));
        if (last >= 0) {
            fewer.remove(last);
        }
        assertThat(second.without(entry(0))).isEqualTo(last < 0 ? null : Context.of(fewer));
    }

    private static Context extended(Context start, List<Integer> numbers) {
        Context context = start;
        for (int number : numbers) {
            context = context.append(entry(number));
        }
        return context;
    }
}
