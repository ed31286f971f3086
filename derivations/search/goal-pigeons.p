% Three pigeons sit in two holes, so two of them share one.
fof(first,  axiom, in(a, left) | in(a, right)).
fof(second, axiom, in(b, left) | in(b, right)).
fof(third,  axiom, in(c, left) | in(c, right)).
fof(shared, conjecture,
      (in(a, left) & in(b, left)) | (in(a, left) & in(c, left)) | (in(b, left) & in(c, left))
    | (in(a, right) & in(b, right)) | (in(a, right) & in(c, right)) | (in(b, right) & in(c, right))).
