# Under a capped heap, on a full disk, into a closed pipe and when stopped, the answer is clean and no file is half-written.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
notnot=$PWD/notnot
peirce=$PWD/derivations/cpl/peirce.json
cd "$scratch"

tall() {
  awk -v height="$1" 'BEGIN {
    printf "{\"system\":\"cpl\",\"derivation\":{\"rule\":\"Peirce\",\"conclusion\":\"A |- A\",\"premises\":["
    for (i = 2; i < height; i++) printf "{\"rule\":\"Peirce\",\"conclusion\":\"A\",\"premises\":["
    printf "{\"rule\":\"Hyp\",\"conclusion\":\"A\"}"
    for (i = 1; i < height; i++) printf "]}"
    print "}" }'
}

# Runs a command that must exit with the first argument and say the second.
expect() {
  local wanted=$1 words=$2 code=0
  shift 2
  "$@" >said 2>&1 || code=$?
  if [ "$code" != "$wanted" ] || ! grep -qF -- "$words" said; then echo "exit $code from: $*"; head -c 2000 said; exit 1; fi
  echo "ok: $words"
}

tall 100000 >tall.json
echo old >out.json
expect 0 '300,001 steps' env NOTNOT_JAVA_OPTS=-Xmx256m "$notnot" translate tall.json --with standard -o tall-out.json
expect 3 'ran out of memory' env NOTNOT_JAVA_OPTS=-Xmx24m "$notnot" translate tall.json --with standard -o out.json
head -c 300000000 /dev/zero | gzip -1 >zeros.json.gz
expect 3 'ran out of memory' env NOTNOT_JAVA_OPTS=-Xmx64m "$notnot" check zeros.json.gz
expect 3 '--limit file-size=N' env NOTNOT_JAVA_OPTS=-Xmx64m "$notnot" check zeros.json.gz --limit file-size=1000000

expect 2 'no space left' "$notnot" translate "$peirce" --with standard -o /dev/full
expect 2 'cannot write' sh -c 'trap "" XFSZ; ulimit -f 100; exec "$0" translate tall.json --with standard -o out.json' "$notnot"
[ -z "$("$notnot" translate tall.json --with standard 2>said | head -c 1 >/dev/null; cat said)" ]

tall 400000 >taller.json
"$notnot" translate taller.json --with standard -o out.json 2>/dev/null &
writer=$!
until compgen -G '.notnot-*.part' >/dev/null; do kill -0 "$writer"; sleep 0.01; done
kill "$writer"
wait "$writer" || true
[ "$(cat out.json)" = old ]
[ -z "$(compgen -G '.notnot-*' || true)" ]
echo "ok: the old file is whole, and nothing is left beside it"
