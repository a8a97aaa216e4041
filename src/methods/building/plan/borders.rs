//! Joins the short pieces in which the borders between tributary areas are found.

use std::collections::BTreeMap;

use crate::codes::bracing::Point;

/// Pieces that miss each other by less than this, in mm, are one.
const GAP: f64 = 2.0;

/// A piece, with where its ends lie along its line.
#[derive(Clone, Copy)]
struct Piece {
    ends: [Point; 2],
    from: f64,
    to: f64,
}

/// Those that lie on one line and touch become one.
pub fn joined(borders: &[[Point; 2]]) -> Vec<[Point; 2]> {
    let mut by_line: BTreeMap<(i64, i64), Vec<Piece>> = BTreeMap::new();
    for &[start, end] in borders {
        let degrees = (end.y - start.y).atan2(end.x - start.x).to_degrees();
        let tenths = ((degrees * 10.0).round() as i64).rem_euclid(1800);
        let (sin, cos) = (tenths as f64 / 10.0).to_radians().sin_cos();
        let along = |point: Point| point.x * cos + point.y * sin;
        let ends = if along(start) < along(end) {
            [start, end]
        } else {
            [end, start]
        };
        let offset = ((start.y * cos - start.x * sin) / GAP).round() as i64;
        let piece = Piece {
            ends,
            from: along(ends[0]),
            to: along(ends[1]),
        };
        by_line.entry((tenths, offset)).or_default().push(piece);
    }
    let mut all = Vec::new();
    for mut pieces in by_line.into_values() {
        pieces.sort_by(|a, b| a.from.total_cmp(&b.from));
        pieces.dedup_by(|next, known| {
            let touches = next.from <= known.to + GAP;
            if touches && next.to > known.to {
                (known.ends[1], known.to) = (next.ends[1], next.to);
            }
            touches
        });
        all.extend(pieces.into_iter().map(|piece| piece.ends));
    }
    all
}
