//! Loads that a building's own inputs show to be too low.

use super::Exposure;
use crate::calc::message::Spot;
use crate::calc::prelude::*;
use crate::codes::bracing::Direction;
use crate::codes::en1990::Situation;
use crate::codes::en1998::{self, Shape};
use crate::model::building::earthquake::Earthquake;
use crate::model::building::plan::{Building, Mass};
use crate::model::building::wind::{Band, Wind};

/// In N/mm³, of reinforced concrete.
pub const CONCRETE_WEIGHT: f64 = 25e-6;
/// This share of a slab's weight allows for rounding.
const ROUNDED_WEIGHT: f64 = 0.95;
/// No exact profile of the wind gives front and back together less than this multiple of the tabled q_p.
const LEAST_FRONT_AND_BACK: f64 = 0.8;
/// Of the calmest zone.
const LEAST_Q_P: Term = qty(0.5, KN_M2);
/// The bands meet at least this share of the building's width.
const LEAST_WIDTH: f64 = 0.8;
/// The mildest of each value among the ground types.
const MILDEST: Shape<f64> = Shape {
    soil: 0.75,
    t_b: 0.2,
    t_c: 0.2,
    t_d: 1.2,
};
/// Among the ground types A to E.
const LEAST_EUROPEAN_SOIL: f64 = 1.0;

/// The moduli of masonry of one strength differ by no more than this factor from the usual one.
const MOST_UNLIKE_MODULI: f64 = 2.5;

/// Of the rectangle around a storey's walls: the least that a slab covers, even with wings or a court, and what it
/// covers with stairs and shafts alone.
const LEAST_COVER: f64 = 0.4;
const FULL_COVER: f64 = 0.8;

const FLOOR_AREA: Topic = Topic::new("storeys", "floor_area");
const WEIGHT: Topic = Topic::new("storeys", "weight");
const MODULUS: Topic = Topic::new("types", "E");
const SLAB_LOAD: Topic = Topic::new("storeys", "g");
const BAND: Topic = Topic::new("wind", "pressure");
const SOIL: Topic = Topic::new("seismic", "S");

pub fn on_the_site(sheet: &mut Sheet, building: &Building, exposure: &Exposure) {
    if let Some(wind) = exposure.wind.as_ref().filter(|wind| !wind.bands.is_empty()) {
        open_narrow_bands(sheet, building, &wind.bands);
        open_weak_bands(sheet, building, wind);
    }
    if let Some(earthquake) = &exposure.earthquake {
        open_mild_spectrum(sheet, earthquake);
    }
}

/// A wall that is stated to be soft sheds its share, and one that is stated to be stiff takes that of the others.
pub fn on_the_moduli(sheet: &mut Sheet, building: &Building) {
    for (row, wall_type) in building.types.iter().enumerate() {
        let mut masonry = wall_type.masonry.clone();
        let Some(stated) = masonry.stated.modulus.take() else {
            continue;
        };
        let rules = wall_type.design.rules(Situation::Persistent);
        let own = Sheet::silently(|sheet| wall_type.design.modulus(sheet, &masonry, &rules));
        let Ok(own) = own else { continue };
        if (stated / own).value().max((own / stated).value()) > MOST_UNLIKE_MODULI {
            sheet.say(odd_modulus(&wall_type.name, stated, own).at(Spot::of(MODULUS, Some(row))));
        }
    }
}

/// With entered areas.
pub fn on_the_slabs(sheet: &mut Sheet, building: &Building) {
    for (row, storey) in building.storeys.iter().enumerate() {
        if let Some(stated) = storey.load.permanent {
            let weight = CONCRETE_WEIGHT * storey.least_slab;
            open_light_slab(sheet, row, &storey.name, weight, stated);
        }
        doubt_small_slab(sheet, building, row);
    }
}

/// A slab must reach its walls, so these tell how small it can be.
fn doubt_small_slab(sheet: &mut Sheet, building: &Building, row: usize) {
    let storey = &building.storeys[row];
    let Some(size) = storey.extent.map(|extent| extent.size()) else {
        return;
    };
    let (area, topic) = match storey.mass {
        Mass::FloorArea(area) => (area, FLOOR_AREA),
        Mass::Weight(_) => {
            let least_weight = storey
                .area_load()
                .permanent
                .max(CONCRETE_WEIGHT * storey.least_slab);
            (building.load_of_slab(row).permanent / least_weight, WEIGHT)
        }
    };
    let (enclosed, spot) = (size.x * size.y, Spot::of(topic, Some(row)));
    if area < LEAST_COVER * enclosed {
        sheet.say(small_slab(&storey.name, area, enclosed).at(spot));
    } else if area < FULL_COVER * enclosed
        && sheet.messages.iter().all(|said| said.id != PARTIAL_SLAB)
    {
        sheet.say(partial_slab(&storey.name, area, enclosed).at(spot));
    }
}

pub fn open_light_slab(sheet: &mut Sheet, row: usize, storey: &str, weight: f64, stated: f64) {
    if stated < ROUNDED_WEIGHT * weight {
        sheet.say(light_slab(storey, weight, stated).at(Spot::of(SLAB_LOAD, Some(row))));
    }
}

/// Over the height from the ground to the top slab, so that one strong or wide band cannot stand for the rest.
fn mean_of(building: &Building, bands: &[Band], value: impl Fn(&Band) -> f64) -> f64 {
    let top = (building.shell.base + building.height()).max(1.0);
    let (mut sum, mut start) = (0.0, 0.0);
    for band in bands {
        let end = band.up_to.min(top);
        sum += value(band) * (end - start);
        start = end;
    }
    sum / top
}

fn open_narrow_bands(sheet: &mut Sheet, building: &Building, bands: &[Band]) {
    for &axis in Direction::ALL {
        let of_plan = building.outer_size()[axis.other()];
        let width = mean_of(building, bands, |band| band.width[axis].unwrap_or(of_plan));
        let whole = mean_width(building, axis.other());
        if width < LEAST_WIDTH * whole {
            sheet.say(narrow_bands(width, whole).at(Spot::of(BAND, Some(0))));
        }
    }
}

/// As far as the walls of each storey reach.
fn mean_width(building: &Building, axis: Direction) -> f64 {
    let mut area = 0.0;
    for storey in &building.storeys {
        let width = storey.extent.map_or(0.0, |extent| extent.size()[axis]);
        area += (width + building.shell.thickness) * (storey.top - storey.foot);
    }
    area / building.height()
}

fn open_weak_bands(sheet: &mut Sheet, building: &Building, wind: &Wind) {
    let pressure = mean_of(building, &wind.bands, |band| band.pressure);
    let message = match Sheet::silently(|sheet| wind.q_p(sheet, building).map(Term::value)) {
        Some(q_p) if pressure < LEAST_FRONT_AND_BACK * q_p => weak_bands(pressure, q_p),
        None if pressure < LEAST_FRONT_AND_BACK * LEAST_Q_P.value() => calm_bands(pressure),
        _ => return,
    };
    sheet.say(message.at(Spot::of(BAND, Some(0))));
}

/// A stated value may be another annex's, but none lies beyond those of all ground types.
fn open_mild_spectrum(sheet: &mut Sheet, earthquake: &Earthquake) {
    let stated = earthquake.stated;
    let least_soil = match earthquake.ground {
        Some((ground, _)) if !ground.is_german() => LEAST_EUROPEAN_SOIL,
        _ => MILDEST.soil,
    };
    let under = |stated: Option<Term>, least: f64| stated.filter(|it| it.value() < least);
    let each = [
        (en1998::SOIL, under(stated.soil, least_soil), least_soil),
        (
            en1998::T_B,
            stated.t_b.filter(|it| it.value() > MILDEST.t_b),
            MILDEST.t_b,
        ),
        (en1998::T_C, under(stated.t_c, MILDEST.t_c), MILDEST.t_c),
        (en1998::T_D, under(stated.t_d, MILDEST.t_d), MILDEST.t_d),
    ];
    for (var, beyond, mildest) in each {
        if let Some(stated) = beyond {
            sheet.say(mild_spectrum(
                Text::same(var.symbol),
                stated,
                var.of(mildest),
            ));
        }
    }
}

fn light_slab(storey: &str, weight: f64, stated: f64) -> Message {
    let text = phrase!(
        "The concrete of the slab above {} weighs {}, but g is {}. Walls and foundations are not checked for the rest.",
        "Der Beton der Decke über {} wiegt {}, aber g ist {}. Wände und Fundamente sind für den Rest nicht nachgewiesen.",
        storey,
        Amount::new(weight, KN_M2),
        Amount::new(stated, KN_M2)
    );
    let hint = phrase!(
        "Include the slab's own weight in g, or enter its thickness.",
        "Die Eigenlast der Decke in g einrechnen oder ihre Dicke eingeben."
    );
    Message::open(OpenProof::OtherSupports, "light-slab", text).hint(hint)
}

fn small_slab(storey: &str, area: f64, enclosed: f64) -> Message {
    let text = phrase!(
        "What is entered for storey {} gives {} of slab, but its walls stand around {}. They are not checked for the load and the mass of the rest.",
        "Die Angaben zu Geschoss {} ergeben {} Decke, seine Wände umstehen aber {}. Für Last und Masse des Rests sind sie nicht nachgewiesen.",
        storey,
        Amount::new(area, M2),
        Amount::new(enclosed, M2)
    );
    let hint = phrase!(
        "Enter the whole slab, or let the plan give the tributary areas.",
        "Die ganze Decke eingeben oder die Einzugsflächen aus dem Grundriss nehmen."
    );
    Message::open(OpenProof::OtherSupports, "small-slab", text).hint(hint)
}

const PARTIAL_SLAB: &str = "partial-slab";

fn partial_slab(storey: &str, area: f64, enclosed: f64) -> Message {
    let text = phrase!(
        "Assumed: slabs that fill only a part of the plan still hold all walls as one plate. That above {} has {} of {}.",
        "Angenommen: Decken, die den Grundriss nur teilweise füllen, halten alle Wände als eine Scheibe. Die über {} hat {} von {}.",
        storey,
        Amount::new(area, M2),
        Amount::new(enclosed, M2)
    );
    Message::assumption(PARTIAL_SLAB, text)
}

fn weak_bands(pressure: f64, q_p: f64) -> Message {
    let text = phrase!(
        "The bands of wind give {} on average, but the zone has q_p = {}. The bracing is not checked for the zone's wind.",
        "Die Windbereiche ergeben im Mittel {}, aber die Zone hat q_p = {}. Die Aussteifung ist für den Wind der Zone nicht nachgewiesen.",
        Amount::new(pressure, KN_M2),
        Amount::new(q_p, KN_M2)
    );
    let hint = phrase!(
        "Enter pressure and suction together, or remove the bands.",
        "Druck und Sog zusammen eingeben oder die Bereiche entfernen."
    );
    Message::open(OpenProof::Wind, "weak-bands", text).hint(hint)
}

fn narrow_bands(widest: f64, whole: f64) -> Message {
    let text = phrase!(
        "The bands of wind are on average {} wide, but the house is {} wide. The bracing is not checked for the wind on the rest.",
        "Die Windbereiche sind im Mittel {} breit, das Haus aber {}. Die Aussteifung ist für den Wind auf den Rest nicht nachgewiesen.",
        Amount::new(widest, M),
        Amount::new(whole, M)
    );
    let hint = phrase!("Leave the widths empty.", "Die Breiten leer lassen.");
    Message::open(OpenProof::Wind, "narrow-bands", text).hint(hint)
}

fn calm_bands(pressure: f64) -> Message {
    let text = phrase!(
        "The bands of wind give {} on average, less than the calmest wind zone. The bracing is not checked for the wind of a zone.",
        "Die Windbereiche ergeben im Mittel {}, weniger als die ruhigste Windzone. Die Aussteifung ist für den Wind einer Zone nicht nachgewiesen.",
        Amount::new(pressure, KN_M2)
    );
    let hint = phrase!(
        "Enter pressure and suction together.",
        "Druck und Sog zusammen eingeben."
    );
    Message::open(OpenProof::Wind, "weak-bands", text).hint(hint)
}

fn mild_spectrum(symbol: Text, stated: Term, mildest: Term) -> Message {
    let text = phrase!(
        "{} = {} is milder than the {} of the mildest ground type. The walls are not checked for the spectrum of a ground type.",
        "{} = {} ist günstiger als die {} der günstigsten Baugrundklasse. Die Wände sind für das Spektrum einer Baugrundklasse nicht nachgewiesen.",
        symbol,
        stated,
        mildest
    );
    let hint = phrase!(
        "Choose the ground type, and leave S and the corner periods empty.",
        "Die Baugrundklasse wählen und S und die Eckperioden leer lassen."
    );
    Message::open(OpenProof::Shear, "mild-spectrum", text)
        .about(SOIL)
        .hint(hint)
}

fn odd_modulus(name: &str, stated: Term, own: Term) -> Message {
    let text = phrase!(
        "Type {} has E = {}, but its strength gives {}. The walls are not checked for the shares that follow from that.",
        "Typ {} hat E = {}; aus seiner Festigkeit folgen aber {}. Für die Anteile, die sich daraus ergeben, sind die Wände nicht nachgewiesen.",
        name,
        stated,
        own
    );
    Message::open(OpenProof::Shear, "odd-modulus", text).hint(phrase!(
        "Check E, or leave it empty.",
        "E prüfen oder leer lassen."
    ))
}
