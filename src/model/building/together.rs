//! Cantilevers that bend together: each runs through all its storeys, and the floors give them the same deflection.
//!
//! Each wall in each storey is a beam with bending and shear deformation. The unknowns are each storey's drift in x and
//! y and its twist; the rotations of the walls' heads are condensed out, stack by stack.

use super::horizontal::Pattern;
use super::plan::Building;
use crate::codes::bracing::{Deformation, Direction, shear_rigidity};

/// The drifts in x and y, and the twist.
const PER_STOREY: usize = 3;

type Row = Vec<f64>;

/// A wall in a storey.
pub struct Element {
    pub wall: usize,
    pub storey: usize,
    /// The elements that it stands on, each with its share of the moment. They come earlier in the list.
    pub bases: Vec<(usize, f64)>,
}

pub struct Together {
    /// For each storey and each of its elements, the shear force under a unit of each storey's forces and torque.
    influences: Vec<Vec<Row>>,
}

/// Of one element, for its drift and the rotations of its ends.
struct Stiffness {
    drift: f64,
    coupling: f64,
    same_end: f64,
    other_end: f64,
}

impl Together {
    /// The elements are listed storey by storey, from the bottom up.
    pub fn of(building: &Building, deformation: Deformation, elements: &[Element]) -> Self {
        let size = PER_STOREY * building.storeys.len();
        let beams = Beams {
            building,
            deformation,
            elements,
            size,
        };
        let mut shears = vec![Row::new(); elements.len()];
        for stack in stacks(elements) {
            for (&element, row) in stack.iter().zip(beams.shears_in(&stack)) {
                shears[element] = row;
            }
        }
        let mut stiffness = vec![vec![0.0; size]; size];
        for (element, shear) in elements.iter().zip(&shears) {
            for (unknown, factor) in beams.drift(element) {
                add(&mut stiffness[unknown], factor, shear);
            }
        }
        let unit = |index: usize| {
            (0..size)
                .map(|other| f64::from(u8::from(other == index)))
                .collect()
        };
        let flexibility = solve(stiffness, (0..size).map(unit).collect());
        let mut influences = vec![Vec::new(); building.storeys.len()];
        for (element, shear) in elements.iter().zip(&shears) {
            let mut influence = vec![0.0; size];
            for (factor, row) in shear.iter().zip(&flexibility) {
                add(&mut influence, *factor, row);
            }
            influences[element.storey].push(influence);
        }
        Self { influences }
    }

    /// In an element, by its place among those of its storey.
    pub fn shear(&self, storey: usize, place: usize, pattern: &Pattern) -> f64 {
        let thrusts = pattern.storeys.iter().map(|load| load.thrust);
        let loads = thrusts.flat_map(|thrust| [thrust.force.x, thrust.force.y, thrust.torque]);
        loads
            .zip(&self.influences[storey][place])
            .map(|(load, influence)| load * influence)
            .sum()
    }
}

struct Beams<'a> {
    building: &'a Building,
    deformation: Deformation,
    elements: &'a [Element],
    size: usize,
}

impl Beams<'_> {
    /// The unknowns that make up an element's drift, each with its factor.
    fn drift(&self, element: &Element) -> [(usize, f64); 2] {
        let (wall, first) = (
            &self.building.walls[element.wall],
            PER_STOREY * element.storey,
        );
        let along = match wall.direction {
            Direction::X => first,
            Direction::Y => first + 1,
        };
        [(along, 1.0), (first + 2, wall.direction.lever(wall.centre))]
    }

    fn stiffness(&self, element: &Element) -> Stiffness {
        let (wall, storey) = (
            &self.building.walls[element.wall],
            &self.building.storeys[element.storey],
        );
        let wall_type = self.building.type_of(wall, element.storey);
        let (axial, h) = (
            wall_type.modulus.value() * wall_type.t.value() * wall.length,
            storey.top - storey.foot,
        );
        let bending = axial * wall.length.powi(2) / 12.0;
        let phi = match self.deformation {
            Deformation::BendingAndShear => 12.0 * bending / (shear_rigidity(axial) * h * h),
            Deformation::Bending => 0.0,
        };
        let unit = bending / (h.powi(3) * (1.0 + phi));
        Stiffness {
            drift: 12.0 * unit,
            coupling: -6.0 * h * unit,
            same_end: (4.0 + phi) * h * h * unit,
            other_end: (2.0 - phi) * h * h * unit,
        }
    }

    /// For each element of a stack, its shear force under a unit of each unknown.
    fn shears_in(&self, stack: &[usize]) -> Vec<Row> {
        let place = |element: usize| stack.partition_point(|other| *other < element);
        let foot = |element: &Element| -> Vec<(usize, f64)> {
            element
                .bases
                .iter()
                .map(|&(base, share)| (place(base), share))
                .collect()
        };
        let mut turning = vec![vec![0.0; stack.len()]; stack.len()];
        let mut drifting = vec![vec![0.0; self.size]; stack.len()];
        for (head, element) in stack.iter().map(|&index| &self.elements[index]).enumerate() {
            let (stiffness, foot) = (self.stiffness(element), foot(element));
            turning[head][head] += stiffness.same_end;
            for &(base, share) in &foot {
                turning[head][base] += share * stiffness.other_end;
                turning[base][head] += share * stiffness.other_end;
                for &(other, others_share) in &foot {
                    turning[base][other] += share * others_share * stiffness.same_end;
                }
            }
            for (end, share) in foot.into_iter().chain([(head, 1.0)]) {
                for (unknown, factor) in self.drift(element) {
                    drifting[end][unknown] -= share * factor * stiffness.coupling;
                }
            }
        }
        let rotations = solve(turning, drifting);
        let mut shears = Vec::new();
        for (head, element) in stack.iter().map(|&index| &self.elements[index]).enumerate() {
            let (stiffness, mut shear) = (self.stiffness(element), vec![0.0; self.size]);
            for (unknown, factor) in self.drift(element) {
                shear[unknown] += factor * stiffness.drift;
            }
            for (end, share) in foot(element).into_iter().chain([(head, 1.0)]) {
                add(&mut shear, share * stiffness.coupling, &rotations[end]);
            }
            shears.push(shear);
        }
        shears
    }
}

/// The elements that stand on each other, each group in rising order.
fn stacks(elements: &[Element]) -> Vec<Vec<usize>> {
    let mut lowest: Vec<usize> = (0..elements.len()).collect();
    let root = |lowest: &[usize], mut index: usize| {
        while lowest[index] != index {
            index = lowest[index];
        }
        index
    };
    for (index, element) in elements.iter().enumerate() {
        for &(base, _) in &element.bases {
            let (own, other) = (root(&lowest, index), root(&lowest, base));
            lowest[own.max(other)] = own.min(other);
        }
    }
    let mut stacks = vec![Vec::new(); elements.len()];
    for index in 0..elements.len() {
        stacks[root(&lowest, index)].push(index);
    }
    stacks.retain(|stack| !stack.is_empty());
    stacks
}

fn add(sum: &mut [f64], factor: f64, row: &[f64]) {
    if factor != 0.0 {
        sum.iter_mut()
            .zip(row)
            .for_each(|(sum, value)| *sum += factor * value);
    }
}

/// Gauss's elimination. A stiffness matrix is positive definite, so it needs no pivoting.
fn solve(mut matrix: Vec<Row>, mut right: Vec<Row>) -> Vec<Row> {
    for pivot in 0..matrix.len() {
        let (row, known) = (matrix[pivot].clone(), right[pivot].clone());
        for below in pivot + 1..matrix.len() {
            let factor = -matrix[below][pivot] / row[pivot];
            add(&mut matrix[below], factor, &row);
            add(&mut right[below], factor, &known);
        }
    }
    for pivot in (0..matrix.len()).rev() {
        right[pivot]
            .iter_mut()
            .for_each(|value| *value /= matrix[pivot][pivot]);
        let known = right[pivot].clone();
        for above in 0..pivot {
            add(&mut right[above], -matrix[above][pivot], &known);
        }
    }
    right
}
