"""Materials by the names that people give them."""

import pytest

from cisterna.files.bim.draft.materials import Family, family_of, strength_class

AT_25 = ["C25/30", "Beton_C25/30", "BetonC25/30", "Concreto C-25", "HA-25", "HA-25/B/20/IIa"]
AT_25 += ["fck 25", "Concreto - 25 MPa", "Béton armé C25", "Stahlbeton C 25/30", "25 N/mm²"]
# 1 kgf/cm² is 0.0980665 MPa and 1 psi 6.89476 kPa; a cylinder has 0.8 of a cube's strength.
OTHERS = {"fck=250 kgf/cm2": 24.52, "B25": 20, "M30": 24, "4000Psi": 27.58, "4,000 psi": 27.58}


@pytest.mark.parametrize(("name", "fck"), [*((name, 25) for name in AT_25), *OTHERS.items()])
def test_a_concrete_is_known_by_its_strength(name, fck):
    assert (family_of(name), strength_class(name)) == (Family.CONCRETE, fck)


@pytest.mark.parametrize(
    ("family", "names"),
    [
        (Family.TIMBER, ["C24", "Timber C30", "GL24h", "wood_spruce_beam", "Bois"]),
        (Family.MASONRY, ["Concrete Block 20 MPa", "Bloco de concreto", "Porenbeton", "Baksteen"]),
        (Family.OTHER, ["Concreto magro C10", "Béton de propreté", "Estrich", "XPS", "Screed"]),
        (Family.STEEL, ["S355", "Aço", "Betonstahl B500", "Steel 50 ksi"]),
        (Family.UNSTATED, ["Default Wall", "", "Material 12", "Wall H 30 cm"]),
        (Family.CONCRETE, ["Steel-reinforced concrete", "02 Beton gewapend", "Hormigón"]),
    ],
)
def test_names_that_give_no_strength(family, names):
    assert [(family_of(name), strength_class(name)) for name in names] == [(family, None)] * len(
        names
    )


def test_a_category_decides_unless_the_name_says_which_concrete():
    assert family_of("Timber", "C30") is Family.TIMBER
    assert family_of("Concrete", "C24") is Family.CONCRETE
    assert family_of("Concrete", "Lean mix") is Family.OTHER
