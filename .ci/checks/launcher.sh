# The launcher works through a symlink, from another folder, with Unicode arguments under LANG=C.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
ln -s "$PWD/notnot" "$scratch/link"
cp derivations/cpl/peirce.json "$scratch/Gödel ⊃.json"
cd "$scratch"
LANG=C LC_ALL=C ./link check "Gödel ⊃.json" | grep -Fx 'Gödel ⊃.json: valid in cpl (8 steps): ⊢ ((A ⊃ B) ⊃ A) ⊃ A'
