"""A member taken out of its structure and built in at both ends."""

from dataclasses import replace

from exercises.analysis.model import ImposedStrain, Member, Structure, Support


def held_at_both_ends(structure: Structure, member: Member) -> Structure:
    """Under the member's own loads. Misfit and uniform temperature are left out, as they cause no moment."""
    built_in = replace(member, bar=False, start_releases=frozenset(), end_releases=frozenset())
    supports = tuple(Support(node.name, frozenset({"x", "y", "m"})) for node in (member.start, member.end))
    loads = [
        replace(load, misfit=0, temperature=0) if isinstance(load, ImposedStrain) else load
        for load in structure.loads_on[member.name]
    ]
    return Structure((member.start, member.end), (built_in,), supports, tuple(loads))
