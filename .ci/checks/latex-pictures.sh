# pdflatex sets both LaTeX outputs of every example, of every system's rules and of a tree of 512 leaves.
# There is no error, and at --width 12cm no box is overfull.
need texlive-latex-base texlive-latex-recommended texlive-science
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

awk 'function formula(from, count) {
       return count == 1 ? "P" from : "(" formula(from, count / 2) " & " formula(from + count / 2, count / 2) ")" }
     function tree(from, count, context) {
       printf "{\"conclusion\":\"%s%s\"", context, formula(from, count)
       if (count > 1) { printf ",\"premises\":["; tree(from, count / 2); printf ","; tree(from + count / 2, count / 2); printf "]" }
       printf "}" }
     BEGIN { for (i = 1; i <= 512; i++) context = context "P" i (i < 512 ? ", " : " |- ")
             printf "{\"system\":\"nj\",\"derivation\":"; tree(1, 512, context); print "}" }' >"$scratch/leaves.json"

{
  find derivations -name '*.json' ! -name 'goal-*' -print0 | xargs -0 grep -l '"derivation"' | sort | sed 's/^/render /'
  printf 'render %s --tree 1\n' derivations/latex/*.tex
  for style in sequent gentzen; do
    echo "render $scratch/leaves.json --style $style"
    echo "render src/test/resources/pictures/names.json --title --style $style"
    echo "render src/test/resources/pictures/cyrillic.json --title --style $style"
    echo "render derivations/cpl/peirce.json --with standard --mark added --style $style"
    [ -z "$CASES" ] || echo "render $CASES/principia/pm1.4.json --mark classical --style $style"
  done
  printf 'rules %s\n' nk cpl-annotated df-lambda-C stlc-effects dill call-by-need reflect-reify lk system-f
} >"$scratch/subjects"

number=0
while read -r subject; do
  number=$((number + 1))
  for package in ebproof bussproofs; do
    flag=$([ $package = ebproof ] || echo --bussproofs)
    echo "$subject $flag --width 12cm -o $scratch/$package-fitted-$number.tex"
    echo "$subject $flag -o $scratch/$package-free-$number.tex"
    case $subject in
      *leaves.json* | *names.json* | *cyrillic.json* | *cpl/peirce.json* | "rules nk")
        echo "$subject $flag --standalone -o $scratch/whole-$package-$number.tex" ;;
    esac
  done
done <"$scratch/subjects" | java -cp target/test-classes:target/notnot.jar notnot.testing.CommandList

cd "$scratch"
# The second argument matches what the log must not say.
compile() {
  if ! max_print_line=1000 pdflatex -interaction=batchmode -no-shell-escape "$1.tex" >/dev/null || grep -qE "$2" "$1.log"; then
    grep -E -B3 -A3 "^!|$2" "$1.log" | head -60
    cat -n subjects
    exit 1
  fi
  echo "ok: $1"
}
for package in ebproof bussproofs; do
  for kind in fitted free; do
    {
      echo "\\documentclass[12pt]{article}\\usepackage{amsmath,amssymb,xcolor,$package}"
      echo '\setlength{\textwidth}{12cm}\begin{document}'
      for file in "$package-$kind"-*.tex; do echo "\\input{$file}\\clearpage"; done
      echo '\end{document}'
    } >"$package-$kind.tex"
  done
  compile "$package-fitted" 'Overfull|Missing character'
  compile "$package-free" 'Missing character'
done
for file in whole-*.tex; do compile "${file%.tex}" 'Overfull|Missing character'; done
echo "ok: $(wc -l <subjects) figures in each"
