"""Races glbegin against llvmpipe, and fails if their pictures differ."""

import argparse
import os
import sys
from pathlib import Path

from . import commands, overheads, race, scaling, transfers
from .scenes import GROUPS, SCENES


def main() -> None:
    parser = argparse.ArgumentParser(prog="benchmarks/run", description=__doc__)
    parts = f"a scene, one of the groups {', '.join(GROUPS)}, or: all, scaling, overheads, transfers, commands"
    parser.add_argument("parts", nargs="*", default=["headline"], metavar="PART", help=parts)
    parser.add_argument("--rounds", type=int, default=3, help="the best of this many counts (default: 3)")
    parser.add_argument("--chart", type=Path, metavar="SVG", help="write a chart of the headline scenes")
    parser.add_argument("--pictures", type=Path, metavar="FOLDER", help="keep both pictures of each scene")
    arguments = parser.parse_args()

    groups = {name: list(group) for name, group in GROUPS.items()} | {
        "all": list(SCENES),
        "scaling": [],
        "overheads": [],
        "transfers": [],
        "commands": [],
    }
    scenes = [scene for part in arguments.parts for scene in groups.get(part, [part])]
    if unknown := [scene for scene in scenes if scene not in SCENES]:
        parser.error(f"there is no scene {unknown[0]!r}. The scenes are: {', '.join(SCENES)}")

    heats = race.run(scenes, arguments.rounds, arguments.pictures) if scenes else []
    if "scaling" in arguments.parts:
        scaling.run(groups["headline"], arguments.rounds)
    if "overheads" in arguments.parts:
        overheads.run(Path(os.environ["GLBEGIN"]))
    if "transfers" in arguments.parts:
        transfers.run()
    if "commands" in arguments.parts:
        commands.run()
    if arguments.chart and (headline := [heat for heat in heats if heat.scene in GROUPS["headline"]]):
        arguments.chart.write_text(race.chart(headline))
    if wrong := [heat.scene for heat in heats if heat.differing > race.MOST_DIFFERING]:
        sys.exit(f"The pictures differ in: {', '.join(wrong)}")


main()
