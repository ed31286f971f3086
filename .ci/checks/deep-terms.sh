# Terms nested 100,000 deep are derived, written, read back and translated.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

repeated() { awk -v text="$1" 'BEGIN { for (i = 0; i < 100000; i++) printf "%s", text }'; }

# Derives the term into a file of this name, and checks that file.
derived() {
  printf '{"system": "lambda-arrow", "goal": "A:*, f:A -> A, x:A |- %s"}' "$2" | ./notnot derive - >"$scratch/$1.json"
  ./notnot check "$scratch/$1.json" >/dev/null
  echo "ok: $1"
}

derived applications "$(repeated 'f (')x$(repeated ')')"
derived products "$(repeated 'A -> ')A"
derived abstractions "$(repeated 'λx:A. ')x"
./notnot translate "$scratch/applications.json" --with cps-optimized --show term >"$scratch/cps.txt"
grep -q '^λk:¬A\. f (λy' "$scratch/cps.txt"
echo "ok: cps-optimized"
