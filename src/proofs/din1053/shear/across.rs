//! What acts across a wall besides the forces that its load cases hold: the slabs' moments, and the wind.

use super::{Direction, Joint, ShearWall};
use crate::calc::prelude::*;
use crate::codes::facts;
use crate::codes::masonry::WallRole;
use crate::model::actions::Level;
use crate::model::forces::Forces;
use crate::model::wall::Wall;
use crate::proofs::din1053::exact::forces::Cut;
use crate::proofs::din1053::left_out_wind::LeftOutWind;
use crate::proofs::din1053::outline::Openings;
use crate::proofs::din1053::simplified::NormalForces;

/// Half of the node's moment by the 5 % rule, for 16 kN/m from a span of 5 m.
const ORDINARY_SLAB: Term = qty(2.0, KNM_M);

impl ShearWall {
    /// Leaves a proof open where the wall would fail under them. A wall whose kind is not given counts as an inner one.
    pub fn try_loads_across(&self, sheet: &mut Sheet, wall: &Wall, cases: &[Joint]) {
        if let Some(simplified) = &self.simplified {
            for case in cases {
                simplified.compare_under_roof(sheet, case.forces.n);
            }
        }
        if self.direction == Direction::Across || wall.role.is_none_or(|it| it == WallRole::Inner) {
            return;
        }
        if cases.iter().any(|it| self.fails_under_slab(it.forces)) {
            sheet.say(slab_governs());
        }
        if let Some(wind) = LeftOutWind::on(wall, Openings::default()) {
            for case in cases {
                wind.screen(sheet, self.storey_of(case, cases));
            }
        }
    }

    /// The simplified procedure has k_3 for it. The web of a flanged wall does not carry its moment alone.
    fn fails_under_slab(&self, forces: Forces) -> bool {
        let Some(wall) = self.exact.filter(|wall| wall.outline.has_slab_restraint) else {
            return false;
        };
        if self.flanged.is_some() || forces.n.value() <= 0.0 {
            return false;
        }
        let alone = Cut {
            in_plane: Some(forces.m),
            ..Cut::central(forces.n)
        };
        let m = ORDINARY_SLAB * self.outline.b;
        !wall.corner_holds(Cut { m, ..alone }) && wall.corner_holds(alone)
    }

    /// Without a case for its other end, a foot has a heavy wall above it.
    fn storey_of(&self, case: &Joint, cases: &[Joint]) -> NormalForces {
        let n = case.forces.n;
        let is_other_end = |other: &&Joint| self.are_in_balance(&case.forces, &other.forces);
        match (cases.iter().find(is_other_end), case.level) {
            (Some(other), _) => NormalForces {
                head: min(n, other.forces.n),
                foot: max(n, other.forces.n),
            },
            (None, Level::Head) => NormalForces { head: n, foot: n },
            (None, _) => NormalForces {
                head: max(n - self.outline.greatest_weight(), qty(0.0, KN)),
                foot: n,
            },
        }
    }
}

fn slab_governs() -> Message {
    let text = phrase!(
        "A solid slab ends on this outer wall. With an ordinary slab's moment of {} across the wall, its end fails.",
        "Auf dieser Außenwand endet eine Massivdecke. Mit dem Moment einer üblichen Decke von {} quer zur Wand versagt ihr Ende.",
        ORDINARY_SLAB.shown_in(KNM_M)
    );
    let hint = phrase!(
        "Centre the load with a strip, or check the wall under both moments with din1053-exact.",
        "Die Last mit einer Leiste zentrieren oder die Wand mit din1053-exact unter beiden Momenten nachweisen."
    );
    Message::open(OpenProof::Bending, "slab-governs", text)
        .hint(hint)
        .cite(facts::ORDINARY_SLAB.clause())
}
