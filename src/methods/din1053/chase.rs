//! `din1053-chase`: whether a chase or recess is allowed without proof.

use super::{HEIGHT, LENGTH, THICKNESS};
use crate::calc::check::Verdict;
use crate::calc::field::Section;
use crate::calc::prelude::*;
use crate::codes::sources::{DIN_1053, HANDBOOK, STATICS};
use crate::codes::table::Probe;
use crate::codes::tables::CHASES;
use crate::methods::figures::charts::Series;
use crate::methods::figures::sketches;
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::plot::Figure;
use crate::plot::sketch::{Fill, Side, equals};

pub const METHOD: &Method = &Method {
    id: "din1053-chase",
    title: text("Chase or recess", "Schlitz oder Aussparung"),
    summary: text(
        "Whether a chase in a loadbearing wall may be ignored by DIN 1053-1.",
        "Ob ein Schlitz in einer tragenden Wand nach DIN 1053-1 unberücksichtigt bleiben darf.",
    ),
    standard: super::STANDARD,
    task: Task::Detail,
    fields: &[
        &[
            &THICKNESS,
            &LENGTH.example("3.00 m"),
            &HEIGHT,
            &DIRECTION,
            &DEPTH,
            &WIDTH,
            &TOTAL_WIDTH,
            &RUN,
            &TOP,
            &FROM_SLAB,
            &FROM_OPENING,
            &FROM_NEXT,
        ],
        &[&PRECISE_TOOL, &BOTH_FACES, &LONG_HOLES, &HELD_SIDES],
    ],
    calculate,
    parts: None,
    figures: &[
        FigureKind {
            id: "depth",
            title: text("Utilisation over depth", "Ausnutzung über der Tiefe"),
            draw: Draw::Inputs(|inputs, row| {
                Series::over(METHOD, inputs, row, &DEPTH, [5.0, 100.0])?.utilisation()
            }),
        },
        FigureKind {
            draw: Draw::Inputs(|inputs, _| sketch(inputs)),
            ..sketches::ELEVATION
        },
    ],
};

choices! {
    enum Direction {
        Horizontal = "horizontal", "horizontal", "waagerecht" ["sloping", "schräg"];
        Vertical = "vertical", "vertical, cut", "lotrecht, gefräst" ["lotrecht", "vertikal"];
        Bonded = "bonded", "vertical, in bond", "lotrecht, gemauert" ["gemauert"];
    }
}

const CHASE: &Section = &Section {
    key: "chase",
    tab: text("Chase", "Schlitz"),
    rows: None,
};
const DIRECTION: Field = CHASE
    .field("direction", "Kind", "Art")
    .choice::<Direction>()
    .help(
        "A sloping chase counts as horizontal.",
        "Ein schräger Schlitz gilt als waagerecht.",
    )
    .cite(CHASES.clause)
    .example("vertical");
const IS_HORIZONTAL: When = When::Is(&DIRECTION, &["horizontal"]);
const IS_VERTICAL: When = When::Is(&DIRECTION, &["vertical", "bonded"]);

const fn size(
    key: &'static str,
    en: &'static str,
    de: &'static str,
    symbol: &'static str,
) -> Field {
    CHASE
        .field(key, en, de)
        .quantity(symbol, MM, [1.0, 2000.0, 5.0])
}

const fn distance(
    key: &'static str,
    en: &'static str,
    de: &'static str,
    symbol: &'static str,
) -> Field {
    CHASE
        .field(key, en, de)
        .quantity(symbol, M, [0.0, 50.0, 0.05])
        .optional()
}

const DEPTH: Field = size("depth", "Depth", "Tiefe", "t_S")
    .help(
        "Into the masonry, without plaster.",
        "Im Mauerwerk, ohne Putz.",
    )
    .example("25 mm");
const WIDTH: Field = size("width", "Width", "Breite", "b_S")
    .when(IS_VERTICAL)
    .help("Of this chase.", "Dieses Schlitzes.")
    .example("100 mm");
const TOTAL_WIDTH: Field = size("total_width", "Total width", "Gesamtbreite", "Σb_S")
    .optional()
    .when(IS_VERTICAL)
    .help(
        "Of all vertical chases within 2 m of wall. Left empty, this is the only one.",
        "Aller lotrechten Schlitze auf 2 m Wand. Leer: Dies ist der einzige.",
    );
const RUN: Field = distance("length", "Length", "Länge", "l_S")
    .when(IS_HORIZONTAL)
    .help(
        "Up to 1.25 m it may be deeper. Left empty, any length.",
        "Bis 1,25 m darf er tiefer sein. Leer: beliebig lang.",
    );
const TOP: Field = distance("top", "Top above floor", "Ende über Boden", "h_S")
    .when(When::Is(&DIRECTION, &["vertical"]))
    .help(
        "Up to 1 m it may be deeper. Left empty, the whole height.",
        "Bis 1 m darf er tiefer sein. Leer: die ganze Höhe.",
    );
const FROM_SLAB: Field = distance("slab_distance", "From the slab", "Von der Decke", "a_D")
    .when(IS_HORIZONTAL)
    .help(
        "Of its far edge from the nearer structural slab.",
        "Seines ferneren Randes von der näheren Rohdecke.",
    );
const FROM_OPENING: Field = distance(
    "opening_distance",
    "From an opening",
    "Abstand zu Öffnung",
    "a_Ö",
)
.help("To the nearest opening.", "Zur nächsten Öffnung.");
const FROM_NEXT: Field = distance("chase_distance", "From the next", "Vom nächsten", "a_S").help(
    "To the next chase of this direction.",
    "Zum nächsten Schlitz dieser Richtung.",
);
const PRECISE_TOOL: Field = CHASE
    .field("precise_tool", "Depth-true tool", "Tiefengenau")
    .flag(false)
    .when(IS_HORIZONTAL)
    .help(
        "It is cut with a tool that holds the depth exactly.",
        "Er wird mit einem Werkzeug hergestellt, das die Tiefe genau einhält.",
    );
const BOTH_FACES: Field = CHASE
    .field("both_faces", "On both faces", "Beidseitig")
    .flag(false)
    .when(IS_HORIZONTAL)
    .help(
        "Another chase lies opposite.",
        "Gegenüber liegt ein weiterer Schlitz.",
    );
const LONG_HOLES: Field = WALL
    .field("long_holes", "Lengthways holes", "Langlochziegel")
    .flag(false)
    .when(IS_HORIZONTAL)
    .help(
        "The units are perforated along the wall.",
        "Die Ziegel sind in Wandrichtung gelocht.",
    );
const HELD_SIDES: Field = WALL
    .field(
        "counts_cross_walls",
        "Counts cross walls",
        "Querwände angesetzt",
    )
    .flag(false)
    .when(IS_VERTICAL)
    .help(
        "The wall was designed as held on three or four edges, which rules out the 6 % rule.",
        "Die Wand wurde drei- oder vierseitig gehalten bemessen; dann gilt die 6-%-Regel nicht.",
    );

const CLAUSE: Clause = DIN_1053.clause("8.3");
const PROOF: Text = text(
    "Otherwise check the wall with its weakened section.",
    "Sonst die Wand mit dem geschwächten Querschnitt nachweisen.",
);
const DEPTH_CHECK: &CheckKind = &CheckKind::new("depth", "Depth", "Tiefe");
const WIDTH_CHECK: &CheckKind = &CheckKind::new("width", "Width", "Breite");
const TOTAL_CHECK: &CheckKind = &CheckKind::new("total-width", "Total width", "Gesamtbreite");
const WEAKENING_CHECK: &CheckKind = &CheckKind::new("weakening", "Weakening", "Schwächung");

vars! {
    DEEPEST = "depth_max", "t_zul", MM, "Greatest depth", "Zulässige Tiefe";
    WIDEST = "width_max", "b_zul", MM, "Greatest width", "Zulässige Breite";
    WIDEST_TOTAL = "total_width_max", "Σb_zul", MM, "Greatest total width", "Zulässige Gesamtbreite";
    WEAKENING = "weakening", "ΔA", PERCENT, "Weakening of one metre of wall", "Schwächung auf einem Meter Wand";
}

struct Chase<'a> {
    inputs: &'a Inputs,
    d: Term,
    depth: Term,
}

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    super::note_withdrawal(sheet);
    let chase = Chase {
        inputs,
        d: inputs.term(&THICKNESS)?,
        depth: inputs.term(&DEPTH)?,
    };
    sheet.unconfirmed(
        "chase-tables",
        CHASES.clause,
        text(
            "which value belongs to which thickness",
            "die Zuordnung der Werte zu den Wanddicken",
        ),
        None,
    );
    if !sheet.require(
        &Rule::scope("least-thickness", "Thickness", "Wanddicke", CHASES.clause)
            .about(&THICKNESS)
            .advise(PROOF),
        chase.d.at_least(qty(115.0, MM)),
    ) {
        return Ok(());
    }
    let direction = inputs.choice(&DIRECTION)?;
    if direction == Direction::Horizontal {
        chase.horizontal(sheet);
    } else {
        let passes = |rule: &dyn Fn(&mut Sheet) -> Result<(), Missing>| {
            Sheet::write(false, rule).0.verdict() == Verdict::Pass
        };
        let (by_table, by_six_percent) = (
            |sheet: &mut Sheet| chase.vertical(sheet, direction),
            |sheet: &mut Sheet| chase.six_percent(sheet),
        );
        if !inputs.flag(&HELD_SIDES) && !passes(&by_table) && passes(&by_six_percent) {
            sheet.remark(text(
                "The chase exceeds the table, but keeps to the 6 % rule.",
                "Der Schlitz überschreitet die Tabelle, hält aber die 6-%-Regel ein.",
            ));
            by_six_percent(sheet)?;
        } else {
            by_table(sheet)?;
        }
    }
    if sheet.verdict() == Verdict::Fail {
        sheet.say(
            Message::warning(
                "proof-needed",
                phrase!(
                    "This chase is not allowed without proof.",
                    "Dieser Schlitz ist nicht ohne Nachweis zulässig."
                ),
            )
            .hint(PROOF)
            .cite(CLAUSE),
        );
    }
    Ok(())
}

impl Chase<'_> {
    /// A dash allows nothing.
    fn limit(&self, sheet: &mut Sheet, direction: Direction, quantity: &str) -> Option<Term> {
        CHASES.read(
            sheet,
            CHASES.locate(
                &[self.d.into()],
                &[Probe::Word(direction.key()), Probe::Word(quantity)],
            )?,
        )
    }

    fn keep(
        &self,
        sheet: &mut Sheet,
        field: &'static Field,
        limit: impl FnOnce(Term) -> Comparison,
    ) {
        let rule = Rule {
            subject: field.label(),
            ..Rule::requirement("distance", "", "", CHASES.clause)
        };
        sheet.require_or_assume(
            &rule.about(field).advise(PROOF),
            self.inputs.maybe_term(field),
            limit,
        );
    }

    fn horizontal(&self, sheet: &mut Sheet) {
        let (inputs, none) = (self.inputs, qty(0.0, MM));
        let is_precise = inputs.flag(&PRECISE_TOOL);
        let any_length = self
            .limit(sheet, Direction::Horizontal, "depth")
            .map_or(none, |depth| {
                if is_precise {
                    depth + qty(10.0, MM)
                } else {
                    depth
                }
            });
        let short = inputs.maybe_term(&RUN).filter(|run| {
            self.depth.above(any_length).holds() && sheet.given(run.at_most(qty(1.25, M)))
        });
        let deepest = match short {
            _ if inputs.flag(&LONG_HOLES) => none,
            _ if inputs.flag(&BOTH_FACES) => {
                if is_precise && sheet.given(self.d.at_least(qty(240.0, MM))) {
                    qty(10.0, MM)
                } else {
                    none
                }
            }
            Some(run) => {
                self.keep(sheet, &FROM_OPENING, |distance| {
                    distance.at_least(qty(0.49, M))
                });
                self.keep(sheet, &FROM_NEXT, |distance| distance.at_least(2.0 * run));
                self.limit(sheet, Direction::Horizontal, "short-depth")
                    .unwrap_or(none)
            }
            None => any_length,
        };
        self.keep(sheet, &FROM_SLAB, |distance| distance.at_most(qty(0.4, M)));
        let deepest = sheet.step(DEEPEST, CHASES.clause, deepest);
        sheet.check(DEPTH_CHECK, CLAUSE, self.depth, deepest);
    }

    fn total_width(&self) -> Result<Term, Missing> {
        let width = self.inputs.term(&WIDTH)?;
        Ok(self
            .inputs
            .maybe_term(&TOTAL_WIDTH)
            .filter(|total| total.value() > width.value())
            .unwrap_or(width))
    }

    fn vertical(&self, sheet: &mut Sheet, direction: Direction) -> Result<(), Missing> {
        let (width, none) = (self.inputs.term(&WIDTH)?, qty(0.0, MM));
        let widest = self.limit(sheet, direction, "width").unwrap_or(none);
        let (deepest, widest) = if direction == Direction::Bonded {
            (self.keep_as_in_bond(sheet, width), widest)
        } else {
            self.keep(sheet, &FROM_OPENING, |distance| {
                distance.at_least(qty(0.115, M))
            });
            let usual = self.limit(sheet, direction, "depth").unwrap_or(none);
            let is_low = |top: Term| {
                self.depth.above(usual).holds()
                    && sheet.given(top.at_most(qty(1.0, M)))
                    && sheet.given(self.d.at_least(qty(240.0, MM)))
            };
            if self.inputs.maybe_term(&TOP).is_some_and(is_low) {
                (qty(80.0, MM), qty(120.0, MM))
            } else {
                (usual, widest)
            }
        };
        let (deepest, widest) = (
            sheet.step(DEEPEST, CHASES.clause, deepest),
            sheet.step(WIDEST, CHASES.clause, widest),
        );
        sheet.check(DEPTH_CHECK, CLAUSE, self.depth, deepest);
        sheet.check(WIDTH_CHECK, CLAUSE, width, widest);
        let in_two_metres = self
            .limit(sheet, Direction::Bonded, "width")
            .unwrap_or(widest);
        let total = sheet.step(
            WIDEST_TOTAL,
            CHASES.clause,
            in_two_metres * min(self.inputs.term(&LENGTH)? / qty(2.0, M), 1.0),
        );
        sheet.check(TOTAL_CHECK, CLAUSE, self.total_width()?, total);
        Ok(())
    }

    /// Requires the distances of a recess built in bond, and gives the depth that leaves enough wall.
    fn keep_as_in_bond(&self, sheet: &mut Sheet, width: Term) -> Term {
        self.keep(sheet, &FROM_OPENING, |distance| {
            distance.at_least(max(2.0 * width, qty(0.24, M)))
        });
        self.keep(sheet, &FROM_NEXT, |distance| distance.at_least(width));
        self.limit(sheet, Direction::Bonded, "remaining")
            .map_or(qty(0.0, MM), |remaining| self.d - remaining)
    }

    /// All the chases are taken to lie within the same metre.
    fn six_percent(&self, sheet: &mut Sheet) -> Result<(), Missing> {
        let deepest = self.keep_as_in_bond(sheet, self.inputs.term(&WIDTH)?);
        let deepest = sheet.step(DEEPEST, CHASES.clause, deepest);
        sheet.check(DEPTH_CHECK, CLAUSE, self.depth, deepest);
        let weakening = sheet.step(
            WEAKENING,
            STATICS,
            self.total_width()? * self.depth
                / (self.d * min(self.inputs.term(&LENGTH)?, qty(1.0, M))),
        );
        sheet.check(
            WEAKENING_CHECK,
            HANDBOOK.clause("5.4"),
            weakening,
            qty(6.0, PERCENT),
        );
        Ok(())
    }
}

fn sketch(inputs: &Inputs) -> Option<Figure> {
    let mut sketch = sketches::elevation(inputs)?;
    let (b, h, depth) = (
        inputs.maybe_term(&LENGTH)?.value(),
        inputs.maybe_term(&HEIGHT)?.value(),
        inputs.maybe_term(&DEPTH)?,
    );
    let given = |field, otherwise: f64| {
        inputs
            .maybe_term(field)
            .map_or(otherwise, |term| term.value().min(otherwise))
    };
    let [from, to] = match inputs.maybe_term(&WIDTH) {
        Some(width) => [
            [b / 4.0, 0.0],
            [(b / 4.0 + width.value()).min(b), given(&TOP, h)],
        ],
        None => {
            let level = h - inputs
                .maybe_term(&FROM_SLAB)
                .map_or(400.0, Term::value)
                .min(0.95 * h);
            [[0.0, level], [given(&RUN, b), level + 0.03 * h]]
        }
    };
    sketch.rect(from, to, Fill::Concrete);
    sketch.label([to[0].min(b / 2.0), 0.4 * h], Side::Right, equals(depth));
    Some(Figure::Sketch(sketch))
}
