//! From a horizontal load on a building to the forces in each wall of each storey.

use super::geometry;
use super::horizontal::Pattern;
use super::plan::{Building, PlanWall, Share, refusal};
use super::plausible::SHARE;
use crate::calc::prelude::*;
use crate::codes::bracing::{
    self, Cantilever, Deformation, Floor, PerAxis, Spring, Thrust, Unbraced,
};

const DIRECTION: Topic = Topic::new("walls", "direction");

choices! {
    pub enum Overturning {
        Cantilevers = "cantilevers", "separate cantilevers", "einzelne Kragarme";
        Coupled = "coupled", "coupled wall lines", "gekoppelte Wandzüge";
    }
}

/// How the walls are taken to work together.
#[derive(Clone, Copy, Debug)]
pub struct Analysis {
    pub deformation: Deformation,
    pub overturning: Overturning,
}

/// What a horizontal load does to a wall in a storey. Positive is towards the positive end of the wall's axis.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct WallForces {
    pub shear: f64,
    /// At the foot.
    pub moment: f64,
    /// Compression from coupling with other walls.
    pub normal: f64,
}

/// For each storey and each wall, whether or not the wall is there.
pub type AllForces = Vec<Vec<WallForces>>;

/// The vertical shear that a slab and its lintels carry across an opening.
#[derive(Clone, Copy, Debug)]
pub struct Crossing {
    pub force: f64,
    /// The storey below the slab.
    pub storey: usize,
    /// The wall before the opening.
    pub wall: usize,
}

/// The walls of one storey under their floor.
struct Level {
    /// Each with its index in the building, in order.
    walls: Vec<(usize, Spring)>,
    floor: Floor,
    /// The walls that take what others pass on, if any do.
    relief: Option<Floor>,
    lines: Vec<Vec<usize>>,
}

pub struct Floors<'a> {
    pub building: &'a Building,
    analysis: Analysis,
    levels: Vec<Level>,
}

impl<'a> Floors<'a> {
    /// None if a storey is not braced.
    pub fn under(sheet: &mut Sheet, building: &'a Building, analysis: Analysis) -> Option<Self> {
        let mut floors = Self {
            building,
            analysis,
            levels: Vec::new(),
        };
        for storey in 0..building.storeys.len() {
            let level = floors.level(sheet, storey)?;
            floors.levels.push(level);
        }
        sheet.heading(
            "Sharing the load among the walls",
            "Verteilung auf die Wände",
        );
        sheet.grid(|| floors.grid());
        Some(floors)
    }

    fn level(&self, sheet: &mut Sheet, storey: usize) -> Option<Level> {
        let (mut walls, mut all, mut free, mut first_adjusted) =
            (Vec::new(), Vec::new(), Vec::new(), None);
        for (index, wall) in self.building.walls_in(storey) {
            let stiffness = Sheet::silently(|sheet| self.stiffness(sheet, wall, storey)).value();
            let spring = Spring {
                direction: wall.direction,
                centre: wall.centre,
                stiffness,
            };
            walls.push((index, spring));
            all.push(spring);
            match wall.share {
                Share::ByStiffness => free.push(spring),
                Share::Stated(_) | Share::Relieved(_) => {
                    first_adjusted = first_adjusted.or(Some(index))
                }
            }
        }
        let name = &self.building.storeys[storey].name;
        let floor = Floor::on(&all)
            .map_err(|reason| sheet.say(not_braced(name, reason)))
            .ok()?;
        let relief = match first_adjusted {
            Some(wall) => Some(
                Floor::on(&free)
                    .map_err(|reason| sheet.say(no_free_walls(name, wall, reason)))
                    .ok()?,
            ),
            None => None,
        };
        let lines = match self.analysis.overturning {
            Overturning::Coupled => geometry::lines(self.building, storey),
            Overturning::Cantilevers => Vec::new(),
        };
        Some(Level {
            walls,
            floor,
            relief,
            lines,
        })
    }

    fn grid(&self) -> Grid {
        let mut rows = Vec::new();
        for (storey, Level { floor, .. }) in self.building.storeys.iter().zip(&self.levels).rev() {
            rows.push(vec![
                storey.name.as_str().into(),
                Amount::new(floor.stiffness.x, MN_M).into(),
                Amount::new(floor.stiffness.y, MN_M).into(),
                Amount::new(floor.centre.x, M).into(),
                Amount::new(floor.centre.y, M).into(),
                Amount::new(floor.torsional_stiffness, MNM).into(),
            ]);
        }
        let title = text(
            "Stiffness of each storey, and its centre",
            "Steifigkeit jedes Geschosses und ihr Mittelpunkt",
        );
        let symbols = ["k_x", "k_y", "x_S", "y_S", "J"].map(Text::same);
        Grid::with_columns(
            title.into(),
            [text("Storey", "Geschoss")].into_iter().chain(symbols),
            rows,
        )
    }

    fn stiffness(&self, sheet: &mut Sheet, wall: &PlanWall, storey: usize) -> Term {
        let wall_type = self.building.type_of(wall, storey);
        let h = self.building.storeys[storey].h();
        let cantilever = Cantilever {
            modulus: wall_type.modulus,
            t: wall_type.t,
            l: wall.l(),
            h,
        };
        bracing::stiffness(sheet, self.analysis.deformation, cantilever)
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
        let place = level
            .walls
            .binary_search_by_key(&wall, |(index, _)| *index)
            .ok()?;
        let k = self.stiffness(sheet, &self.building.walls[wall], storey);
        Some(level.floor.force(
            sheet,
            &level.walls[place].1,
            k,
            pattern.storeys[storey].thrust,
        ))
    }

    /// The shear force in each wall of a storey.
    fn shears(&self, sheet: &mut Sheet, level: &Level, thrust: Thrust) -> Vec<f64> {
        let (mut shears, mut passed_on) =
            (Vec::with_capacity(level.walls.len()), Thrust::default());
        for (index, spring) in &level.walls {
            let elastic = level
                .floor
                .force(sheet, spring, num(spring.stiffness), thrust)
                .value();
            let kept = match self.building.walls[*index].share {
                Share::ByStiffness => elastic,
                Share::Stated(share) => share * thrust.force[spring.direction],
                Share::Relieved(relief) => (1.0 - relief) * elastic,
            };
            passed_on = passed_on.plus(
                1.0,
                Thrust::through(spring.centre, spring.direction, elastic - kept),
            );
            shears.push(kept);
        }
        let Some(relief) = &level.relief else {
            return shears;
        };
        for (shear, (index, spring)) in shears.iter_mut().zip(&level.walls) {
            if self.building.walls[*index].share == Share::ByStiffness {
                *shear += relief
                    .force(sheet, spring, num(spring.stiffness), passed_on)
                    .value();
            }
        }
        shears
    }

    pub fn forces(&self, pattern: &Pattern) -> AllForces {
        let count = self.building.walls.len();
        // Each wall's moment as a cantilever, with that of the walls that stand on it.
        let mut moments = vec![0.0; count];
        let mut all = vec![vec![WallForces::default(); count]; self.levels.len()];
        for (storey, level) in self.levels.iter().enumerate().rev() {
            let load = pattern.storeys[storey];
            let shears = Sheet::silently(|sheet| self.shears(sheet, level, load.thrust));
            for (shear, &(index, _)) in shears.into_iter().zip(&level.walls) {
                moments[index] += shear * load.lever;
                all[storey][index] = WallForces {
                    shear,
                    moment: moments[index],
                    normal: 0.0,
                };
            }
            for line in &level.lines {
                self.couple(line, storey, &mut all[storey]);
            }
            for (index, base) in self.building.standing_on_others(storey) {
                moments[base] += moments[index];
            }
        }
        all
    }

    /// EA of a wall.
    fn axial_rigidity(&self, wall: &PlanWall, storey: usize) -> f64 {
        let wall_type = self.building.type_of(wall, storey);
        wall_type.modulus.value() * wall_type.t.value() * wall.length
    }

    /// EI of a wall about its own centre.
    fn bending_rigidity(&self, wall: &PlanWall, storey: usize) -> f64 {
        self.axial_rigidity(wall, storey) * wall.length.powi(2) / 12.0
    }

    /// Lets a line of walls carry its moment as one section.
    fn couple(&self, line: &[usize], storey: usize, forces: &mut [WallForces]) {
        let walls = &self.building.walls;
        let (mut area, mut first_moment) = (0.0, 0.0);
        for &index in line {
            area += self.axial_rigidity(&walls[index], storey);
            first_moment += self.axial_rigidity(&walls[index], storey) * walls[index].along();
        }
        let centroid = first_moment / area;
        let (mut rigidity, mut moment) = (0.0, 0.0);
        for &index in line {
            let (wall, lever) = (&walls[index], walls[index].along() - centroid);
            rigidity += self.bending_rigidity(wall, storey)
                + self.axial_rigidity(wall, storey) * lever.powi(2);
            moment += forces[index].moment;
        }
        let curvature = moment / rigidity;
        for &index in line {
            let (wall, lever) = (&walls[index], walls[index].along() - centroid);
            forces[index].moment = curvature * self.bending_rigidity(wall, storey);
            forces[index].normal = curvature * self.axial_rigidity(wall, storey) * lever;
        }
    }

    /// Every opening between coupled walls.
    pub fn crossings(&self, forces: &AllForces) -> Vec<Crossing> {
        let mut crossings = Vec::new();
        for (storey, level) in self
            .levels
            .iter()
            .enumerate()
            .filter(|(_, level)| !level.lines.is_empty())
        {
            let mut added: Vec<f64> = forces[storey].iter().map(|forces| forces.normal).collect();
            for (index, wall) in self.building.walls_in(storey + 1) {
                let below = wall
                    .base
                    .filter(|_| wall.storeys.start > storey)
                    .unwrap_or(index);
                added[below] -= forces[storey + 1][index].normal;
            }
            for line in &level.lines {
                let mut sum = 0.0;
                for &wall in &line[..line.len() - 1] {
                    sum += added[wall];
                    crossings.push(Crossing {
                        force: f64::abs(sum),
                        storey,
                        wall,
                    });
                }
            }
        }
        crossings
    }

    /// ΣEI of a storey's walls in the weaker direction.
    pub fn least_rigidity(&self, storey: usize) -> f64 {
        let mut sum = PerAxis::<f64>::default();
        for (_, wall) in self.building.walls_in(storey) {
            sum[wall.direction] += self.bending_rigidity(wall, storey);
        }
        sum.x.min(sum.y)
    }
}

fn in_words(reason: Unbraced) -> Phrase {
    match reason {
        Unbraced::NoWallIn(direction) => phrase!(
            "no wall runs in {}",
            "keine Wand verläuft in {}",
            direction.label()
        ),
        Unbraced::LinesMeet => phrase!(
            "the lines of all walls meet in one point",
            "die Wirkungslinien aller Wände schneiden sich in einem Punkt"
        ),
    }
}

fn not_braced(storey: &str, reason: Unbraced) -> Message {
    let text = phrase!(
        "Storey {} is not braced: {}.",
        "Geschoss {} ist nicht ausgesteift: {}.",
        storey,
        in_words(reason)
    );
    let hint = phrase!(
        "It needs at least three walls, neither all parallel nor all through one point.",
        "Es braucht mindestens drei Wände, die weder alle parallel sind noch alle durch einen Punkt gehen."
    );
    refusal("not-braced", DIRECTION, 0, text).hint(hint)
}

fn no_free_walls(storey: &str, wall: usize, reason: Unbraced) -> Message {
    let text = phrase!(
        "In storey {}, the walls without a share or relief cannot take the rest: {}.",
        "Im Geschoss {} können die Wände ohne festen Anteil den Rest nicht aufnehmen: {}.",
        storey,
        in_words(reason)
    );
    let hint = phrase!(
        "Leave share and relief empty for more walls.",
        "share und relief bei mehr Wänden leer lassen."
    );
    refusal("no-free-walls", SHARE, wall, text).hint(hint)
}
