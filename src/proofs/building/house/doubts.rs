//! Slabs and piers that a house's own inputs show to be heavier or weaker than it is calculated with.

use super::remarks::named;
use crate::calc::message::Spot;
use crate::calc::prelude::*;
use crate::codes::bracing::{self, Cantilever, Deformation, PerAxis};
use crate::codes::facts;
use crate::codes::masonry::Mortar;
use crate::model::actions::Cause;
use crate::model::house::frame::Frame;
use crate::model::house::{House, PierId};
use crate::model::plan::shapes::TOLERANCE;
use crate::model::stack::{Member, Standard};
use crate::proofs::building::doubts::{CONCRETE_WEIGHT, open_light_slab};
use crate::proofs::building::elevation;
use crate::proofs::building::inertia::{self, Arch};

/// In N/mm². A slab with a lower modulus may be of lightweight concrete.
const LEAST_CONCRETE_MODULUS: f64 = 25_000.0;
/// In N/mm³ and N/mm². The modulus of lightweight concrete falls with the square of its weight, from at most these.
const LIGHT_WEIGHT: f64 = 22e-6;
const LIGHT_MODULUS: f64 = 40_000.0;
const THINNEST_SLAB: f64 = 70.0;
/// A stated weight may be this many times that from the plan, for rounding.
const ROUNDED_WEIGHT: f64 = 1.05;

const THICKNESS: Topic = Topic::new("storeys", "slab");
const MORTAR: Topic = Topic::new("types", "mortar");
const WEIGHT: Topic = Topic::new("storeys", "weight");

pub fn on_the_slabs(sheet: &mut Sheet, house: &House) {
    let per_volume = least_weight(house.given.slab_modulus.value());
    for (row, storey) in house.plan().storeys.iter().enumerate() {
        let (slab, thickness) = (&house.level(row).slab, storey.height - storey.clear_height);
        let floors = slab.patches.iter().filter(|patch| patch.is_floor());
        let least = floors
            .map(|patch| patch.load.permanent)
            .fold(f64::INFINITY, f64::min);
        open_light_slab(sheet, row, &storey.name, per_volume * thickness, least);
        let spot = || Spot::of(THICKNESS, Some(row));
        if thickness < THINNEST_SLAB - TOLERANCE / 2.0 {
            sheet.say(thin_slab(&storey.name, thickness).at(spot()));
        }
        if let Some(stated) = house.given.storeys[row].weight {
            let masses = house.masses_at(row);
            let found = masses.permanent.force + masses.imposed.force + masses.snow.force;
            if stated > ROUNDED_WEIGHT * found {
                sheet
                    .say(heavy_storey(&storey.name, stated, found).at(Spot::of(WEIGHT, Some(row))));
            }
        }
        if !slab.is_one_plate() {
            sheet.say(parted_slab(&storey.name).at(spot()));
        }
    }
}

/// Walls that stand on beams take no share of an earthquake, but leave the storey under them soft.
pub fn open_soft_storey(sheet: &mut Sheet, house: &House, frame: &Frame) {
    for (below, pair) in frame.building.storeys.windows(2).enumerate() {
        let storey = frame.first + below + 1;
        let mut piers = (0..house.level(storey).piers.len()).map(|pier| PierId { storey, pier });
        if piers.any(|id| frame.place_of(id).is_none()) {
            let (lower, upper) = (stiffness(house, storey - 1), stiffness(house, storey));
            let ratio = PerAxis::from_fn(|axis| lower[axis] / upper[axis]);
            elevation::test_walls_on_beams(sheet, &pair[0], &pair[1], ratio);
        }
    }
}

/// Of all piers of a storey, whether or not they brace.
fn stiffness(house: &House, storey: usize) -> PerAxis<f64> {
    let (mut sum, level) = (PerAxis::<f64>::default(), house.level(storey));
    for pier in &level.piers {
        let wall_type = &house.given.types[level.runs[pier.run].build.wall_type];
        let cantilever = Cantilever {
            modulus: wall_type.modulus,
            t: wall_type.t,
            l: num(pier.axis.length()),
            h: num(house.plan().storeys[storey].clear_height),
        };
        let of_pier = |sheet: &mut Sheet| {
            bracing::stiffness(sheet, Deformation::BendingAndShear, cantilever).value()
        };
        sum[pier.axis.direction] += Sheet::silently(of_pier);
    }
    sum
}

/// Those from the storey `first` upwards that do not brace in an earthquake, which puts `share` of their weight across them.
pub fn open_loose_piers(
    sheet: &mut Sheet,
    house: &House,
    first: usize,
    share: f64,
    member: impl Fn(PierId) -> Member,
) {
    if inertia::is_slight(share) {
        return;
    }
    let is_loose = |id: &PierId| {
        let pier = member(*id);
        let arch = Arch {
            h: pier.wall.h,
            bearing_depth: pier.bearing_depth(),
            weight: pier.loads.weight.value(),
            least_at_head: pier.least_in_calm.unwrap_or(pier.loads.least).value(),
        };
        let braces = pier
            .pushes
            .iter()
            .any(|push| push.cause == Cause::Earthquake);
        pier.infill.is_none() && !braces && !arch.stands(share)
    };
    let mut piers = house.piers();
    piers.retain(|id| id.storey >= first && is_loose(id));
    if !piers.is_empty() {
        sheet.say(inertia::falls_out(named(house, &piers)));
    }
}

/// The proof under earth pressure bars NM I from the outer walls of a basement. Only the plan shows the inner ones.
pub fn bar_weakest_mortar(sheet: &mut Sheet, house: &House) {
    let is_barred = |wall_type: usize| {
        matches!(
            house.given.details[wall_type].basis.standard,
            Standard::Din1053
        ) && house.given.types[wall_type].masonry.mortar == Some(Mortar::I)
    };
    if !(0..house.given.types.len()).any(is_barred) {
        return;
    }
    let is_buried = |storey: usize| {
        house.usual_ground() + TOLERANCE
            >= house
                .floor_level(storey)
                .midpoint(house.floor_level(storey + 1))
    };
    let mut piers = house.piers();
    piers.retain(|&id| is_buried(id.storey) && is_barred(house.run(id).build.wall_type));
    if let Some(&first) = piers.first() {
        let spot = Spot::of(MORTAR, Some(house.run(first).build.wall_type));
        sheet.say(weakest_mortar(named(house, &piers)).at(spot));
    }
}

fn least_weight(modulus: f64) -> f64 {
    match modulus < LEAST_CONCRETE_MODULUS {
        true => LIGHT_WEIGHT * (modulus / LIGHT_MODULUS).sqrt(),
        false => CONCRETE_WEIGHT,
    }
}

fn thin_slab(storey: &str, thickness: f64) -> Message {
    let text = phrase!(
        "The slab above {} is {} thick, too thin for a solid one. What holds the heads of the walls is not checked.",
        "Die Decke über {} ist {} dick, zu dünn für eine Massivdecke. Was die Wandköpfe hält, ist nicht nachgewiesen.",
        storey,
        Amount::new(thickness, MM)
    );
    let hint = phrase!(
        "Enter its thickness. Check walls under timber floors with wall.",
        "Ihre Dicke eingeben. Wände unter Holzdecken mit wall nachweisen."
    );
    Message::open(OpenProof::Beam, "thin-slab", text).hint(hint)
}

fn parted_slab(storey: &str) -> Message {
    let text = phrase!(
        "Openings cut the slab above {} in two, or nearly. The walls are checked under one stiff floor, and not as the bracing of each part.",
        "Öffnungen teilen die Decke über {} ganz oder fast. Die Wände sind unter einer steifen Scheibe nachgewiesen, nicht als Aussteifung jedes Teils.",
        storey
    );
    let hint = phrase!(
        "Check each part as a building of its own, or design what joins them.",
        "Jeden Teil als eigenes Gebäude nachweisen oder ihre Verbindung bemessen."
    );
    Message::open(OpenProof::Shear, "parted-slab", text).hint(hint)
}

fn heavy_storey(storey: &str, stated: f64, found: f64) -> Message {
    let text = phrase!(
        "Storey {} is stated to weigh {}, but the plan gives {}. The rest counts as mass, and no wall is checked for carrying it.",
        "Geschoss {} soll {} wiegen, der Grundriss ergibt aber {}. Der Rest zählt als Masse; keine Wand ist für seine Last nachgewiesen.",
        storey,
        Amount::new(stated, KN),
        Amount::new(found, KN)
    );
    let hint = phrase!(
        "Enter it as g, or as a line load on its walls.",
        "Ihn als g oder als Linienlast seiner Wände eingeben."
    );
    Message::open(OpenProof::Load, "heavy-storey", text).hint(hint)
}

fn weakest_mortar(piers: Phrase) -> Message {
    let text = phrase!(
        "These piers stand in a basement, where NM I is not allowed: {}.",
        "Diese Pfeiler stehen in einem Keller, in dem NM I unzulässig ist: {}.",
        piers
    );
    let hint = phrase!("They need NM II or better.", "Nötig ist mindestens NM II.");
    Message::fails("mortar-I-in-basement", text)
        .hint(hint)
        .cite(facts::WEAKEST_MORTAR.clause())
}
