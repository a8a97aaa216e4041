//! From the loads on a building to the forces in each wall of each storey.

use super::actions::Pattern;
use super::fields::{DEFORMATION, DIRECTION, LENGTH, OVERTURNING, Overturning, SHARE};
use super::model::{Building, Share, refuse};
use super::plan;
use crate::calc::prelude::*;
use crate::codes::bracing::{self, Deformation, Direction, Floor, Spring, Thrust, Unbraced};
use crate::methods::common::HEIGHT;

/// One value for each storey and wall, whether or not the wall is there.
pub type PerMember<T> = Vec<Vec<T>>;

/// What a horizontal load does to a wall in a storey. Positive is towards the positive end of the wall's axis.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Forces {
    pub shear: f64,
    /// At the foot.
    pub moment: f64,
    /// Compression from coupling with other walls.
    pub normal: f64,
}

/// The permanent and the imposed load at the foot of a wall, and their moments about its centre.
#[derive(Clone, Copy, Debug, Default)]
pub struct Gravity {
    pub forces: [f64; 2],
    moments: [f64; 2],
}

impl Gravity {
    /// The greatest that any mix of the two loads can have.
    pub fn eccentricity(&self) -> f64 {
        let each = [0, 1].into_iter().filter(|&kind| self.forces[kind] > 0.0);
        each.map(|kind| (self.moments[kind] / self.forces[kind]).abs())
            .fold(0.0, f64::max)
    }
}

/// The walls of one storey under their floor.
struct Level {
    walls: Vec<(usize, Spring)>,
    floor: Floor,
    /// The walls that take what others pass on, if any do.
    relief: Option<Floor>,
    lines: Vec<Vec<usize>>,
}

pub struct Floors<'a> {
    building: &'a Building,
    deformation: Deformation,
    levels: Vec<Level>,
}

impl<'a> Floors<'a> {
    /// None if a storey is not braced.
    pub fn under(
        inputs: &Inputs,
        building: &'a Building,
        sheet: &mut Sheet,
    ) -> Result<Option<Self>, Missing> {
        let is_coupled = inputs.choice::<Overturning>(&OVERTURNING)? == Overturning::Coupled;
        let mut floors = Self {
            building,
            deformation: inputs.choice(&DEFORMATION)?,
            levels: Vec::new(),
        };
        for storey in 0..building.storeys.len() {
            let spring = |(index, wall): (usize, &super::model::Wall)| {
                let stiffness =
                    Sheet::silently(|sheet| floors.stiffness(sheet, index, storey)).value();
                (
                    index,
                    Spring {
                        direction: wall.direction,
                        centre: wall.centre,
                        stiffness,
                    },
                )
            };
            let walls: Vec<_> = building.walls_in(storey).map(spring).collect();
            let is_free =
                |wall: &&(usize, Spring)| building.walls[wall.0].share == Share::ByStiffness;
            let all: Vec<Spring> = walls.iter().map(|wall| wall.1).collect();
            let free: Vec<Spring> = walls.iter().filter(is_free).map(|wall| wall.1).collect();
            let relief = (free.len() < all.len())
                .then(|| Floor::on(&free))
                .transpose();
            match (Floor::on(&all), relief) {
                (Ok(floor), Ok(relief)) => {
                    let lines = if is_coupled {
                        plan::lines(building, storey)
                    } else {
                        Vec::new()
                    };
                    floors.levels.push(Level {
                        walls,
                        floor,
                        relief,
                        lines,
                    });
                }
                (Err(reason), _) => return Ok(floors.refuse(storey, reason, None, sheet)),
                (_, Err(reason)) => {
                    return Ok(floors.refuse(
                        storey,
                        reason,
                        walls.iter().find(|wall| !is_free(wall)).map(|wall| wall.0),
                        sheet,
                    ));
                }
            }
        }
        sheet.heading(
            "Sharing the load among the walls",
            "Verteilung auf die Wände",
        );
        sheet.grid(|| floors.grid());
        Ok(Some(floors))
    }

    fn refuse(
        &self,
        storey: usize,
        reason: Unbraced,
        adjusted: Option<usize>,
        sheet: &mut Sheet,
    ) -> Option<Self> {
        let reason = match reason {
            Unbraced::NoWallIn(direction) => {
                phrase!(
                    "no wall runs in {}",
                    "keine Wand verläuft in {}",
                    direction.label()
                )
            }
            Unbraced::LinesMeet => phrase!(
                "the lines of all walls meet in one point",
                "die Wirkungslinien aller Wände schneiden sich in einem Punkt"
            ),
        };
        let name = self.building.storeys[storey].name.as_str();
        match adjusted {
            None => refuse(
                sheet,
                "not-braced",
                &DIRECTION,
                0,
                phrase!(
                    "Storey {} is not braced: {}.",
                    "Geschoss {} ist nicht ausgesteift: {}.",
                    name,
                    reason
                ),
                phrase!(
                    "It needs at least three walls, neither all parallel nor all through one point.",
                    "Es braucht mindestens drei Wände, die weder alle parallel sind noch alle durch einen Punkt gehen."
                ),
            ),
            Some(wall) => refuse(
                sheet,
                "no-free-walls",
                &SHARE,
                wall,
                phrase!(
                    "In storey {}, the walls without a share or relief cannot take the rest: {}.",
                    "Im Geschoss {} können die Wände ohne festen Anteil den Rest nicht aufnehmen: {}.",
                    name,
                    reason
                ),
                phrase!(
                    "Leave share and relief empty for more walls.",
                    "share und relief bei mehr Wänden leer lassen."
                ),
            ),
        }
        None
    }

    fn grid(&self) -> Grid {
        let row = |(storey, level): (&super::model::Storey, &Level)| {
            let Floor {
                stiffness,
                centre,
                torsional_stiffness,
            } = level.floor;
            let amounts = [
                (stiffness[0], MN_M),
                (stiffness[1], MN_M),
                (centre[0], M),
                (centre[1], M),
                (torsional_stiffness, MNM),
            ];
            std::iter::once(storey.name.as_str().into())
                .chain(amounts.map(|(value, unit)| Amount::new(value, unit).into()))
                .collect()
        };
        Grid::with_columns(
            text(
                "Stiffness of each storey, and its centre",
                "Steifigkeit jedes Geschosses und ihr Mittelpunkt",
            )
            .into(),
            std::iter::once(text("Storey", "Geschoss"))
                .chain(["k_x", "k_y", "x_S", "y_S", "J"].map(Text::same)),
            self.building
                .storeys
                .iter()
                .zip(&self.levels)
                .rev()
                .map(row)
                .collect(),
        )
    }

    fn stiffness(&self, sheet: &mut Sheet, wall: usize, storey: usize) -> Term {
        let wall = &self.building.walls[wall];
        let wall_type = self.building.type_of(wall, storey);
        let sizes = [
            wall_type.t,
            LENGTH.var.of(wall.length),
            HEIGHT.var.of(self.building.storeys[storey].clear_height),
        ];
        bracing::stiffness(sheet, self.deformation, wall_type.modulus, sizes)
    }

    /// A wall's force by stiffness alone, with its steps.
    pub fn elastic_force(
        &self,
        sheet: &mut Sheet,
        wall: usize,
        storey: usize,
        pattern: &Pattern,
    ) -> Option<Term> {
        let level = &self.levels[storey];
        let (_, spring) = level.walls.get(
            level
                .walls
                .binary_search_by_key(&wall, |each| each.0)
                .ok()?,
        )?;
        let k = self.stiffness(sheet, wall, storey);
        Some(
            level
                .floor
                .force(sheet, spring, k, pattern.storeys[storey].thrust),
        )
    }

    /// The shear force in each wall of a storey.
    fn shears(&self, level: &Level, thrust: Thrust) -> Vec<f64> {
        Sheet::silently(|sheet| {
            let mut force = |floor: &Floor, spring: &Spring, thrust| {
                floor
                    .force(sheet, spring, num(spring.stiffness), thrust)
                    .value()
            };
            let (mut shears, mut passed_on) =
                (Vec::with_capacity(level.walls.len()), Thrust::default());
            for (index, spring) in &level.walls {
                let elastic = force(&level.floor, spring, thrust);
                let kept = match self.building.walls[*index].share {
                    Share::ByStiffness => elastic,
                    Share::Stated(share) => share * thrust.force[spring.direction as usize],
                    Share::Relieved(relief) => (1.0 - relief) * elastic,
                };
                passed_on = passed_on.plus(
                    1.0,
                    Thrust::through(spring.centre, spring.direction, elastic - kept),
                );
                shears.push(kept);
            }
            for (shear, (index, spring)) in shears.iter_mut().zip(&level.walls) {
                if let (Some(relief), Share::ByStiffness) =
                    (&level.relief, self.building.walls[*index].share)
                {
                    *shear += force(relief, spring, passed_on);
                }
            }
            shears
        })
    }

    pub fn forces(&self, pattern: &Pattern) -> PerMember<Forces> {
        let walls = &self.building.walls;
        // Each wall's moment as a cantilever, with that of the walls that stand on it.
        let mut moments = vec![0.0; walls.len()];
        let mut all = vec![vec![Forces::default(); walls.len()]; self.levels.len()];
        for (storey, level) in self.levels.iter().enumerate().rev() {
            let load = pattern.storeys[storey];
            for (shear, (index, _)) in self
                .shears(level, load.thrust)
                .into_iter()
                .zip(&level.walls)
            {
                moments[*index] += shear * load.lever;
                all[storey][*index] = Forces {
                    shear,
                    moment: moments[*index],
                    normal: 0.0,
                };
            }
            level
                .lines
                .iter()
                .for_each(|line| self.couple(line, storey, &mut all[storey]));
            for (index, base) in self.standing_on_others(storey) {
                moments[base] += moments[index];
            }
        }
        all
    }

    fn standing_on_others(&self, storey: usize) -> impl Iterator<Item = (usize, usize)> {
        let starts_here = self
            .building
            .walls_in(storey)
            .filter(move |(_, wall)| wall.storeys.start == storey);
        starts_here.filter_map(|(index, wall)| Some((index, wall.base?)))
    }

    /// Lets a line of walls carry its moment as one section.
    fn couple(&self, line: &[usize], storey: usize, forces: &mut [Forces]) {
        let walls = || {
            line.iter()
                .map(|&index| (index, &self.building.walls[index]))
        };
        let axial = |wall| {
            let wall_type = self.building.type_of(wall, storey);
            wall_type.modulus.value() * wall_type.t.value() * wall.length
        };
        let centroid = walls()
            .map(|(_, wall)| axial(wall) * wall.along())
            .sum::<f64>()
            / walls().map(|(_, wall)| axial(wall)).sum::<f64>();
        let own = |wall: &'a super::model::Wall| axial(wall) * wall.length.powi(2) / 12.0;
        let rigidity: f64 = walls()
            .map(|(_, wall)| own(wall) + axial(wall) * (wall.along() - centroid).powi(2))
            .sum();
        let curvature = line.iter().map(|&index| forces[index].moment).sum::<f64>() / rigidity;
        for (index, wall) in walls() {
            forces[index].moment = curvature * own(wall);
            forces[index].normal = curvature * axial(wall) * (wall.along() - centroid);
        }
    }

    /// The greatest vertical shear that a slab and its lintels carry across an opening, with the storey below the slab
    /// and the wall before the opening.
    pub fn coupling_force(&self, forces: &PerMember<Forces>) -> Option<(f64, usize, usize)> {
        let mut crossings = Vec::new();
        for (storey, level) in self.levels.iter().enumerate() {
            let mut added: Vec<f64> = forces[storey].iter().map(|forces| forces.normal).collect();
            for (index, wall) in self.building.walls_in(storey + 1) {
                added[wall
                    .base
                    .filter(|_| wall.storeys.start > storey)
                    .unwrap_or(index)] -= forces[storey + 1][index].normal;
            }
            for line in &level.lines {
                let mut sum = 0.0;
                for &index in &line[..line.len() - 1] {
                    sum += added[index];
                    crossings.push((f64::abs(sum), storey, index));
                }
            }
        }
        crossings.into_iter().max_by(|a, b| a.0.total_cmp(&b.0))
    }

    pub fn gravity(&self) -> PerMember<Gravity> {
        let building = self.building;
        let mut carried = vec![Gravity::default(); building.walls.len()];
        let mut all = Vec::new();
        for storey in (0..self.levels.len()).rev() {
            for (index, wall) in building.walls_in(storey) {
                let [permanent, imposed] = building.slab_loads(wall, storey);
                carried[index].forces[0] += permanent + building.own_weight(wall, storey);
                carried[index].forces[1] += imposed;
            }
            all.push(carried.clone());
            for (index, base) in self.standing_on_others(storey) {
                let (above, offset) = (
                    carried[index],
                    building.walls[index].along() - building.walls[base].along(),
                );
                for kind in [0, 1] {
                    carried[base].forces[kind] += above.forces[kind];
                    carried[base].moments[kind] +=
                        above.moments[kind] + above.forces[kind] * offset;
                }
            }
        }
        all.reverse();
        all
    }

    /// ΣEI of the bottom storey's walls in the weaker direction.
    pub fn least_rigidity(&self) -> f64 {
        let rigidity = |direction: &Direction| {
            let parallel = self
                .building
                .walls_in(0)
                .filter(|(_, wall)| wall.direction == *direction);
            let each = |(_, wall): (usize, &super::model::Wall)| {
                let wall_type = self.building.type_of(wall, 0);
                wall_type.modulus.value() * wall_type.t.value() * wall.length.powi(3) / 12.0
            };
            parallel.map(each).sum::<f64>()
        };
        Direction::ALL
            .iter()
            .map(rigidity)
            .fold(f64::INFINITY, f64::min)
    }
}
