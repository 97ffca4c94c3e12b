"""The names that the study's figures, tables and claims share."""

from taishin.language import tr


def region_name(region: str) -> str:
    return {"tokyo": tr("Tokyo"), "osaka": tr("Osaka"), "nagoya": tr("Nagoya")}[region]
