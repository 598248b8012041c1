"""Whatever the core accepts is drawn whole: figure, keys, feedback and worked solution."""

import json
import random

import pytest

from exercises import Variant, read_template
from exercises.analysis.force.method import force_method
from exercises.analysis.model import DistributedLoad, PointLoad, SupportMovement
from exercises.solutions.html import steps_html
from tests.structures import random_structure


def member_entry(member):
    ends = ((member.start.name, member.start_releases), (member.end.name, member.end_releases))
    entry = {"nodes": [name for name, _ in ends], "release": {name: sorted(released) for name, released in ends}}
    entry |= {key: getattr(member, key) for key in ("EI", "EA", "bar", "alpha", "depth") if getattr(member, key)}
    return entry | ({"EI": [member.EI, member.EI_end]} if member.EI_end else {})


def load_entry(load):
    if isinstance(load, DistributedLoad):
        per = "projection" if load.projected else "length"
        span = {"from": load.start, "to": load.end, "per": per}
        return {"member": load.member, f"w{load.direction}": [load.first, load.last], **span}
    entry = {key: value for key, value in vars(load).items() if key != "ft"}
    if isinstance(load, SupportMovement):
        entry["support"] = entry.pop("node")
    return entry | ({"at": load.at} if isinstance(load, PointLoad) else {})


def file_of(structure, answers):
    supports = {
        support.node: {"hold": sorted(support.holds), "angle": support.angle}
        | {f"k{way}": k for way, k in support.springs.items()}
        for support in structure.supports
    }
    entries = {
        "nodes": {node.name: [node.x, node.y, node.z][: 2 + structure.space] for node in structure.nodes},
        "members": {member.name: member_entry(member) for member in structure.members},
        "hinges": sorted(structure.hinges),
        "supports": supports,
        "loads": [load_entry(load) for load in structure.loads],
    }
    return json.dumps({"structure": entries, "parts": {f"q{k}": answer for k, answer in enumerate(answers)}})


@pytest.mark.parametrize("seed", [*range(12), 151, 153, 178])
def test_a_random_problem_is_drawn_and_its_own_answers_are_right(seed):
    structure, rng = random_structure(seed), random.Random(seed)
    member, node = rng.choice(structure.members).name, rng.choice(structure.nodes).name
    answers = [f"reaction_y({support.node})" for support in structure.supports] + [f"axial({member})", f"uy({node})"]
    answers += [] if structure.space else [f"moment({member}, 1)", "max_abs_moment()"]
    answers += ["delta(1)", "flexibility(1, 1)", "redundant(1)"] if force_method(structure).redundants else []
    variant = Variant.from_json(read_template(file_of(structure, answers)).draw(1).to_json())
    marks = variant.mark({part.question.name: part.answer for part in variant.parts})
    assert {mark.outcome for mark in marks.values()} == {"correct"}
    assert "<math" in steps_html(variant.solution)
