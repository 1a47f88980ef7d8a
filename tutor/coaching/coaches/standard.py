"""What was done to a problem to give its first tableau."""

from tutor.methods.tableau_board import TableauView
from tutor.problems.linear import Sign
from tutor.problems.standard import Kind
from tutor.words import listed, sentences


def explain_standard_form(view: TableauView) -> str:
    """A clause for each change that this problem needs."""
    lens, form = view.lens, view.lens.form
    problem, z = form.problem, form.problem.objective_name
    added = {
        kind: listed((lens.name(j) for j, c in enumerate(form.columns) if c.kind is kind), most=5) for kind in Kind
    }
    flipped = listed((problem.row_name(i) for i, flip in enumerate(form.flips) if flip < 0), most=4)
    signed = {
        sign: listed((name for name, own in zip(problem.variables, problem.signs, strict=True) if own is sign), most=4)
        for sign in Sign
    }
    sense = {
        ("bunday", "max"): f"The table minimises, so it works with {lens.minimised} = -{z}.",
        ("zj-cj", "min"): f"This notation maximises, so it works with -{z}.",
        ("cj-zj", "min"): f"This notation maximises, so it works with -{z}.",
    }.get((lens.notation, problem.sense), "")
    penalty = "; each costs M, a number too large to pay" if view.big_m else ""
    text = sentences(
        sense,
        signed[Sign.FREE] and f"A free variable ({signed[Sign.FREE]}) is the difference of two that are >= 0.",
        signed[Sign.NON_POSITIVE] and f"A non-positive variable ({signed[Sign.NON_POSITIVE]}) is negated.",
        flipped and f"We negate {flipped}, to make each right-hand side >= 0.",
        added[Kind.SLACK] and f"A slack variable ({added[Kind.SLACK]}) takes up what a <= row leaves unused.",
        added[Kind.SURPLUS] and f"A surplus variable ({added[Kind.SURPLUS]}) takes off what a >= row has over.",
        f"A row with no slack starts from an artificial ({added[Kind.ARTIFICIAL]}){penalty}." if view.tableau.w else "",
    )
    if view.tableau.basis != form.start:
        return sentences(
            text, f"We solve the equations for the given basis, {listed(map(lens.name, view.tableau.basis))}."
        )
    return text or "The problem is in standard form already."
