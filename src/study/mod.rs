//! Questions beyond a single check: looking values up, sizing, sweeping, comparing and verifying.

pub mod lookup;
