# A height of 100,000 and a formula nested 100,000 deep go through every translation between the logics.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

awk 'BEGIN {
  printf "{\"system\":\"nk\",\"derivation\":{\"rule\":\"->E\",\"conclusion\":\"A -> A, ~~A |- A\",\"premises\":["
  for (i = 1; i < 100000; i++) printf "{\"conclusion\":\"A -> A\"},{\"rule\":\"->E\",\"conclusion\":\"A\",\"premises\":["
  printf "{\"conclusion\":\"A -> A\"},{\"rule\":\"RAA\",\"conclusion\":\"A\",\"premises\":["
  printf "{\"rule\":\"~E\",\"conclusion\":\"false\",\"premises\":[{\"conclusion\":\"~~A\"},{\"conclusion\":\"~A\"}]}]}"
  for (i = 0; i < 100000; i++) printf "]}"
  print "}" }' >"$scratch/tall.json"

awk 'BEGIN {
  printf "{\"system\":\"nk\",\"define\":{\"F\":\""
  for (i = 0; i < 100000; i++) printf "(B %s ", i % 2 ? "&" : "->"
  printf "A | B"
  for (i = 0; i < 100000; i++) printf ")"
  printf "\"},\"derivation\":{\"rule\":\"RAA\",\"conclusion\":\"~~F |- F\",\"premises\":["
  print "{\"rule\":\"~E\",\"conclusion\":\"false\",\"premises\":[{\"conclusion\":\"~~F\"},{\"conclusion\":\"~F\"}]}]}}" }' >"$scratch/deep.json"

for file in tall deep; do
  ./notnot compare "$scratch/$file.json" --with all,annotate,cpl,simplify --format csv >"$scratch/sizes.csv"
  [ "$(wc -l <"$scratch/sizes.csv")" = 14 ]
  ./notnot translate "$scratch/$file.json" --with one-pass,normalize -o "$scratch/normal.json" 2>/dev/null
  ./notnot check "$scratch/normal.json" >/dev/null
  echo "ok: $file"
done
