# Terms nested 100,000 deep are derived, written and read back.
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
