//! From a horizontal load on a building to the forces in each wall of each storey.

use super::geometry;
use super::horizontal::Pattern;
use super::plan::{Building, PlanWall, Share};
use super::together::{Element, Together};
use crate::calc::prelude::*;
use crate::codes::bracing::{
    self, Cantilever, Deformation, Direction, Floor, LEAST_KEPT, PerAxis, Point, Spring, Thrust,
    Unbraced,
};
use crate::codes::sources::STATICS;

/// In Nmm. A rounding error must not overturn a head that has no load on it.
const NO_MOMENT: f64 = 1.0;

choices! {
    pub enum Overturning {
        Cantilevers = "cantilevers", "separate cantilevers", "einzelne Kragarme";
        Coupled = "coupled", "coupled wall lines", "gekoppelte Wandzüge";
    }
}

choices! {
    /// How the walls' stiffness shares a load.
    pub enum Model {
        Storeys = "storeys", "storey by storey", "geschossweise";
        Together = "together", "bending together", "gemeinsam verformt";
    }
}

/// How the walls are taken to work together.
#[derive(Clone, Copy, Debug)]
pub struct Analysis {
    pub model: Model,
    pub deformation: Deformation,
    pub overturning: Overturning,
}

/// How the shear of a storey goes to its walls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sharing {
    /// By stiffness, with the shares and reliefs that are stated.
    AsStated,
    /// The least that any redistribution may leave each wall. These forces do not add up to the storey's.
    LeastByStiffness,
}

/// A storey whose walls cannot hold its floor.
#[derive(Clone, Copy, Debug)]
pub struct Unheld {
    pub storey: usize,
    pub reason: Unbraced,
    /// A wall with a share or a relief, if all walls could hold the floor, but those without one cannot.
    pub adjusted: Option<usize>,
}

/// What a horizontal load does to a wall in a storey. Positive is towards the positive end of the wall's axis.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct WallForces {
    pub shear: f64,
    /// At the foot.
    pub moment: f64,
    pub head_moment: f64,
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

/// A line of coupled walls as one section.
#[derive(Clone, Copy, Debug)]
pub struct Section {
    pub centroid: f64,
    /// In bending.
    pub rigidity: f64,
}

/// The walls of one storey under their floor.
struct Level {
    /// Each with its index in the building, in order.
    walls: Vec<(usize, Spring)>,
    floor: Floor,
    /// The walls that take what others pass on, if any do.
    relief: Option<Floor>,
    lines: Vec<Vec<usize>>,
    /// Of the walls that start here.
    handovers: Vec<Handover>,
}

/// A share of a wall's moment, which goes to a wall that it stands on.
#[derive(Clone, Copy)]
struct Handover {
    wall: usize,
    base: usize,
    share: f64,
}

impl Level {
    fn place_of(&self, wall: usize) -> Option<usize> {
        self.walls
            .binary_search_by_key(&wall, |(index, _)| *index)
            .ok()
    }

    fn spring(&self, wall: usize) -> Option<&Spring> {
        Some(&self.walls[self.place_of(wall)?].1)
    }
}

pub struct Floors {
    pub building: Building,
    analysis: Analysis,
    levels: Vec<Level>,
    /// None where each storey shares its own shear.
    together: Option<Together>,
}

impl Floors {
    /// The floors on those walls of which `braces(wall, storey)` holds.
    pub fn on(
        building: &Building,
        analysis: Analysis,
        braces: &dyn Fn(usize, usize) -> bool,
    ) -> Result<Self, Unheld> {
        let mut floors = Self {
            building: building.clone(),
            analysis,
            levels: Vec::new(),
            together: None,
        };
        for storey in 0..building.storeys.len() {
            let level = floors.level(storey, braces)?;
            floors.levels.push(level);
        }
        if analysis.model == Model::Together {
            floors.together = Some(Together::of(
                building,
                analysis.deformation,
                &floors.elements(),
            ));
        }
        Ok(floors)
    }

    fn elements(&self) -> Vec<Element> {
        let (mut elements, mut start_below) = (Vec::new(), 0);
        for (storey, level) in self.levels.iter().enumerate() {
            let start = elements.len();
            for &(wall, _) in &level.walls {
                let below = |wall: usize| {
                    Some(start_below + self.levels[storey.checked_sub(1)?].place_of(wall)?)
                };
                let handed = level.handovers.iter().filter(|each| each.wall == wall);
                let mut bases: Vec<(usize, f64)> = handed
                    .filter_map(|each| Some((below(each.base)?, each.share)))
                    .collect();
                bases.extend(below(wall).map(|itself| (itself, 1.0)));
                elements.push(Element {
                    wall,
                    storey,
                    bases,
                });
            }
            start_below = start;
        }
        elements
    }

    /// Several walls below share the moment by their rigidity.
    fn handovers(&self, storey: usize, braces: &dyn Fn(usize, usize) -> bool) -> Vec<Handover> {
        let (walls, mut handovers) = (&self.building.walls, Vec::new());
        for (wall, base) in self.building.standing_on_others(storey) {
            let rigidity = |base: &usize| match braces(*base, storey - 1) {
                true => self.bending_rigidity(&walls[*base], storey - 1),
                false => 0.0,
            };
            if rigidity(&base) > 0.0 {
                let share = rigidity(&base) / walls[wall].bases.iter().map(rigidity).sum::<f64>();
                handovers.push(Handover { wall, base, share });
            }
        }
        handovers
    }

    fn level(&self, storey: usize, braces: &dyn Fn(usize, usize) -> bool) -> Result<Level, Unheld> {
        let (mut walls, mut all, mut free, mut first_adjusted) =
            (Vec::new(), Vec::new(), Vec::new(), None);
        for (index, wall) in self.building.walls_in(storey) {
            if !braces(index, storey) {
                continue;
            }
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
        let unheld = |reason, adjusted| Unheld {
            storey,
            reason,
            adjusted,
        };
        let floor = Floor::on(&all).map_err(|reason| unheld(reason, None))?;
        let relief = match first_adjusted {
            Some(_) => Some(Floor::on(&free).map_err(|reason| unheld(reason, first_adjusted))?),
            None => None,
        };
        let mut lines = match self.analysis.overturning {
            Overturning::Coupled => geometry::lines(&self.building, storey),
            Overturning::Cantilevers => Vec::new(),
        };
        for line in &mut lines {
            line.retain(|&wall| braces(wall, storey));
        }
        lines.retain(|line| !line.is_empty());
        Ok(Level {
            walls,
            floor,
            relief,
            lines,
            handovers: self.handovers(storey, braces),
        })
    }

    /// Whether a wall is among those that hold the floor of a storey.
    pub fn rest_on(&self, wall: usize, storey: usize) -> bool {
        self.levels[storey].spring(wall).is_some()
    }

    pub fn floor(&self, storey: usize) -> &Floor {
        &self.levels[storey].floor
    }

    pub fn storey_stiffness(&self, storey: usize) -> PerAxis<f64> {
        self.levels[storey].floor.stiffness
    }

    pub fn grid(&self, title: Text) -> Grid {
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
        let spring = level.spring(wall)?;
        if let Some(together) = &self.together {
            sheet.remark(text(
                "It follows from the cantilevers that bend together over the whole height.",
                "Sie folgt aus den Kragarmen, die sich über die ganze Höhe gemeinsam verformen.",
            ));
            let shear = together.shear(storey, level.place_of(wall)?, pattern);
            return Some(sheet.found(bracing::ELASTIC, STATICS, shear));
        }
        let k = self.stiffness(sheet, &self.building.walls[wall], storey);
        Some(
            level
                .floor
                .force(sheet, spring, k, pattern.storeys[storey].thrust),
        )
    }

    /// The shear force in each wall of a storey.
    fn shears(
        &self,
        sheet: &mut Sheet,
        storey: usize,
        pattern: &Pattern,
        sharing: Sharing,
    ) -> Vec<f64> {
        let (level, thrust) = (&self.levels[storey], pattern.storeys[storey].thrust);
        let (mut shears, mut passed_on) =
            (Vec::with_capacity(level.walls.len()), Thrust::default());
        for (place, (index, spring)) in level.walls.iter().enumerate() {
            let elastic = match &self.together {
                Some(together) => together.shear(storey, place, pattern),
                None => level
                    .floor
                    .force(sheet, spring, num(spring.stiffness), thrust)
                    .value(),
            };
            let kept = match self.building.walls[*index].share {
                _ if sharing == Sharing::LeastByStiffness => LEAST_KEPT * elastic,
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
        let (Some(relief), Sharing::AsStated) = (&level.relief, sharing) else {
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

    pub fn forces(&self, pattern: &Pattern, sharing: Sharing) -> AllForces {
        let count = self.building.walls.len();
        // Each wall's moment as a cantilever, with that of the walls that stand on it.
        let mut moments = vec![0.0; count];
        let mut all = vec![vec![WallForces::default(); count]; self.levels.len()];
        for (storey, level) in self.levels.iter().enumerate().rev() {
            let load = pattern.storeys[storey];
            let shears = Sheet::silently(|sheet| self.shears(sheet, storey, pattern, sharing));
            for (shear, &(index, _)) in shears.into_iter().zip(&level.walls) {
                moments[index] += shear * load.lever;
                all[storey][index] = WallForces {
                    shear,
                    moment: moments[index],
                    ..WallForces::default()
                };
            }
            for line in &level.lines {
                self.couple(line, storey, &mut all[storey]);
            }
            for forces in &mut all[storey] {
                let at_head = forces.moment - forces.shear * load.lever_in_wall;
                forces.head_moment = if at_head.abs() < NO_MOMENT {
                    0.0
                } else {
                    at_head
                };
            }
            for &Handover { wall, base, share } in &level.handovers {
                moments[base] += share * moments[wall];
            }
        }
        all
    }

    /// EA of a wall.
    pub fn axial_rigidity(&self, wall: &PlanWall, storey: usize) -> f64 {
        let wall_type = self.building.type_of(wall, storey);
        wall_type.modulus.value() * wall_type.t.value() * wall.length
    }

    /// EI of a wall about its own centre.
    pub fn bending_rigidity(&self, wall: &PlanWall, storey: usize) -> f64 {
        self.axial_rigidity(wall, storey) * wall.length.powi(2) / 12.0
    }

    /// The walls that a wall is coupled with, itself among them; none if it stands alone.
    pub fn line_of(&self, wall: usize, storey: usize) -> Option<&[usize]> {
        let mut lines = self.levels[storey].lines.iter().map(Vec::as_slice);
        lines.find(|line| line.len() > 1 && line.contains(&wall))
    }

    /// The walls that start in a storey and hand a wall their moment, each with the share that it gets.
    pub fn standing_on(&self, base: usize, storey: usize) -> impl Iterator<Item = (usize, f64)> {
        let handovers = self.levels[storey].handovers.iter();
        let on_it = handovers.filter(move |each| each.base == base);
        on_it.map(|each| (each.wall, each.share))
    }

    pub fn section_of(&self, line: &[usize], storey: usize) -> Section {
        let walls = &self.building.walls;
        let (mut area, mut first_moment) = (0.0, 0.0);
        for &index in line {
            area += self.axial_rigidity(&walls[index], storey);
            first_moment += self.axial_rigidity(&walls[index], storey) * walls[index].along();
        }
        let (centroid, mut rigidity) = (first_moment / area, 0.0);
        for &index in line {
            let (wall, lever) = (&walls[index], walls[index].along() - centroid);
            rigidity += self.bending_rigidity(wall, storey)
                + self.axial_rigidity(wall, storey) * lever.powi(2);
        }
        Section { centroid, rigidity }
    }

    /// Lets a line of walls carry its moment as one section.
    fn couple(&self, line: &[usize], storey: usize, forces: &mut [WallForces]) {
        let walls = &self.building.walls;
        let Section { centroid, rigidity } = self.section_of(line, storey);
        let moment: f64 = line.iter().map(|&index| forces[index].moment).sum();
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
            for (index, _) in self.building.walls_in(storey + 1) {
                let below = self.building.below(index, storey + 1).unwrap_or(index);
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

    /// Σ(EI·r²)/i² of a storey's walls, which is to twist what ΣEI is to sway. i is the radius of gyration of the load
    /// about the walls' centre of rigidity.
    pub fn twisting_rigidity(&self, storey: usize, centre_of_load: Point) -> f64 {
        let spring = |(_, wall): (usize, &PlanWall)| Spring {
            direction: wall.direction,
            centre: wall.centre,
            stiffness: self.bending_rigidity(wall, storey),
        };
        let springs: Vec<Spring> = self.building.walls_in(storey).map(spring).collect();
        let Ok(floor) = Floor::on(&springs) else {
            return 0.0;
        };
        let size = self.building.outline.size();
        let squared = |axis: Direction| {
            size[axis].powi(2) / 12.0 + (centre_of_load[axis] - floor.centre[axis]).powi(2)
        };
        floor.torsional_stiffness / (squared(Direction::X) + squared(Direction::Y))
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
