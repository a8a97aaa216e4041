//! The gables above the top slab carry only themselves. Up to a certain area, wind on them needs no calculation.

use crate::calc::formula::Function;
use crate::calc::message::Spot;
use crate::calc::prelude::*;
use crate::calc::sheet::Entry;
use crate::calc::term::figure;
use crate::codes::en1991::{Terrain, WindZone};
use crate::codes::panel_areas::{AreaTable, HeldPanel, LEAST_CLASS};
use crate::codes::sources::STATICS;
use crate::model::actions::leading;
use crate::model::building::wind::Wind;
use crate::model::house::House;
use crate::model::plan::faults::{Fault, WALL};
use crate::model::plan::level::Level;
use crate::model::plan::roof::{Gable, Placed};
use crate::model::plan::shapes::SLACK;
use crate::model::stack::Standard;
use crate::proofs::building::bases::{is_narrow_seat, narrow_seat};
use crate::proofs::building::inertia;

vars! {
    AREA = "A_gable", "A", M2, "Its area", "Seine Fläche";
    SIDE = "l_gable", "l", M, "Length; of a triangle, half the base", "Länge, beim Dreieck die halbe";
    PITCH = "pitch", "α", DEGREE, "", "";
    HEIGHT = "h_gable", "h", M, "Its height", "Seine Höhe";
    ABOVE_GROUND = "H_gable", "H", M, "Its top above ground", "Seine Spitze über Gelände";
}

/// The table holds for this wind at least, that of zone 4 inland. Under more, the area shrinks in proportion.
const TABLED_Q_P: Term = qty(0.95, KN_M2);
const TABLED_C_PE: f64 = 0.8;

const OPEN_GABLE: &str = "gable";

/// `inertia` is the share of its weight that an earthquake puts across a gable.
pub fn check(sheet: &mut Sheet, house: &House, wind: Option<&Wind>, inertia: f64) {
    let Some((roof, top)) = house.roof.as_ref().zip(house.layout.levels.last()) else {
        return;
    };
    let gables = whole_gables(roof, top);
    if gables.is_empty() {
        return;
    }
    sheet.heading("Gables", "Giebel");
    let mut shown: Vec<(&str, Vec<Entry>)> = Vec::new();
    for gable in &gables {
        let wall = top.runs[gable.run].wall;
        let name = house.plan().walls[wall].name.as_str();
        sheet.remark(phrase!("Above wall {}:", "Über Wand {}:", name));
        if is_narrow_seat(top.runs[gable.run].build.thickness, gable.build.thickness) {
            let gable = phrase!("the gable above {}", "der Giebel über {}", name);
            sheet.say(narrow_seat(gable).at(Spot::of(WALL, Some(wall))));
        }
        let by_wind = wind.map_or(0.0, Wind::q_p_of_bands) / TABLED_Q_P.value();
        let by_earthquake =
            inertia * gable.build.weight / leading(TABLED_C_PE * TABLED_Q_P).value();
        let start = sheet.entries.len();
        let share = share_of_permitted_area(sheet, house, roof, gable, wind);
        match shown.iter().find(|it| it.1 == sheet.entries[start..]) {
            Some((other, _)) if sheet.is_recording() => {
                sheet.entries.truncate(start - 1);
                sheet.remark(phrase!(
                    "Above wall {}: as above {}.",
                    "Über Wand {}: wie über {}.",
                    name,
                    *other
                ));
            }
            _ => shown.push((name, sheet.entries[start..].to_vec())),
        }
        let message = match share {
            Some(share) if share * by_wind <= 1.0 && share * by_earthquake <= 1.0 => continue,
            Some(share) if share * by_wind <= 1.0 => {
                inertia::falls_out(phrase!("the gable above {}", "der Giebel über {}", name))
            }
            _ => beyond_the_table(name),
        };
        sheet.say(message.at(Spot::of(WALL, Some(wall))));
    }
    sheet.say(hold_the_edges());
}

/// Walls in one line carry one gable, as nothing holds it where they meet. The thinnest stands for all.
fn whole_gables(roof: &Placed, top: &Level) -> Vec<Gable> {
    let across = |gable: &Gable| top.runs[gable.run].axis.across;
    let mut parts = roof.gables(top);
    parts.sort_by(|a, b| a.along.from.total_cmp(&b.along.from));
    let mut gables: Vec<Gable> = Vec::new();
    for part in parts {
        let meets = |known: &&mut Gable| {
            (across(known) - across(&part)).abs() <= SLACK
                && known.along.overlap(part.along) >= -SLACK
        };
        match gables.iter_mut().find(meets) {
            Some(known) => {
                known.along = known.along.hull(part.along);
                if part.build.thickness < known.build.thickness {
                    known.build = part.build;
                }
            }
            None => gables.push(part),
        }
    }
    gables.sort_by_key(|gable| gable.run);
    gables
}

/// The gables whose proof a sheet leaves open, in the plan of the top storey.
pub fn gable_faults(house: &House, sheet: &Sheet) -> Vec<Fault> {
    let Some((roof, top)) = house.roof.as_ref().zip(house.layout.levels.last()) else {
        return Vec::new();
    };
    let mut faults = Vec::new();
    for gable in whole_gables(roof, top) {
        let run = &top.runs[gable.run];
        let spot = Some(Spot::of(WALL, Some(run.wall)));
        let is_about_it = |said: &&Message| said.id == OPEN_GABLE && said.spot == spot;
        faults.extend(
            sheet
                .messages
                .iter()
                .find(is_about_it)
                .map(|message| Fault {
                    storey: top.storey,
                    place: run.axis.part(gable.along).body(gable.build.thickness),
                    message: message.clone(),
                }),
        );
    }
    faults
}

/// None where the table does not cover it.
fn share_of_permitted_area(
    sheet: &mut Sheet,
    house: &House,
    roof: &Placed,
    gable: &Gable,
    wind: Option<&Wind>,
) -> Option<f64> {
    let wall_type = &house.given.types[gable.build.wall_type];
    let table = match house.given.details[gable.build.wall_type].basis.standard {
        Standard::Din1053 => AreaTable::Din1053,
        Standard::Eurocode(_) => AreaTable::Eurocode6,
    };
    let (along, height) = (gable.along, roof.top_of(gable));
    let is_triangle = roof.height_at(along.from).min(roof.height_at(along.to)) <= SLACK;
    let base = figure(along.length(), M);
    let l = sheet.step(SIDE, STATICS, if is_triangle { base / 2.0 } else { base });
    let slope = PITCH.of(roof.roof.slope.atan()).call(Function::Tan);
    let h = sheet.step(HEIGHT, STATICS, figure(height / roof.roof.slope, M) * slope);
    let area: f64 = roof.strips(gable).map(|(_, area)| area).sum();
    let is_plain = (area - (l * h).value()).abs() <= 1e-9 * area;
    let area = sheet.step(AREA, STATICS, if is_plain { l * h } else { num(area) });
    let panel = HeldPanel {
        l,
        h,
        t: wall_type.t,
        above_ground: sheet.found(
            ABOVE_GROUND,
            STATICS,
            house.top_level() + height - house.lowest_ground(),
        ),
        class: wall_type.masonry.class,
    };
    let masonry = &wall_type.masonry;
    let is_covered = masonry.class >= Some(LEAST_CLASS)
        && masonry.mortar.is_some_and(|mortar| table.allows(mortar))
        && !(panel.is_inland_only_in_zone_4() && may_be_on_the_coast_of_zone_4(wind));
    if !is_covered {
        return None;
    }
    let permitted = table.permitted_area(sheet, panel)?;
    if !sheet.given(area.at_most(permitted)) {
        return None;
    }
    sheet.remark(text(
        "The gable needs no calculation for wind.",
        "Der Giebel braucht keinen rechnerischen Nachweis für Wind.",
    ));
    Some((area / permitted).value().min(1.0))
}

fn may_be_on_the_coast_of_zone_4(wind: Option<&Wind>) -> bool {
    match wind.and_then(|wind| Some((wind.zone?, wind.terrain))) {
        Some((zone, terrain)) => zone == WindZone::Four && terrain != Some(Terrain::Inland),
        None => true,
    }
}

fn beyond_the_table(wall: &str) -> Message {
    let text = phrase!(
        "The gable above wall {} is not checked for wind: the table of permitted areas does not cover it.",
        "Der Giebel über Wand {} ist nicht für Wind nachgewiesen: Die Tabelle der zulässigen Flächen deckt ihn nicht ab.",
        wall
    );
    let hint = phrase!(
        "The table needs class 4, NM IIa or thin joints, and the wind zone. Or thicken the gable, or divide it by posts.",
        "Die Tabelle braucht Klasse 4, NM IIa oder Dünnbettmörtel und die Windzone. Oder den Giebel dicker ausführen oder durch Stützen teilen."
    );
    Message::open(OpenProof::Wind, OPEN_GABLE, text).hint(hint)
}

fn hold_the_edges() -> Message {
    let text = phrase!(
        "Hold the gables along all their edges, by ring beams or by anchors into a braced roof. They must carry no purlins and have no large openings.",
        "Die Giebel an allen Rändern halten, durch Ringbalken oder Anker in ein ausgesteiftes Dach. Sie dürfen keine Pfetten tragen und keine großen Öffnungen haben."
    );
    let hint = phrase!(
        "Design a ring beam with ec6-ring-beam.",
        "Einen Ringbalken mit ec6-ring-beam bemessen."
    );
    Message::note("gable-edges", text).hint(hint).for_drawing()
}
