# From a clone by URL, the jar, the archive and the library work outside the checkout, on every JDK 17 or later here.
need unzip git
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
git clone -q "file://$PWD" "$scratch/clone"
cd "$scratch"
(cd clone && mvn -B -q -DskipTests install && unzip -l target/notnot-*-javadoc.jar | grep -c notnot/Notnot.html >/dev/null)
(cd clone && unzip -l target/notnot-*-sources.jar | grep -c notnot/Notnot.java >/dev/null)
unzip -q clone/target/notnot-*.zip
mv notnot-*/ unpacked
cp -r clone/src/integration clone/target/notnot.jar .
rm -rf clone
peirce=$PWD/unpacked/derivations/cpl/peirce.json

test -s unpacked/licences/DejaVu.txt -a -s unpacked/licences/KaTeX.txt -a -s unpacked/licences/NOTICE.txt
bash -c '. unpacked/completion/notnot.bash; complete -p notnot' >/dev/null
grep -q selective unpacked/completion/notnot.bash

own=$(dirname "$(dirname "$(readlink -f "$(command -v javac)")")")
for jdk in $(readlink -f "$own" /usr/lib/jvm/*/ | sort -u); do
  [ -x "$jdk/bin/javac" ] && "$jdk/bin/javac" --release 17 -version >/dev/null 2>&1 || continue
  export JAVA_HOME=$jdk
  "$jdk/bin/java" -jar notnot.jar check "$peirce" | grep -q 'valid in cpl (8 steps)'
  for format in svg png pdf; do
    [ -z "$(unpacked/bin/notnot render "$peirce" -o "picture.$format" 2>&1)" ]
    test -s "picture.$format"
  done
  # Each JDK draws the same picture.
  if [ -e first.svg ]; then cmp first.svg picture.svg; else cp picture.svg first.svg; fi
  (cd integration && rm -rf target selective.pdf &&
    mvn -B -q compile exec:java -Dexec.args="$peirce" | grep -F 'VALID: 8 steps become 26' && test -s selective.pdf)
  echo "works on $("$jdk/bin/javac" -version)"
done
