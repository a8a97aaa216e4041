//! Where an infill wall with openings has bars, and which fields of it each bar serves.

use crate::calc::bars::Bars;
use crate::calc::prelude::*;
use crate::fe::{Analysis, Plate, Rect, Span};
use crate::proofs::infill::InfillWall;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    Edge,
    Vertical,
    Horizontal,
    Lintel,
}

impl Group {
    pub const ALL: [Self; 4] = [Self::Edge, Self::Vertical, Self::Horizontal, Self::Lintel];

    pub fn label(self) -> Text {
        match self {
            Self::Edge => text("Edge bars", "Randstäbe"),
            Self::Vertical => text("Vertical bars", "Vertikalstäbe"),
            Self::Horizontal => text("Horizontal bars", "Horizontalstäbe"),
            Self::Lintel => text("Lintel bars", "Sturzstäbe"),
        }
    }
}

/// The bars of one channel or course. They are there only where no opening cuts into its `room`.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    pub group: Group,
    pub room: Span,
    pub area: f64,
}

impl Row {
    pub fn lies_in(&self, span: Span) -> bool {
        span.from <= self.room.from && self.room.to <= span.to
    }
}

/// From the left.
pub fn in_channels(wall: &InfillWall) -> Vec<Row> {
    let side = wall.masonry.unit.channel_length.value();
    let mut rows = Vec::new();
    for channel in &wall.steel.layout.channels {
        if let Some(bars) = channel.bars {
            rows.push(Row {
                group: if channel.is_end {
                    Group::Edge
                } else {
                    Group::Vertical
                },
                room: Span::around(channel.centre, side),
                area: bars.area(),
            });
        }
    }
    rows
}

/// From the foot up. The lowest course has the regular bars, and so has every k-th above it.
pub fn in_courses(wall: &InfillWall, lintel: Option<Bars>, holes: &[Rect]) -> Vec<Row> {
    let (height, regular) = (
        wall.masonry.unit.course_height.value(),
        wall.steel.bars.horizontal,
    );
    let spacing = regular.and_then(|bars| bars.spacing).unwrap_or(height);
    let every = (spacing / height).round().max(1.0) as usize;
    let mut rows = Vec::new();
    for course in 0..(wall.h.value() / height + 1e-6) as usize {
        let room = Span::new(course as f64 * height, (course + 1) as f64 * height);
        let is_next_to = |hole: &Rect| {
            let is_near = |gap: f64| (0.0..height).contains(&gap);
            is_near(room.from - hole.y.to) || is_near(hole.y.from - room.to)
        };
        let own = lintel
            .filter(|_| holes.iter().any(is_next_to))
            .map_or(0.0, Bars::area);
        let usual = regular
            .filter(|_| course.is_multiple_of(every))
            .map_or(0.0, Bars::area);
        let (group, area) = match own > usual {
            true => (Group::Lintel, own),
            false => (Group::Horizontal, usual),
        };
        if area > 0.0 {
            rows.push(Row { group, room, area });
        }
    }
    rows
}

/// Of all bars, less what the openings take out of them.
pub fn volume(wall: &InfillWall, lintel: Option<Bars>, plate: &Plate) -> f64 {
    let side = wall.masonry.unit.channel_length.value();
    let mut volume = 0.0;
    for layer in wall.steel.as_built.layers() {
        let room = Span::around(layer.depth, side);
        let cutting = plate.holes.iter().filter(|hole| hole.x.overlaps(room));
        let open: f64 = cutting.map(|hole| hole.y.size()).sum();
        volume += layer.area * (plate.height - open).max(0.0);
    }
    for row in in_courses(wall, lintel, &plate.holes) {
        let cutting = plate.holes.iter().filter(|hole| hole.y.overlaps(row.room));
        let open: f64 = cutting.map(|hole| hole.x.size()).sum();
        volume += row.area * (plate.length - open).max(0.0);
    }
    volume
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Vertical,
    Horizontal,
}

impl Direction {
    /// The extent of an area across bars that run this way.
    fn across(self, rect: Rect) -> Span {
        match self {
            Self::Vertical => rect.x,
            Self::Horizontal => rect.y,
        }
    }
}

/// A row of bars where it crosses one line of fields. It takes the tension up to half the way to its neighbours.
#[derive(Clone, Debug)]
pub struct Tie {
    pub group: Group,
    pub x: f64,
    pub y: f64,
    /// Zero where a stretch of masonry has no bars.
    pub area: f64,
    pub shares: Vec<Share>,
}

#[derive(Clone, Copy, Debug)]
pub struct Share {
    pub tile: usize,
    pub width: f64,
}

/// For each field, whether it counts. A lintel or a sill without a horizontal bar is left to a beam or to the foot.
pub fn counted_tiles(analysis: &Analysis, courses: &[Row]) -> Vec<bool> {
    let mut bare = analysis.tiling.upright_runs();
    bare.retain(|run| !courses.iter().any(|row| row.lies_in(run.y)));
    let counts = |rect: Rect| bare.iter().all(|run| run.shared(rect).is_none());
    analysis
        .tiles
        .iter()
        .map(|tile| counts(tile.rect))
        .collect()
}

pub fn ties(analysis: &Analysis, direction: Direction, rows: &[Row], counted: &[bool]) -> Vec<Tie> {
    let (runs, usual) = match direction {
        Direction::Vertical => (analysis.tiling.level_runs(), Group::Vertical),
        Direction::Horizontal => (analysis.tiling.upright_runs(), Group::Horizontal),
    };
    let mut ties = Vec::new();
    for run in runs {
        let span = direction.across(run);
        let mut present: Vec<Row> = rows
            .iter()
            .copied()
            .filter(|row| row.lies_in(span))
            .collect();
        if present.is_empty() {
            present.push(Row {
                group: usual,
                room: span,
                area: 0.0,
            });
        }
        let mut tiles: Vec<usize> = (0..analysis.tiles.len()).collect();
        tiles.retain(|&tile| counted[tile] && analysis.tiles[tile].rect.shared(run).is_some());
        let mut from = span.from;
        for (index, row) in present.iter().enumerate() {
            let (centre, next) = (row.room.centre(), present.get(index + 1));
            let reach = Span::new(
                from,
                next.map_or(span.to, |it| it.room.centre().midpoint(centre)),
            );
            let share = |&tile: &usize| {
                let width = direction
                    .across(analysis.tiles[tile].rect)
                    .shared(reach)?
                    .size();
                Some(Share { tile, width })
            };
            let (x, y) = match direction {
                Direction::Vertical => (centre, run.y.centre()),
                Direction::Horizontal => (run.x.centre(), centre),
            };
            ties.push(Tie {
                group: row.group,
                x,
                y,
                area: row.area,
                shares: tiles.iter().filter_map(share).collect(),
            });
            from = reach.to;
        }
    }
    ties.retain(|tie| !tie.shares.is_empty());
    ties
}

/// Rising places as a list, in which three or more at one spacing make a single entry.
pub fn in_runs(places: &[f64]) -> Phrase {
    let (mut entries, mut rest) = (Vec::new(), places);
    while let [first, others @ ..] = rest {
        let spacing = others.first().map_or(0.0, |second| second - first);
        let is_in_step = |pair: &&[f64]| (pair[1] - pair[0] - spacing).abs() < 0.5;
        let steps = rest.windows(2).take_while(is_in_step).count();
        let from = Amount::exact(*first, M);
        if steps < 2 {
            entries.push(phrase!("{}", "{}", from));
            rest = others;
            continue;
        }
        entries.push(phrase!(
            "{} to {} every {}",
            "{} bis {} alle {}",
            from,
            Amount::exact(rest[steps], M),
            Amount::exact(spacing, MM)
        ));
        rest = &rest[steps + 1..];
    }
    Phrase::joined(entries, Text::same("; "))
}
