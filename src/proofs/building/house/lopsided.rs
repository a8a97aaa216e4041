//! The moment in a pier's plane from lintels, beams and columns that load one end more than the other.

use crate::calc::prelude::*;
use crate::model::actions::{Cause, Gravity, Horizontal, leading};
use crate::model::house::{House, PierId, USUAL_BEARING};
use crate::model::plan::level::BridgeKind;
use crate::model::plan::takedown::Source;
use crate::model::stack::{Member, Standard};
use crate::proofs::wall::choice::Chosen;
use crate::proofs::wall::proof::Subject;

/// Of a pier's length. A smaller eccentricity is rounding in the tributary areas.
const SLIGHT: f64 = 0.002;
/// Up to this estimate of its utilisation with the moment, a pier needs no trial.
const AMPLE_RESERVE: f64 = 0.9;

/// About the middle of a pier, towards its greater coordinate.
#[derive(Clone, Copy, Default)]
struct Turning {
    permanent: f64,
    /// From the imposed loads that turn it either way. A slab is loaded on both sides of a pier, a beam may be on one.
    forwards: f64,
    backwards: f64,
}

/// For each storey and each pier, with what the piers on it hand down.
pub struct Moments(Vec<Vec<Turning>>);

impl Moments {
    pub fn of(house: &House) -> Self {
        let mut storeys: Vec<Vec<Turning>> = Vec::new();
        for (storey, loads) in house.loads.iter().enumerate().rev() {
            let above = storeys.last().map_or(&[][..], Vec::as_slice);
            let piers = (0..loads.piers.len()).map(|pier| PierId { storey, pier });
            let own = piers.map(|id| turning(house, id, above)).collect();
            storeys.push(own);
        }
        storeys.reverse();
        Self(storeys)
    }

    /// Gives a pier the trial of a wall, unless it has reserve enough.
    pub fn try_on(&self, house: &House, id: PierId, member: &Member, chosen: &mut Chosen) {
        if member.pushes.is_empty() {
            return;
        }
        let turning = self.0[id.storey][id.pier];
        let (force, l) = (house.loads_on(id).at_foot().greatest(), member.length());
        // A long pier is proven for more than its mean load, which must not lessen the eccentricity.
        let proven = ((member.loads.head.permanent + member.loads.weight) * l).value();
        let scale = (proven / force.permanent).max(1.0);
        for (sign, imposed) in [(1.0, turning.forwards), (-1.0, turning.backwards)] {
            let permanent = sign * turning.permanent;
            let loaded = Gravity { permanent, imposed };
            let e = (permanent / force.permanent).max(leading_sum(loaded) / leading_sum(force));
            if permanent <= -SLIGHT * l.value() * force.permanent || e <= SLIGHT * l.value() {
                continue;
            }
            let is_in_doubt = |push: &Horizontal| !has_reserve(member, chosen, push, e);
            if member.pushes.iter().any(is_in_doubt) {
                let mut pushed = member.clone();
                pushed.pushes.retain(is_in_doubt);
                let moment = Gravity {
                    permanent: scale * permanent.max(f64::EPSILON),
                    imposed: scale * imposed.max(0.0),
                };
                chosen.try_lopsided(&pushed, moment);
            }
        }
    }
}

fn leading_sum(load: Gravity<f64>) -> f64 {
    load.permanent + leading(num(load.imposed)).value()
}

/// `above` has the piers of the next storey. One that stands on several piers resolves its moment into forces.
fn turning(house: &House, id: PierId, above: &[Turning]) -> Turning {
    let (along, mut sum) = (house.pier(id).axis.along, Turning::default());
    let seats = along.widened(-USUAL_BEARING.min(along.length() / 2.0) / 2.0);
    for point in &house.loads_on(id).concentrated {
        let is_lintel = match point.source {
            Source::Bridge(bridge) => {
                let kind = &house.level(id.storey).bridges[bridge].kind;
                matches!(kind, BridgeKind::Lintel { .. })
            }
            Source::Column(_) => false,
            Source::Pier(pier) => {
                let storey = id.storey + 1;
                if house.piers_below(PierId { storey, pier }).count() == 1 {
                    sum.permanent += above[pier].permanent;
                    sum.forwards += above[pier].forwards;
                    sum.backwards += above[pier].backwards;
                }
                continue;
            }
        };
        let lever = seats.nearest_to(point.along.middle()) - along.middle();
        let load = point.load.greatest();
        sum.permanent += lever * load.permanent;
        if is_lintel || lever > 0.0 {
            sum.forwards += lever * load.imposed;
        }
        if is_lintel || lever < 0.0 {
            sum.backwards -= lever * load.imposed;
        }
    }
    sum
}

/// No resistance in the plane falls faster than the cube of the compressed length. The limits on how far a joint opens
/// under service loads know no such bound; only an earthquake under the Eurocode has none of them.
fn has_reserve(member: &Member, chosen: &Chosen, push: &Horizontal, added: f64) -> bool {
    let (l, loads) = (member.length().value(), member.loads);
    let standing = member.eccentricity.map_or(0.0, Term::value);
    let at_foot = push.moment.unwrap_or(push.shear * member.wall.h);
    let at_head = push.moment_at_head(at_foot, member.wall.h).abs();
    let lever = |moment: Term, load: Term| moment.value() / (load.value() * l).max(1.0);
    let e = lever(at_foot, loads.least + loads.weight).max(lever(at_head, loads.least));
    let (subject, design) = match push.cause {
        Cause::Earthquake => (Subject::Earthquake, e),
        Cause::Wind | Cause::Other => (Subject::Shear, leading(num(e)).value()),
    };
    let widest = match (push.cause, member.basis.standard) {
        (Cause::Earthquake, Standard::Eurocode(_)) => l / 3.0,
        _ => l / 6.0,
    };
    if push.coupling.is_some() || standing + e + added > widest {
        return false;
    }
    let left = l / 2.0 - standing - design;
    let utilisation = super::utilisation(chosen, &[subject, Subject::BothAxes]);
    utilisation * (left / (left - added)).powi(3) <= AMPLE_RESERVE
}
