"""The ledger's fixed words, in the current language."""

from taishin.language import Phrase, tr


def verdict_names() -> dict[str, Phrase]:
    return {"agrees": tr("agrees"), "differs": tr("differs"), "untestable": tr("untestable")}


def basis_names() -> dict[str, Phrase]:
    return {
        "predicted": tr("predicted"),
        "consistency": tr("consistency"),
        "calibrated": tr("calibrated"),
        "arithmetic": tr("arithmetic"),
        "untestable": tr("untestable"),
    }


def standing_names() -> dict[str, Phrase]:
    """Of a claim across an ensemble."""
    return {"holds": tr("holds"), "depends": tr("depends"), "fails": tr("fails")}


def origin_names() -> dict[str, Phrase]:
    return {
        "published": tr("published"),
        "derived": tr("derived"),
        "assumed": tr("assumed"),
        "calibrated": tr("calibrated"),
    }
