//! What engineers call the fields in their own tables, beyond key, symbol and label.

/// By field key. A name of a load never says "design" or "characteristic", since methods with the same key differ in that.
pub const SYNONYMS: &[(&str, &[&str])] = &[
    (
        "id",
        &[
            "Pos",
            "Pos.-Nr.",
            "Positionsnummer",
            "Wand-Nr.",
            "Wandnummer",
            "Wall no.",
            "Wall ID",
            "Mark",
        ],
    ),
    ("type", &["Wandtyp", "Typ, von unten"]),
    (
        "title",
        &[
            "Bezeichnung",
            "Beschreibung",
            "Description",
            "Benennung",
            "Lage",
            "Location",
        ],
    ),
    (
        "name",
        &[
            "Lastfall",
            "LF",
            "Load case",
            "Case",
            "LC",
            "Kombination",
            "Lastkombination",
            "Lastfallkombination",
            "LK",
            "LFK",
            "Combination",
            "Load combination",
        ],
    ),
    ("method", &["Nachweisverfahren", "Methode"]),
    (
        "thickness",
        &[
            "d",
            "t",
            "d_w",
            "t_w",
            "Stärke",
            "Mauerdicke",
            "Mauerstärke",
            "Mauerwerksdicke",
            "Thk",
        ],
    ),
    (
        "length",
        &[
            "l_w",
            "Mauerlänge",
            "Pfeilerlänge",
            "Scheibenlänge",
            "Pier length",
        ],
    ),
    (
        "height",
        &[
            "h_s",
            "h_w",
            "Lichte Wandhöhe",
            "Lichte Geschosshöhe",
            "Lichte Raumhöhe",
            "Raumhöhe",
            "Clear wall height",
            "Clear storey height",
        ],
    ),
    ("role", &["Art", "Typ", "Type", "Art der Wand", "Kind"]),
    ("slab", &["Decke", "Deckenart", "Deckentyp", "Slab type"]),
    (
        "slab_span",
        &[
            "Deckenstützweite",
            "Deckenspannweite",
            "Spannweite",
            "Stützweite Decke",
            "Stützweite der Decke",
            "Spannweite Decke",
            "Floor span",
            "Span",
        ],
    ),
    (
        "slab_thickness",
        &[
            "Deckenstärke",
            "Dicke Decke",
            "Stärke Decke",
            "Plattendicke",
            "Slab depth",
        ],
    ),
    (
        "bearing_depth",
        &[
            "Deckenauflagertiefe",
            "Deckenauflager",
            "Auflagertiefe Decke",
        ],
    ),
    ("building_height", &["Höhe Gebäude", "Bauwerkshöhe"]),
    ("building_length", &["Länge Gebäude"]),
    ("held_edges", &["Halterung", "Anzahl gehaltener Ränder"]),
    (
        "imposed_load",
        &["Verkehrslast", "Deckennutzlast", "Live load"],
    ),
    (
        "storeys",
        &[
            "Geschosse",
            "Geschosszahl",
            "Anzahl Geschosse",
            "Stories",
            "Number of storeys",
        ],
    ),
    (
        "fill_height",
        &[
            "Anschüttung",
            "Erdanschüttung",
            "Anschüttungshöhe",
            "Backfill height",
        ],
    ),
    ("soil_weight", &["Wichte Boden", "Erdwichte"]),
    ("surcharge", &["Verkehrslast Gelände", "Geländeauflast"]),
    (
        "phi",
        &[
            "Abminderungsfaktor",
            "Abminderungsbeiwert",
            "Reduction factor",
        ],
    ),
    ("eccentricity", &["Exzentrizität", "Lastausmitte"]),
    ("e", &["Exzentrizität", "Lastausmitte"]),
    (
        "f_k",
        &[
            "Druckfestigkeit",
            "Mauerwerksdruckfestigkeit",
            "Mauerwerksfestigkeit",
            "Charakteristische Druckfestigkeit",
            "Compressive strength",
            "Masonry strength",
        ],
    ),
    ("sigma_0", &["Grundspannung", "Grundwert der Druckspannung"]),
    (
        "unit",
        &[
            "Stein",
            "Steinsorte",
            "Steintyp",
            "Ziegeltyp",
            "Füllziegel",
            "Verfüllziegel",
            "Block",
            "Brick",
        ],
    ),
    (
        "unit_type",
        &["Steinsorte", "Steintyp", "Mauerstein", "Block", "Brick"],
    ),
    ("unit_height", &["Höhe Stein"]),
    ("unit_length", &["Länge Stein"]),
    ("unit_thickness", &["Dicke Stein", "Steinbreite"]),
    (
        "strength_class",
        &[
            "SFK",
            "Steinfestigkeitsklasse",
            "Druckfestigkeitsklasse",
            "DFK",
        ],
    ),
    (
        "mortar",
        &[
            "Mörtelgruppe",
            "MG",
            "Mörtelart",
            "Mörtelklasse",
            "Mauermörtel",
        ],
    ),
    (
        "concrete",
        &[
            "Beton",
            "Betongüte",
            "Betonklasse",
            "Betonfestigkeitsklasse",
            "Verfüllbeton",
            "Kernbeton",
            "Concrete class",
            "Concrete grade",
        ],
    ),
    (
        "edge",
        &["Randbewehrung", "Randeisen", "Edge reinforcement"],
    ),
    (
        "vertical",
        &["Vertikalbewehrung", "Vertikal", "Vertical reinforcement"],
    ),
    (
        "horizontal",
        &["Horizontalbewehrung", "Horizontal reinforcement"],
    ),
    ("bars", &["Bewehrung", "Reinforcement"]),
    ("situation", &["Bemessungssituation"]),
    (
        "N",
        &[
            "Längskraft",
            "Vertikalkraft",
            "Vertikallast",
            "Axial force",
            "Axial load",
            "Vertical load",
        ],
    ),
    ("V", &["Schubkraft", "Horizontalkraft", "Shear"]),
    ("Q", &["Schubkraft", "Horizontalkraft", "Shear"]),
    ("M", &["Biegemoment", "Bending moment"]),
    (
        "n",
        &[
            "Last",
            "Auflast",
            "Wandlast",
            "Linienlast",
            "Streckenlast",
            "Vertikallast",
            "Normalkraft",
            "Line load",
            "Vertical load",
        ],
    ),
    ("w", &["Windlast", "Wind load"]),
];

/// Names that mean a field only if no other column does.
pub const MAKESHIFTS: &[(&str, &[&str])] = &[
    ("id", &["Wand", "Wall", "Bauteil", "Member"]),
    (
        "title",
        &["Geschoss", "Etage", "Ebene", "Storey", "Floor", "Level"],
    ),
    ("height", &["Geschosshöhe", "Storey height"]),
    ("name", &["LF-Nr.", "Lastfall-Nr.", "LK-Nr.", "Case no."]),
];

/// Counts the rows; the id if nothing else is.
pub const SERIAL_NUMBERS: &[&str] = &[
    "Nr.", "No.", "Lfd. Nr.", "Nummer", "Number", "#", "Zeile", "Row", "Item",
];

pub const REMARKS: &[&str] = &[
    "Remark",
    "Remarks",
    "Comment",
    "Comments",
    "Note",
    "Notes",
    "Bemerkung",
    "Bemerkungen",
    "Bem.",
    "Kommentar",
    "Kommentare",
    "Anmerkung",
    "Anmerkungen",
    "Hinweis",
    "Hinweise",
    "Notiz",
    "Notizen",
];
