//! A gable that carries purlins: the unloaded fields by their area, and the masonry under each purlin.

use super::bearing::{Bearing, PointLoad, Seat};
use super::least_height;
use super::panel::{self, Areas, Panel};
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::codes::din1053::Procedure;
use crate::codes::din1053::gable::{
    CLAUSE, Gable, GableField, HOLDING_CLAUSE, LOADED_CLAUSE, LoadedStrip, Placed, Purlin,
};
use crate::codes::sources::STATICS;
use crate::codes::topics;
use crate::codes::{din1055, facts};
use crate::model::wall::{Site, Wall};
use crate::proofs::guards::is_compressed;
use crate::proofs::infill_panel::{OWN_HEIGHT, Shape, Size, TOP_ABOVE_GROUND};

vars! {
    BUILDING_HEIGHT = "H_building", "H", M, "Height of the building, between eaves and ridge", "Gebäudehöhe, zwischen Traufe und First";
    OVER = "h_over", "h_Ü", M, "Height of the gable at the purlin's axis", "Giebelhöhe in der Pfettenachse";
    WEIGHT_AT_MID = "n_mid", "n", KN_M, "Weight of the wall at mid-height", "Wandgewicht in halber Höhe";
    WEIGHT = "G_mid", "G_m", KN, "Weight on the loaded length at mid-height", "Gewicht auf der belasteten Länge in halber Höhe";
    N_FOOT = "N_foot", "N_u", KN, "Normal force at the foot", "Normalkraft am Fuß";
}

const MIDDLE_FIELD: &Place = &Place {
    id: "between",
    title: text("Between the purlins", "Zwischen den Pfetten"),
    short: text("between", "innen"),
};
const OUTER_FIELD: &Place = &Place {
    id: "outer",
    title: text("Beside a purlin", "Neben einer Pfette"),
    short: text("outer", "außen"),
};
const UNDER_MIDDLE: &Place = &Place {
    id: "purlin",
    title: text("Under a middle purlin", "Unter einer Mittelpfette"),
    short: text("purlin", "Pfette"),
};
const UNDER_RIDGE: &Place = &Place {
    id: "ridge",
    title: text("Under the ridge purlin", "Unter der Firstpfette"),
    short: text("ridge", "First"),
};

const SPACING: Topic = Topic::new("purlins", "purlin_spacing");

const fn geometry(en: &'static str, de: &'static str) -> Rule {
    Rule::requirement("gable-geometry", en, de, STATICS)
        .on_breach(Effect::Invalid)
        .hint(
            "The purlins must lie on the gable, and all heights count from its foot.",
            "Die Pfetten müssen auf dem Giebel liegen, und alle Höhen zählen ab seinem Fuß.",
        )
}

const KNEE: Rule =
    geometry("Height at the ends", "Höhe an den Enden").on(Topic::new("wall", "knee_height"));
const ON_THE_WALL: Rule = geometry("Distance to the wall's end", "Abstand zum Wandende");
const APART: Rule = geometry("Spacing of the purlins", "Abstand der Pfetten").on(SPACING);
const UNDER_THE_ROOF: Rule = geometry("Level of the bearing", "Höhe des Auflagers");
const NEAR_THE_ROOF: Rule = Rule::scope(
    "purlin-too-low",
    "Masonry over the purlin's bearing",
    "Mauerwerk über dem Pfettenauflager",
    facts::PURLIN_UNDER_ROOF.clause(),
)
.advise(SEPARATELY);
const SEPARATELY: Text = text(
    "Check the gable with din1053-panel, and the purlins with din1053-bearing.",
    "Den Giebel mit din1053-panel und die Pfetten mit din1053-bearing nachweisen.",
);
/// A steeper roof would cut off the spread of the load.
const PITCH: Rule = Rule::scope("pitch", "Pitch of the roof", "Dachneigung", CLAUSE)
    .on(topics::HEIGHT)
    .advise(SEPARATELY);

#[derive(Clone, Copy, Debug)]
pub struct PurlinRoof {
    pub gable: Gable,
    pub middle: Option<Purlin>,
    pub ridge: Option<Purlin>,
    /// How far each purlin reaches onto the wall.
    pub bearing_depth: Term,
    /// None if the bearing lies flush with one face.
    pub eccentricity: Option<Term>,
    /// Per area, with plaster.
    pub wall_weight: Term,
    /// The height of the ridge.
    pub above_ground: Term,
    pub areas: Option<Areas>,
    pub procedure: Procedure,
}

impl PurlinRoof {
    fn mean_height(&self) -> Term {
        self.above_ground - (self.gable.ridge - self.gable.knee) / 2.0
    }
}

/// The service loads of one middle purlin and of the ridge purlin.
#[derive(Clone, Copy, Debug)]
pub struct PurlinLoads {
    pub middle: Option<Term>,
    pub ridge: Option<Term>,
}

/// Which inputs describe a purlin.
struct Role {
    place: &'static Place,
    level: Topic,
    force: Topic,
}

const MIDDLE: Role = Role {
    place: UNDER_MIDDLE,
    level: Topic::new("purlins", "purlin_level"),
    force: Topic::new("loads", "F"),
};
const RIDGE: Role = Role {
    place: UNDER_RIDGE,
    level: Topic::new("purlins", "ridge_level"),
    force: Topic::new("loads", "F_ridge"),
};

struct LoadedPart {
    role: &'static Role,
    placed: Placed,
    bearing: Bearing,
    weight_at_mid: Term,
    length_at_foot: Term,
    /// Per metre.
    weight_at_foot: Term,
    /// With which it holds the fields beside it; none if they do not need it.
    least_load: Option<Term>,
}

pub struct PurlinGable {
    middle: Option<LoadedPart>,
    ridge: Option<LoadedPart>,
}

impl PurlinGable {
    /// Checks the fields too, as they know no loads. None outside the limits of the procedure.
    pub fn prepare(
        sheet: &mut Sheet,
        wall: &Wall,
        roof: &PurlinRoof,
    ) -> Result<Option<Self>, Missing> {
        super::note_withdrawal(sheet);
        let gable = roof.gable;
        sheet.heading("The gable", "Der Giebel");
        sheet.require(&KNEE, gable.knee.below(gable.ridge));
        sheet.require(&OWN_HEIGHT, roof.above_ground.at_least(gable.ridge));
        let pitch = gable.pitch(sheet);
        sheet.require(&PITCH, pitch.at_most(qty(60.0, DEGREE)));
        let mut proof = Self {
            middle: LoadedPart::prepare(sheet, wall, roof, roof.middle, &MIDDLE)?,
            ridge: LoadedPart::prepare(sheet, wall, roof, roof.ridge, &RIDGE)?,
        };
        if sheet.is_refused() {
            return Ok(None);
        }
        sheet.say(held_by_loaded_parts());
        sheet.say(anchors());
        // Between middle purlins, a ridge purlin is not counted on to divide the field.
        if let Some(outermost) = proof.middle.as_mut().or(proof.ridge.as_mut()) {
            outermost.least_load = outermost.find_least_load(sheet, wall, roof);
            let name = text("Unloaded fields", "Unbelastete Felder");
            sheet.case(name.into(), None, |sheet| {
                check_fields(sheet, wall, roof, outermost.placed)
            })?;
        }
        Ok(Some(proof))
    }

    pub fn check(&self, sheet: &mut Sheet, loads: PurlinLoads) {
        for (part, force) in [(&self.middle, loads.middle), (&self.ridge, loads.ridge)] {
            if let Some((part, force)) = part.as_ref().zip(force) {
                sheet.at(part.role.place, |sheet| part.check(sheet, force));
            }
        }
    }
}

fn check_fields(
    sheet: &mut Sheet,
    wall: &Wall,
    roof: &PurlinRoof,
    placed: Placed,
) -> Result<(), Missing> {
    if let Some(spacing) = placed.purlin.spacing {
        sheet.at(MIDDLE_FIELD, |sheet| {
            let field = roof.gable.middle_field(sheet, placed, spacing);
            check_field(sheet, wall, roof, field)
        })?;
    }
    sheet.at(OUTER_FIELD, |sheet| {
        let field = roof.gable.outer_field(sheet, placed);
        check_field(sheet, wall, roof, field)
    })
}

/// Each field counts with the height of the ridge above ground.
fn check_field(
    sheet: &mut Sheet,
    wall: &Wall,
    roof: &PurlinRoof,
    field: GableField,
) -> Result<(), Missing> {
    let panel = Panel {
        shape: Shape::Rectangle,
        held_edges: 4,
        free_edge: None,
        above_ground: roof.above_ground,
        areas: roof.areas,
    };
    let size = Size {
        area: field.area,
        width: field.width,
    };
    panel::check_area(sheet, wall, &panel, size, field.height)
}

impl LoadedPart {
    /// None without such a purlin, and if it is refused.
    fn prepare(
        sheet: &mut Sheet,
        wall: &Wall,
        roof: &PurlinRoof,
        purlin: Option<Purlin>,
        role: &'static Role,
    ) -> Result<Option<Self>, Missing> {
        let Some(purlin) = purlin.filter(|_| !sheet.is_refused()) else {
            return Ok(None);
        };
        sheet.at(role.place, |sheet| {
            let placed = roof.gable.place(sheet, purlin);
            require_fit(sheet, roof, placed, role);
            if sheet.is_refused() {
                return Ok(None);
            }
            let seat = Seat {
                length: purlin.width,
                width: roof.bearing_depth,
                edge_distance: placed.to_end,
                eccentricity: roof.eccentricity,
                spacing: spacing_of_loads(roof),
            };
            let mut below = Wall {
                h: purlin.level,
                site: Site {
                    building_height: Some(sheet.step(BUILDING_HEIGHT, STATICS, roof.mean_height())),
                    ..wall.site
                },
                ..wall.clone()
            };
            least_height::derive(sheet, &mut below, None);
            let Some(bearing) = Bearing::under_purlin(sheet, &below, seat, roof.procedure)? else {
                return Ok(None);
            };
            let over = roof.gable.height_at(placed.to_end + purlin.width / 2.0);
            let over = sheet.step(OVER, STATICS, over);
            let at_mid = roof.wall_weight * (over - purlin.level / 2.0);
            Ok(Some(Self {
                role,
                placed,
                bearing,
                weight_at_mid: sheet.step(WEIGHT_AT_MID, STATICS, at_mid),
                length_at_foot: placed.length_at_foot(sheet),
                weight_at_foot: roof.wall_weight * over,
                least_load: None,
            }))
        })
    }

    /// None if the gable may stay undivided, its own weight suffices, or its wind is not known.
    fn find_least_load(&self, sheet: &mut Sheet, wall: &Wall, roof: &PurlinRoof) -> Option<Term> {
        let (whole, found) =
            Sheet::trial(|sheet| check_field(sheet, wall, roof, roof.gable.whole()));
        if found.is_ok() && whole.verdict() == Verdict::Pass && whole.open_proofs().is_empty() {
            return None;
        }
        if roof.above_ground.above(qty(20.0, M)).holds() {
            sheet.say(wind_beyond_table());
            return None;
        }
        sheet.heading("Load that holds the fields", "Last, die die Felder hält");
        let q = din1055::q_up_to_its_limit(sheet, roof.above_ground)?;
        let wind = din1055::w(sheet, din1055::PRESSURE, din1055::C_PRESSURE, q);
        let moment = roof.gable.wind_moment(sheet, self.placed, wind);
        let weight = self.weight_at_mid * self.bearing.loaded_length();
        let strip = LoadedStrip {
            d: wall.t,
            h: self.placed.purlin.level,
            e: self.bearing.eccentricity(),
            weight: sheet.step(WEIGHT, STATICS, weight),
        };
        let least = strip.least_load(sheet, moment);
        (least.value() > 0.0).then_some(least)
    }

    fn check(&self, sheet: &mut Sheet, force: Term) {
        // Without load, the masonry under it holds no field.
        if !is_compressed(sheet, force, self.role.force) {
            return;
        }
        match self.least_load {
            Some(least) if sheet.given(force.at_least(least)) => {
                sheet.say_once(always_presses(least))
            }
            Some(least) => sheet.say(too_light(least).about(self.role.force)),
            None => {}
        }
        let load = PointLoad {
            force,
            wall_load: self.weight_at_mid,
        };
        self.bearing.check(sheet, load);
        sheet.at(FOOT, |sheet| {
            let n = force + self.weight_at_foot * self.length_at_foot;
            let n = sheet.step(N_FOOT, LOADED_CLAUSE, n);
            self.bearing.check_foot(sheet, n, self.length_at_foot);
        });
    }
}

/// From each purlin to the next.
fn spacing_of_loads(roof: &PurlinRoof) -> Option<Term> {
    let spacing = roof.middle?.spacing?;
    Some(match roof.ridge {
        Some(_) => spacing / 2.0,
        None => spacing,
    })
}

fn require_fit(sheet: &mut Sheet, roof: &PurlinRoof, placed: Placed, role: &Role) {
    let purlin = placed.purlin;
    let about = purlin.spacing.map_or(topics::LENGTH, |_| SPACING);
    sheet.require(&ON_THE_WALL.on(about), placed.to_end.above(qty(0.0, M)));
    sheet.require(
        &UNDER_THE_ROOF.on(role.level),
        purlin.level.at_most(placed.roof),
    );
    let over_bearing = placed.roof - purlin.level;
    sheet.require(
        &NEAR_THE_ROOF.on(role.level),
        over_bearing.at_most(qty(0.6, M)),
    );
    if let Some(spacing) = spacing_of_loads(roof) {
        sheet.require(&APART, spacing.above(purlin.width));
    }
}

fn held_by_loaded_parts() -> Message {
    let text = phrase!(
        "Assumed: the purlins press on the gable under wind suction too, so that the masonry under them holds the fields beside it.",
        "Angenommen: Die Pfetten drücken auch bei Windsog auf den Giebel, sodass das Mauerwerk unter ihnen die Felder daneben hält."
    );
    Message::assumption("purlins-press", text).cite(CLAUSE)
}

fn anchors() -> Message {
    let text = phrase!(
        "The purlins and the sloping edges are anchored to a braced roof. A slab holds the foot, and the eaves walls hold the ends. The gable has no opening.",
        "Die Pfetten und die Ortgänge sind an einem ausgesteiften Dach verankert. Eine Decke hält den Fuß, die Drempel halten die Enden. Der Giebel hat keine Öffnung."
    );
    Message::note("gable-anchors", text)
        .for_drawing()
        .cite(CLAUSE)
}

fn always_presses(least: Term) -> Message {
    let text = phrase!(
        "Assumed: without snow and under wind, each purlin that divides the gable still presses with {}.",
        "Angenommen: Auch ohne Schnee und unter Wind drückt jede Pfette, die den Giebel teilt, noch mit {}.",
        least
    );
    Message::assumption("least-purlin-load", text).cite(HOLDING_CLAUSE)
}

fn wind_beyond_table() -> Message {
    let text = phrase!(
        "The ridge lies above the wind table's 20 m, so the masonry under the purlins is not shown to hold the fields against wind.",
        "Der First liegt über den 20 m der Windtabelle; dass das Mauerwerk unter den Pfetten die Felder gegen Wind hält, ist daher nicht gezeigt."
    );
    let hint = phrase!(
        "Thicken the gable, or divide it by piers or a ring beam.",
        "Den Giebel dicker ausführen oder durch Pfeiler oder Ringbalken teilen."
    );
    Message::open(OpenProof::Wind, "wind-beyond-table", text)
        .about(TOP_ABOVE_GROUND)
        .hint(hint)
        .cite(HOLDING_CLAUSE)
}

fn too_light(least: Term) -> Message {
    let text = phrase!(
        "With less than {} from the purlin, the masonry under it is not shown to hold the fields against wind.",
        "Mit weniger als {} aus der Pfette ist nicht gezeigt, dass das Mauerwerk darunter die Felder gegen Wind hält.",
        least
    );
    let hint = phrase!(
        "Thicken the gable, or divide it by piers or a ring beam.",
        "Den Giebel dicker ausführen oder durch Pfeiler oder Ringbalken teilen."
    );
    Message::open(OpenProof::Wind, "light-purlin", text)
        .hint(hint)
        .cite(HOLDING_CLAUSE)
}
