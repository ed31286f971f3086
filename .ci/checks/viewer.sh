# In headless Chromium, the HTML picture pans, zooms, folds and explains, also at 30,000 steps.
need chromium
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

awk 'function tree(count) {
       if (count == 1) { printf "{\"rule\":\"Hyp\",\"conclusion\":\"A\"}"; return }
       printf "{\"rule\":\"->E\",\"conclusion\":\"A\",\"premises\":[{\"rule\":\"->E\",\"conclusion\":\"A -> A\",\"premises\":["
       printf "{\"rule\":\"Hyp\",\"conclusion\":\"A -> A -> A\"},"; tree(int(count / 2)); printf "]},"
       tree(count - int(count / 2)); printf "]}" }
     BEGIN { printf "{\"system\":\"ipl\",\"derivation\":{\"rule\":\"->I\",\"conclusion\":\"A -> A -> A |- A -> A\",\"premises\":["
             tree(7501); print "]}}" }' >"$scratch/large.json"

# Draws the file, and runs the named scenario of viewer-check.js in the page.
try() {
  ./notnot render "$2" -o "$scratch/$1.html" 2>/dev/null || [ $? = 1 ]
  { echo '<script>'; cat src/test/resources/pictures/viewer-check.js; echo "run($1);</script>"; } >>"$scratch/$1.html"
  timeout 120 chromium --headless --no-sandbox --disable-gpu --disable-background-networking --window-size=1200,800 \
    --user-data-dir="$scratch/profile" --dump-dom "file://$scratch/$1.html" 2>/dev/null |
    grep -o 'data-result="[^"]*"' | tee "$scratch/result"
  grep -q '"passed' "$scratch/result"
}
try small derivations/cpl/peirce.json
try wrong src/test/resources/pictures/names.json
try large "$scratch/large.json"
