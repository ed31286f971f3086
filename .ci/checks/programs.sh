# The properties of the CPS transformations hold on more, and deeper, random programs than `mvn verify` has time for.
mvn -B -ntp -q test -Dtest='MeaningTest,RefinedTest,CorrespondenceTest' -Dnotnot.programs=100

# A program nested 20,000 deep is typed, written, transformed and run, and a small budget leaves it undecided.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
notnot=$PWD/notnot
cd "$scratch"

awk -v depth=20000 'BEGIN {
  printf "{\"system\":\"stlc-cont\",\"constants\":{\"a\":\"P\",\"b\":\"P\"},\"goal\":\"callcc k. "
  for (i = 0; i < depth; i++) printf "(fun x => b) ("
  printf "throw k a"
  for (i = 0; i < depth; i++) printf ")"
  print "\"}" }' >deep.json

"$notnot" derive deep.json -o typed.json 2>said
grep -qF '60,004 steps' said
[ "$("$notnot" run typed.json)" = a ]
"$notnot" translate typed.json --with refined -o cps.json 2>said
[ "$("$notnot" run cps.json --top)" = a ]

code=0
"$notnot" run deep.json --limit run-steps=1 2>said || code=$?
[ "$code" = 3 ]
grep -qF 'run-steps' said
echo "ok: a program nested 20,000 deep"
