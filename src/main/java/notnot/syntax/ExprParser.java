package notnot.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import notnot.limits.Limit;
import notnot.syntax.Form.Item;
import notnot.syntax.Lexicon.Lexeme;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** Parses expressions by precedence, trying each form in turn. Null means failure, which the cursor remembers. */
final class ExprParser {
    private record Start(Category category, int position, int precedence) {}

    private record Parsed(@Nullable Expr expr, int end) {}

    private record Declared(Expr variable, @Nullable Expr domain) {}

    private final Parser parser;
    private final Notation notation;
    private final Cursor cursor;
    // Once a form has failed half way, results are kept, or nested brackets would take exponential time.
    private @Nullable Map<Start, Parsed> parsed;
    private int depth;

    ExprParser(Parser parser, Cursor cursor) {
        this.parser = parser;
        this.notation = parser.notation();
        this.cursor = cursor;
    }

    @Nullable
    Expr slot(Sort sort, int precedence) {
        return sort instanceof Category category ? expression(category, precedence) : variable();
    }

    @Nullable
    Expr expression(Category category, int precedence) {
        int start = cursor.position();
        Parsed known = parsed == null ? null : parsed.get(new Start(category, start, precedence));
        if (known != null) {
            cursor.moveTo(known.end());
            return known.expr();
        }
        if (++depth % 1024 == 0) {
            Limit.HEIGHT.require(depth);
        }
        Expr expr = operand(category);
        for (Expr longer = expr; longer != null; longer = continued(longer, category, precedence)) {
            expr = longer;
        }
        depth--;
        if (parsed != null) {
            parsed.put(new Start(category, start, precedence), new Parsed(expr, cursor.position()));
        }
        return expr;
    }

    private @Nullable Expr continued(Expr left, Category category, int precedence) {
        Expr substituted = parser.mode() == Parser.Mode.RULES ? substitution(left, category) : null;
        if (substituted != null) {
            return substituted;
        }
        List<Form> forms = category.infixForms();
        for (int i = 0; i < forms.size(); i++) {
            Form form = forms.get(i);
            if (mayStart(form.items().get(1)) && form.precedence() >= precedence) {
                Expr longer = attempt(form, left);
                if (longer != null) {
                    return longer;
                }
            }
        }
        return null;
    }

    private boolean mayStart(Item item) {
        return item.isSymbol() ? cursor.sees(item.text()) : startsOperand(item.sort());
    }

    private boolean startsOperand(@Nullable Sort sort) {
        boolean name = cursor.peek().kind() == Lexicon.Kind.WORD
                && !notation.isReserved(cursor.peek().text(), null);
        if (name || !(sort instanceof Category category)) {
            return name;
        }
        for (Form form : category.otherForms()) {
            if (mayStart(form.items().get(0))) {
                return true;
            }
        }
        return cursor.sees("(");
    }

    private @Nullable Expr operand(Category category) {
        int start = cursor.position();
        Expr best = null;
        int end = start;
        List<Form> forms = category.otherForms();
        for (int i = 0; i < forms.size(); i++) {
            Form form = forms.get(i);
            if (mayStart(form.items().get(0))) {
                Expr expr = attempt(form, null);
                if (expr != null && cursor.position() > end) {
                    best = expr;
                    end = cursor.position();
                }
                cursor.moveTo(start);
            }
        }
        if (best != null) {
            cursor.moveTo(end);
            return best;
        }
        if (cursor.skip("(")) {
            Expr inner = expression(category, 0);
            return inner != null && cursor.expect(")") ? inner : null;
        }
        return name(category);
    }

    private @Nullable Expr name(Category category) {
        Lexeme word = cursor.peek();
        if (word.kind() == Lexicon.Kind.WORD && !notation.isReserved(word.text(), category)) {
            Sort letter = parser.mode() == Parser.Mode.PLAIN ? null : notation.sortOf(word.text());
            boolean eachEntry = letter instanceof Zone zone
                    && category.includes(zone.entries().name());
            if (category.equals(letter)
                    || (eachEntry && parser.mode() == Parser.Mode.RULES)
                    || (category.hasNames() && letter instanceof Sort.Variable)) {
                return Expr.name(cursor.take().text());
            }
            if (parser.defines(word.text()) && category.counted()) {
                return defined(word.text(), category);
            }
            if (category.hasNames() && parser.mode() != Parser.Mode.RULES && letter == null) {
                return Expr.name(cursor.take().text());
            }
            if (parser.mode() == Parser.Mode.RULES && letter == null) {
                cursor.failed(new SyntaxError(
                        Words.quote(word.text()) + " is not one of this system's letters", word.offset()));
            }
        }
        cursor.failed(Words.a(category.name()));
        return null;
    }

    private @Nullable Expr defined(String name, Category category) {
        Object defined = parser.defined(name, category);
        if (defined instanceof Expr expr) {
            cursor.take();
            return expr;
        }
        cursor.failed((SyntaxError) defined);
        return null;
    }

    private @Nullable Expr variable() {
        Lexeme word = cursor.peek();
        if (word.kind() != Lexicon.Kind.WORD
                || isConstantOrKeyword(word.text())
                || (parser.mode() == Parser.Mode.RULES && !Sort.VARIABLE.equals(notation.sortOf(word.text())))) {
            cursor.failed("a variable");
            return null;
        }
        if (parser.defines(word.text())) {
            cursor.failed(new SyntaxError(word.text() + " is a defined name, so it cannot be bound", word.offset()));
            return null;
        }
        return Expr.name(cursor.take().text());
    }

    /** A constant, such as a sort, would still be read as itself under a binder of its name. */
    private boolean isConstantOrKeyword(String word) {
        for (Category category : notation.categories()) {
            if (category.hasNames() && notation.isReserved(word, category)) {
                return true;
            }
        }
        return notation.isReserved(word, null);
    }

    /** Reads the form, or the rest of it after its left operand, or leaves the cursor where it was. */
    private @Nullable Expr attempt(Form form, @Nullable Expr left) {
        int start = cursor.position();
        Expr expr = form.isPlainBinder() ? binders(form) : items(form, left);
        if (expr == null) {
            if (parsed == null && cursor.position() > start + 1) {
                parsed = new HashMap<>();
            }
            cursor.moveTo(start);
        }
        return expr;
    }

    private @Nullable Expr items(Form form, @Nullable Expr left) {
        List<Item> items = form.items();
        @Nullable Expr[] values = new Expr[items.size()];
        values[0] = left;
        for (int i = left == null ? 0 : 1; i < items.size(); i++) {
            Sort sort = items.get(i).sort();
            if (sort == null) {
                if (!cursor.expect(items.get(i).text())) {
                    return null;
                }
                continue;
            }
            boolean braced = i > 0 && items.get(i - 1).isSymbol("^") && cursor.skip("{");
            values[i] = slot(sort, braced ? 0 : form.precedenceAt(i));
            if (values[i] == null || (braced && !cursor.expect("}"))) {
                return null;
            }
        }
        return built(form, values);
    }

    /** The form's expression, if each slot holds what its letter allows. */
    private @Nullable Expr built(Form form, @Nullable Expr[] values) {
        String objection = parser.mode() == Parser.Mode.PLAIN
                ? notation.objection(form, values)
                : parser.mode() == Parser.Mode.RULES && Templates.bindsOwnVariable(form)
                        ? form + " abbreviates something with a bound variable; in a rule, write it out"
                        : null;
        if (objection != null) {
            cursor.failed(new SyntaxError(objection, cursor.peek(-1).offset()));
            return null;
        }
        return Templates.build(form, values);
    }

    /** Reads {@code λx y. M}, {@code ΠA, B:*. C} and {@code fun (x : A) (y : B) => M} as nested binders. */
    private @Nullable Expr binders(Form form) {
        int last = form.items().size() - 1;
        Sort domains = last == 5 ? form.items().get(3).sort() : null;
        List<Declared> declared = new ArrayList<>();
        cursor.take();
        do {
            boolean bracketed = cursor.skip("(");
            if (!declarations(domains, declared) || (bracketed && !cursor.expect(")"))) {
                return null;
            }
        } while (cursor.sees("("));
        if (!cursor.skip(",") && !cursor.skip("→") && !cursor.expect(".")) {
            return null;
        }
        Expr body = form.items().get(last).sort() instanceof Category category
                ? expression(category, form.precedenceAt(last))
                : null;
        for (int i = declared.size() - 1; i >= 0 && body != null; i--) {
            @Nullable Expr[] values = new Expr[last + 1];
            values[1] = declared.get(i).variable();
            values[3] = declared.get(i).domain();
            values[last] = body;
            body = built(form, values);
        }
        return body;
    }

    private boolean declarations(@Nullable Sort domains, List<Declared> declared) {
        List<Expr> variables = new ArrayList<>();
        do {
            Expr variable = variable();
            if (variable == null) {
                return false;
            }
            variables.add(variable);
        } while (cursor.peek().kind() == Lexicon.Kind.WORD
                || ((domains != null || variablesFollow()) && cursor.skip(",")));
        if (cursor.sees(domains == null ? ":" : ".")) {
            cursor.failed(new SyntaxError(
                    domains == null
                            ? "this binder takes no domain in this system; write only its variable"
                            : "this binder needs a domain in this system, as in "
                                    + variables.get(variables.size() - 1).text() + ":A",
                    cursor.peek().offset()));
        }
        Expr domain = domains != null && cursor.expect(":") ? slot(domains, 0) : null;
        variables.forEach(variable -> declared.add(new Declared(variable, domain)));
        return domains == null || domain != null;
    }

    /** Tells the comma of {@code λx, y. M} from that of {@code λx, M}. */
    private boolean variablesFollow() {
        int ahead = 0;
        while (cursor.peek(ahead).text().equals(",") && cursor.peek(ahead + 1).kind() == Lexicon.Kind.WORD) {
            ahead += 2;
        }
        return cursor.peek(ahead).text().equals(".");
    }

    /** Reads {@code {x := N}}; and, where square brackets mean nothing else, {@code [x := N]} and {@code [N/x]}. */
    private @Nullable Expr substitution(Expr target, Category category) {
        boolean square = cursor.sees("[") && cursor.peek().kind() == Lexicon.Kind.STRAY;
        boolean variableFirst = cursor.peek(2).text().equals(":=")
                || (square && cursor.peek(2).text().equals("↦"));
        if (!square && !(cursor.sees("{") && variableFirst)) {
            return null;
        }
        SubstitutionStyle style = SubstitutionStyle.of(
                square ? "[" : "{", variableFirst ? cursor.peek(2).text() : "/");
        int start = cursor.position();
        // The value may be of another category, as a type put into a term is.
        for (Category tried : notation.categories()) {
            cursor.moveTo(start + 1);
            Expr variable = variableFirst ? variable() : null;
            cursor.moveTo(start + (variable != null ? 3 : 1));
            Expr value = variableFirst && variable == null ? null : expression(tried, 0);
            if (value != null && !variableFirst && cursor.expect("/")) {
                variable = variable();
            }
            if (variable != null
                    && value != null
                    && (value.isName() || value.is(Notation.SUBSTITUTION) || category.reaching(value) != null)
                    && cursor.expect(style.close)) {
                return Expr.node(Notation.SUBSTITUTION, target, variable, value, style.marker());
            }
        }
        cursor.moveTo(start);
        return null;
    }
}
