import json

from hypothesis import given
from hypothesis import strategies as st

from taishin.language import (
    Language,
    from_json,
    listed,
    motion_title,
    plain_text,
    sentences,
    speaking,
    to_json,
    tr,
    translated,
)

FRENCH = Language(
    "fr",
    {
        "Storey {number} drifts by {drift:.1f} %.": "Dérive de {drift:.1f} % à l'étage {number}.",
        "A near fault": "Une faille proche",
        "Under {motion}.": "Sous {motion}.",
    },
    {"near": "A near fault"},
)


def test_a_translation_may_put_the_values_in_another_order_and_a_text_without_one_stays_english():
    with speaking(FRENCH):
        assert tr("Storey {number} drifts by {drift:.1f} %.", number=3, drift=1.26) == "Dérive de 1.3 % à l'étage 3."
        assert tr("Mode {number}", number=2) == "Mode 2"


def test_a_motion_is_called_by_its_title_or_else_by_its_name():
    with speaking(FRENCH):
        assert [motion_title("near"), motion_title("A near fault")] == ["Une faille proche", "A near fault"]


def test_a_stored_phrase_is_said_again_in_another_language():
    drift = tr("Storey {number} drifts by {drift:.1f} %.", number=3, drift=1.26)
    stored = json.dumps(to_json(sentences(drift, "", tr("Under {motion}.", motion=translated("A near fault")))))
    with speaking(FRENCH):
        assert from_json(json.loads(stored)) == "Dérive de 1.3 % à l'étage 3. Sous Une faille proche."


def test_a_symbol_is_mathematics_in_a_label_and_bare_in_plain_text():
    label = tr("$T_{eq}$ of {name}", name="a$b")
    assert (label, plain_text(label)) == (r"$T_{eq}$ of a\$b", "T_eq of a$b")


@given(st.lists(st.text("ab {}$\\_:0", min_size=1), max_size=9))
def test_a_users_texts_come_back_as_they_went_in(names):
    assert plain_text(listed(names)) == ", ".join(names)
    assert plain_text(from_json(to_json(listed(map(translated, names))))) == ", ".join(names)
    assert not any(piece.is_symbol for piece in listed(names).pieces)
