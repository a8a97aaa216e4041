//! What a slab that runs over a short end span and a long one shifts from its end support to the inner one.

use super::tributary::RUNS_ON;

/// Up to this ratio of the spans, the tributary areas are within a few per cent of a continuous beam's reactions.
pub const UNEVEN: f64 = 1.5;
/// A shorter end span is a pair of walls that act as one support.
pub const LEAST_END_SPAN: f64 = 1000.0;

/// A strip of slab under an even load.
#[derive(Clone, Copy, Debug)]
pub struct Strip {
    pub end_span: f64,
    pub next_span: f64,
    /// Beyond the next span, where it then counts as fixed.
    pub runs_on: bool,
}

impl Strip {
    pub fn is_uneven(self) -> bool {
        self.end_span >= LEAST_END_SPAN && self.next_span > UNEVEN * self.end_span
    }

    /// Over the inner support, per load, by the equation of three moments.
    fn moment(self) -> f64 {
        let (a, b) = (self.end_span, self.next_span);
        match self.runs_on {
            true => (2.0 * a.powi(3) + b.powi(3)) / (16.0 * a + 12.0 * b),
            false => (a.powi(3) + b.powi(3)) / (8.0 * (a + b)),
        }
    }

    /// The width of slab that the end support gets less than its tributary area.
    pub fn loss(self) -> f64 {
        let a = self.end_span;
        (a / (1.0 + RUNS_ON) - (a / 2.0 - self.moment() / a)).max(0.0)
    }

    /// The width of slab that the inner support gets more than its tributary area.
    pub fn gain(self) -> f64 {
        let (a, b, moment) = (self.end_span, self.next_span, self.moment());
        let inner_share = RUNS_ON / (1.0 + RUNS_ON);
        let (far_moment, share_of_next) = match self.runs_on {
            true => (b * b / 8.0 - moment / 2.0, 0.5),
            false => (0.0, inner_share),
        };
        let reaction = (a + b) / 2.0 + moment / a + (moment - far_moment) / b;
        (reaction - inner_share * a - share_of_next * b).max(0.0)
    }
}
