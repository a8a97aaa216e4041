//! Whether a chase or recess may be ignored: by the tables, or by the rule of 6 %.

use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::codes::chases::{ChaseRules, NOTHING};
use crate::codes::sources::STATICS;
use crate::codes::topics;
use crate::model::wall::Wall;

#[derive(Clone, Copy, Debug)]
pub struct Chase {
    pub depth: Term,
    pub course: Course,
    /// Each distance that is none is assumed to be kept.
    pub from_opening: Option<Term>,
    pub from_next: Option<Term>,
}

#[derive(Clone, Copy, Debug)]
pub enum Course {
    Horizontal(Horizontal),
    Vertical(Vertical),
}

#[derive(Clone, Copy, Debug)]
pub struct Horizontal {
    /// None for any length.
    pub length: Option<Term>,
    pub from_slab: Option<Term>,
    pub has_precise_tool: bool,
    pub is_on_both_faces: bool,
    /// The units are perforated along the wall.
    pub is_in_long_holes: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Vertical {
    /// Built, not cut afterwards.
    pub is_in_bond: bool,
    pub width: Term,
    /// Of all vertical chases within 2 m; none if this is the only one.
    pub total_width: Option<Term>,
    /// Its end above the floor; none for the whole height.
    pub top: Option<Term>,
    /// The wall was designed as held on three or four edges.
    pub wall_counts_cross_walls: bool,
}

const PROOF: Text = text(
    "Otherwise check the wall with its weakened section; to DIN 1053-1, din1053-exact takes the chase.",
    "Sonst die Wand mit dem geschwächten Querschnitt nachweisen; nach DIN 1053-1 erfasst din1053-exact den Schlitz.",
);
const DEPTH_CHECK: &CheckKind = &CheckKind::new("depth", "Depth", "Tiefe");
const WIDTH_CHECK: &CheckKind = &CheckKind::new("width", "Width", "Breite");
const TOTAL_CHECK: &CheckKind = &CheckKind::new("total-width", "Total width", "Gesamtbreite");
const WEAKENING_CHECK: &CheckKind = &CheckKind::new("weakening", "Weakening", "Schwächung");

vars! {
    DEEPEST = "depth_max", "t_zul", MM, "Greatest depth", "Zulässige Tiefe";
    WIDEST = "width_max", "b_zul", MM, "Greatest width", "Zulässige Breite";
    WIDEST_TOTAL = "total_width_max", "Σb_zul", MM, "Greatest total width", "Zulässige Gesamtbreite";
    BOTH_WIDTHS = "total_width", "Σb_S", MM, "Width of this chase and the next", "Breite dieses und des nächsten Schlitzes";
    WEAKENING = "weakening", "ΔA", PERCENT, "Weakening of one metre of wall", "Schwächung auf einem Meter Wand";
}

/// The rules take their clause from the table in use.
const THICKNESS: Rule = Rule::scope("least-thickness", "Thickness", "Wanddicke", STATICS)
    .on(topics::THICKNESS)
    .advise(PROOF);
const FROM_SLAB: Rule = distance(
    "slab_distance",
    "Distance from the slab",
    "Abstand von der Decke",
);
const FROM_OPENING: Rule = distance(
    "opening_distance",
    "Distance from an opening",
    "Abstand zu einer Öffnung",
);
const FROM_NEXT: Rule = distance(
    "chase_distance",
    "Distance from the next chase",
    "Abstand zum nächsten Schlitz",
);

const fn distance(key: &'static str, en: &'static str, de: &'static str) -> Rule {
    Rule::requirement("distance", en, de, STATICS)
        .on(Topic::new("chase", key))
        .advise(PROOF)
}

pub fn check(
    sheet: &mut Sheet,
    rules: ChaseRules,
    wall: &Wall,
    chase: &Chase,
) -> Result<(), Missing> {
    let chased = ChasedWall {
        rules,
        b: wall.l()?,
        d: wall.t,
        chase,
    };
    sheet.unconfirmed(rules.sizes, None);
    if !sheet.require(&chased.cited(THICKNESS), wall.t.at_least(qty(115.0, MM))) {
        return Ok(());
    }
    if (chased.b * chased.d).below(qty(1000.0, CM2)).holds() {
        sheet.say(small_pier());
    }
    match &chase.course {
        Course::Horizontal(horizontal) => chased.check_horizontal(sheet, horizontal),
        Course::Vertical(vertical) => chased.check_vertical(sheet, vertical),
    }
    if sheet.verdict() == Verdict::Fail {
        sheet.say(proof_needed().cite(rules.clause));
    }
    Ok(())
}

struct ChasedWall<'a> {
    rules: ChaseRules,
    b: Term,
    d: Term,
    chase: &'a Chase,
}

impl ChasedWall<'_> {
    fn cited(&self, rule: Rule) -> Rule {
        Rule {
            clause: self.rules.table.clause,
            ..rule
        }
    }

    fn limit(&self, sheet: &mut Sheet, kind: &str, quantity: &str) -> Term {
        self.rules
            .limit(sheet, self.d, kind, quantity)
            .unwrap_or(NOTHING)
    }

    fn horizontal_limit(&self, sheet: &mut Sheet, column: &str, chase: &Horizontal) -> Term {
        self.rules
            .horizontal_depth(sheet, self.d, column, chase.has_precise_tool)
            .unwrap_or(NOTHING)
    }

    fn check_depth(&self, sheet: &mut Sheet, deepest: Term) {
        let deepest = sheet.step(DEEPEST, self.rules.table.clause, deepest);
        sheet.check(DEPTH_CHECK, self.rules.clause, self.chase.depth, deepest);
    }

    fn keep_from_opening(&self, sheet: &mut Sheet, least: Term) {
        sheet.require_or_assume(
            &self.cited(FROM_OPENING),
            self.chase.from_opening,
            |distance| distance.at_least(least).in_unit(M),
        );
    }

    fn keep_from_next(&self, sheet: &mut Sheet, least: Term) {
        sheet.require_or_assume(&self.cited(FROM_NEXT), self.chase.from_next, |distance| {
            distance.at_least(least).in_unit(M)
        });
    }

    fn check_horizontal(&self, sheet: &mut Sheet, chase: &Horizontal) {
        let deepest = self.deepest_horizontal(sheet, chase);
        sheet.require_or_assume(&self.cited(FROM_SLAB), chase.from_slab, |distance| {
            distance.at_most(qty(0.4, M))
        });
        self.check_depth(sheet, deepest);
    }

    fn deepest_horizontal(&self, sheet: &mut Sheet, chase: &Horizontal) -> Term {
        if chase.is_in_long_holes {
            return NOTHING;
        }
        if chase.is_on_both_faces {
            let is_allowed = chase.has_precise_tool && sheet.given(self.d.at_least(qty(240.0, MM)));
            return if is_allowed { qty(10.0, MM) } else { NOTHING };
        }
        let at_any_length = self.horizontal_limit(sheet, "depth", chase);
        if let Some(length) = chase.length
            && self.chase.depth.above(at_any_length).holds()
            && sheet.given(length.at_most(qty(1.25, M)))
        {
            sheet.remark(text(
                "The chase counts as short.",
                "Der Schlitz gilt als kurz.",
            ));
            self.keep_from_opening(sheet, qty(0.49, M));
            self.keep_from_next(sheet, 2.0 * length);
            return self.horizontal_limit(sheet, "short-depth", chase);
        }
        at_any_length
    }

    fn check_vertical(&self, sheet: &mut Sheet, chase: &Vertical) {
        let chase = &Vertical {
            total_width: self.total_width(sheet, chase),
            ..*chase
        };
        let needs_six_percent = !chase.wall_counts_cross_walls
            && !passes(|sheet| self.check_by_table(sheet, chase))
            && passes(|sheet| self.check_six_percent(sheet, chase));
        if needs_six_percent {
            sheet.remark(KEEPS_TO_SIX_PERCENT);
            sheet.say(held_on_two_edges().cite(self.rules.six_percent_clause));
            self.check_six_percent(sheet, chase);
        } else {
            self.check_by_table(sheet, chase);
        }
    }

    /// A next chase within 2 m counts like this one, unless the total width has room for it.
    fn total_width(&self, sheet: &mut Sheet, chase: &Vertical) -> Option<Term> {
        let is_near = |gap: Term| (gap + chase.width).below(qty(2.0, M)).holds();
        if self.chase.from_next.is_some_and(is_near)
            && chase.all_widths().at_most(chase.width).holds()
        {
            sheet.say(two_chases());
            return Some(sheet.step(BOTH_WIDTHS, STATICS, 2.0 * chase.width));
        }
        if chase.total_width.is_none() {
            sheet.say(only_chase());
        }
        chase.total_width
    }

    fn check_by_table(&self, sheet: &mut Sheet, chase: &Vertical) {
        let room = if chase.is_in_bond {
            self.room_in_bond(sheet, chase)
        } else {
            self.room_for_cutting(sheet, chase)
        };
        self.check_depth(sheet, room.depth);
        let widest = sheet.step(WIDEST, self.rules.table.clause, room.width);
        sheet.check(WIDTH_CHECK, self.rules.clause, chase.width, widest);

        let in_two_metres = self
            .rules
            .limit(sheet, self.d, "bonded", "width")
            .unwrap_or(widest);
        let total = sheet.step(
            WIDEST_TOTAL,
            self.rules.table.clause,
            in_two_metres * min(self.b / qty(2.0, M), 1.0),
        );
        sheet.check(TOTAL_CHECK, self.rules.clause, chase.all_widths(), total);
    }

    fn room_for_cutting(&self, sheet: &mut Sheet, chase: &Vertical) -> Room {
        self.keep_from_opening(sheet, qty(0.115, M));
        let usual = Room {
            width: self.limit(sheet, "vertical", "width"),
            depth: self.limit(sheet, "vertical", "depth"),
        };
        if let Some(top) = chase.top
            && self.chase.depth.above(usual.depth).holds()
            && sheet.given(top.at_most(qty(1.0, M)))
            && sheet.given(self.d.at_least(qty(240.0, MM)))
        {
            return Room {
                width: qty(120.0, MM),
                depth: qty(80.0, MM),
            };
        }
        usual
    }

    fn room_in_bond(&self, sheet: &mut Sheet, chase: &Vertical) -> Room {
        Room {
            width: self.limit(sheet, "bonded", "width"),
            depth: self.deepest_in_bond(sheet, chase),
        }
    }

    /// Requires the distances of a recess built in bond, and gives the depth that leaves enough wall.
    fn deepest_in_bond(&self, sheet: &mut Sheet, chase: &Vertical) -> Term {
        self.keep_from_opening(sheet, max(2.0 * chase.width, qty(0.24, M)));
        self.keep_from_next(sheet, chase.width);
        self.rules.depth_in_bond(sheet, self.d).unwrap_or(NOTHING)
    }

    /// All the chases are taken to lie within the same metre.
    fn check_six_percent(&self, sheet: &mut Sheet, chase: &Vertical) {
        let deepest = self.deepest_in_bond(sheet, chase);
        self.check_depth(sheet, deepest);
        let section = self.d * min(self.b, qty(1.0, M));
        let weakening = sheet.step(
            WEAKENING,
            STATICS,
            chase.all_widths() * self.chase.depth / section,
        );
        sheet.check(
            WEAKENING_CHECK,
            self.rules.six_percent_clause,
            weakening,
            qty(6.0, PERCENT),
        );
    }
}

/// The greatest section of a vertical chase.
struct Room {
    width: Term,
    depth: Term,
}

impl Vertical {
    fn all_widths(&self) -> Term {
        match self.total_width {
            Some(total) if total.above(self.width).holds() => total,
            _ => self.width,
        }
    }
}

fn passes(rule: impl FnOnce(&mut Sheet)) -> bool {
    Sheet::trial(rule).0.verdict() == Verdict::Pass
}

const KEEPS_TO_SIX_PERCENT: Text = text(
    "The chase exceeds the table, but keeps to the 6 % rule.",
    "Der Schlitz überschreitet die Tabelle, hält aber die 6-%-Regel ein.",
);

fn proof_needed() -> Message {
    let text = phrase!(
        "This chase is not allowed without proof.",
        "Dieser Schlitz ist nicht ohne Nachweis zulässig."
    );
    Message::warning("proof-needed", text).hint(PROOF)
}

fn only_chase() -> Message {
    let text = phrase!(
        "Assumed: no other vertical chase lies within 2 m of wall.",
        "Angenommen: Auf 2 m Wand liegt kein weiterer lotrechter Schlitz."
    );
    Message::assumption("only-chase", text).about(Topic::new("chase", "total_width"))
}

fn two_chases() -> Message {
    let text = phrase!(
        "Assumed, as no total width includes it: the next chase is as wide as this one, and no third lies within 2 m of wall.",
        "Angenommen, da keine Gesamtbreite ihn enthält: Der nächste Schlitz ist so breit wie dieser, und auf 2 m Wand liegt kein dritter."
    );
    Message::assumption("two-chases", text).about(Topic::new("chase", "total_width"))
}

fn held_on_two_edges() -> Message {
    let text = phrase!(
        "The 6 % rule is used. It assumes that the wall was designed as held at head and foot only.",
        "Die 6-%-Regel ist angesetzt. Sie setzt voraus, dass die Wand zweiseitig gehalten bemessen wurde."
    );
    Message::assumption("six-percent", text).about(Topic::new("wall", "counts_cross_walls"))
}

fn small_pier() -> Message {
    let text = phrase!(
        "This is a pier under 1000 cm². Assumed: its own proof counts it as weakened by a chase.",
        "Dies ist ein Pfeiler unter 1000 cm². Angenommen: Sein Nachweis setzt ihn als durch einen Schlitz geschwächt an."
    );
    Message::assumption("chased-pier", text).about(topics::LENGTH)
}
