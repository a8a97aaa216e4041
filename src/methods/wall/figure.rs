//! The section through all storeys. Outside is on the left, and the first span on the right.

use super::read;
use crate::calc::check::Verdict;
use crate::calc::part::Standing;
use crate::calc::prelude::*;
use crate::codes::masonry::WallRole;
use crate::model::stack::takedown::{G_FOOT, Q_FOOT};
use crate::model::stack::{Stack, Storey};
use crate::plot::Figure;
use crate::plot::line::Role;
use crate::plot::sketch::{Fill, Format, Side, Sketch, Stroke, equals};
use crate::proofs::wall::{BEFORE, by_storey};

/// A storey where it stands in the section.
struct Drawn<'a> {
    storey: &'a Storey,
    foot: f64,
    /// Of its axis, from that of the lowest wall.
    axis: f64,
    standing: Option<Standing>,
    before: Option<f64>,
}

/// How wide things are drawn.
#[derive(Clone, Copy)]
struct Scale {
    /// On thicknesses, which would vanish between character cells.
    thickness: f64,
    /// How far slabs and soil reach from the axis.
    reach: f64,
}

pub fn section(inputs: &Inputs, sheet: &Sheet) -> Option<Figure> {
    let stack = Sheet::silently(|sheet| read::stack(inputs, sheet)).ok()??;
    let storeys = place(&stack, sheet);
    let height = stack.height();
    let mut sketch = Sketch::default();
    sketch.is_large = true;
    sketch.format = Format::Height((2.0 + 1.5 * storeys.len() as f64).min(20.0));
    sketch.on_screen(|sketch| {
        let scale = Scale {
            thickness: (height / 3000.0).max(1.0),
            reach: 0.3 * height,
        };
        draw_on_screen(sketch, &stack, &storeys, sheet, scale);
    });
    sketch.in_print(|sketch| {
        let scale = Scale {
            thickness: 1.0,
            reach: (0.2 * height).max(1500.0),
        };
        draw_in_print(sketch, &stack, &storeys, sheet, scale);
    });
    Some(Figure::Sketch(sketch))
}

fn place<'a>(stack: &'a Stack, sheet: &Sheet) -> Vec<Drawn<'a>> {
    let standings = by_storey(sheet);
    let mut storeys: Vec<Drawn> = Vec::new();
    for (index, storey) in stack.storeys.iter().enumerate() {
        let row = stack.storeys.len() - 1 - index;
        let cases = sheet.cases.iter();
        let mut results = cases
            .filter(|case| case.part.as_ref().is_some_and(|part| part.row == row))
            .flat_map(|case| &case.results);
        storeys.push(Drawn {
            storey,
            foot: stack.level(index),
            axis: storeys
                .last()
                .map_or(0.0, |below| below.axis - storey.offset_on(below.storey.t)),
            standing: standings.get(row).copied().flatten(),
            before: results
                .find(|result| result.var == BEFORE)
                .map(|result| result.value),
        });
    }
    storeys
}

impl Drawn<'_> {
    fn left(&self, scale: Scale) -> f64 {
        (self.axis - self.storey.t.value() / 2.0) * scale.thickness
    }

    fn right(&self, scale: Scale) -> f64 {
        (self.axis + self.storey.t.value() / 2.0) * scale.thickness
    }

    fn head(&self) -> f64 {
        self.foot + self.storey.clear_height()
    }

    fn top(&self) -> f64 {
        self.foot + self.storey.height.value()
    }

    fn middle(&self) -> f64 {
        self.foot.midpoint(self.head())
    }

    /// Where its slab begins on the left.
    fn slab_start(&self, scale: Scale) -> f64 {
        let floor = &self.storey.floor;
        match (floor.other_span, floor.bearing_depth) {
            (Some(_), _) => -scale.reach,
            (None, Some(a)) => self.right(scale) - a.value() * scale.thickness,
            (None, None) => self.left(scale),
        }
    }

    /// `EG 0.45`, or `EG 0.31 → 0.45` after an extension.
    fn result(&self) -> Phrase {
        let name = self.storey.name.clone();
        let now = self.standing.map_or("".into(), Standing::words);
        match self.before {
            Some(before) => {
                let before = Arg::Utilisation(Some(before).filter(|it| it.is_finite()));
                phrase!("{} {} → {}", "{} {} → {}", name, before, now)
            }
            None if self.storey.is_new => phrase!("{} (new) {}", "{} (neu) {}", name, now),
            None => phrase!("{} {}", "{} {}", name, now),
        }
    }
}

fn draw_soil(sketch: &mut Sketch, stack: &Stack, storeys: &[Drawn], scale: Scale) {
    let ground = stack.ground_level();
    for drawn in storeys.iter().filter(|drawn| drawn.foot < ground) {
        let corner = [drawn.left(scale), drawn.top().min(ground)];
        sketch.rect([-scale.reach, drawn.foot], corner, Fill::Soil);
    }
}

/// `g 130.5, q 42.7 kN/m`.
fn on_foundation(sheet: &Sheet) -> Option<Phrase> {
    let found = |var: &Var| {
        let result = sheet.results.iter().find(|result| result.var == var)?;
        Some(Arg::Fixed(result.amount().measure(), 1))
    };
    Some(phrase!(
        "g {}, q {} kN/m",
        "g {}; q {} kN/m",
        found(G_FOOT)?,
        found(Q_FOOT)?
    ))
}

fn draw_on_screen(
    sketch: &mut Sketch,
    stack: &Stack,
    storeys: &[Drawn],
    sheet: &Sheet,
    scale: Scale,
) {
    draw_soil(sketch, stack, storeys, scale);
    for drawn in storeys {
        let (left, right) = (drawn.left(scale), drawn.right(scale));
        sketch.rect([left, drawn.foot], [right, drawn.top()], Fill::Masonry);
    }
    for drawn in storeys {
        let (from, to) = (
            [drawn.slab_start(scale), drawn.top()],
            [scale.reach, drawn.top()],
        );
        match drawn.storey.floor.is_solid() {
            true => sketch.rect(from, to, Fill::Concrete),
            false => sketch.line(from, to, Stroke::Dashed, Role::Plain),
        }
        let role = drawn.standing.map_or(Role::Dim, |it| it.verdict.into());
        let at = [drawn.right(scale), drawn.foot.midpoint(drawn.top())];
        sketch.label_as(at, Side::Right, phrase!(" {}", " {}", drawn.result()), role);
    }
    if let Some(loads) = on_foundation(sheet) {
        // A row lower than the foot, even in a small pane.
        let at = [0.0, -0.07 * stack.height()];
        sketch.label(at, Side::Below, loads);
    }
}

fn draw_in_print(
    sketch: &mut Sketch,
    stack: &Stack,
    storeys: &[Drawn],
    sheet: &Sheet,
    scale: Scale,
) {
    let gap = 0.03 * stack.height().max(6000.0);
    draw_soil(sketch, stack, storeys, scale);
    draw_ground(sketch, stack, storeys, scale, gap);
    for drawn in storeys {
        draw_storey(sketch, stack, drawn, scale, gap);
    }
    let (Some(lowest), Some(highest)) = (storeys.first(), storeys.last()) else {
        return;
    };
    let (left, right) = (lowest.left(scale), lowest.right(scale));
    sketch.rect([left - gap, -1.5 * gap], [right + gap, 0.0], Fill::Concrete);
    if let Some(loads) = on_foundation(sheet) {
        sketch.label([0.0, -1.7 * gap], Side::Below, loads);
    }
    let top = stack.top;
    let on_top = [top.roof, top.snow, top.wall.permanent, top.wall.imposed];
    let pushes = [top.above.shear.wind, top.above.shear.earthquake];
    let pushes = pushes.into_iter().flatten().filter(|it| it.value() > 0.0);
    let on_top = on_top.into_iter().flatten().chain(pushes);
    let on_top: Vec<Phrase> = on_top.map(equals).collect();
    if !on_top.is_empty() {
        let (x, y) = (highest.axis, highest.top());
        sketch.force(
            [x, y + 3.0 * gap],
            [x, y],
            Side::Above,
            Phrase::list(on_top),
        );
    }
}

fn draw_ground(sketch: &mut Sketch, stack: &Stack, storeys: &[Drawn], scale: Scale, gap: f64) {
    let ground = stack.ground_level();
    let Some(drawn) = storeys.iter().rfind(|drawn| drawn.foot < ground) else {
        return;
    };
    let (start, end) = ([-scale.reach, ground], [drawn.left(scale), ground]);
    sketch.line(start, end, Stroke::Thin, Role::Plain);
    let x = -scale.reach - gap;
    let fill = super::storey_fields::FILL_HEIGHT.var.of(ground);
    sketch.dimension([x, 0.0], [x, ground], Side::Left, fill);
}

fn draw_storey(sketch: &mut Sketch, stack: &Stack, drawn: &Drawn, scale: Scale, gap: f64) {
    let (storey, floor) = (drawn.storey, &drawn.storey.floor);
    let (left, right, start) = (
        drawn.left(scale),
        drawn.right(scale),
        drawn.slab_start(scale),
    );
    sketch.rect([left, drawn.foot], [right, drawn.head()], Fill::Masonry);
    if start > left {
        sketch.rect([left, drawn.head()], [start, drawn.top()], Fill::Masonry);
    }
    if floor.is_solid() {
        let corner = [scale.reach, drawn.top()];
        sketch.rect([start, drawn.head()], corner, Fill::Concrete);
    } else {
        for y in [drawn.head(), drawn.top()] {
            sketch.line([start, y], [scale.reach, y], Stroke::Dashed, Role::Plain);
        }
    }
    let fails = drawn.standing.is_some_and(|it| it.verdict != Verdict::Pass);
    let words = phrase!("{}, {}", "{}; {}", drawn.result(), equals(storey.t));
    let role = if fails { Role::Fail } else { Role::Plain };
    sketch.label_as(
        [right + gap / 2.0, drawn.middle()],
        Side::Right,
        words,
        role,
    );

    let imposed = Sheet::silently(|sheet| floor.imposed_load(sheet));
    let loads = [
        floor.permanent,
        imposed,
        floor.snow,
        floor.line.permanent,
        floor.line.imposed,
    ];
    let loads = Phrase::list(loads.into_iter().flatten().map(equals));
    let at = [scale.reach, drawn.head().midpoint(drawn.top())];
    sketch.label(at, Side::Right, loads);
    if !storey.points.is_empty() {
        let (x, y) = (right + gap / 3.0, drawn.top());
        sketch.force([x, y + 2.0 * gap], [x, y], Side::Right, Text::same("F"));
    }
    let has_wind = stack
        .wind
        .pressure
        .map_or(stack.site.wind_zone.is_some(), |pressure| {
            pressure.value() > 0.0
        });
    if stack.role != WallRole::Inner && has_wind && drawn.middle() > stack.ground_level() {
        let y = drawn.middle();
        sketch.force(
            [left - 3.0 * gap, y],
            [left, y],
            Side::Left,
            Text::same("w"),
        );
    }
}
