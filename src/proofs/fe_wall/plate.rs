//! An infill wall with bars both ways, designed like a concrete wall on its mean forces (Pusch, 2.2).

use super::bars::{self, Direction, Group, Row, Tie};
use crate::calc::prelude::*;
use crate::codes::concrete::F_CK;
use crate::codes::facts;
use crate::codes::infill::detailing::{self, SPACING_CLAUSE};
use crate::codes::infill::{RUNG_SIDE, STRONGEST_CONCRETE, UNIT_CLAUSE};
use crate::codes::membrane::{self, CLAUSE, N_X, N_XY, N_Y, STRUT_CLAUSE, Shares};
use crate::codes::sources::STATICS;
use crate::codes::topics;
use crate::fe::{Analysis, Loading, Membrane, Rect, Span};
use crate::model::opened_wall::OpenedWall;
use crate::proofs::infill::InfillWall;

vars! {
    RUNG = "a_r", "a_r", MM, "Side of a horizontal channel", "Seitenlänge eines horizontalen Kanals";
    A_LINTEL = "A_s_lintel", "A_s,St", CM2, "Steel in a course over or under an opening", "Stahl in einer Schar über oder unter einer Öffnung";
    X = "x", "x", M, "Where it governs, from the left end", "Maßgebende Stelle, vom linken Ende";
    Y = "y", "y", M, "Where it governs, from the foot", "Maßgebende Stelle, vom Wandfuß";
    FORCE = "F_s", "F_s", KN, "Force in these bars, Σ n_s·b", "Kraft in diesen Stäben, Σ n_s·b";
    PROVIDED = "A_s_prov", "A_s,prov", CM2, "Steel that is there", "Vorhandene Bewehrung";
    STEEL_SHARE = "eta_s", "η_s", RATIO, "Utilisation of the bars that serve this field, up to 1", "Ausnutzung der Stäbe dieses Feldes, höchstens 1";
}

const VERTICAL_STEEL: &CheckKind =
    &CheckKind::new("steel-vertical", "Vertical steel", "Vertikalstahl");
const HORIZONTAL_STEEL: &CheckKind =
    &CheckKind::new("steel-horizontal", "Horizontal steel", "Horizontalstahl");
const STRUT: &CheckKind = &CheckKind::new("strut", "Strut", "Druckstrebe");
const RUNGS: &CheckKind = &CheckKind::new("rungs", "Rungs", "Betonriegel");

/// The checks that rest on the mean forces of single fields.
pub const OF_FIELDS: [&CheckKind; 4] = [VERTICAL_STEEL, HORIZONTAL_STEEL, STRUT, RUNGS];

const fn place(id: &'static str, en: &'static str, de: &'static str) -> Place {
    Place {
        id,
        title: text(en, de),
        short: text(en, de),
    }
}

const VERTICAL: &Place = &place("vertical", "Vertical steel", "Vertikale Bewehrung");
const HORIZONTAL: &Place = &place("horizontal", "Horizontal steel", "Horizontale Bewehrung");
const IN_STRUT: &Place = &place("strut", "Strut", "Druckstrebe");
const IN_RUNGS: &Place = &place(
    "rungs",
    "Compression along the wall",
    "Druck in Wandrichtung",
);

const OPENINGS: Topic = Topic::new("openings", "at");
const LINTEL_BARS: Topic = Topic::new("reinforcement", "lintel");
const MOST_STEEL: Rule = Rule::requirement(
    "max-steel",
    "Steel in one channel",
    "Stahl in einem Kanal",
    SPACING_CLAUSE,
)
.on(LINTEL_BARS)
.hint(
    "A channel takes 4 % of its area.",
    "Ein Kanal nimmt 4 % seiner Fläche auf.",
);

/// Below this, the force in a tie is a rounding error.
const NO_FORCE: f64 = 1.0;

pub struct Reinforced {
    t: Term,
    f_d: Term,
    pub n_rd_x: Term,
    pub channels: Vec<Row>,
    pub courses: Vec<Row>,
    counted: Vec<bool>,
    vertical: Steel,
    pub horizontal: Steel,
}

/// The bars that run one way.
pub struct Steel {
    direction: Direction,
    pub f_yd: Term,
    ties: Vec<Tie>,
}

/// One field of the wall under a load.
struct Patch {
    rect: Rect,
    forces: Membrane,
    shares: Shares,
    /// The greatest utilisation of the bars that serve it.
    steel_share: f64,
    counts: bool,
}

#[derive(Clone, Copy)]
struct Pulled<'a> {
    tie: &'a Tie,
    force: f64,
    needed: f64,
    utilisation: f64,
}

impl Reinforced {
    /// None unless the wall's bars count both ways.
    pub fn prepare(
        sheet: &mut Sheet,
        opened: &OpenedWall,
        wall: &InfillWall,
        analysis: &Analysis,
    ) -> Option<Self> {
        let holes = &analysis.plate.holes;
        state_openings(sheet, wall, holes);
        let Some(horizontal) = wall.steel.counted_horizontal else {
            sheet.say(by_sections());
            return None;
        };
        sheet.heading(
            "Bars and strut of the plate",
            "Bewehrung und Druckstrebe der Scheibe",
        );
        sheet.unconfirmed(&facts::MEMBRANE_DESIGN, None);
        sheet.unconfirmed(&facts::MEMBRANE_STRUT, None);
        let f_d = super::infill_pier::at_joints(wall).f_d;
        let side = sheet.found(RUNG, UNIT_CLAUSE, RUNG_SIDE);
        let f_ck = F_CK.of(wall.masonry.concrete.min(STRONGEST_CONCRETE).f_ck().value());
        let of_rung = side.squared() * f_ck / wall.masonry.gamma_c;
        let n_rd_x = membrane::n_rd_x(sheet, of_rung, wall.masonry.unit.course_height, f_d, wall.t);

        let courses = bars::in_courses(wall, opened.lintel_bars, holes);
        sheet.say(courses_with_bars(&courses));
        if let Some(bars) = opened.lintel_bars.filter(|_| !holes.is_empty()) {
            let area = sheet.found(A_LINTEL, STATICS, bars.area());
            sheet.require(
                &MOST_STEEL,
                area.at_most(detailing::most_steel(side.squared())),
            );
        }
        let channels = bars::in_channels(wall);
        let counted = bars::counted_tiles(analysis, &courses);
        let steel = |direction, f_yd, rows: &[Row]| Steel {
            direction,
            f_yd,
            ties: bars::ties(analysis, direction, rows, &counted),
        };
        Some(Self {
            t: wall.t,
            f_d,
            n_rd_x,
            vertical: steel(Direction::Vertical, wall.steel.f_yd, &channels),
            horizontal: steel(Direction::Horizontal, horizontal.f_ywd, &courses),
            channels,
            courses,
            counted,
        })
    }

    /// Only the fields of which `counts` holds.
    pub fn check(
        &self,
        sheet: &mut Sheet,
        analysis: &Analysis,
        loading: &Loading,
        counts: impl Fn(Rect) -> bool,
    ) {
        let mut patches = patches(analysis, loading);
        for (patch, &has_bars) in patches.iter_mut().zip(&self.counted) {
            patch.counts = has_bars && counts(patch.rect);
        }
        let vertical = self.vertical.pulled(&mut patches);
        let horizontal = self.horizontal.pulled(&mut patches);
        sheet.heading("Steel against the tension", "Bewehrung für den Zug");
        sheet.grid(|| steel_table([vertical.as_slice(), horizontal.as_slice()].concat()));
        self.vertical.check(sheet, &vertical, &patches);
        self.horizontal.check(sheet, &horizontal, &patches);

        let counted = || patches.iter().filter(|patch| patch.counts);
        let in_strut = Sheet::silently(|sheet| {
            greatest(counted(), |patch| {
                patch.shares.n_c.value() / self.strut_resistance(sheet, patch).value()
            })
        });
        if let Some(patch) = in_strut {
            sheet.at(IN_STRUT, |sheet| {
                let n_c = patch.write(sheet).n_c;
                let n_rd = self.strut_resistance(sheet, patch);
                sheet.check(STRUT, STRUT_CLAUSE, n_c, n_rd);
            });
        }
        let in_rungs = |patch: &&Patch| patch.shares.n_sx.value() - patch.forces.x;
        if let Some(patch) = greatest(counted(), in_rungs) {
            sheet.at(IN_RUNGS, |sheet| {
                let n_sx = patch.write(sheet).n_sx;
                let n_cx = membrane::n_cx(sheet, n_sx, N_X.of(patch.forces.x));
                sheet.check(RUNGS, STRUT_CLAUSE, n_cx, self.n_rd_x);
            });
        }
    }

    fn strut_resistance(&self, sheet: &mut Sheet, patch: &Patch) -> Term {
        let steel_share = sheet.found(STEEL_SHARE, STRUT_CLAUSE, patch.steel_share.min(1.0));
        membrane::n_rd(sheet, steel_share, self.f_d, self.t)
    }
}

/// The first of those with the greatest measure.
pub fn greatest<T>(
    all: impl IntoIterator<Item = T>,
    mut measure: impl FnMut(&T) -> f64,
) -> Option<T> {
    let measured = all.into_iter().map(|item| (measure(&item), item));
    let best = measured.reduce(|best, next| if next.0 > best.0 { next } else { best });
    best.map(|(_, item)| item)
}

fn named(forces: Membrane) -> membrane::Forces {
    membrane::Forces {
        n_x: N_X.of(forces.x),
        n_y: N_Y.of(forces.y),
        n_xy: N_XY.of(forces.xy.abs()),
    }
}

/// Of each field.
pub fn shares(analysis: &Analysis, loading: &Loading) -> impl Iterator<Item = Shares> + use<> {
    patches(analysis, loading)
        .into_iter()
        .map(|patch| patch.shares)
}

fn patches(analysis: &Analysis, loading: &Loading) -> Vec<Patch> {
    Sheet::silently(|sheet| {
        let mut patches = Vec::with_capacity(analysis.tiles.len());
        for tile in &analysis.tiles {
            let forces = tile.mean.under(loading);
            patches.push(Patch {
                rect: tile.rect,
                forces,
                shares: membrane::shares(sheet, named(forces)),
                steel_share: 0.0,
                counts: true,
            });
        }
        patches
    })
}

impl Patch {
    fn write(&self, sheet: &mut Sheet) -> Shares {
        sheet.found(X, STATICS, self.rect.x.centre());
        sheet.found(Y, STATICS, self.rect.y.centre());
        sheet.found(N_X, STATICS, self.forces.x);
        sheet.found(N_Y, STATICS, self.forces.y);
        sheet.found(N_XY, STATICS, self.forces.xy.abs());
        membrane::shares(sheet, named(self.forces))
    }

    fn in_bars(&self, direction: Direction) -> f64 {
        match direction {
            Direction::Vertical => self.shares.n_sy.value(),
            Direction::Horizontal => self.shares.n_sx.value(),
        }
    }
}

impl Steel {
    /// The force in each tie, which the fields that it serves take note of.
    fn pulled(&self, patches: &mut [Patch]) -> Vec<Pulled<'_>> {
        let mut pulled = Vec::with_capacity(self.ties.len());
        for tie in &self.ties {
            let (mut force, mut serves_any) = (0.0, false);
            for share in tie.shares.iter().filter(|it| patches[it.tile].counts) {
                force += share.width * patches[share.tile].in_bars(self.direction);
                serves_any = true;
            }
            if !serves_any || force < NO_FORCE && tie.area == 0.0 {
                continue;
            }
            let needed = force / self.f_yd.value();
            let utilisation = needed / tie.area;
            for share in &tie.shares {
                let patch = &mut patches[share.tile];
                patch.steel_share = patch.steel_share.max(utilisation);
            }
            pulled.push(Pulled {
                tie,
                force,
                needed,
                utilisation,
            });
        }
        pulled
    }

    fn check(&self, sheet: &mut Sheet, pulled: &[Pulled], patches: &[Patch]) {
        let Some(worst) = greatest(pulled, |it| it.utilisation) else {
            return;
        };
        let (place, kind) = match self.direction {
            Direction::Vertical => (VERTICAL, VERTICAL_STEEL),
            Direction::Horizontal => (HORIZONTAL, HORIZONTAL_STEEL),
        };
        sheet.at(place, |sheet| {
            sheet.found(X, STATICS, worst.tie.x);
            sheet.found(Y, STATICS, worst.tie.y);
            sheet.grid(|| self.fields_table(worst.tie, patches));
            let force = sheet.found(FORCE, CLAUSE, worst.force);
            let needed = membrane::a_s_needed(sheet, force, self.f_yd);
            let provided = sheet.found(PROVIDED, STATICS, worst.tie.area);
            sheet.check(kind, CLAUSE, needed, provided);
        });
    }

    fn fields_table(&self, tie: &Tie, patches: &[Patch]) -> Grid {
        let mut rows = Vec::new();
        for share in tie.shares.iter().filter(|it| patches[it.tile].counts) {
            let patch = &patches[share.tile];
            let cells = [
                (patch.rect.x.centre(), M),
                (patch.rect.y.centre(), M),
                (patch.forces.x, KN_M),
                (patch.forces.y, KN_M),
                (patch.forces.xy.abs(), KN_M),
                (patch.in_bars(self.direction), KN_M),
                (share.width, MM),
            ];
            rows.push(
                cells
                    .map(|(value, unit)| Amount::new(value, unit).into())
                    .to_vec(),
            );
        }
        let title = phrase!(
            "The fields that these bars serve, over the width b",
            "Die Felder, die diese Stäbe auf der Breite b abdecken"
        );
        let columns = ["x", "y", "n_x", "n_y", "n_xy", "n_s", "b"].map(Text::same);
        Grid::with_columns(title, columns, rows)
    }
}

fn steel_table(pulled: Vec<Pulled>) -> Grid {
    let mut rows = Vec::new();
    for group in Group::ALL {
        let own = pulled.iter().filter(|it| it.tie.group == group);
        if let Some(worst) = greatest(own, |it| it.utilisation) {
            rows.push(vec![
                group.label().into(),
                Amount::new(worst.tie.x, M).into(),
                Amount::new(worst.tie.y, M).into(),
                Amount::new(worst.needed, CM2).into(),
                Amount::new(worst.tie.area, CM2).into(),
                Arg::Utilisation(Some(worst.utilisation).filter(|eta| eta.is_finite())),
            ]);
        }
    }
    let title = phrase!(
        "Steel in one channel or course, where it is used most",
        "Stahl in einem Kanal oder einer Schar, wo er am höchsten ausgenutzt ist"
    );
    let symbols = ["x", "y", "A_s,req", "A_s,prov", "η"].map(Text::same);
    Grid::with_columns(
        title,
        [text("Bars", "Stäbe")].into_iter().chain(symbols),
        rows,
    )
}

/// What the drawing must show beside the openings.
fn state_openings(sheet: &mut Sheet, wall: &InfillWall, holes: &[Rect]) {
    let side = wall.masonry.unit.channel_length.value();
    let mut cut = Vec::new();
    for channel in &wall.steel.layout.channels {
        let core = Span::around(channel.centre, side);
        if holes
            .iter()
            .any(|hole| hole.x.shared(core).is_some_and(|part| part != core))
        {
            cut.push(Amount::exact(channel.centre, M));
        }
    }
    if !cut.is_empty() {
        sheet.say(cut_channels(cut));
    }
    if !holes.is_empty() && wall.steel.has_vertical_bars() {
        sheet.say(channels_with_bars(&bars::in_channels(wall)));
    }
}

fn places_of(rows: &[Row], group: Group) -> Option<Phrase> {
    let own = rows.iter().filter(|row| row.group == group);
    let places: Vec<f64> = own.map(|row| row.room.centre()).collect();
    let list = (!places.is_empty()).then(|| bars::in_runs(&places))?;
    Some(phrase!("{} at {}", "{} bei {}", group.label(), list))
}

fn listed(rows: &[Row]) -> Phrase {
    let groups = Group::ALL
        .into_iter()
        .filter_map(|group| places_of(rows, group));
    Phrase::joined(groups, Text::same(". "))
}

fn channels_with_bars(rows: &[Row]) -> Message {
    let text = phrase!(
        "From the left end: {}. Bars that an opening interrupts end in hooks; all others run from foot to head.",
        "Vom linken Ende: {}. Von Öffnungen unterbrochene Stäbe enden mit Haken; alle anderen laufen vom Fuß bis zum Kopf.",
        listed(rows)
    );
    Message::note("bars-in-channels", text)
        .for_drawing()
        .about(topics::EDGE_BARS)
}

fn courses_with_bars(rows: &[Row]) -> Message {
    let text = phrase!(
        "From the foot: {}. Each course has them over its whole length.",
        "Vom Wandfuß: {}. Jede Schar erhält sie auf ganzer Länge.",
        listed(rows)
    );
    Message::note("bars-in-courses", text)
        .for_drawing()
        .about(topics::HORIZONTAL_BARS)
}

fn cut_channels(centres: Vec<Amount>) -> Message {
    let text = phrase!(
        "Shutter and fill the channels that the openings cut, at {}. No bars count in them beside an opening.",
        "Die von Öffnungen angeschnittenen Kanäle bei {} abschalen und verfüllen. Neben der Öffnung zählen darin keine Stäbe.",
        Phrase::list(centres)
    );
    Message::warning("cut-channels", text)
        .for_drawing()
        .about(OPENINGS)
}

fn by_sections() -> Message {
    let text = phrase!(
        "Without bars both ways, the piers are checked as sections that may crack, and the lintels count as plain masonry.",
        "Ohne kreuzweise Bewehrung sind die Pfeiler als Querschnitte nachgewiesen, die reißen dürfen; die Stürze gelten als unbewehrt."
    );
    Message::assumption("by-sections", text).about(topics::HORIZONTAL_BARS)
}
