package notnot.translate.logic;

import notnot.proof.Theory;

final class Smallest {
    private Smallest() {}

    static Image of(Theory plain, Theory annotated) {
        Image onePass = new ByValue(Clauses.Style.ONE_PASS).computation(annotated);
        Image compact = new Compact().computation(Annotation.of(plain, Discipline.TRIVIAL_CONTRADICTIONS));
        return compact.theory().steps().compareTo(onePass.theory().steps()) < 0 ? compact : onePass;
    }
}
