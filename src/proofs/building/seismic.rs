//! Which walls brace a building in an earthquake, and the behaviour factor that they allow.

use super::{listed, sharing};
use crate::calc::fact::OfFact;
use crate::calc::message::{Nature, Spot};
use crate::calc::prelude::*;
use crate::codes::en1990::Situation;
use crate::codes::en1996::buckling;
use crate::codes::en1998::masonry::{Breach, Construction, GermanZone, SizeLimits, WallSize};
use crate::codes::facts;
use crate::model::building::earthquake::Earthquake;
use crate::model::building::floors::{Analysis, Floors, Unheld};
use crate::model::building::plan::{Building, PlanWall};
use crate::model::building::wall_type::Design;
use crate::proofs::infill;

/// The id of what is said about a behaviour factor above the usual one.
pub const HIGH_BEHAVIOUR_FACTOR: &str = "behaviour-factor";
/// That of the warning about walls that take no share.
pub const SECONDARY_WALLS: &str = "secondary-walls";

const BEHAVIOUR: Topic = Topic::new("seismic", "q");
const ZONE: Topic = Topic::new("seismic", "zone");
const TYPE: Topic = Topic::new("walls", "type");

/// What a wall in a storey does in an earthquake.
#[derive(Clone, Copy, Debug)]
enum Duty {
    Braces(Construction),
    OutsideLimits(Breach),
    /// The wall below could not take its forces.
    OnSecondaryWall,
}

/// One wall in one storey.
#[derive(Clone, Copy, Debug)]
struct Assigned {
    wall: usize,
    storey: usize,
    duty: Duty,
}

/// The floors on the walls that keep the limits on size; none if those cannot hold a floor.
pub fn floors(
    sheet: &mut Sheet,
    building: &Building,
    analysis: Analysis,
    earthquake: &Earthquake,
) -> Result<Option<Floors>, Missing> {
    sheet.heading(
        "Walls that brace in an earthquake",
        "Bei Erdbeben aussteifende Wände",
    );
    let of_plain_walls = limits_of_plain_walls(sheet, earthquake)?;
    let mut braces = vec![vec![false; building.walls.len()]; building.storeys.len()];
    let mut all = Vec::new();
    for storey in 0..building.storeys.len() {
        for (index, wall) in building.walls_in(storey) {
            let is_held = match storey.checked_sub(1) {
                Some(below) if storey > wall.storeys.start => braces[below][index],
                Some(below) => wall.bases.iter().any(|&base| braces[below][base]),
                None => true,
            };
            let duty =
                match Sheet::silently(|sheet| duty(sheet, building, wall, storey, of_plain_walls))?
                {
                    Duty::Braces(_) if !is_held => Duty::OnSecondaryWall,
                    duty => duty,
                };
            braces[storey][index] = matches!(duty, Duty::Braces(_));
            all.push(Assigned {
                wall: index,
                storey,
                duty,
            });
        }
    }
    let has_secondary_walls = describe(sheet, building, &all, of_plain_walls);
    limit_behaviour_factor(sheet, building, &all, earthquake.q);
    match Floors::on(building, analysis, &|wall, storey| braces[storey][wall]) {
        Ok(floors) => {
            if has_secondary_walls {
                let title = text(
                    "Stiffness of each storey in an earthquake, and its centre",
                    "Steifigkeit jedes Geschosses bei Erdbeben und ihr Mittelpunkt",
                );
                sheet.grid(|| floors.grid(title));
            }
            Ok(Some(floors))
        }
        Err(unheld) => {
            sheet.say(not_braced(building, unheld));
            Ok(None)
        }
    }
}

/// A German zone's limits hold for the acceleration of that zone only.
pub(super) fn limits_of_plain_walls(
    sheet: &mut Sheet,
    earthquake: &Earthquake,
) -> Result<SizeLimits, Missing> {
    match earthquake.zone {
        Some(zone) if earthquake.a_gr.at_most(zone.a_gr()).holds() => {
            return Ok(SizeLimits::in_german_zone(zone));
        }
        Some(zone) => sheet.say(beyond_zone(zone)),
        None => {}
    }
    Sheet::silently(|sheet| {
        let spectrum = earthquake.spectrum(sheet)?;
        let a_g_s = spectrum.a_g * spectrum.shape.soil;
        Ok(SizeLimits::of(Construction::Unreinforced, Some(a_g_s)))
    })
}

fn duty(
    sheet: &mut Sheet,
    building: &Building,
    plan_wall: &PlanWall,
    storey: usize,
    of_plain_walls: SizeLimits,
) -> Result<Duty, Missing> {
    let wall = building.wall_in(plan_wall, storey);
    let design = &building.type_of(plan_wall, storey).design;
    let (construction, limits) = match design {
        Design::Infill(bars) => {
            let rules = design.rules(Situation::Seismic);
            let construction = infill::class_of(&rules, &wall, bars)?.construction();
            (construction, SizeLimits::of(construction, None))
        }
        Design::Eurocode | Design::Din1053(_) => (Construction::Unreinforced, of_plain_walls),
    };
    let rho_2 = buckling::rho_2(sheet, wall.slab.restrains);
    let h_ef = buckling::h_ef(sheet, rho_2, wall.h);
    let size = WallSize {
        t: wall.t,
        slenderness: buckling::slenderness(sheet, h_ef, wall.t),
        l: plan_wall.l(),
        h: wall.h,
    };
    Ok(match limits.first_breach(size) {
        Some(breach) => Duty::OutsideLimits(breach),
        None => Duty::Braces(construction),
    })
}

/// Says which walls take no share, and whether there are any.
fn describe(
    sheet: &mut Sheet,
    building: &Building,
    all: &[Assigned],
    of_plain_walls: SizeLimits,
) -> bool {
    let mut secondary = Vec::new();
    let (mut has_unreinforced, mut has_plain) = (false, false);
    for assigned in all {
        let Duty::Braces(construction) = assigned.duty else {
            if let Duty::OutsideLimits(breach) = assigned.duty
                && let Some(fact) = breach.clause.fact
            {
                sheet.rests_on(fact);
            }
            secondary.push(assigned.wall);
            continue;
        };
        let wall_type = building.type_of(&building.walls[assigned.wall], assigned.storey);
        has_unreinforced |= construction == Construction::Unreinforced;
        has_plain |= !matches!(wall_type.design, Design::Infill(_));
    }
    if has_unreinforced && let Some(fact) = of_plain_walls.clause.fact {
        sheet.unconfirmed_as("seismic-size", fact, None);
    }
    if has_plain {
        sheet.say(usual_resistances());
    }
    let Some(&first) = secondary.iter().min() else {
        sheet.remark(text(
            "Every wall keeps the seismic limits on its size.",
            "Jede Wand hält die Erdbebengrenzen ihrer Maße ein.",
        ));
        return false;
    };
    sheet.grid(|| secondary_grid(building, all));
    sheet.say(secondary_walls(
        listed(building, secondary),
        building.walls[first].row,
    ));
    true
}

fn secondary_grid(building: &Building, all: &[Assigned]) -> Grid {
    let mut rows = Vec::new();
    for assigned in all {
        let (reason, source): (Phrase, Arg) = match assigned.duty {
            Duty::Braces(_) => continue,
            Duty::OutsideLimits(breach) => (in_words(breach), mark(breach.clause)),
            Duty::OnSecondaryWall => (
                phrase!(
                    "it stands on such a wall",
                    "sie steht auf einer solchen Wand"
                ),
                "".into(),
            ),
        };
        rows.push(vec![
            building.walls[assigned.wall].name.as_str().into(),
            building.storeys[assigned.storey].name.as_str().into(),
            phrase!("{}{}", "{}{}", reason, source).into(),
        ]);
    }
    let title = text(
        "Walls that take no share of the earthquake",
        "Wände ohne Anteil am Erdbeben",
    );
    let columns = [
        text("Wall", "Wand"),
        text("Storey", "Geschoss"),
        text("Reason", "Grund"),
    ];
    Grid::with_columns(title.into(), columns, rows)
}

fn in_words(breach: Breach) -> Phrase {
    let [found, limit] = breach.comparison.amounts();
    let sign = breach.comparison.relation.opposite().sign();
    phrase!(
        "{} = {} {} {}",
        "{} = {} {} {}",
        Text::same(breach.symbol),
        found,
        sign,
        limit
    )
}

fn mark(clause: Clause) -> Arg {
    match clause.fact {
        None => "".into(),
        Some(fact) => OfFact::Mark(fact).into(),
    }
}

fn limit_behaviour_factor(sheet: &mut Sheet, building: &Building, all: &[Assigned], q: Term) {
    let bracing = all.iter().filter_map(|assigned| match assigned.duty {
        Duty::Braces(construction) => Some((construction, assigned)),
        Duty::OutsideLimits(_) | Duty::OnSecondaryWall => None,
    });
    let Some((construction, weakest)) = bracing.min_by_key(|(construction, _)| *construction)
    else {
        return;
    };
    let finding = phrase!(
        "The least ductile bracing wall is {}: {} in {}.",
        "Die am wenigsten duktile aussteifende Wand ist {}: {} in {}.",
        construction.label(),
        building.walls[weakest.wall].name.as_str(),
        building.storeys[weakest.storey].name.as_str()
    );
    sheet.remark(finding.clone());
    let limits = construction.behaviour_limits();
    if sheet.given(q.at_most(limits.usual)) {
        sheet.remark(text(
            "The behaviour factor is within the limit for such walls.",
            "Der Verhaltensbeiwert hält die Grenze für solche Wände ein.",
        ));
        if q.above(Construction::Unreinforced.behaviour_limits().usual)
            .holds()
        {
            sheet.unconfirmed(&facts::BEHAVIOUR_FACTORS, None);
        }
    } else if sheet.given(q.at_most(limits.greatest)) {
        sheet.say(above_usual(q, limits.usual, finding));
    } else {
        sheet.say(above_greatest(q, limits.greatest, finding));
    }
}

fn above_usual(q: Term, usual: Term, finding: Phrase) -> Message {
    let text = phrase!(
        "{} Assumed: the national annex allows q = {} for it, where {} is usual.",
        "{} Angenommen: Der Nationale Anhang lässt dafür q = {} zu; üblich ist {}.",
        finding,
        q,
        usual
    );
    let hint = phrase!(
        "Confirm it in the national annex.",
        "Im Nationalen Anhang nachsehen."
    );
    Message {
        nature: Nature::Assumption,
        ..Message::warning(HIGH_BEHAVIOUR_FACTOR, text)
            .about(BEHAVIOUR)
            .hint(hint)
            .cite(facts::BEHAVIOUR_FACTORS.clause())
    }
}

fn above_greatest(q: Term, greatest: Term, finding: Phrase) -> Message {
    let text = phrase!(
        "{} It allows q up to {}, not {}.",
        "{} Sie lässt q bis {} zu, nicht {}.",
        finding,
        greatest,
        q
    );
    let hint = phrase!(
        "Lower q, or give every bracing wall the bars that it presumes.",
        "q verringern oder jede aussteifende Wand so bewehren, wie q es voraussetzt."
    );
    Message::fails(HIGH_BEHAVIOUR_FACTOR, text)
        .about(BEHAVIOUR)
        .hint(hint)
        .cite(facts::BEHAVIOUR_FACTORS.clause())
}

fn beyond_zone(zone: GermanZone) -> Message {
    let text = phrase!(
        "a_gR exceeds the {} of zone {}, so the limits on a wall's size are those of EN 1998-1.",
        "a_gR übersteigt die {} der Zone {}; für die Wandmaße gelten deshalb die Grenzen nach EN 1998-1.",
        zone.a_gr(),
        zone.label()
    );
    Message::warning("beyond-zone", text).about(ZONE)
}

fn usual_resistances() -> Message {
    let text = phrase!(
        "Walls of plain masonry take the earthquake in full, against their usual resistances.",
        "Wände aus unverfülltem Mauerwerk nehmen das Erdbeben ungemindert gegen ihre üblichen Widerstände auf."
    );
    Message::note("plain-walls-in-earthquake", text)
}

fn secondary_walls(names: Phrase, row: usize) -> Message {
    let text = phrase!(
        "Outside the seismic limits on size, in one storey or more: {}. There they take no share of the earthquake, but carry their load and wind.",
        "Außerhalb der Erdbebengrenzen für die Wandmaße, in mindestens einem Geschoss: {}. Dort erhalten sie keinen Anteil am Erdbeben, tragen aber ihre Last und Wind.",
        names
    );
    Message::warning(SECONDARY_WALLS, text)
        .at(Spot::of(TYPE, Some(row)))
        .cite(facts::SECONDARY_WALLS.clause())
}

fn not_braced(building: &Building, unheld: Unheld) -> Message {
    let walls = match unheld.adjusted {
        Some(_) => text(
            "and have no stated share or relief",
            "und keinen festen Anteil haben",
        ),
        None => text("and stand on such walls", "und auf solchen Wänden stehen"),
    };
    let text = phrase!(
        "Storey {} is not braced in an earthquake. Of the walls that keep the seismic limits {}, {}.",
        "Geschoss {} ist bei Erdbeben nicht ausgesteift. Für die Wände, die die Erdbebengrenzen einhalten {}, gilt: {}.",
        building.storeys[unheld.storey].name.as_str(),
        walls,
        sharing::in_words(unheld.reason)
    );
    let hint = phrase!(
        "Thicken or lengthen walls; in Germany, enter the zone.",
        "Wände dicker oder länger ausführen; in Deutschland die Zone eingeben."
    );
    Message::fails("not-braced-in-earthquake", text)
        .at(Spot::of(
            TYPE,
            Some(unheld.adjusted.map_or(0, |wall| building.walls[wall].row)),
        ))
        .hint(hint)
        .cite(facts::SECONDARY_WALLS.clause())
}
