//! A dimensioned drawing, in millimetres of the building.

use super::Point;
use super::line::Role;
use crate::calc::term::Term;
use crate::calc::text::{Phrase, Text, phrase};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fill {
    Masonry,
    Concrete,
    Soil,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stroke {
    Thin,
    Dashed,
    Heavy,
}

/// On which side of its point a label stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Left,
    Right,
    Above,
    Below,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Rect {
        corners: [Point; 2],
        fill: Fill,
    },
    Line {
        ends: [Point; 2],
        stroke: Stroke,
        role: Role,
    },
    Dot {
        at: Point,
    },
    /// Points at its second end.
    Arrow {
        ends: [Point; 2],
    },
    /// A dimension line; its text is a label of its own.
    Dimension {
        ends: [Point; 2],
    },
    Label {
        at: Point,
        side: Side,
        text: Phrase,
        role: Role,
    },
}

impl Shape {
    fn points(&self) -> &[Point] {
        match self {
            Self::Rect { corners: ends, .. }
            | Self::Line { ends, .. }
            | Self::Arrow { ends }
            | Self::Dimension { ends } => ends,
            Self::Dot { at } | Self::Label { at, .. } => std::slice::from_ref(at),
        }
    }
}

/// Where a shape appears.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Medium {
    #[default]
    Both,
    Screen,
    Print,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sketch {
    shapes: Vec<(Shape, Medium)>,
    medium: Medium,
    /// It needs half a page.
    pub is_large: bool,
}

impl Sketch {
    fn add(&mut self, shape: Shape) {
        self.shapes.push((shape, self.medium));
    }

    /// Whatever `draw` adds appears on paper only.
    pub fn in_print(&mut self, draw: impl FnOnce(&mut Self)) {
        self.only(Medium::Print, draw);
    }

    pub fn on_screen(&mut self, draw: impl FnOnce(&mut Self)) {
        self.only(Medium::Screen, draw);
    }

    fn only(&mut self, medium: Medium, draw: impl FnOnce(&mut Self)) {
        self.medium = medium;
        draw(self);
        self.medium = Medium::Both;
    }

    pub fn rect(&mut self, from: Point, to: Point, fill: Fill) {
        self.add(Shape::Rect {
            corners: [from, to],
            fill,
        });
    }

    pub fn line(&mut self, from: Point, to: Point, stroke: Stroke, role: Role) {
        self.add(Shape::Line {
            ends: [from, to],
            stroke,
            role,
        });
    }

    pub fn dot(&mut self, at: Point) {
        self.add(Shape::Dot { at });
    }

    pub fn label(&mut self, at: Point, side: Side, text: impl Into<Phrase>) {
        self.label_as(at, side, text, Role::Plain);
    }

    pub fn label_as(&mut self, at: Point, side: Side, text: impl Into<Phrase>, role: Role) {
        self.add(Shape::Label {
            at,
            side,
            text: text.into(),
            role,
        });
    }

    /// An arrow with its label at the tail.
    pub fn force(&mut self, from: Point, to: Point, side: Side, text: impl Into<Phrase>) {
        self.add(Shape::Arrow { ends: [from, to] });
        self.label(from, side, text);
    }

    pub fn dimension(&mut self, from: Point, to: Point, side: Side, length: Term) {
        self.add(Shape::Dimension { ends: [from, to] });
        self.label(
            [from[0].midpoint(to[0]), from[1].midpoint(to[1])],
            side,
            equals(length),
        );
    }

    pub fn shapes(&self, medium: Medium) -> impl Iterator<Item = &Shape> {
        self.shapes
            .iter()
            .filter(move |(_, own)| [medium, Medium::Both].contains(own))
            .map(|(shape, _)| shape)
    }

    /// The lower left corner and the size.
    pub fn bounds(&self, medium: Medium) -> [Point; 2] {
        let extent = |axis: usize| {
            let values = || {
                self.shapes(medium)
                    .flat_map(Shape::points)
                    .map(|point| point[axis])
            };
            let low = values().fold(f64::INFINITY, f64::min);
            (
                low,
                (values().fold(f64::NEG_INFINITY, f64::max) - low).max(1.0),
            )
        };
        let (x, y) = (extent(0), extent(1));
        [[x.0, y.0], [x.1, y.1]]
    }
}

/// `l = 5.00 m`.
pub fn equals(term: Term) -> Phrase {
    match term.var() {
        Some(var) => phrase!("{} = {}", "{} = {}", Text::same(var.symbol), term),
        None => Phrase::list([term]),
    }
}
