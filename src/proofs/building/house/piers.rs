//! Gives every pier in every storey the proofs of a wall, as cases of the building's sheet.

use std::fmt;
use std::sync::{Arc, OnceLock};

use rayon::prelude::*;

use super::faces::Faces;
use super::flanges::Lending;
use super::joints::Joints;
use super::lopsided::Moments;
use super::trace::Tracer;
use super::{Conditions, continuity, fronts, lift, lintels, peaks, remarks};
use crate::calc::check::Verdict;
use crate::calc::message::Spot;
use crate::calc::part::{Matrix, Nest, Nested, Part};
use crate::calc::prelude::*;
use crate::calc::sheet::Entry;
use crate::codes::en1998::masonry::SizeLimits;

use crate::model::actions::{AtHead, Horizontal};
use crate::model::building::floors::WallForces;
use crate::model::house::frame::Frame;
use crate::model::house::member::Surroundings;
use crate::model::house::{House, PierId};
use crate::model::plan::faults::WALL;
use crate::model::plan::load::Suction;
use crate::model::stack::Member;
use crate::model::wall::Site;
use crate::proofs::building::members::{COUPLING, HEAD_MOMENT, MOMENT, SHEAR};
use crate::proofs::building::sharing::Shared;
use crate::proofs::wall::choice::{Chosen, Tried, choose};
use crate::proofs::wall::proof::{Proof, Subject};
use crate::proofs::wall::remarks::why;

vars! {
    HEIGHT = "H", "H", M, "Height of the building", "Gebäudehöhe";
    FULL_STOREYS = "n", "n", ONE, "Storeys above ground", "Geschosse über Gelände";
    PSI_2 = "psi_2", "ψ_2", RATIO, "Share of the imposed load in an earthquake", "Anteil der Nutzlast bei Erdbeben";
}

/// In N. A pier that gets less than this is not pushed.
const NO_FORCE: f64 = 1.0;

/// So many piers in their storeys are one core's work at a time.
const BATCH: usize = 16;

/// A pier in one storey, and its row in the matrix.
#[derive(Clone, Copy)]
struct Listed {
    id: PierId,
    row: usize,
}

/// One proof of one pier in one storey.
pub struct PierProof {
    pub proof: Arc<Proof>,
    pub pier: PierId,
    pub(super) prover: Arc<Prover>,
    /// The first proof of a pier also states its area and its whole loads.
    pub(super) is_first: bool,
    /// Why the simplified method does not make it.
    pub(super) reasons: Vec<Phrase>,
}

impl PierProof {
    pub fn house(&self) -> &Arc<House> {
        &self.prover.house
    }
}

/// Without the house, which all proofs share.
impl fmt::Debug for PierProof {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{:?} of {:?}", self.proof.way, self.pier)
    }
}

impl Nested for PierProof {
    fn title(&self) -> Text {
        self.proof.title()
    }

    fn standard(&self) -> Text {
        self.proof.standard()
    }

    fn write(&self, sheet: &mut Sheet) -> Result<(), Missing> {
        self.proof.write(sheet)
    }

    fn lead_in(&self) -> Vec<Entry> {
        self.traced_loads()
    }
}

/// It outlives the calculation, so that a pier's loads need be derived only when they are shown.
pub struct Prover {
    pub house: Arc<House>,
    pub frame: Frame,
    pub shared: Vec<Shared>,
    pub faces: Faces,
    pub suction: Suction,
    pub moments: Moments,
    pub conditions: Conditions,
    pub seismic_limits: Option<SizeLimits>,
    pub tracer: OnceLock<Tracer>,
}

/// What is gathered on the way through some piers.
#[derive(Default)]
struct Progress {
    nest: Nest,
    members: Vec<(PierId, Arc<Member>)>,
    /// The piers that the simplified method does not prove.
    general: Vec<PierId>,
    /// The first proof that lacks an input.
    refused: Option<(PierId, Tried)>,
}

impl Prover {
    pub fn tracer(&self) -> &Tracer {
        self.tracer.get_or_init(|| Tracer::of(&self.house))
    }

    /// The cases run by wall, by pier, by storey and by subject. False if a proof lacks an input.
    pub fn check_all(self: &Arc<Self>, sheet: &mut Sheet) -> bool {
        let house = &self.house;
        let lending = self
            .conditions
            .is_toothed
            .then(|| Lending::of(house, &self.frame, &self.moments, |id| self.member(id)));
        let (piers, matrix) = list(house);
        let batches: Vec<(Sheet, Progress)> = piers
            .par_chunks(BATCH)
            .map(|batch| {
                sheet.brief_sequel(|sequel| self.check_some(sequel, batch, lending.as_ref()))
            })
            .collect();
        let (mut nest, mut joints, mut general) = (Nest::default(), Joints::of(house), Vec::new());
        for (sequel, progress) in batches {
            if let Some((id, tried)) = progress.refused {
                self.refuse(sheet, id, &tried);
                return false;
            }
            nest.append(sheet, progress.nest, sequel);
            general.extend(progress.general);
            for (id, member) in &progress.members {
                joints.look_under(*id, member);
            }
        }
        sheet.matrix = matrix;
        for shared in &self.shared {
            shared.open_coupling(sheet);
        }
        nest.finish(sheet);
        joints.open(sheet);
        self.check_open_fronts(sheet, lending.as_ref());
        let stands = |id, member| self.stands_as(id, member, lending.as_ref());
        continuity::open(sheet, house, |id| self.member(id), stands);
        if let Some(lending) = &lending {
            lending.say(sheet, house);
        }
        remarks::on_the_methods(sheet, house, &general);
        true
    }

    fn check_some(
        self: &Arc<Self>,
        sheet: &mut Sheet,
        piers: &[Listed],
        lending: Option<&Lending>,
    ) -> Progress {
        let mut progress = Progress::default();
        for &pier in piers {
            let (member, mut chosen) =
                Sheet::silently(|_| self.prove(pier.id, self.member(pier.id), lending));
            let is_refused = |tried: &Tried| tried.verdict() == Verdict::Invalid;
            if let Some(index) = chosen.proofs.iter().position(is_refused) {
                progress.refused = Some((pier.id, chosen.proofs.swap_remove(index)));
                break;
            }
            progress.members.push((pier.id, member));
            self.add(sheet, &mut progress, pier, chosen);
        }
        progress.nest.survey(sheet);
        progress
    }

    fn check_open_fronts(&self, sheet: &mut Sheet, lending: Option<&Lending>) {
        let wind = self.conditions.exposure.wind.as_ref();
        let Some(q_p) = wind.and_then(|wind| lift::velocity_pressure(sheet, &self.frame, wind))
        else {
            return;
        };
        fronts::check(sheet, &self.house, q_p.value(), |pier| {
            let mut member = self.member(pier.id);
            pier.load(&self.house, &mut member);
            self.stands_as(pier.id, member, lending)
        });
    }

    /// Whether a pier passes under other loads, with no more open than under its own.
    fn stands_as(&self, id: PierId, member: Member, lending: Option<&Lending>) -> bool {
        let prove = |member| Sheet::silently(|_| self.prove(id, member, lending)).1;
        let tried = prove(member);
        let open = super::open_proofs(&tried);
        super::passes(&tried) && (open == 0 || open <= super::open_proofs(&prove(self.member(id))))
    }

    fn prove(
        &self,
        id: PierId,
        mut member: Member,
        lending: Option<&Lending>,
    ) -> (Arc<Member>, Chosen) {
        if let Some(lending) = lending {
            lending.settle(id, &mut member);
        }
        let member = Arc::new(member);
        let mut chosen = choose(&member);
        let ballasted = lending.and_then(|lending| lending.relieve(id, &member, &mut chosen));
        lintels::add(&self.house, id, &member, &mut chosen);
        peaks::try_under_beams(&self.house, id, &member, &mut chosen);
        let in_its_plane = ballasted.as_ref().unwrap_or(&member);
        self.moments
            .try_on(&self.house, id, in_its_plane, &mut chosen);
        (member, chosen)
    }

    pub fn member(&self, id: PierId) -> Member {
        let (house, exposure) = (&self.house, &self.conditions.exposure);
        let (wind, building) = (exposure.wind.as_ref(), &self.frame.building);
        let site = Site {
            building_height: Some(HEIGHT.of(building.height_above_ground() - house.rise() / 2.0)),
            full_storeys: Some(FULL_STOREYS.of(building.storeys.len() as f64)),
            wind_zone: wind.and_then(|wind| wind.zone),
            terrain: wind.and_then(|wind| wind.terrain),
            ..Site::default()
        };
        let around = Surroundings {
            site,
            psi_0: self.conditions.psi_0,
            psi_2: exposure
                .earthquake
                .map_or(PSI_2.of(0.0), |earthquake| earthquake.psi_2),
            wind: self.faces.on(house, id),
            suction: self.suction,
            pushes: self
                .shared
                .iter()
                .filter_map(|shared| self.push(id, shared))
                .collect(),
        };
        let mut member = house.member(id, around);
        if let Some(limits) = self.seismic_limits {
            member.basis.seismic_limits = limits;
        }
        member
    }

    /// The greatest of each force that any pattern of an action gives the pier.
    fn push(&self, id: PierId, shared: &Shared) -> Option<Horizontal> {
        let (wall, storey) = self.frame.place_of(id)?;
        let WallForces {
            shear,
            moment,
            head_moment,
            normal,
        } = shared.envelope(wall, storey);
        let coupling = (normal > 0.0).then(|| COUPLING.of(normal));
        (shared.floors.rest_on(wall, storey) && shear > NO_FORCE).then(|| Horizontal {
            cause: shared.action.cause,
            shear: SHEAR.of(shear),
            moment: Some(MOMENT.of(moment)),
            coupling,
            at_head: Some(AtHead {
                moment: HEAD_MOMENT.of(head_moment),
                coupling,
            }),
        })
    }

    fn name(&self, id: PierId, subject: Subject, number: usize) -> Phrase {
        let (pier, storey) = (
            self.house.pier(id).name.as_str(),
            self.house.storey_name(id.storey),
        );
        match number {
            1 => phrase!("{}, {}, {}", "{}, {}, {}", pier, storey, subject.label()),
            _ => phrase!(
                "{}, {}, {} {}",
                "{}, {}, {} {}",
                pier,
                storey,
                subject.label(),
                number
            ),
        }
    }

    fn add(
        self: &Arc<Self>,
        sheet: &mut Sheet,
        progress: &mut Progress,
        pier: Listed,
        chosen: Chosen,
    ) {
        let Listed { id, row } = pier;
        let run = self.house.run(id);
        if !chosen.reasons.is_empty() {
            progress.general.push(id);
        }
        for (index, tried) in chosen.proofs.iter().enumerate() {
            let subject = tried.proof.subject();
            let of_subject = |other: &&Tried| other.proof.subject() == subject;
            let number = chosen.proofs[..=index].iter().filter(of_subject).count();
            let reasons = chosen.reasons.iter().filter(|it| it.subject == subject);
            let proof = Arc::new(PierProof {
                proof: Arc::clone(&tried.proof),
                pier: id,
                prover: Arc::clone(self),
                is_first: index == 0,
                reasons: reasons.map(why).collect(),
            });
            sheet.case(self.name(id, subject, number), None, |sheet| {
                proof.state_loads(sheet);
                proof.state_foot(sheet);
                let part = Part {
                    proof,
                    row,
                    column: id.storey,
                    group: run.build.wall_type,
                    governs: false,
                };
                progress
                    .nest
                    .add_tried(sheet, part, &tried.sheet, |said| self.locate(said, id));
            });
        }
    }

    /// What a proof says of the masonry points at the type, and all else at the wall.
    fn locate(&self, message: &Message, id: PierId) -> Spot {
        let run = self.house.run(id);
        let of_type = |spot: &Spot| {
            [MATERIALS.key, REINFORCEMENT.key].contains(&spot.section.as_ref())
                || ["thickness", "bearing_depth"].contains(&spot.key.as_ref())
        };
        match message.spot.clone() {
            Some(spot) if of_type(&spot) => Spot {
                section: "types".into(),
                row: Some(run.build.wall_type),
                key: spot.key,
            },
            Some(spot) if spot.section == OPTIONS.key || spot.key == "wind_zone" => spot,
            _ => Spot::of(WALL, Some(run.wall)),
        }
    }

    /// Once, as every pier of the type lacks the same.
    fn refuse(&self, sheet: &mut Sheet, id: PierId, tried: &Tried) {
        sheet.cases.clear();
        sheet.messages.retain(|said| said.case.is_none());
        let name = self.name(id, tried.proof.subject(), 1);
        for message in tried
            .sheet
            .messages
            .iter()
            .filter(|said| said.effect == Effect::Invalid)
        {
            sheet.say(Message {
                text: phrase!("{}: {}", "{}: {}", name.clone(), message.text.clone()),
                spot: Some(self.locate(message, id)),
                case: None,
                ..message.clone()
            });
        }
    }
}

/// A row for each pier, and a column for each storey.
fn list(house: &House) -> (Vec<Listed>, Matrix) {
    let storeys = house.plan().storeys.iter();
    let mut matrix = Matrix {
        rows: Vec::new(),
        columns: storeys.map(|storey| storey.name.clone()).collect(),
    };
    let (mut piers, mut last) = (Vec::new(), None);
    for id in house.piers() {
        let pier = Some((house.run(id).wall, house.pier(id).number));
        if pier != std::mem::replace(&mut last, pier) {
            matrix.rows.push(house.pier(id).name.clone());
        }
        let row = matrix.rows.len() - 1;
        piers.push(Listed { id, row });
    }
    (piers, matrix)
}
