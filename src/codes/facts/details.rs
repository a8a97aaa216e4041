//! Flat lintels, and the details of a wall to DIN 1053-1.

use crate::calc::fact::Fact;
use crate::codes::sources::{FLAT_LINTELS, OWN_RULE};

facts! {
    FLAT_LINTEL = Fact::recalled("flat-lintel", FLAT_LINTELS.whole())
        .titled("Design of a flat lintel", "Bemessung eines Flachsturzes")
        .states(
            "The span is at most 3 m, the width at least 115 mm, the bars are Ø8 to Ø12 with 20 mm beside each, and h_0 counts up to l/2.4. Q_zul = 0.1 MN/m²·b·h_0·(λ + 0.4)/(λ − 0.4), with λ = M/(Q·h_0). Bending has a lever arm of 0.85·h_0, a block of 0.3·h_0, at most 0.8 of the masonry's height, at 0.95·β_R, steel of 500 N/mm² and γ = 1.75. The bearing anchors 0.75·Q with 1.5 times a bond stress of 1.8 N/mm².",
            "Die Stützweite beträgt höchstens 3 m, die Breite mindestens 115 mm, die Stäbe haben Ø8 bis Ø12 und seitlich je 20 mm Platz, und h_0 zählt bis l/2,4. Q_zul = 0,1 MN/m²·b·h_0·(λ + 0,4)/(λ − 0,4), mit λ = M/(Q·h_0). Die Biegung hat den Hebelarm 0,85·h_0, einen Block von 0,3·h_0, höchstens 0,8 der Übermauerungshöhe, mit 0,95·β_R, Stahl mit 500 N/mm² und γ = 1,75. Das Auflager verankert 0,75·Q mit dem 1,5-Fachen einer Verbundspannung von 1,8 N/mm².",
        )
        .showing(&["h_0", "Q_zul"]);

    WEAK_LINTEL_SHEAR = Fact::own_rule("flat-lintel-weak-masonry", OWN_RULE)
        .titled("Shear of weak masonry over a flat lintel", "Schub einer schwachen Übermauerung")
        .states(
            "Under β_RL = 2.5 MN/m², the permissible shear stress falls in proportion.",
            "Unter β_RL = 2,5 MN/m² sinkt die zulässige Schubspannung im selben Verhältnis.",
        );

    SLIDING_HEIGHTS = Fact::own_rule("heights-on-bitumen", OWN_RULE)
        .titled("Height of a wall under a bitumen layer", "Höhe einer Wand unter einer Bitumenbahn")
        .states(
            "The table names no height. A row counts up to 12 times its size, and at least 2.75 m, as its loads grow in about that proportion.",
            "Die Tabelle nennt keine Höhe. Eine Zeile gilt bis zum 12-Fachen ihres Maßes, mindestens bis 2,75 m, da ihre Lasten etwa in diesem Verhältnis wachsen.",
        );

    PURLIN_LEAST_LOAD = Fact::own_rule("purlin-least-load", OWN_RULE)
        .titled("Least load of a purlin that divides a gable", "Mindestlast einer Pfette, die einen Giebel teilt")
        .states(
            "The masonry under it spans from foot to purlin under 0.8·q of DIN 1055-4, from half of each field beside it, but no more than half the field's height. Its foot and mid-height hold e = d/3, but mid-height no more than e + f = 0.45·d, with f of the exact method.",
            "Das Mauerwerk darunter spannt vom Fuß zur Pfette, unter 0,8·q nach DIN 1055-4 aus der Hälfte jedes Nachbarfeldes, höchstens aus dessen halber Höhe. Fuß und Mitte nehmen e = d/3 auf, die Mitte aber höchstens e + f = 0,45·d, mit f nach dem genaueren Verfahren.",
        );

    PURLIN_UNDER_ROOF = Fact::own_rule("purlin-under-the-roof", OWN_RULE)
        .titled("Purlins that divide a gable", "Pfetten, die einen Giebel teilen")
        .states(
            "The masonry under a purlin holds the fields beside it only if the bearing lies at most 0.6 m under the gable's edge.",
            "Das Mauerwerk unter einer Pfette hält die Felder daneben nur, wenn das Auflager höchstens 0,6 m unter dem Giebelrand liegt.",
        );
}
