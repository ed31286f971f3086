# Other programs read our PDF and DOT, and a graph is drawn with dot and without it.
need poppler-utils graphviz
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
names=src/test/resources/pictures/names.json

./notnot render "$names" -o "$scratch/names.pdf" 2>/dev/null || [ $? = 1 ]
pdftotext "$scratch/names.pdf" - | grep -F my_long_name >/dev/null
pdffonts "$scratch/names.pdf" | awk 'NR > 2 { fonts++; if ($(NF - 4) != "yes") exit 1 } END { if (!fonts) exit 1 }'
echo "ok: the PDF has its text and its fonts"

./notnot render "$names" --title -o "$scratch/names.dot" 2>/dev/null || [ $? = 1 ]
dot -Tsvg "$scratch/names.dot" | grep -F '\input{x} &lt;/script&gt;' >/dev/null
echo "ok: dot reads the graph, and the title stays text"

./notnot render derivations/cube/singleton-list.json --style graph --width 6cm -o "$scratch/narrow.svg"
grep -q 'aria-label="𝒟₁"' "$scratch/narrow.svg"
awk -F 'width="|pt"' 'NR == 1 { exit $2 > 6 * 72 / 2.54 }' "$scratch/narrow.svg"
echo "ok: a wide graph is cut to its width"

mkdir "$scratch/home" "$scratch/tmp" "$scratch/bin"
graph() {
  NOTNOT_JAVA_OPTS="-Duser.home=$scratch/home -Djava.io.tmpdir=$scratch/tmp" \
    ./notnot render derivations/cpl/shared-lemma.json --style graph -o "$scratch/$1.svg" >"$scratch/said" 2>&1
  grep -q 'aria-label="Contra"' "$scratch/$1.svg"
  [ ! -s "$scratch/said" ]
  [ -z "$(find "$scratch/home" "$scratch/tmp" -mindepth 1)" ]
  echo "ok: a graph by the $1 engine, quietly and with nothing left behind"
}
graph installed
if [ "$(uname -m)" = x86_64 ]; then
  ln -s /usr/bin/* "$scratch/bin"
  ln -sf "$(command -v java)" "$scratch/bin"
  rm "$scratch/bin/dot"
  PATH=$scratch/bin graph embedded
fi
