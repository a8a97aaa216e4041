//! The concrete grid as an elastic plane frame: columns fixed at the foot, rungs between them, and a stiff head beam.

use nalgebra::{DMatrix, DVector, Matrix3, Matrix6, Vector3, Vector6};

/// How much stiffer than a rung the head beam is.
const HEAD_BEAM: f64 = 1e7;

/// In mm. One modulus holds throughout, so it drops out.
#[derive(Clone, Copy, Debug)]
pub struct Frame {
    pub columns: usize,
    /// Rows of rungs; the top one is the head beam.
    pub courses: usize,
    pub spacing: f64,
    pub course_height: f64,
    /// Each as its depth in the plane and its width.
    pub column: [f64; 2],
    pub rung: [f64; 2],
}

/// The sizes of the forces at a rung's face under a unit force at the head.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RungForces {
    pub normal: f64,
    pub shear: f64,
    pub moment: f64,
}

/// For the displacements along, across and the rotation at each end.
fn beam(length: f64, [depth, width]: [f64; 2]) -> Matrix6<f64> {
    let (axial, bending) = (
        depth * width / length,
        width * depth.powi(3) / 12.0 / length,
    );
    let (shear, mixed) = (12.0 * bending / length.powi(2), 6.0 * bending / length);
    Matrix6::from_row_slice(
        [
            [axial, 0.0, 0.0, -axial, 0.0, 0.0],
            [0.0, shear, mixed, 0.0, -shear, mixed],
            [0.0, mixed, 4.0 * bending, 0.0, -mixed, 2.0 * bending],
            [-axial, 0.0, 0.0, axial, 0.0, 0.0],
            [0.0, -shear, -mixed, 0.0, shear, -mixed],
            [0.0, mixed, 2.0 * bending, 0.0, -mixed, 4.0 * bending],
        ]
        .as_flattened(),
    )
}

impl Frame {
    /// A rung bends over its clear length; this gives its ends' displacements from those of the columns' axes.
    fn face_offsets(&self) -> Matrix6<f64> {
        let mut offset = Matrix6::identity();
        (offset[(1, 2)], offset[(4, 5)]) = (self.column[0] / 2.0, -self.column[0] / 2.0);
        offset
    }

    fn rung(&self) -> Matrix6<f64> {
        beam(self.spacing - self.column[0], self.rung)
    }

    /// The displacements of each course from the bottom up. Courses couple only with their neighbours, so the system
    /// is solved one course at a time.
    fn displacements(&self) -> Option<Vec<DVector<f64>>> {
        let size = 3 * self.columns;
        let mut upright = Matrix6::zeros();
        for corner in [0, 3] {
            upright
                .fixed_view_mut::<3, 3>(corner, corner)
                .copy_from(&Matrix3::new(0.0, 1.0, 0.0, -1.0, 0.0, 0.0, 0.0, 0.0, 1.0));
        }
        let column = upright.transpose() * beam(self.course_height, self.column) * upright;
        let rung = self.face_offsets().transpose() * self.rung() * self.face_offsets();
        let of_columns = |row: usize, across: usize| {
            let mut block = DMatrix::zeros(size, size);
            (0..size).step_by(3).for_each(|at| {
                block
                    .view_mut((at, at), (3, 3))
                    .copy_from(&column.view((row, across), (3, 3)))
            });
            block
        };
        let mut of_rungs = DMatrix::zeros(size, size);
        for at in (0..size - 3).step_by(3) {
            let mut block = of_rungs.view_mut((at, at), (6, 6));
            block += rung;
        }
        let (lower_ends, upper_ends, link) = (of_columns(0, 0), of_columns(3, 3), of_columns(0, 3));
        // What holds a course from below, with everything under it condensed away.
        let (mut below, mut followers) = (upper_ends.clone(), Vec::new());
        for _ in 1..self.courses {
            let follower = -(below + &of_rungs + &lower_ends).cholesky()?.solve(&link);
            below = &upper_ends + link.tr_mul(&follower);
            followers.push(follower);
        }
        let load = DVector::from_fn(size, |row, _| {
            if row % 3 == 0 {
                1.0 / self.columns as f64
            } else {
                0.0
            }
        });
        let mut courses = vec![(below + of_rungs * HEAD_BEAM).lu().solve(&load)?];
        for follower in followers.iter().rev() {
            courses.push(follower * courses.last()?);
        }
        courses.reverse();
        Some(courses)
    }

    /// Course by course from the bottom, without the head beam. None if there is no frame to speak of.
    pub fn rung_forces(&self) -> Option<Vec<RungForces>> {
        let is_frame = self.columns > 1 && self.courses > 1 && self.spacing > self.column[0];
        let courses = is_frame.then(|| self.displacements())??;
        let to_forces = self.rung() * self.face_offsets();
        let mut all = Vec::new();
        for course in &courses[..self.courses - 1] {
            for at in (0..3 * self.columns - 3).step_by(3) {
                let forces: Vector6<f64> = to_forces * course.fixed_rows::<6>(at);
                let start: Vector3<f64> = forces.fixed_rows::<3>(0).abs();
                all.push(RungForces {
                    normal: start[0],
                    shear: start[1],
                    moment: start[2].max(forces[5].abs()),
                });
            }
        }
        Some(all)
    }
}
