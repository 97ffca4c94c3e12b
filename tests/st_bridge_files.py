"""Two made-up ST-Bridge files, and ways to change them."""

import re
from pathlib import Path

from taishin.exchange.st_bridge.importer import read_st_bridge
from taishin.warning import collected

FOLDER = Path(__file__).parent / "data" / "st-bridge"
STEEL = (FOLDER / "steel-2.0.stb").read_text(encoding="utf-8")
RC = (FOLDER / "rc-1.3.stb").read_text(encoding="utf-8")


def imported(folder, text, floor_weight=8000, weights=None, encoding="utf-8"):
    """The import, and its warnings on one line."""
    path = folder / "building.stb"
    path.write_bytes(text.encode(encoding))
    with collected("hold") as doubts:
        result = read_st_bridge(path, floor_weight, weights, None)
    return result, " | ".join(doubt.text for doubt in doubts)


def changed(text, old, new):
    assert old in text
    return text.replace(old, new)


def with_inside(text, kind, inside):
    """With other content in the elements of this kind."""
    result, count = re.subn(
        rf"(<{kind}\b[^>]*>).*?(</{kind}>)", lambda match: match[1] + inside + match[2], text, flags=re.S
    )
    assert count
    return result


def with_more(text, nodes=None, sections="", shapes="", **members):
    """`nodes` are in mm by id. Members are listed under their kind, as in `Girder=[line(...)]`."""
    tags = "".join(f'<StbNode id="{node}" X="{x}" Y="{y}" Z="{z}"/>' for node, (x, y, z) in (nodes or {}).items())
    lists = ""
    for number, (kind, entries) in enumerate(members.items(), 1):
        elements = [
            f'<Stb{kind} id="{100 * number + index}" {entry}</Stb{kind}>' for index, entry in enumerate(entries)
        ]
        lists += f"<Stb{kind}s>{''.join(elements)}</Stb{kind}s>"
    for end, more in {"StbNodes": tags, "StbMembers": lists, "StbSections": sections, "StbSecSteel": shapes}.items():
        text = text.replace(f"</{end}>", f"{more}</{end}>")
    return text


def column(foot, head, keys=""):
    return f'name="C" id_node_bottom="{foot}" id_node_top="{head}" id_section="1" kind_structure="S" {keys}>'


def line(start, end, keys=""):
    return f'name="L" id_node_start="{start}" id_node_end="{end}" id_section="1" kind_structure="S" {keys}>'


def panel(*nodes, section=3, inside=""):
    outline = " ".join(map(str, nodes))
    return f'name="P" id_section="{section}" kind_structure="RC"><StbNodeIdOrder>{outline}</StbNodeIdOrder>{inside}'
