//! The second slab on an inner wall.

use crate::calc::prelude::*;

pub const OTHER_SPAN: Field = WALL
    .field("other_span", "Other span", "Zweite Stützweite")
    .quantity("l_f,2", M, [0.5, 20.0, 0.25])
    .optional()
    .help(
        "On the other side of an inner wall. Empty where the slab ends on the wall.",
        "Auf der anderen Seite einer Innenwand. Leer, wenn die Decke auf der Wand endet.",
    );
