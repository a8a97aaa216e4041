//! What the benchmarks in `benches/` time. It exists only with the feature `bench`, and is no promise.

use std::hint::black_box;

use crate::calc::check::Verdict;
use crate::project::outcome::Outcome;
use crate::project::read::Document;
use crate::study::size;

pub struct Project(Document);

impl Project {
    pub fn read(text: &str) -> Option<Self> {
        Document::from_bytes(text.as_bytes()).ok().map(Self)
    }

    /// The first position with its derivation.
    pub fn calculate(&self) -> Option<Calculated> {
        self.0
            .project
            .outcomes(true, |_, _| true)
            .next()
            .map(Calculated)
    }
}

pub struct Calculated(Outcome);

impl Calculated {
    pub fn cases(&self) -> usize {
        self.0.sheet.cases.len()
    }

    pub fn passes(&self) -> bool {
        self.0.verdict() == Verdict::Pass
    }

    pub fn draw(&self, figure: usize) -> bool {
        black_box(self.0.figure(figure, 0)).is_some()
    }

    /// The proposals with their load factors.
    pub fn size(&self) -> usize {
        let sizing = size::size(&self.0);
        black_box(sizing.article(&self.0));
        sizing.proposals.len()
    }
}
