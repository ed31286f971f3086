# Deeply nested terms are derived, written and read back.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

repeated() { awk -v times="$1" -v text="$2" 'BEGIN { for (i = 0; i < times; i++) printf "%s", text }'; }

# Derives the term into a file of this name, and checks that file.
derived() {
  printf '{"system": "lambda-arrow", "goal": "A:*, f:A -> A, x:A |- %s"}' "$2" | ./notnot derive - >"$scratch/$1.json"
  ./notnot check "$scratch/$1.json" >/dev/null
  echo "ok: $1"
}

derived applications "$(repeated 100000 'f (')x$(repeated 100000 ')')"
derived products "$(repeated 20000 'A -> ')A"
derived abstractions "$(repeated 20000 'fun y:A => ')x"
