//! The guideline's rules for bars: they must fit their core with their cover, and count only if detailed as in a beam.

use super::{COLUMN_BARS, FormworkWall, RUNG_BARS};
use crate::calc::bars::Bars;
use crate::calc::prelude::*;
use crate::codes::dibt::bars::{self, DETAILING_CLAUSE, Face, LINK};
use crate::codes::dibt::{Columns, GRID_CLAUSE};
use crate::codes::sources::STATICS;

vars! {
    ALONG = "room_along", "b_erf", MM, "Length of a column that its bars need", "Für die Stäbe nötige Stützenlänge";
    ACROSS = "room_across", "t_erf", MM, "Thickness that they need", "Für sie nötige Stützendicke";
    IN_RUNG = "room_in_rung", "b_r,erf", MM, "Side of a rung that its bars need", "Für die Stäbe nötige Riegelseite";
    DEPTH = "d", "d", MM, "Effective depth across the wall", "Nutzhöhe quer zur Wand";
    APART = "bar_spacing", "s_l", MM, "Spacing of the bars at one face", "Abstand der Stäbe einer Seite";
    AT_FACE = "A_s_face", "A_s,1", CM2, "Steel at one face", "Stahl an einer Seite";
}

const COVER_INPUT: Topic = Topic::new("reinforcement", "cover");
const COVER: Rule = Rule::requirement("cover", "Cover", "Betondeckung", DETAILING_CLAUSE)
    .on(COVER_INPUT)
    .hint(
        "The units do not count as cover.",
        "Die Steine zählen nicht zur Betondeckung.",
    );
const FITS: Rule = Rule::requirement(
    "bars-do-not-fit",
    "Room that the bars need",
    "Platzbedarf der Stäbe",
    GRID_CLAUSE,
)
.hint(
    "Use fewer or thinner bars, or a larger core.",
    "Weniger oder dünnere Stäbe oder einen größeren Kern wählen.",
);

/// The bars of one face; none if they may not be counted.
pub fn in_column(sheet: &mut Sheet, wall: &FormworkWall, bars: Bars, f_ctk: Term) -> Option<Face> {
    sheet.heading("Bars in a column", "Stäbe einer Stütze");
    let (columns, diameter) = (wall.columns, diameter_of(bars));
    let mut cover = cover(sheet, wall, diameter);
    if bars.count > 2 {
        cover = cover + LINK;
    }
    let row = Row {
        diameter,
        cover,
        clear: bars::clear_spacing(sheet, diameter, wall.concrete.aggregate),
    };
    let along = sheet.step(ALONG, GRID_CLAUSE, row.width(bars.count.div_ceil(2)));
    sheet.require(&FITS.on(COLUMN_BARS), along.at_most(columns.length));
    let across = sheet.step(ACROSS, GRID_CLAUSE, row.width(bars.count.min(2)));
    sheet.require(&FITS.on(COLUMN_BARS), across.at_most(columns.thickness));
    sheet.say(layout(bars, columns));

    let depth = match bars.count {
        1 => columns.thickness / 2.0,
        _ => columns.thickness - cover - diameter / 2.0,
    };
    let at_face = Bars {
        count: (bars.count / 2).max(1),
        ..bars
    };
    let face = Face {
        depth: sheet.step(DEPTH, STATICS, depth),
        steel: sheet.found(AT_FACE, STATICS, at_face.area()),
    };
    if columns.length.at_least(columns.spacing).holds() {
        let apart = sheet.step(APART, STATICS, columns.spacing / f64::from(at_face.count));
        let widest = bars::widest_spacing(sheet, columns.thickness);
        if !sheet.given(apart.at_most(widest)) {
            sheet.say(too_far_apart(apart, widest));
            return None;
        }
    }
    let least = bars::least_steel(sheet, columns, face.depth, f_ctk, wall.bars.f_yk);
    if face.depth.value() > 0.0 && sheet.given(face.steel.at_least(least)) {
        return Some(face);
    }
    sheet.say(too_little(face.steel, least));
    None
}

/// Two lie side by side, or one over the other.
pub fn in_rung(sheet: &mut Sheet, wall: &FormworkWall, bars: Bars) {
    let Some(rungs) = wall.rungs else { return };
    sheet.heading("Bars in a rung", "Stäbe eines Riegels");
    let diameter = diameter_of(bars);
    let row = Row {
        diameter,
        cover: cover(sheet, wall, diameter),
        clear: bars::clear_spacing(sheet, diameter, wall.concrete.aggregate),
    };
    let needed = sheet.step(IN_RUNG, GRID_CLAUSE, row.width(bars.count));
    let rule = FITS.on(RUNG_BARS);
    sheet.require(&rule, needed.at_most(max(rungs.width, rungs.height)));
    let narrower = min(rungs.width, rungs.height);
    sheet.require(&rule, row.width(1).at_most(narrower).in_unit(MM));
}

struct Row {
    diameter: Term,
    cover: Term,
    clear: Term,
}

impl Row {
    fn width(&self, count: u32) -> Term {
        match count {
            0 | 1 => 2.0 * self.cover + self.diameter,
            _ => {
                let gaps = f64::from(count - 1) * self.clear;
                2.0 * self.cover + f64::from(count) * self.diameter + gaps
            }
        }
    }
}

fn diameter_of(bars: Bars) -> Term {
    qty(bars.diameter.into(), MM)
}

fn cover(sheet: &mut Sheet, wall: &FormworkWall, diameter: Term) -> Term {
    let least = bars::least_cover(sheet, diameter);
    match wall.bars.cover {
        Some(stated) => {
            sheet.require(&COVER, stated.at_least(least));
            stated
        }
        None => {
            sheet.say_once(dry_room());
            least
        }
    }
}

fn dry_room() -> Message {
    let text = phrase!(
        "Assumed, as the cover is not given: the core stays dry, and has the least cover.",
        "Angenommen, da die Betondeckung fehlt: Der Kern bleibt trocken und hat die Mindestdeckung."
    );
    Message::assumption("least-cover", text).about(COVER_INPUT)
}

fn layout(bars: Bars, columns: Columns) -> Message {
    let spacing = bars::link_spacing(columns, diameter_of(bars)).shown_in(MM);
    let text = match bars.count {
        1 => phrase!(
            "The bar stands in the column's centre, held by spacers, and is lapped into both slabs.",
            "Der Stab steht mit Abstandhaltern in Stützenmitte und ist in beide Decken eingebunden."
        ),
        2 => phrase!(
            "One bar stands at each face of the wall, held by spacers, and is lapped into both slabs.",
            "An jeder Wandseite steht ein Stab mit Abstandhaltern und ist in beide Decken eingebunden."
        ),
        _ => phrase!(
            "The bars form a mat at each face of the wall, or one cage, with cross bars Ø6 at most {} apart, and are lapped into both slabs. With its spacers it is smaller than the core, and leaves room for the hose.",
            "Die Stäbe bilden an jeder Wandseite eine Matte oder einen Korb, mit Querstäben Ø6 in höchstens {} Abstand, und sind in beide Decken eingebunden. Samt Abstandhaltern ist die Bewehrung kleiner als der Kern und lässt Platz für den Schlauch.",
            spacing
        ),
    };
    Message::note("bar-layout", text)
        .for_drawing()
        .about(COLUMN_BARS)
        .cite(GRID_CLAUSE)
}

fn too_little(steel: Term, least: Term) -> Message {
    let text = phrase!(
        "The column bars are not counted: a face has {}, and needs {} not to snap when it cracks.",
        "Die Stützenstäbe sind nicht angesetzt: Eine Seite hat {} und braucht {}, um beim Reißen nicht zu versagen.",
        steel,
        least
    );
    let hint = phrase!("Use thicker bars.", "Dickere Stäbe wählen.");
    Message::warning("bars-not-counted", text)
        .about(COLUMN_BARS)
        .hint(hint)
        .cite(DETAILING_CLAUSE)
}

fn too_far_apart(apart: Term, widest: Term) -> Message {
    let text = phrase!(
        "The vertical bars are not counted: they are {} apart, and a wall allows {}.",
        "Die vertikalen Stäbe sind nicht angesetzt: Sie liegen {} auseinander; in einer Wand sind {} zulässig.",
        apart,
        widest
    );
    let hint = phrase!("Set them closer.", "Die Stäbe enger setzen.");
    Message::warning("bars-far-apart", text)
        .about(COLUMN_BARS)
        .hint(hint)
        .cite(DETAILING_CLAUSE)
}
