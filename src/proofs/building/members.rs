//! Gives every wall in every storey its forces and its proof, as a case of the building's sheet.

use std::sync::Arc;

use rayon::prelude::*;

use super::sharing::{Distribution, Shared};
use crate::calc::message::Spot;
use crate::calc::part::{Matrix, Nest, Part};
use crate::calc::prelude::*;
use crate::codes::bracing::REDISTRIBUTION_CLAUSE;
use crate::codes::en1990::Situation;
use crate::codes::sources::STATICS;
use crate::model::actions::{Accompanying, Actions, AtHead, Cause, Gravity, Horizontal};
use crate::model::building::floors::{Sharing, WallForces};
use crate::model::building::gravity::Carried;
use crate::model::building::horizontal::Action;
use crate::model::building::plan::{Building, PlanWall, Share};
use crate::model::building::plausible::SHARE;
use crate::proofs::bracing_wall::BracingWall;

vars! {
    pub(super) SHEAR = "V", "V", KN, "Shear force in the wall", "Querkraft in der Wand";
    pub(super) MOMENT = "M", "M", KNM, "Moment at its foot", "Moment am Wandfuß";
    pub(super) HEAD_MOMENT = "M_head", "M_o", KNM, "Moment at its head", "Moment am Wandkopf";
    pub(super) PERMANENT = "N_G", "N_G", KN, "Permanent load at its foot", "Ständige Last am Wandfuß";
    LEAST_PERMANENT = "N_G_least", "N_G,min", KN, "Permanent load that the slabs are sure to give", "Ständige Last, die die Decken sicher abgeben";
    pub(super) IMPOSED = "N_Q", "N_Q", KN, "Imposed load at its foot", "Nutzlast am Wandfuß";
    pub(super) COUPLING = "N_M", "N_M", KN, "Normal force from coupling", "Normalkraft aus der Kopplung";
    OWN_WEIGHT = "G_wall", "G_W", KN, "Weight of the wall in this storey", "Eigenlast der Wand in diesem Geschoss";
    ECCENTRICITY = "e_N", "e_N", M, "Eccentricity of the vertical loads", "Ausmitte der Vertikallasten";
    WALL_HEIGHT = "H_W", "H_W", M, "Total height of the wall", "Gesamthöhe der Wand";
}

const LENGTH: Topic = Topic::new("walls", "length");

const GRAVITY: Text = text("gravity", "Vertikallast");

/// The cases run by action with gravity last, then by wall, then by storey.
pub fn check_all(
    sheet: &mut Sheet,
    building: &Building,
    carried: &[Vec<Carried>],
    actions: &[Shared],
) {
    sheet.matrix = Matrix {
        rows: building
            .walls
            .iter()
            .map(|wall| wall.name.clone())
            .collect(),
        columns: building
            .storeys
            .iter()
            .map(|storey| storey.name.clone())
            .collect(),
    };
    let members = members(building, carried);
    let mut nest = Nest::default();
    for shared in actions {
        let cause = shared.action.cause;
        on_all_cores(sheet, &mut nest, &members, |sheet, nest, member| {
            if shared.floors.rest_on(member.index, member.level) {
                sheet.case(member.name(cause.label()), None, |sheet| {
                    member.check_pushed(sheet, nest, shared)
                });
            }
        });
        shared.open_coupling(sheet);
    }
    on_all_cores(sheet, &mut nest, &members, |sheet, nest, member| {
        sheet.case(member.name(GRAVITY), None, |sheet| {
            member.check_standing(sheet, nest)
        });
    });
    nest.finish(sheet);
}

/// The cases keep the order of the members.
fn on_all_cores(
    sheet: &mut Sheet,
    nest: &mut Nest,
    members: &[Member],
    check: impl Fn(&mut Sheet, &mut Nest, &Member) + Sync,
) {
    const BATCH: usize = 32;
    let check_some = |batch: &[Member]| {
        sheet.sequel(|sequel| {
            let mut nest = Nest::default();
            for member in batch {
                check(sequel, &mut nest, member);
            }
            nest.survey(sequel);
            nest
        })
    };
    let batches: Vec<(Sheet, Nest)> = members.par_chunks(BATCH).map(check_some).collect();
    for (sequel, of_batch) in batches {
        nest.append(sheet, of_batch, sequel);
    }
}

fn members<'a>(building: &'a Building, carried: &[Vec<Carried>]) -> Vec<Member<'a>> {
    let mut members = Vec::new();
    for (index, wall) in building.walls.iter().enumerate() {
        let total_height = WALL_HEIGHT.of(building.top_of(index));
        for level in wall.storeys.clone() {
            members.push(Member {
                building,
                wall,
                index,
                level,
                total_height,
                carried: carried[level][index],
            });
        }
    }
    members
}

/// One wall in one storey.
struct Member<'a> {
    building: &'a Building,
    wall: &'a PlanWall,
    index: usize,
    level: usize,
    total_height: Term,
    carried: Carried,
}

/// The vertical loads on a member, as its case states them.
#[derive(Clone, Copy)]
struct Standing {
    gravity: Gravity<Term>,
    own_weight: Term,
    eccentricity: Option<Term>,
}

impl Member<'_> {
    fn storey_name(&self) -> &str {
        &self.building.storeys[self.level].name
    }

    fn name(&self, action: Text) -> Phrase {
        let wall = self.wall.name.as_str();
        phrase!("{}, {}, {}", "{}, {}, {}", wall, self.storey_name(), action)
    }

    /// Writes its case under a horizontal action.
    fn check_pushed(&self, sheet: &mut Sheet, nest: &mut Nest, shared: &Shared) {
        let governing = shared.governing(self.index, self.level);
        let forces: Vec<WallForces> = governing
            .iter()
            .map(|each| each.forces[self.level][self.index])
            .collect();
        let greatest = |measure: fn(&WallForces) -> f64| {
            forces
                .iter()
                .map(|set| measure(set).abs())
                .fold(0.0, f64::max)
        };

        sheet.heading("Forces from the building", "Schnittgrößen aus dem Gebäude");
        self.derive_shear(sheet, governing[0]);
        sheet.found(SHEAR, STATICS, greatest(|set| set.shear));
        sheet.found(MOMENT, STATICS, greatest(|set| set.moment));
        sheet.found(HEAD_MOMENT, STATICS, greatest(|set| set.head_moment));
        sheet.found(COUPLING, STATICS, greatest(|set| set.normal));
        let standing = self.standing(sheet);

        let mut sets = Vec::new();
        for standing in [Some(standing), self.lighter(sheet, standing)]
            .into_iter()
            .flatten()
        {
            sets.extend(
                forces
                    .iter()
                    .map(|forces| pushed(standing, forces, &shared.action)),
            );
        }
        self.add(sheet, nest, shared.action.cause, sets);
    }

    /// The same under gravity alone.
    fn check_standing(&self, sheet: &mut Sheet, nest: &mut Nest) {
        sheet.heading("Forces from the building", "Schnittgrößen aus dem Gebäude");
        let Standing {
            gravity,
            own_weight,
            eccentricity,
        } = self.standing(sheet);
        let actions = Actions::of_gravity(gravity, Some(own_weight), eccentricity);
        self.add(sheet, nest, actions.horizontal.cause, vec![actions]);
    }

    fn derive_shear(&self, sheet: &mut Sheet, leading: &Distribution) {
        leading.derive(sheet, self.index, self.level);
        if leading.sharing == Sharing::LeastByStiffness {
            sheet.remark(text(
                "The stated shares leave the wall less than 85 % of that, so it takes 85 %.",
                "Die festen Anteile lassen der Wand weniger als 85 % davon; sie erhält deshalb 85 %.",
            ));
            sheet.say_once(low_share(&self.wall.name, self.row_of_share()));
        }
    }

    /// A stated share may starve its own wall, or by its size the others.
    fn row_of_share(&self) -> usize {
        let mut neighbours = self.building.walls_in(self.level);
        match neighbours.find(|(_, wall)| matches!(wall.share, Share::Stated(_))) {
            Some((stated, _)) if self.wall.share == Share::ByStiffness => stated,
            _ => self.index,
        }
    }

    fn standing(&self, sheet: &mut Sheet) -> Standing {
        let own_weight = self.building.own_weight(self.wall, self.level);
        let eccentricity = Some(self.carried.eccentricity()).filter(|e| *e > 0.0);
        Standing {
            gravity: Gravity {
                permanent: sheet.found(PERMANENT, STATICS, self.carried.force.permanent),
                imposed: sheet.found(IMPOSED, STATICS, self.carried.force.imposed),
            },
            own_weight: sheet.found(OWN_WEIGHT, STATICS, own_weight),
            eccentricity: eccentricity.map(|e| sheet.found(ECCENTRICITY, STATICS, e)),
        }
    }

    /// None unless the walls claim more load than the slabs have.
    fn lighter(&self, sheet: &mut Sheet, mut standing: Standing) -> Option<Standing> {
        let least = self.carried.least_permanent;
        if least >= 0.999 * self.carried.force.permanent {
            return None;
        }
        standing.gravity.permanent = sheet.found(LEAST_PERMANENT, STATICS, least);
        Some(standing)
    }

    /// Makes the present case stand for the wall's proof under these actions.
    fn add(&self, sheet: &mut Sheet, nest: &mut Nest, cause: Cause, sets: Vec<Actions>) {
        let design = self.building.type_of(self.wall, self.level).design;
        let situation = match cause {
            Cause::Earthquake => Situation::Seismic,
            Cause::Wind | Cause::Other => Situation::Persistent,
        };
        let proof = BracingWall {
            design,
            rules: design.rules(situation),
            wall: self.building.wall_in(self.wall, self.level),
            total_height: self.total_height,
            cause,
            sets,
        };
        let part = Part {
            proof: Arc::new(proof),
            row: self.index,
            column: self.level,
            group: self.wall.type_index(self.level),
            governs: false,
        };
        nest.add(sheet, part, &Spot::of(LENGTH, Some(self.index)));
    }
}

/// Seen from the side on which the moment at the foot is positive.
fn pushed(standing: Standing, forces: &WallForces, action: &Action) -> Actions {
    let side = forces.moment.signum();
    let coupling = (forces.normal != 0.0).then(|| COUPLING.of(forces.normal.abs()));
    Actions {
        gravity: standing.gravity,
        own_weight: Some(standing.own_weight),
        permanent_at_mid: None,
        eccentricity: standing.eccentricity,
        horizontal: Horizontal {
            cause: action.cause,
            shear: SHEAR.of(side * forces.shear),
            moment: Some(MOMENT.of(side * forces.moment)),
            coupling,
            at_head: Some(AtHead {
                moment: HEAD_MOMENT.of(side * forces.head_moment),
                coupling,
            }),
        },
        psi: Accompanying {
            imposed: action.psi,
            horizontal: None,
        },
    }
}

fn low_share(wall: &str, row: usize) -> Message {
    let text = phrase!(
        "The stated shares leave wall {} over 15 % less than its stiffness attracts, so it is checked for 85 % of that.",
        "Die festen Anteile lassen Wand {} über 15 % weniger, als ihre Steifigkeit anzieht; sie ist deshalb für 85 % davon nachgewiesen.",
        wall
    );
    let hint = phrase!("Change the shares.", "Die Anteile ändern.");
    Message::warning("low-share", text)
        .at(Spot::of(SHARE, Some(row)))
        .hint(hint)
        .cite(REDISTRIBUTION_CLAUSE)
}
